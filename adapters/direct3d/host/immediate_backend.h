// Direct3D 10 and 11, which make the same calls under different type names. `Api` (d3d10.cpp, d3d11.cpp) supplies
// those names, the device, the shaders, and the few calls whose parameters differ.
#pragma once

#include <map>
#include <optional>

#include "backend.h"
#include "immediate_targets.h"
#include "shaders.h"

template <class Api>
class ImmediateBackend : public Backend {
 public:
  ImmediateBackend() {
    const auto elements = vertexLayout<typename Api::InputElement>();
    const Bytes code = vertexShader();
    check("CreateInputLayout",
          api.device->CreateInputLayout(elements.data(), elements.size(), code.data(), code.size(), &inputLayout));

    typename Api::DepthStencilDesc desc = {};
    desc.DepthEnable = true;
    desc.DepthWriteMask = Api::DEPTH_WRITE_MASK_ALL;
    desc.DepthFunc = Api::COMPARISON_ALWAYS;
    check("CreateDepthStencilState", api.device->CreateDepthStencilState(&desc, &depthState));
  }

  Rendered render(const Scene& scene) override {
    api.context->ClearState();
    ImmediateTargets<Api> targets(api, scene);
    const ComPtr<typename Api::Buffer> vertices = createVertexBuffer(scene.vertices);
    uint32_t target = 0;
    const auto begin = [&] {
      targets.bind(target);
      bindPipeline(vertices, scene);
    };

    Rendered rendered;
    begin();
    for (const Command& command : scene.commands) {
      switch (command.op) {
        case Op::SetViewports:
          api.context->RSSetViewports(command.viewports.size(), Api::toViewports(command.viewports).data());
          break;
        case Op::SetScissorRects:
          api.context->RSSetScissorRects(command.rects.size(), toApi(command.rects).data());
          break;
        case Op::SetRasterizer: bindRasterizer(command.rasterizer, scene); break;
        case Op::Clear: targets.clear(target, command.color); break;
        case Op::Restart:
          api.context->ClearState();
          begin();
          break;
        case Op::Draw: draw(command.draw); break;
        case Op::SetTarget: targets.bind(target = command.targetIndex); break;
        case Op::ReadState: rendered.readbacks.push_back(readState(command.capacity)); break;
        case Op::ExecuteBundle: throw Refusal("unsupported", "only Direct3D 12 has bundles");
      }
    }
    targets.readInto(rendered);
    return rendered;
  }

 private:
  ComPtr<typename Api::Buffer> createVertexBuffer(const std::vector<Vertex>& vertices) {
    typename Api::BufferDesc desc = {};
    desc.ByteWidth = vertices.size() * sizeof(Vertex);
    desc.BindFlags = Api::BIND_VERTEX_BUFFER;
    const typename Api::SubresourceData data = {vertices.data(), 0, 0};
    ComPtr<typename Api::Buffer> buffer;
    check("CreateBuffer", api.device->CreateBuffer(&desc, &data, &buffer));
    return buffer;
  }

  // What a draw needs after ClearState, apart from the viewports and scissors, which only the scene sets.
  void bindPipeline(const ComPtr<typename Api::Buffer>& vertices, const Scene& scene) {
    const UINT stride = sizeof(Vertex), offset = 0;
    api.context->IASetInputLayout(inputLayout.Get());
    api.context->IASetVertexBuffers(0, 1, vertices.GetAddressOf(), &stride, &offset);
    api.bindVertexAndPixelShaders();
    api.context->OMSetDepthStencilState(depthState.Get(), 0);
    // The API's default rasterizer state would cull back faces.
    bindRasterizer({}, scene);
    boundTopology.reset();
    boundGeometryShader = nullptr;
  }

  void bindRasterizer(Rasterizer rasterizer, const Scene& scene) {
    typename Api::RasterizerDesc desc = {};
    desc.FillMode = Api::FILL_SOLID;
    desc.CullMode = Api::CULL_NONE;
    desc.DepthClipEnable = rasterizer.depthClip;
    desc.ScissorEnable = rasterizer.scissorEnable;
    desc.MultisampleEnable = scene.samples > 1;
    ComPtr<typename Api::RasterizerState> state;
    check("CreateRasterizerState", api.device->CreateRasterizerState(&desc, &state));
    api.context->RSSetState(state.Get());
  }

  // Binds only what changed: a needless call could make a layer refresh state that it had wrongly left stale.
  void draw(const Draw& draw) {
    if (boundTopology != draw.topology) api.context->IASetPrimitiveTopology(toApi(draw.topology));
    boundTopology = draw.topology;
    typename Api::GeometryShader* shader = nullptr;
    if (draw.writesIndex) {
      auto& cached = geometryShaders[draw.topology];
      if (!cached) cached = api.createGeometryShader(geometryShader(draw.topology));
      shader = cached.Get();
    }
    if (boundGeometryShader != shader) api.bindGeometryShader(shader);
    boundGeometryShader = shader;
    api.context->Draw(draw.vertexCount, draw.firstVertex);
  }

  Readback readState(UINT capacity) {
    Readback readback = {};
    api.context->RSGetViewports(&readback.viewportCount, nullptr);
    api.context->RSGetScissorRects(&readback.rectCount, nullptr);

    // Elements that the getters leave alone keep this value.
    constexpr int FILLER = 77;
    std::vector<typename Api::ApiViewport> viewports(capacity, {FILLER, FILLER, FILLER, FILLER, FILLER, FILLER});
    std::vector<RECT> rects(capacity, {FILLER, FILLER, FILLER, FILLER});
    UINT viewportCapacity = capacity, rectCapacity = capacity;
    api.context->RSGetViewports(&viewportCapacity, viewports.data());
    api.context->RSGetScissorRects(&rectCapacity, rects.data());
    for (const auto& [x, y, width, height, minDepth, maxDepth] : viewports) {
      readback.viewports.push_back({double(x), double(y), double(width), double(height), minDepth, maxDepth});
    }
    for (const auto& [left, top, right, bottom] : rects) readback.rects.push_back({left, top, right, bottom});
    return readback;
  }

  Api api;
  ComPtr<typename Api::InputLayout> inputLayout;
  ComPtr<typename Api::DepthStencilState> depthState;
  std::map<Topology, ComPtr<typename Api::GeometryShader>> geometryShaders;
  std::optional<Topology> boundTopology;
  typename Api::GeometryShader* boundGeometryShader = nullptr;
};
