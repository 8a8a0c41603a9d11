#include "immediate_backend.h"
// This needs windows.h first.
#include <d3d10_1.h>

#include <cmath>
#include <limits>

namespace {

template <class Integer>
Integer exactly(double value) {
  using Limits = std::numeric_limits<Integer>;
  if (value == std::floor(value) && value >= Limits::min() && value <= Limits::max()) return Integer(value);
  throw Refusal("unsupported", "the integer fields of D3D10_VIEWPORT cannot hold " + std::to_string(value));
}

struct D3D10 {
  using ApiViewport = D3D10_VIEWPORT;
  using Buffer = ID3D10Buffer;
  using BufferDesc = D3D10_BUFFER_DESC;
  using DepthStencilDesc = D3D10_DEPTH_STENCIL_DESC;
  using DepthStencilState = ID3D10DepthStencilState;
  using DepthStencilView = ID3D10DepthStencilView;
  using GeometryShader = ID3D10GeometryShader;
  using InputElement = D3D10_INPUT_ELEMENT_DESC;
  using InputLayout = ID3D10InputLayout;
  using RasterizerDesc = D3D10_RASTERIZER_DESC;
  using RasterizerState = ID3D10RasterizerState;
  using RenderTargetView = ID3D10RenderTargetView;
  using SubresourceData = D3D10_SUBRESOURCE_DATA;
  using Texture = ID3D10Texture2D;
  using TextureDesc = D3D10_TEXTURE2D_DESC;

  static constexpr auto BIND_DEPTH_STENCIL = D3D10_BIND_DEPTH_STENCIL;
  static constexpr auto BIND_RENDER_TARGET = D3D10_BIND_RENDER_TARGET;
  static constexpr auto BIND_VERTEX_BUFFER = D3D10_BIND_VERTEX_BUFFER;
  static constexpr auto CLEAR_DEPTH = D3D10_CLEAR_DEPTH;
  static constexpr auto COMPARISON_ALWAYS = D3D10_COMPARISON_ALWAYS;
  static constexpr auto CPU_ACCESS_READ = D3D10_CPU_ACCESS_READ;
  static constexpr auto CULL_NONE = D3D10_CULL_NONE;
  static constexpr auto DEPTH_WRITE_MASK_ALL = D3D10_DEPTH_WRITE_MASK_ALL;
  static constexpr auto FILL_SOLID = D3D10_FILL_SOLID;
  static constexpr auto USAGE_STAGING = D3D10_USAGE_STAGING;

  // In Direct3D 10 the device is its own context.
  ComPtr<ID3D10Device> device, context;
  ComPtr<ID3D10VertexShader> vertexStage;
  ComPtr<ID3D10PixelShader> pixelStage;

  D3D10() {
    const auto create = LOAD("d3d10.dll", D3D10CreateDevice);
    check("D3D10CreateDevice", create(nullptr, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0, D3D10_SDK_VERSION, &device));
    context = device;
    const Bytes vertexCode = vertexShader(), pixelCode = pixelShader();
    check("CreateVertexShader", device->CreateVertexShader(vertexCode.data(), vertexCode.size(), &vertexStage));
    check("CreatePixelShader", device->CreatePixelShader(pixelCode.data(), pixelCode.size(), &pixelStage));
  }

  static std::vector<ApiViewport> toViewports(const std::vector<Viewport>& viewports) {
    std::vector<ApiViewport> converted;
    for (const auto& [x, y, width, height, minDepth, maxDepth] : viewports) {
      converted.push_back({exactly<INT>(x), exactly<INT>(y), exactly<UINT>(width), exactly<UINT>(height),
                           float(minDepth), float(maxDepth)});
    }
    return converted;
  }

  ComPtr<GeometryShader> createGeometryShader(const Bytes& code) {
    ComPtr<GeometryShader> shader;
    check("CreateGeometryShader", device->CreateGeometryShader(code.data(), code.size(), &shader));
    return shader;
  }

  void bindVertexAndPixelShaders() {
    device->VSSetShader(vertexStage.Get());
    device->PSSetShader(pixelStage.Get());
  }

  void bindGeometryShader(GeometryShader* shader) { device->GSSetShader(shader); }

  Bytes readStaging(Texture* staging, Size size) {
    D3D10_MAPPED_TEXTURE2D mapped;
    check("Map", staging->Map(0, D3D10_MAP_READ, 0, &mapped));
    Bytes pixels = packRows(mapped.pData, mapped.RowPitch, size);
    staging->Unmap(0);
    return pixels;
  }
};

}  // namespace

std::unique_ptr<Backend> createD3D10Backend() { return std::make_unique<ImmediateBackend<D3D10>>(); }
