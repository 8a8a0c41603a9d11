// The shaders and fixed state of a Direct3D 10 or 11 device. See immediate_backend.h for `Api`.
#pragma once

#include <map>

#include "shaders.h"
#include "translate.h"

template <class Api>
class ImmediatePipeline {
 public:
  explicit ImmediatePipeline(Api& api) : api(api) {
    const auto elements = vertexLayout<typename Api::InputElement>();
    const Bytes code = vertexShader(false);
    check("CreateInputLayout",
          api.device->CreateInputLayout(elements.data(), elements.size(), code.data(), code.size(), &inputLayout));

    typename Api::DepthStencilDesc desc = {};
    desc.DepthEnable = true;
    desc.DepthWriteMask = Api::DEPTH_WRITE_MASK_ALL;
    desc.DepthFunc = Api::COMPARISON_ALWAYS;
    check("CreateDepthStencilState", api.device->CreateDepthStencilState(&desc, &depthState));
  }

  typename Api::VertexShader* vertexStage(IndexStage indexStage) {
    const bool writesIndex = indexStage == IndexStage::Vertex;
    if (writesIndex && !api.features.count("vertex-index")) {
      throw Refusal("unsupported", "the device lacks VPAndRTArrayIndexFromAnyShaderFeedingRasterizer");
    }
    auto& cached = vertexShaders[writesIndex];
    if (!cached) check("CreateVertexShader", api.createShader(vertexShader(writesIndex), cached));
    return cached.Get();
  }

  typename Api::GeometryShader* geometryStage(IndexStage indexStage, Topology topology) {
    if (indexStage != IndexStage::Geometry) return nullptr;
    auto& cached = geometryShaders[topology];
    if (!cached) check("CreateGeometryShader", api.createShader(geometryShader(topology), cached));
    return cached.Get();
  }

  typename Api::PixelShader* pixelStage(Shading shading) {
    auto& cached = pixelShaders[shading];
    if (!cached) check("CreatePixelShader", api.createShader(pixelShader(shading), cached));
    return cached.Get();
  }

  ComPtr<typename Api::RasterizerState> rasterizerState(Rasterizer rasterizer, const Scene& scene) {
    typename Api::RasterizerDesc desc = {};
    desc.FillMode = Api::FILL_SOLID;
    desc.CullMode = Api::CULL_NONE;
    desc.DepthClipEnable = rasterizer.depthClip;
    desc.ScissorEnable = rasterizer.scissorEnable;
    desc.MultisampleEnable = scene.samples() > 1;
    ComPtr<typename Api::RasterizerState> state;
    check("CreateRasterizerState", api.device->CreateRasterizerState(&desc, &state));
    return state;
  }

  ComPtr<typename Api::InputLayout> inputLayout;
  ComPtr<typename Api::DepthStencilState> depthState;

 private:
  Api& api;
  std::map<bool, ComPtr<typename Api::VertexShader>> vertexShaders;
  std::map<Topology, ComPtr<typename Api::GeometryShader>> geometryShaders;
  std::map<Shading, ComPtr<typename Api::PixelShader>> pixelShaders;
};
