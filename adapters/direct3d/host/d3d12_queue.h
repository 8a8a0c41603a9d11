// Command lists, and the queue that runs them.
#pragma once

#include <optional>

#include "d3d12_resources.h"

// An open command list or bundle, and what the host last bound on it.
struct Recording {
  Recording(ID3D12Device* device, D3D12_COMMAND_LIST_TYPE type) {
    check("CreateCommandAllocator", device->CreateCommandAllocator(type, IID_PPV_ARGS(&allocator)));
    check("CreateCommandList", device->CreateCommandList(0, type, allocator.Get(), nullptr, IID_PPV_ARGS(&list)));
  }

  // Direct3D 12 reports an invalid call here, not where it was recorded.
  void close() {
    const HRESULT result = list->Close();
    if (result == E_INVALIDARG || result == E_FAIL) throw Refusal("rejected", describeFailure("Close", result));
    check("Close", result);
  }

  // Applications reuse their lists, and that is where a layer can leak state from one into the next.
  void reopen() {
    check("Reset", allocator->Reset());
    check("Reset", list->Reset(allocator.Get(), nullptr));
    forgetBindings();
  }

  void forgetBindings() {
    pipeline = nullptr;
    topology.reset();
  }

  ComPtr<ID3D12CommandAllocator> allocator;
  ComPtr<CommandList> list;
  ID3D12PipelineState* pipeline = nullptr;
  std::optional<Topology> topology;
};

class Queue {
 public:
  explicit Queue(ID3D12Device* device) : device(device) {
    D3D12_COMMAND_QUEUE_DESC desc = {};
    desc.Type = D3D12_COMMAND_LIST_TYPE_DIRECT;
    check("CreateCommandQueue", device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue)));
    check("CreateFence", device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence)));
  }

  ~Queue() { CloseHandle(finished); }

  // Closes the list, runs it and waits for the GPU.
  void run(Recording& recording) {
    recording.close();
    ID3D12CommandList* lists[] = {recording.list.Get()};
    queue->ExecuteCommandLists(1, lists);
    check("Signal", queue->Signal(fence.Get(), ++submitted));
    check("SetEventOnCompletion", fence->SetEventOnCompletion(submitted, finished));
    WaitForSingleObject(finished, INFINITE);
    check("The device", device->GetDeviceRemovedReason());
  }

 private:
  ID3D12Device* device;
  ComPtr<ID3D12CommandQueue> queue;
  ComPtr<ID3D12Fence> fence;
  UINT64 submitted = 0;
  HANDLE finished = CreateEventA(nullptr, false, false, nullptr);
};
