#include "backend.h"
#include "d3d12_pipelines.h"
#include "d3d12_queue.h"

namespace {

// Plays one scene. It owns its command list, so a list that Close refused goes away with the scene.
class Player {
 public:
  Player(ID3D12Device* device, Queue& queue, Pipelines& pipelines, const Scene& scene)
      : device(device),
        queue(queue),
        pipelines(pipelines),
        scene(scene),
        vertices(createVertexBuffer(device, scene.vertices)),
        direct(device, D3D12_COMMAND_LIST_TYPE_DIRECT) {
    for (Size size : scene.targets) {
      colors.emplace_back(device, size, COLOR_FORMAT, scene.samples);
      direct.list->ClearRenderTargetView(colors.back().view, toApi(INITIAL_COLOR).data(), 0, nullptr);
    }
    if (scene.hasDepth) {
      depth.emplace(device, scene.targets[0], DEPTH_FORMAT, 1);
      direct.list->ClearDepthStencilView(depth->view, D3D12_CLEAR_FLAG_DEPTH, INITIAL_DEPTH, 0, 0, nullptr);
    }
  }

  Rendered play() {
    begin();
    record(scene.commands, direct);
    for (const Attachment& color : colors) color.recordReadback(direct.list.Get());
    if (depth) depth->recordReadback(direct.list.Get());
    queue.run(direct);

    Rendered rendered;
    for (const Attachment& color : colors) rendered.colors.push_back(color.pixels());
    if (depth) rendered.depth = depth->pixels();
    return rendered;
  }

 private:
  // What a draw needs on a new list, apart from the viewports and scissors, which only the scene sets.
  void begin() {
    const D3D12_VERTEX_BUFFER_VIEW view = {vertices->GetGPUVirtualAddress(),
                                           UINT(scene.vertices.size() * sizeof(Vertex)), sizeof(Vertex)};
    direct.list->SetGraphicsRootSignature(pipelines.rootSignature.Get());
    direct.list->IASetVertexBuffers(0, 1, &view);
    bindTarget();
    depthClip = true;
  }

  void bindTarget() {
    direct.list->OMSetRenderTargets(1, &colors.at(target).view, false, depth ? &depth->view : nullptr);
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
          list->ClearRenderTargetView(colors.at(target).view, toApi(command.color).data(), 0, nullptr);
          break;
        case Op::Restart:
          queue.run(direct);
          direct.reopen();
          begin();
          break;
        case Op::Draw: draw(command.draw, recording); break;
        case Op::SetTarget:
          target = command.targetIndex;
          bindTarget();
          break;
        case Op::ReadState: throw Refusal("unsupported", "Direct3D 12 cannot read its state back");
        case Op::ExecuteBundle: executeBundle(command.bundle); break;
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
    recording.list->DrawInstanced(draw.vertexCount, 1, draw.firstVertex, 0);
  }

  void executeBundle(const std::vector<Command>& commands) {
    Recording& bundle = bundles.emplace_back(device, D3D12_COMMAND_LIST_TYPE_BUNDLE);
    bundle.list->SetGraphicsRootSignature(pipelines.rootSignature.Get());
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
  Resource vertices;
  std::vector<Attachment> colors;
  std::optional<Attachment> depth;
  // A bundle must outlive the list that executes it.
  std::vector<Recording> bundles;
  Recording direct;
  uint32_t target = 0;
  bool depthClip = true, useTwinPipeline = false, lastDrawUsedTwin = false;
};

ComPtr<ID3D12Device> createDevice() {
  ComPtr<ID3D12Device> device;
  const auto create = LOAD("d3d12.dll", D3D12CreateDevice);
  check("D3D12CreateDevice", create(nullptr, D3D_FEATURE_LEVEL_11_0, IID_PPV_ARGS(&device)));
  return device;
}

struct D3D12Backend : Backend {
  Rendered render(const Scene& scene) override { return Player(device.Get(), queue, pipelines, scene).play(); }

  ComPtr<ID3D12Device> device = createDevice();
  Queue queue{device.Get()};
  Pipelines pipelines{device.Get()};
};

}  // namespace

std::unique_ptr<Backend> createD3D12Backend() { return std::make_unique<D3D12Backend>(); }
