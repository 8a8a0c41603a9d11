// A scene's buffers and textures in Direct3D 12.
#pragma once

#include <memory>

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

// Null for no elements.
template <class Item>
Resource createBuffer(ID3D12Device* device, const std::vector<Item>& items) {
  if (items.empty()) return nullptr;
  const size_t bytes = items.size() * sizeof(Item);
  const Resource buffer =
      createResource(device, D3D12_HEAP_TYPE_UPLOAD, describeBuffer(bytes), D3D12_RESOURCE_STATE_GENERIC_READ);
  void* mapped;
  check("Map", buffer->Map(0, nullptr, &mapped));
  memcpy(mapped, items.data(), bytes);
  buffer->Unmap(0, nullptr);
  return buffer;
}

// One colour or depth texture with its views. It starts out ready to be cleared.
class Texture {
 public:
  Texture(ID3D12Device* device, const Target& target, DXGI_FORMAT format) : device(device), target(target) {
    checkFits(target.baseSize(), D3D12_REQ_TEXTURE2D_U_OR_V_DIMENSION);
    const bool isDepth = format == DEPTH_FORMAT;
    state = isDepth ? D3D12_RESOURCE_STATE_DEPTH_WRITE : D3D12_RESOURCE_STATE_RENDER_TARGET;
    D3D12_RESOURCE_DESC desc = {
        D3D12_RESOURCE_DIMENSION_TEXTURE2D, 0, target.baseSize().width, target.baseSize().height,
        UINT16(target.layer + 1), UINT16(target.level + 1), format, {target.samples, 0}, D3D12_TEXTURE_LAYOUT_UNKNOWN,
        isDepth ? D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL : D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET};
    if (target.storage) desc.Flags |= D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS;
    resource = createResource(device, D3D12_HEAP_TYPE_DEFAULT, desc, state);

    heap = createHeap(isDepth ? D3D12_DESCRIPTOR_HEAP_TYPE_DSV : D3D12_DESCRIPTOR_HEAP_TYPE_RTV, {});
    view = heap->GetCPUDescriptorHandleForHeapStart();
    const auto viewDesc = describeView<D3D12_RENDER_TARGET_VIEW_DESC>(target, D3D12_RTV_DIMENSION_TEXTURE2D,
                                                                      D3D12_RTV_DIMENSION_TEXTURE2DARRAY);
    if (isDepth) device->CreateDepthStencilView(resource.Get(), nullptr, view);
    else device->CreateRenderTargetView(resource.Get(), viewDesc ? &*viewDesc : nullptr, view);
    if (target.storage) {
      storageHeap = createHeap(D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV, D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE);
      device->CreateUnorderedAccessView(resource.Get(), nullptr, nullptr,
                                        storageHeap->GetCPUDescriptorHandleForHeapStart());
    }
  }

  void moveTo(CommandList* list, D3D12_RESOURCE_STATES next) {
    if (state == next) return;
    D3D12_RESOURCE_BARRIER barrier = {};
    barrier.Type = D3D12_RESOURCE_BARRIER_TYPE_TRANSITION;
    barrier.Transition = {resource.Get(), D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES, state, next};
    list->ResourceBarrier(1, &barrier);
    state = next;
  }

  void awaitStores(CommandList* list) const {
    D3D12_RESOURCE_BARRIER barrier = {};
    barrier.Type = D3D12_RESOURCE_BARRIER_TYPE_UAV;
    barrier.UAV = {resource.Get()};
    list->ResourceBarrier(1, &barrier);
  }

  void resolveFrom(CommandList* list, Texture& source) {
    source.moveTo(list, D3D12_RESOURCE_STATE_RESOLVE_SOURCE);
    moveTo(list, D3D12_RESOURCE_STATE_RESOLVE_DEST);
    list->ResolveSubresource(resource.Get(), target.subresource(), source.resource.Get(), 0, COLOR_FORMAT);
  }

  void copyFrom(CommandList* list, Texture& source, const Transfer& transfer) {
    source.moveTo(list, D3D12_RESOURCE_STATE_COPY_SOURCE);
    moveTo(list, D3D12_RESOURCE_STATE_COPY_DEST);
    const D3D12_TEXTURE_COPY_LOCATION to = location(), from = source.location();
    const bool isPart = transfer.hasRect || target.subresource() > 0;
    if (isPart) list->CopyTextureRegion(&to, transfer.x, transfer.y, 0, &from, nullptr);
    else list->CopyResource(resource.Get(), source.resource.Get());
  }

  void recordReadback(CommandList* list) {
    if (target.samples > 1) {
      resolved = std::make_unique<Texture>(device, Target{target.size}, COLOR_FORMAT);
      resolved->resolveFrom(list, *this);
      return resolved->recordReadback(list);
    }
    const D3D12_RESOURCE_DESC desc = resource->GetDesc();
    UINT64 bytes;
    device->GetCopyableFootprints(&desc, target.subresource(), 1, 0, &footprint, nullptr, nullptr, &bytes);
    readback = createResource(device, D3D12_HEAP_TYPE_READBACK, describeBuffer(bytes), D3D12_RESOURCE_STATE_COPY_DEST);
    moveTo(list, D3D12_RESOURCE_STATE_COPY_SOURCE);
    const D3D12_TEXTURE_COPY_LOCATION to = {readback.Get(), D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT, {footprint}};
    const D3D12_TEXTURE_COPY_LOCATION from = location();
    list->CopyTextureRegion(&to, 0, 0, 0, &from, nullptr);
  }

  // Once the commands of recordReadback have run.
  Bytes pixels() const {
    if (resolved) return resolved->pixels();
    void* mapped;
    check("Map", readback->Map(0, nullptr, &mapped));
    Bytes packed = packRows(mapped, footprint.Footprint.RowPitch, target.size);
    const D3D12_RANGE nothingWritten = {};
    readback->Unmap(0, &nothingWritten);
    return packed;
  }

  D3D12_CPU_DESCRIPTOR_HANDLE view;
  // For a storage target, with its one descriptor.
  ComPtr<ID3D12DescriptorHeap> storageHeap;

 private:
  ComPtr<ID3D12DescriptorHeap> createHeap(D3D12_DESCRIPTOR_HEAP_TYPE type, D3D12_DESCRIPTOR_HEAP_FLAGS flags) const {
    const D3D12_DESCRIPTOR_HEAP_DESC desc = {type, 1, flags, 0};
    ComPtr<ID3D12DescriptorHeap> created;
    check("CreateDescriptorHeap", device->CreateDescriptorHeap(&desc, IID_PPV_ARGS(&created)));
    return created;
  }

  D3D12_TEXTURE_COPY_LOCATION location() const {
    D3D12_TEXTURE_COPY_LOCATION place = {resource.Get(), D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX, {}};
    place.SubresourceIndex = target.subresource();
    return place;
  }

  ID3D12Device* device;
  Target target;
  Resource resource, readback;
  D3D12_RESOURCE_STATES state;
  std::unique_ptr<Texture> resolved;
  D3D12_PLACED_SUBRESOURCE_FOOTPRINT footprint;
  ComPtr<ID3D12DescriptorHeap> heap;
};
