// Direct3D 10 and 11, which make the same calls under different type names. `Api` (d3d10.cpp, d3d11.cpp) supplies
// those names, the device, and the few calls whose parameters differ.
#pragma once

#include "backend.h"
#include "debug_layer.h"
#include "immediate_pipeline.h"
#include "immediate_targets.h"

// Plays one scene.
template <class Api>
class ImmediatePlayer {
 public:
  ImmediatePlayer(Api& api, ImmediatePipeline<Api>& pipeline, const Scene& scene)
      : api(api),
        pipeline(pipeline),
        scene(scene),
        targets(api, scene),
        vertices(createBuffer(scene.vertices, Api::BIND_VERTEX_BUFFER)),
        indices(createBuffer(scene.indices, Api::BIND_INDEX_BUFFER)),
        immediate{api.context} {
    if constexpr (Api::IS_11) arguments = createBuffer(scene.indirectArguments, 0, Api::MISC_DRAWINDIRECT_ARGS);
  }

  Rendered play() {
    begin(immediate);
    record(scene.commands, immediate);
    targets.readInto(rendered);
    return std::move(rendered);
  }

 private:
  using Buffer = ComPtr<typename Api::Buffer>;

  // A context, and what the host last bound on it.
  struct Recording {
    ComPtr<typename Api::Context> context;
    // Absent while the context is at its defaults.
    std::optional<uint32_t> target = {};
    std::optional<Topology> topology = {};
    typename Api::VertexShader* vertexStage = nullptr;
    typename Api::GeometryShader* geometryStage = nullptr;
    typename Api::PixelShader* pixelStage = nullptr;
  };

  // Null for no elements.
  template <class Item>
  Buffer createBuffer(const std::vector<Item>& items, UINT bindFlags, UINT miscFlags = 0) {
    if (items.empty()) return nullptr;
    typename Api::BufferDesc desc = {};
    desc.ByteWidth = items.size() * sizeof(Item);
    desc.BindFlags = bindFlags;
    desc.MiscFlags = miscFlags;
    const typename Api::SubresourceData data = {items.data(), 0, 0};
    Buffer buffer;
    check("CreateBuffer", api.device->CreateBuffer(&desc, &data, &buffer));
    return buffer;
  }

  // What a draw needs on a context at its defaults, apart from the viewports and scissors, which only the scene sets.
  void begin(Recording& recording) {
    recording = {recording.context};
    auto* context = recording.context.Get();
    const UINT stride = sizeof(Vertex), offset = 0;
    bindTarget(recording);
    context->IASetInputLayout(pipeline.inputLayout.Get());
    context->IASetVertexBuffers(0, 1, vertices.GetAddressOf(), &stride, &offset);
    if (indices) context->IASetIndexBuffer(indices.Get(), INDEX_FORMAT, 0);
    bindShader(recording, recording.vertexStage, pipeline.vertexStage(IndexStage::None));
    const Shading shading = scene.storage() ? Shading::Storage : Shading::Flat;
    bindShader(recording, recording.pixelStage, pipeline.pixelStage(shading));
    context->OMSetDepthStencilState(pipeline.depthState.Get(), 0);
    // The API's default rasterizer state would cull back faces.
    context->RSSetState(pipeline.rasterizerState({}, scene).Get());
  }

  void bindTarget(Recording& recording) {
    targets.bind(recording.context.Get());
    recording.target = targets.current;
  }

  template <class Shader>
  static void bindShader(Recording& recording, Shader*& bound, Shader* shader) {
    if (bound != shader) Api::bindShader(recording.context.Get(), shader);
    bound = shader;
  }

  void record(const std::vector<Command>& commands, Recording& recording) {
    auto* context = recording.context.Get();
    for (const Command& command : commands) {
      switch (command.op) {
        case Op::SetViewports:
          context->RSSetViewports(command.viewports.size(), Api::toViewports(command.viewports).data());
          break;
        case Op::SetScissorRects: context->RSSetScissorRects(command.rects.size(), toApi(command.rects).data()); break;
        case Op::SetRasterizer: context->RSSetState(pipeline.rasterizerState(command.rasterizer, scene).Get()); break;
        case Op::Clear: targets.clear(command.color); break;
        case Op::ClearDepth: targets.clearDepth(command.depth); break;
        case Op::ClearRects: targets.clearRects(command.color, command.rects); break;
        case Op::Transfer: targets.transfer(command.index); break;
        case Op::Restart:
          context->ClearState();
          begin(recording);
          break;
        case Op::Draw: draw(command.draw, recording); break;
        case Op::SetTarget:
          targets.current = command.index;
          bindTarget(recording);
          break;
        case Op::ReadState: rendered.readbacks.push_back(readState(command)); break;
        case Op::ExecuteBundle: throw Refusal("unsupported", "only Direct3D 12 has bundles");
        case Op::ExecuteCommandList: executeCommandList(command); break;
      }
    }
  }

