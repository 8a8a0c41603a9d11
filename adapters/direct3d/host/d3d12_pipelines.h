// Direct3D 12 pipeline states, each created when a draw first needs it.
#pragma once

#include <map>
#include <tuple>

#include "d3d12_resources.h"
#include "shaders.h"

class Pipelines {
 public:
  explicit Pipelines(ID3D12Device* device) : device(device) {
    D3D12_ROOT_SIGNATURE_DESC desc = {};
    desc.Flags = D3D12_ROOT_SIGNATURE_FLAG_ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT;
    ComPtr<ID3DBlob> blob;
    const auto serialize = LOAD("d3d12.dll", D3D12SerializeRootSignature);
    check("D3D12SerializeRootSignature", serialize(&desc, D3D_ROOT_SIGNATURE_VERSION_1_0, &blob, nullptr));
    check("CreateRootSignature", device->CreateRootSignature(0, blob->GetBufferPointer(), blob->GetBufferSize(),
                                                             IID_PPV_ARGS(&rootSignature)));
  }

  // Each pipeline has a twin with the same description, so that there is always a different object to change to.
  ID3D12PipelineState* get(const Scene& scene, const Draw& draw, bool depthClip, bool twin) {
    auto& cached = cache[{typeOf(draw.topology), draw.writesIndex, scene.samples, scene.hasDepth, depthClip, twin}];
    if (!cached) cached = create(scene, draw, depthClip);
    return cached.Get();
  }

  ComPtr<ID3D12RootSignature> rootSignature;

 private:
  static D3D12_PRIMITIVE_TOPOLOGY_TYPE typeOf(Topology topology) {
    if (topology == Topology::PointList) return D3D12_PRIMITIVE_TOPOLOGY_TYPE_POINT;
    if (topology == Topology::LineList) return D3D12_PRIMITIVE_TOPOLOGY_TYPE_LINE;
    return D3D12_PRIMITIVE_TOPOLOGY_TYPE_TRIANGLE;
  }

  ComPtr<ID3D12PipelineState> create(const Scene& scene, const Draw& draw, bool depthClip) {
    const Bytes vertexCode = vertexShader(), geometryCode = geometryShader(draw.topology), pixelCode = pixelShader();
    const auto elements = vertexLayout<D3D12_INPUT_ELEMENT_DESC>();
    D3D12_GRAPHICS_PIPELINE_STATE_DESC desc = {};
    desc.pRootSignature = rootSignature.Get();
    desc.InputLayout = {elements.data(), UINT(elements.size())};
    desc.PrimitiveTopologyType = typeOf(draw.topology);
    desc.VS = {vertexCode.data(), vertexCode.size()};
    if (draw.writesIndex) desc.GS = {geometryCode.data(), geometryCode.size()};
    desc.PS = {pixelCode.data(), pixelCode.size()};
    desc.RasterizerState.FillMode = D3D12_FILL_MODE_SOLID;
    desc.RasterizerState.CullMode = D3D12_CULL_MODE_NONE;
    desc.RasterizerState.DepthClipEnable = depthClip;
    desc.RasterizerState.MultisampleEnable = scene.samples > 1;
    desc.SampleDesc.Count = scene.samples;
    desc.SampleMask = UINT_MAX;
    desc.NumRenderTargets = 1;
    desc.RTVFormats[0] = COLOR_FORMAT;
    desc.BlendState.RenderTarget[0].RenderTargetWriteMask = D3D12_COLOR_WRITE_ENABLE_ALL;
    if (scene.hasDepth) {
      desc.DSVFormat = DEPTH_FORMAT;
      desc.DepthStencilState.DepthEnable = true;
      desc.DepthStencilState.DepthWriteMask = D3D12_DEPTH_WRITE_MASK_ALL;
      desc.DepthStencilState.DepthFunc = D3D12_COMPARISON_FUNC_ALWAYS;
    }
    ComPtr<ID3D12PipelineState> pipeline;
    check("CreateGraphicsPipelineState", device->CreateGraphicsPipelineState(&desc, IID_PPV_ARGS(&pipeline)));
    return pipeline;
  }

  ID3D12Device* device;
  std::map<std::tuple<D3D12_PRIMITIVE_TOPOLOGY_TYPE, bool, uint32_t, bool, bool, bool>, ComPtr<ID3D12PipelineState>>
      cache;
};
