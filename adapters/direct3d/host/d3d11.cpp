#include "immediate_backend.h"
// This needs windows.h first.
#include <d3d11.h>

namespace {

struct D3D11 {
  using ApiViewport = D3D11_VIEWPORT;
  using Buffer = ID3D11Buffer;
  using BufferDesc = D3D11_BUFFER_DESC;
  using DepthStencilDesc = D3D11_DEPTH_STENCIL_DESC;
  using DepthStencilState = ID3D11DepthStencilState;
  using DepthStencilView = ID3D11DepthStencilView;
  using GeometryShader = ID3D11GeometryShader;
  using InputElement = D3D11_INPUT_ELEMENT_DESC;
  using InputLayout = ID3D11InputLayout;
  using RasterizerDesc = D3D11_RASTERIZER_DESC;
  using RasterizerState = ID3D11RasterizerState;
  using RenderTargetView = ID3D11RenderTargetView;
  using SubresourceData = D3D11_SUBRESOURCE_DATA;
  using Texture = ID3D11Texture2D;
  using TextureDesc = D3D11_TEXTURE2D_DESC;

  static constexpr auto BIND_DEPTH_STENCIL = D3D11_BIND_DEPTH_STENCIL;
  static constexpr auto BIND_RENDER_TARGET = D3D11_BIND_RENDER_TARGET;
  static constexpr auto BIND_VERTEX_BUFFER = D3D11_BIND_VERTEX_BUFFER;
  static constexpr auto CLEAR_DEPTH = D3D11_CLEAR_DEPTH;
  static constexpr auto COMPARISON_ALWAYS = D3D11_COMPARISON_ALWAYS;
  static constexpr auto CPU_ACCESS_READ = D3D11_CPU_ACCESS_READ;
  static constexpr auto CULL_NONE = D3D11_CULL_NONE;
  static constexpr auto DEPTH_WRITE_MASK_ALL = D3D11_DEPTH_WRITE_MASK_ALL;
  static constexpr auto FILL_SOLID = D3D11_FILL_SOLID;
  static constexpr auto USAGE_STAGING = D3D11_USAGE_STAGING;

  ComPtr<ID3D11Device> device;
  ComPtr<ID3D11DeviceContext> context;
  ComPtr<ID3D11VertexShader> vertexStage;
  ComPtr<ID3D11PixelShader> pixelStage;

  D3D11() {
    // The d3d11 profile's viewport bounds and fractional edges are those of feature level 11.
    const D3D_FEATURE_LEVEL level = D3D_FEATURE_LEVEL_11_0;
    const auto create = LOAD("d3d11.dll", D3D11CreateDevice);
    check("D3D11CreateDevice at feature level 11_0",
          create(nullptr, D3D_DRIVER_TYPE_HARDWARE, nullptr, 0, &level, 1, D3D11_SDK_VERSION, &device, nullptr,
                 &context));
    const Bytes vertexCode = vertexShader(), pixelCode = pixelShader();
    check("CreateVertexShader",
          device->CreateVertexShader(vertexCode.data(), vertexCode.size(), nullptr, &vertexStage));
    check("CreatePixelShader", device->CreatePixelShader(pixelCode.data(), pixelCode.size(), nullptr, &pixelStage));
  }

  static constexpr auto toViewports = toFloatViewports<ApiViewport>;

  ComPtr<GeometryShader> createGeometryShader(const Bytes& code) {
    ComPtr<GeometryShader> shader;
    check("CreateGeometryShader", device->CreateGeometryShader(code.data(), code.size(), nullptr, &shader));
    return shader;
  }

  void bindVertexAndPixelShaders() {
    context->VSSetShader(vertexStage.Get(), nullptr, 0);
    context->PSSetShader(pixelStage.Get(), nullptr, 0);
  }

  void bindGeometryShader(GeometryShader* shader) { context->GSSetShader(shader, nullptr, 0); }

  Bytes readStaging(Texture* staging, Size size) {
    D3D11_MAPPED_SUBRESOURCE mapped;
    check("Map", context->Map(staging, 0, D3D11_MAP_READ, 0, &mapped));
    Bytes pixels = packRows(mapped.pData, mapped.RowPitch, size);
    context->Unmap(staging, 0);
    return pixels;
  }
};

}  // namespace

std::unique_ptr<Backend> createD3D11Backend() { return std::make_unique<ImmediateBackend<D3D11>>(); }
