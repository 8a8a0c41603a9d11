#include "immediate_backend.h"
// This needs windows.h first.
#include <d3d10_1.h>
#include <d3d10sdklayers.h>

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
  // The device is its own context.
  using Context = ID3D10Device;
  using DepthStencilDesc = D3D10_DEPTH_STENCIL_DESC;
  using DepthStencilState = ID3D10DepthStencilState;
  using DepthStencilView = ID3D10DepthStencilView;
  using GeometryShader = ID3D10GeometryShader;
  using InputElement = D3D10_INPUT_ELEMENT_DESC;
  using InputLayout = ID3D10InputLayout;
  using PixelShader = ID3D10PixelShader;
  using RasterizerDesc = D3D10_RASTERIZER_DESC;
  using RasterizerState = ID3D10RasterizerState;
  using RenderTargetView = ID3D10RenderTargetView;
  using RenderTargetViewDesc = D3D10_RENDER_TARGET_VIEW_DESC;
  using ShaderResourceView = ID3D10ShaderResourceView;
  using SubresourceData = D3D10_SUBRESOURCE_DATA;
  using Texture = ID3D10Texture2D;
  using TextureDesc = D3D10_TEXTURE2D_DESC;
  using UnorderedAccessView = IUnknown;
  using VertexShader = ID3D10VertexShader;

  static constexpr auto NAME = "D3D10";
  static constexpr bool IS_11 = false;
  static constexpr auto BIND_DEPTH_STENCIL = D3D10_BIND_DEPTH_STENCIL;
  static constexpr auto BIND_INDEX_BUFFER = D3D10_BIND_INDEX_BUFFER;
  static constexpr auto BIND_RENDER_TARGET = D3D10_BIND_RENDER_TARGET;
  static constexpr auto BIND_SHADER_RESOURCE = D3D10_BIND_SHADER_RESOURCE;
  static constexpr auto BIND_VERTEX_BUFFER = D3D10_BIND_VERTEX_BUFFER;
  static constexpr auto CLEAR_DEPTH = D3D10_CLEAR_DEPTH;
  static constexpr auto COMPARISON_ALWAYS = D3D10_COMPARISON_ALWAYS;
  static constexpr auto CPU_ACCESS_READ = D3D10_CPU_ACCESS_READ;
  static constexpr auto CULL_NONE = D3D10_CULL_NONE;
  static constexpr auto DEPTH_WRITE_MASK_ALL = D3D10_DEPTH_WRITE_MASK_ALL;
  static constexpr auto FILL_SOLID = D3D10_FILL_SOLID;
  static constexpr auto LARGEST_SIDE = D3D10_REQ_TEXTURE2D_U_OR_V_DIMENSION;
  static constexpr auto MISC_GENERATE_MIPS = D3D10_RESOURCE_MISC_GENERATE_MIPS;
  static constexpr auto USAGE_STAGING = D3D10_USAGE_STAGING;
  static constexpr auto VIEW_2D = D3D10_RTV_DIMENSION_TEXTURE2D;
  static constexpr auto VIEW_2D_ARRAY = D3D10_RTV_DIMENSION_TEXTURE2DARRAY;

  ComPtr<ID3D10Device> device, context;
  DebugLayer<ID3D10InfoQueue, D3D10_MESSAGE> debugLayer;
  Features features = commonFeaturesAnd({"readback", "array-counts", "mipmaps"});

  explicit D3D10(const DeviceChoice& choice) {
    const auto create = LOAD("d3d10.dll", D3D10CreateDevice);
    const UINT flags = choice.debugLayer ? D3D10_CREATE_DEVICE_DEBUG : 0;
    checkDevice("D3D10CreateDevice",
                create(choice.adapter.Get(), D3D10_DRIVER_TYPE_HARDWARE, nullptr, flags, D3D10_SDK_VERSION, &device));
    if (choice.debugLayer) debugLayer.attach(device.Get());
    context = device;
  }

  static std::vector<ApiViewport> toViewports(const std::vector<Viewport>& viewports) {
    std::vector<ApiViewport> converted;
    for (const auto& [x, y, width, height, minDepth, maxDepth] : viewports) {
      converted.push_back({exactly<INT>(x), exactly<INT>(y), exactly<UINT>(width), exactly<UINT>(height),
                           float(minDepth), float(maxDepth)});
    }
    return converted;
  }

  HRESULT createShader(const Bytes& code, ComPtr<VertexShader>& shader) {
    return device->CreateVertexShader(code.data(), code.size(), &shader);
  }
  HRESULT createShader(const Bytes& code, ComPtr<GeometryShader>& shader) {
    return device->CreateGeometryShader(code.data(), code.size(), &shader);
  }
  HRESULT createShader(const Bytes& code, ComPtr<PixelShader>& shader) {
    return device->CreatePixelShader(code.data(), code.size(), &shader);
  }

  static void bindShader(Context* on, VertexShader* shader) { on->VSSetShader(shader); }
  static void bindShader(Context* on, GeometryShader* shader) { on->GSSetShader(shader); }
  static void bindShader(Context* on, PixelShader* shader) { on->PSSetShader(shader); }

  void clearView(RenderTargetView*, Color, const std::vector<Rect>&) {
    throw Refusal("unsupported", "Direct3D 10 has no ClearView");
  }

  Bytes readStaging(Texture* staging, Size size) {
    D3D10_MAPPED_TEXTURE2D mapped;
    check("Map", staging->Map(0, D3D10_MAP_READ, 0, &mapped));
    Bytes pixels = packRows(mapped.pData, mapped.RowPitch, size);
    staging->Unmap(0);
    return pixels;
  }
};

}  // namespace

std::unique_ptr<Backend> createD3D10Backend(const DeviceChoice& choice) {
  return std::make_unique<ImmediateBackend<D3D10>>(choice);
}
