#include "backend.h"
#include "d3d12_pipelines.h"
#include "d3d12_queue.h"
#include "debug_layer.h"
// This needs d3d12.h first.
#include <d3d12sdklayers.h>

namespace {

// Plays one scene. It owns its command list, so a list that Close refused goes away with the scene.
class Player {
 public:
  Player(ID3D12Device* device, Queue& queue, Pipelines& pipelines, const Scene& scene)
      : device(device),
        queue(queue),
        pipelines(pipelines),
        scene(scene),
        vertices(createBuffer(device, scene.vertices)),
        indices(createBuffer(device, scene.indices)),
        arguments(createBuffer(device, scene.indirectArguments)),
        direct(device, D3D12_COMMAND_LIST_TYPE_DIRECT) {
    for (const Target& each : scene.targets) clear(colors.emplace_back(device, each, COLOR_FORMAT), INITIAL_COLOR);
    if (scene.hasDepth) {
      depth.emplace(device, Target{scene.targets[0].size}, DEPTH_FORMAT);
      clearDepth(INITIAL_DEPTH);
    }
    for (const Transfer& transfer : scene.transfers) {
      if (transfer.by == TransferKind::Mipmap) throw Refusal("unsupported", "Direct3D 12 does not generate mipmaps");
      const Target source = {transfer.size, transfer.by == TransferKind::Resolve ? 4u : 1u};
      clear(sources.emplace_back(device, source, COLOR_FORMAT), transfer.color);
    }
  }

  Rendered play() {
    begin();
    record(scene.commands, direct);
    for (Texture& color : colors) color.recordReadback(direct.list.Get());
    if (depth) depth->recordReadback(direct.list.Get());
    queue.run(direct);

    Rendered rendered;
    for (const Texture& color : colors) rendered.colors.push_back(color.pixels());
    if (depth) rendered.depth = depth->pixels();
    return rendered;
  }

 private:
  // What a draw needs on a new list, apart from the viewports and scissors, which only the scene sets.
  void begin() {
    const D3D12_VERTEX_BUFFER_VIEW view = {vertices->GetGPUVirtualAddress(),
                                           UINT(scene.vertices.size() * sizeof(Vertex)), sizeof(Vertex)};
    direct.list->SetGraphicsRootSignature(pipelines.rootSignature(scene));
    direct.list->IASetVertexBuffers(0, 1, &view);
    if (indices) {
      const D3D12_INDEX_BUFFER_VIEW indexView = {indices->GetGPUVirtualAddress(),
                                                 UINT(scene.indices.size() * sizeof(uint32_t)), INDEX_FORMAT};
      direct.list->IASetIndexBuffer(&indexView);
    }
    bindTarget();
    depthClip = true;
  }

  void bindTarget() {
    Texture& color = colors.at(target);
    if (!scene.storage()) return direct.list->OMSetRenderTargets(1, &color.view, false, depth ? &depth->view : nullptr);
    color.moveTo(direct.list.Get(), D3D12_RESOURCE_STATE_UNORDERED_ACCESS);
    direct.list->SetDescriptorHeaps(1, color.storageHeap.GetAddressOf());
    direct.list->SetGraphicsRootDescriptorTable(0, color.storageHeap->GetGPUDescriptorHandleForHeapStart());
  }

  // With no rectangles, the whole of it.
  void clear(const Texture& texture, Color color, const std::vector<Rect>& rects = {}) {
    direct.list->ClearRenderTargetView(texture.view, toApi(color).data(), rects.size(), toApi(rects).data());
  }

  void clearDepth(float value) {
    direct.list->ClearDepthStencilView(depth.value().view, D3D12_CLEAR_FLAG_DEPTH, value, 0, 0, nullptr);
  }

  void transfer(uint32_t index) {
    const Transfer& transfer = scene.transfers.at(index);
    Texture& color = colors.at(target);
    if (transfer.by == TransferKind::Resolve) color.resolveFrom(direct.list.Get(), sources.at(index));
    else color.copyFrom(direct.list.Get(), sources.at(index), transfer);
    color.moveTo(direct.list.Get(), D3D12_RESOURCE_STATE_RENDER_TARGET);
  }

