// A scene's buffers and render targets in Direct3D 12.
#pragma once

#include "translate.h"
// This needs windows.h first.
#include <d3d12.h>

using Resource = ComPtr<ID3D12Resource>;
using CommandList = ID3D12GraphicsCommandList;

inline Resource createResource(ID3D12Device* device, D3D12_HEAP_TYPE heapType, const D3D12_RESOURCE_DESC& desc,
                               D3D12_RESOURCE_STATES state) {
  D3D12_HEAP_PROPERTIES heap = {};
  heap.Type = heapType;
  Resource resource;
  check("CreateCommittedResource",
        device->CreateCommittedResource(&heap, D3D12_HEAP_FLAG_NONE, &desc, state, nullptr, IID_PPV_ARGS(&resource)));
  return resource;
}

inline D3D12_RESOURCE_DESC describeBuffer(UINT64 bytes) {
  return {D3D12_RESOURCE_DIMENSION_BUFFER, 0, bytes, 1, 1, 1, DXGI_FORMAT_UNKNOWN, {1, 0},
          D3D12_TEXTURE_LAYOUT_ROW_MAJOR,  D3D12_RESOURCE_FLAG_NONE};
}

inline Resource createVertexBuffer(ID3D12Device* device, const std::vector<Vertex>& vertices) {
  const size_t bytes = vertices.size() * sizeof(Vertex);
  const Resource buffer =
      createResource(device, D3D12_HEAP_TYPE_UPLOAD, describeBuffer(bytes), D3D12_RESOURCE_STATE_GENERIC_READ);
  void* mapped;
  check("Map", buffer->Map(0, nullptr, &mapped));
  memcpy(mapped, vertices.data(), bytes);
  buffer->Unmap(0, nullptr);
  return buffer;
}

// One colour or depth texture with its view, and the way to get its pixels back.
class Attachment {
 public:
  Attachment(ID3D12Device* device, Size size, DXGI_FORMAT format, UINT samples)
      : size(size), isDepth(format == DEPTH_FORMAT) {
    D3D12_RESOURCE_DESC desc = {
        D3D12_RESOURCE_DIMENSION_TEXTURE2D, 0, size.width, size.height, 1, 1, format, {samples, 0},
        D3D12_TEXTURE_LAYOUT_UNKNOWN,
        isDepth ? D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL : D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET};
    texture = createResource(device, D3D12_HEAP_TYPE_DEFAULT, desc, writableState());
    desc.SampleDesc.Count = 1;
    if (samples > 1) {
      resolved = createResource(device, D3D12_HEAP_TYPE_DEFAULT, desc, D3D12_RESOURCE_STATE_RESOLVE_DEST);
    }
    UINT64 bytes;
    device->GetCopyableFootprints(&desc, 0, 1, 0, &footprint, nullptr, nullptr, &bytes);
    readback = createResource(device, D3D12_HEAP_TYPE_READBACK, describeBuffer(bytes), D3D12_RESOURCE_STATE_COPY_DEST);

    const D3D12_DESCRIPTOR_HEAP_DESC heapDesc = {
        isDepth ? D3D12_DESCRIPTOR_HEAP_TYPE_DSV : D3D12_DESCRIPTOR_HEAP_TYPE_RTV, 1, {}, 0};
    check("CreateDescriptorHeap", device->CreateDescriptorHeap(&heapDesc, IID_PPV_ARGS(&heap)));
    view = heap->GetCPUDescriptorHandleForHeapStart();
    if (isDepth) device->CreateDepthStencilView(texture.Get(), nullptr, view);
    else device->CreateRenderTargetView(texture.Get(), nullptr, view);
  }

  void recordReadback(CommandList* list) const {
    if (resolved) {
      transition(list, texture, writableState(), D3D12_RESOURCE_STATE_RESOLVE_SOURCE);
      list->ResolveSubresource(resolved.Get(), 0, texture.Get(), 0, COLOR_FORMAT);
      transition(list, resolved, D3D12_RESOURCE_STATE_RESOLVE_DEST, D3D12_RESOURCE_STATE_COPY_SOURCE);
    } else {
      transition(list, texture, writableState(), D3D12_RESOURCE_STATE_COPY_SOURCE);
    }
    const D3D12_TEXTURE_COPY_LOCATION to = {readback.Get(), D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT, {footprint}};
    const D3D12_TEXTURE_COPY_LOCATION from = {
        (resolved ? resolved : texture).Get(), D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX, {}};
    list->CopyTextureRegion(&to, 0, 0, 0, &from, nullptr);
  }

  // Once the commands of recordReadback have run.
  Bytes pixels() const {
    void* mapped;
    check("Map", readback->Map(0, nullptr, &mapped));
    Bytes packed = packRows(mapped, footprint.Footprint.RowPitch, size);
    const D3D12_RANGE nothingWritten = {};
    readback->Unmap(0, &nothingWritten);
    return packed;
  }

  D3D12_CPU_DESCRIPTOR_HANDLE view;

 private:
  D3D12_RESOURCE_STATES writableState() const {
    return isDepth ? D3D12_RESOURCE_STATE_DEPTH_WRITE : D3D12_RESOURCE_STATE_RENDER_TARGET;
  }

  static void transition(CommandList* list, const Resource& resource, D3D12_RESOURCE_STATES from,
                         D3D12_RESOURCE_STATES to) {
    D3D12_RESOURCE_BARRIER barrier = {};
    barrier.Type = D3D12_RESOURCE_BARRIER_TYPE_TRANSITION;
    barrier.Transition = {resource.Get(), D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES, from, to};
    list->ResourceBarrier(1, &barrier);
  }

  Size size;
  bool isDepth;
  Resource texture, resolved, readback;
  D3D12_PLACED_SUBRESOURCE_FOOTPRINT footprint;
  ComPtr<ID3D12DescriptorHeap> heap;
};
