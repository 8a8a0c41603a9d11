// Direct3D 12 pipeline states and signatures, each created when a draw first needs it.
#pragma once

#include <map>
#include <tuple>

#include "d3d12_resources.h"
#include "shaders.h"

class Pipelines {
 public:
  explicit Pipelines(ID3D12Device* device) : device(device) {}

  // Each pipeline has a twin with the same description, so that there is always a different object to change to.
  ID3D12PipelineState* get(const Scene& scene, const Draw& draw, bool depthClip, bool twin) {
    auto& cached =
        cache[{typeOf(draw.topology), draw.indexStage, draw.shading, scene.samples(), scene.hasDepth, depthClip, twin}];
    if (!cached) cached = create(scene, draw, depthClip);
    return cached.Get();
  }

  // Empty, or for a storage target one table with its one descriptor.
  ID3D12RootSignature* rootSignature(const Scene& scene) {
    auto& cached = rootSignatures[scene.storage()];
    if (cached) return cached.Get();
    const D3D12_DESCRIPTOR_RANGE range = {D3D12_DESCRIPTOR_RANGE_TYPE_UAV, 1, 0, 0, 0};
    D3D12_ROOT_PARAMETER table = {};
    table.ParameterType = D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE;
    table.DescriptorTable = {1, &range};
    table.ShaderVisibility = D3D12_SHADER_VISIBILITY_PIXEL;
    const D3D12_ROOT_SIGNATURE_DESC desc = {scene.storage() ? 1u : 0u, scene.storage() ? &table : nullptr, 0, nullptr,
                                            D3D12_ROOT_SIGNATURE_FLAG_ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT};
    ComPtr<ID3DBlob> blob;
    const auto serialize = LOAD("d3d12.dll", D3D12SerializeRootSignature);
    check("D3D12SerializeRootSignature", serialize(&desc, D3D_ROOT_SIGNATURE_VERSION_1_0, &blob, nullptr));
    check("CreateRootSignature",
          device->CreateRootSignature(0, blob->GetBufferPointer(), blob->GetBufferSize(), IID_PPV_ARGS(&cached)));
    return cached.Get();
  }

  // What ExecuteIndirect needs to make one draw.
  ID3D12CommandSignature* drawSignature() {
    if (indirectDraw) return indirectDraw.Get();
    D3D12_INDIRECT_ARGUMENT_DESC argument = {};
    argument.Type = D3D12_INDIRECT_ARGUMENT_TYPE_DRAW;
    const D3D12_COMMAND_SIGNATURE_DESC desc = {sizeof(DrawArguments), 1, &argument, 0};
    check("CreateCommandSignature", device->CreateCommandSignature(&desc, nullptr, IID_PPV_ARGS(&indirectDraw)));
    return indirectDraw.Get();
  }

 private:
  static D3D12_PRIMITIVE_TOPOLOGY_TYPE typeOf(Topology topology) {
    if (topology == Topology::PointList) return D3D12_PRIMITIVE_TOPOLOGY_TYPE_POINT;
    if (topology == Topology::LineList) return D3D12_PRIMITIVE_TOPOLOGY_TYPE_LINE;
    return D3D12_PRIMITIVE_TOPOLOGY_TYPE_TRIANGLE;
  }

  ComPtr<ID3D12PipelineState> create(const Scene& scene, const Draw& draw, bool depthClip) {
    const Bytes vertexCode = vertexShader(draw.indexStage == IndexStage::Vertex);
    const Bytes geometryCode = geometryShader(draw.topology), pixelCode = pixelShader(draw.shading);
    const auto elements = vertexLayout<D3D12_INPUT_ELEMENT_DESC>();
    D3D12_GRAPHICS_PIPELINE_STATE_DESC desc = {};
    desc.pRootSignature = rootSignature(scene);
    desc.InputLayout = {elements.data(), UINT(elements.size())};
    desc.PrimitiveTopologyType = typeOf(draw.topology);
    desc.VS = {vertexCode.data(), vertexCode.size()};
    if (draw.indexStage == IndexStage::Geometry) desc.GS = {geometryCode.data(), geometryCode.size()};
    desc.PS = {pixelCode.data(), pixelCode.size()};
    desc.RasterizerState.FillMode = D3D12_FILL_MODE_SOLID;
    desc.RasterizerState.CullMode = D3D12_CULL_MODE_NONE;
    desc.RasterizerState.DepthClipEnable = depthClip;
    desc.RasterizerState.MultisampleEnable = scene.samples() > 1;
    desc.SampleDesc.Count = scene.samples();
    desc.SampleMask = UINT_MAX;
    if (!scene.storage()) desc.RTVFormats[desc.NumRenderTargets++] = COLOR_FORMAT;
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
  using Key = std::tuple<D3D12_PRIMITIVE_TOPOLOGY_TYPE, IndexStage, Shading, uint32_t, bool, bool, bool>;
  std::map<Key, ComPtr<ID3D12PipelineState>> cache;
  std::map<bool, ComPtr<ID3D12RootSignature>> rootSignatures;
  ComPtr<ID3D12CommandSignature> indirectDraw;
};