  // Binds only what changed: a needless call could make a layer refresh state that it had wrongly left stale.
  void draw(const Draw& draw, Recording& recording) {
    auto* context = recording.context.Get();
    if (recording.topology != draw.topology) context->IASetPrimitiveTopology(toApi(draw.topology));
    recording.topology = draw.topology;
    bindShader(recording, recording.vertexStage, pipeline.vertexStage(draw.indexStage));
    bindShader(recording, recording.geometryStage, pipeline.geometryStage(draw.indexStage, draw.topology));
    bindShader(recording, recording.pixelStage, pipeline.pixelStage(draw.shading));
    const auto [count, instances, first, firstInstance] = draw.arguments;
    switch (draw.via) {
      case Via::Plain: return context->Draw(count, first);
      case Via::Indexed: return context->DrawIndexed(count, first, 0);
      case Via::Instanced: return context->DrawInstanced(count, instances, first, firstInstance);
      case Via::Indirect:
        if constexpr (Api::IS_11) return context->DrawInstancedIndirect(arguments.Get(), draw.argumentOffset);
        throw Refusal("unsupported", "Direct3D 10 has no indirect draws");
    }
  }

  void executeCommandList([[maybe_unused]] const Command& command) {
    if constexpr (Api::IS_11) {
      if (!deferred.context) check("CreateDeferredContext", api.device->CreateDeferredContext(0, &deferred.context));
      if (!deferred.target) begin(deferred);
      else if (deferred.target != targets.current) bindTarget(deferred);
      record(command.commands, deferred);
      ComPtr<typename Api::CommandList> list;
      check("FinishCommandList", deferred.context->FinishCommandList(command.keep, &list));
      if (!command.keep) deferred.target.reset();
      api.context->ExecuteCommandList(list.Get(), command.restore);
      if (!command.restore) begin(immediate);
    } else {
      throw Refusal("unsupported", "Direct3D 10 has no deferred contexts");
    }
  }

  Readback readState(const Command& command) {
    Readback readback = {};
    api.context->RSGetViewports(&readback.viewportCount, nullptr);
    api.context->RSGetScissorRects(&readback.rectCount, nullptr);

    // Elements that the getters leave alone keep this value. The spare ones make an array of capacity 0 not null.
    constexpr int FILLER = 77, SPARE = 16;
    const UINT capacity = command.capacity;
    const typename Api::ApiViewport filler = {FILLER, FILLER, FILLER, FILLER, FILLER, FILLER};
    std::vector viewports(capacity + SPARE, filler);
    std::vector<RECT> rects(capacity + SPARE, {FILLER, FILLER, FILLER, FILLER});
    UINT viewportCount = capacity, rectCount = capacity;
    api.context->RSGetViewports(&viewportCount, viewports.data());
    api.context->RSGetScissorRects(&rectCount, rects.data());
    for (UINT at = 0; at < capacity; at++) {
      const auto& [x, y, width, height, minDepth, maxDepth] = viewports[at];
      readback.viewports.push_back({double(x), double(y), double(width), double(height), minDepth, maxDepth});
      readback.rects.push_back({rects[at].left, rects[at].top, rects[at].right, rects[at].bottom});
    }
    if (command.arrayCounts) readback.arrayViewportCount = viewportCount, readback.arrayRectCount = rectCount;
    return readback;
  }

  Api& api;
  ImmediatePipeline<Api>& pipeline;
  const Scene& scene;
  ImmediateTargets<Api> targets;
  Buffer vertices, indices, arguments;
  Recording immediate, deferred;
  Rendered rendered;
};

template <class Api>
struct ImmediateBackend : Backend {
  explicit ImmediateBackend(const DeviceChoice& choice) : api(choice) {}

  Features features() const override { return api.features; }

  Rendered render(const Scene& scene) override {
    api.context->ClearState();
    return ImmediatePlayer<Api>(api, pipeline, scene).play();
  }

  void logMessages() override { api.debugLayer.log(Api::NAME); }

  Api api;
  ImmediatePipeline<Api> pipeline{api};
};