  void record(const std::vector<Command>& commands, Recording& recording) {
    CommandList* list = recording.list.Get();
    for (const Command& command : commands) {
      switch (command.op) {
        case Op::SetViewports:
          list->RSSetViewports(command.viewports.size(), toFloatViewports<D3D12_VIEWPORT>(command.viewports).data());
          break;
        case Op::SetScissorRects: list->RSSetScissorRects(command.rects.size(), toApi(command.rects).data()); break;
        case Op::SetRasterizer:
          // A pipeline also depends on the draw, so the next draw binds it.
          depthClip = command.rasterizer.depthClip;
          useTwinPipeline = !lastDrawUsedTwin;
          break;
        case Op::Clear:
        case Op::ClearRects: clear(colors.at(target), command.color, command.rects); break;
        case Op::ClearDepth: clearDepth(command.depth); break;
        case Op::Transfer: transfer(command.index); break;
        case Op::Restart:
          queue.run(direct);
          direct.reopen();
          begin();
          break;
        case Op::Draw: draw(command.draw, recording); break;
        case Op::SetTarget:
          target = command.index;
          bindTarget();
          break;
        case Op::ReadState: throw Refusal("unsupported", "Direct3D 12 cannot read its state back");
        case Op::ExecuteBundle: executeBundle(command.commands); break;
        case Op::ExecuteCommandList: throw Refusal("unsupported", "only Direct3D 11 has deferred contexts");
      }
    }
  }

  // Binds only what changed: a needless call could make a layer refresh state that it had wrongly left stale.
  void draw(const Draw& draw, Recording& recording) {
    ID3D12PipelineState* pipeline = pipelines.get(scene, draw, depthClip, useTwinPipeline);
    if (recording.pipeline != pipeline) recording.list->SetPipelineState(pipeline);
    if (recording.topology != draw.topology) recording.list->IASetPrimitiveTopology(toApi(draw.topology));
    recording.pipeline = pipeline;
    recording.topology = draw.topology;
    lastDrawUsedTwin = useTwinPipeline;
    CommandList* list = recording.list.Get();
    const auto [count, instances, first, firstInstance] = draw.arguments;
    if (draw.via == Via::Indirect) {
      list->ExecuteIndirect(pipelines.drawSignature(), 1, arguments.Get(), draw.argumentOffset, nullptr, 0);
    } else if (draw.via == Via::Indexed) {
      list->DrawIndexedInstanced(count, instances, first, 0, firstInstance);
    } else {
      list->DrawInstanced(count, instances, first, firstInstance);
    }
    if (scene.storage()) colors.at(target).awaitStores(list);
  }

  void executeBundle(const std::vector<Command>& commands) {
    Recording& bundle = bundles.emplace_back(device, D3D12_COMMAND_LIST_TYPE_BUNDLE);
    bundle.list->SetGraphicsRootSignature(pipelines.rootSignature(scene));
    record(commands, bundle);
    bundle.close();
    direct.list->ExecuteBundle(bundle.list.Get());
    // The pipeline and topology that a bundle binds stay bound after it.
    direct.forgetBindings();
  }

  ID3D12Device* device;
  Queue& queue;
  Pipelines& pipelines;
  const Scene& scene;
  Resource vertices, indices, arguments;
  std::vector<Texture> colors, sources;
  std::optional<Texture> depth;
  // A bundle must outlive the list that executes it.
  std::vector<Recording> bundles;
  Recording direct;
  uint32_t target = 0;
  bool depthClip = true, useTwinPipeline = false, lastDrawUsedTwin = false;
};

ComPtr<ID3D12Device> createDevice(const DeviceChoice& choice) {
  if (choice.debugLayer) {
    ComPtr<ID3D12Debug> debug;
    const auto getDebugInterface = LOAD("d3d12.dll", D3D12GetDebugInterface);
    if (FAILED(getDebugInterface(IID_PPV_ARGS(&debug)))) throw std::runtime_error(NO_DEBUG_LAYER);
    debug->EnableDebugLayer();
  }
  ComPtr<ID3D12Device> device;
  const auto create = LOAD("d3d12.dll", D3D12CreateDevice);
  checkDevice("D3D12CreateDevice", create(choice.adapter.Get(), D3D_FEATURE_LEVEL_11_0, IID_PPV_ARGS(&device)));
  return device;
}

struct D3D12Backend : Backend {
  explicit D3D12Backend(const DeviceChoice& choice) : device(createDevice(choice)) {
    if (choice.debugLayer) debugLayer.attach(device.Get());
  }

  // Every device takes the index from a vertex shader. Its capability says only whether the driver emulates that.
  Features features() const override {
    return commonFeaturesAnd({"bundles", "indirect", "no-attachment", "clear-rects", "vertex-index"});
  }

  Rendered render(const Scene& scene) override { return Player(device.Get(), queue, pipelines, scene).play(); }

  void logMessages() override { debugLayer.log("D3D12"); }

  ComPtr<ID3D12Device> device;
  DebugLayer<ID3D12InfoQueue, D3D12_MESSAGE> debugLayer;
  Queue queue{device.Get()};
  Pipelines pipelines{device.Get()};
};

}  // namespace

std::unique_ptr<Backend> createD3D12Backend(const DeviceChoice& choice) {
  return std::make_unique<D3D12Backend>(choice);
}
