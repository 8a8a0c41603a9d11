#include "immediate_backend.h"
// This needs windows.h first.
#include <d3d11_1.h>
#include <d3d11sdklayers.h>

namespace {

struct D3D11 {
  using ApiViewport = D3D11_VIEWPORT;
  using Buffer = ID3D11Buffer;
  using BufferDesc = D3D11_BUFFER_DESC;
  using CommandList = ID3D11CommandList;
  using Context = ID3D11DeviceContext;
  using DepthStencilDesc = D3D11_DEPTH_STENCIL_DESC;
  using DepthStencilState = ID3D11DepthStencilState;
  using DepthStencilView = ID3D11DepthStencilView;
  using GeometryShader = ID3D11GeometryShader;
  using InputElement = D3D11_INPUT_ELEMENT_DESC;
  using InputLayout = ID3D11InputLayout;
  using PixelShader = ID3D11PixelShader;
  using RasterizerDesc = D3D11_RASTERIZER_DESC;
  using RasterizerState = ID3D11RasterizerState;
  using RenderTargetView = ID3D11RenderTargetView;
  using RenderTargetViewDesc = D3D11_RENDER_TARGET_VIEW_DESC;
  using ShaderResourceView = ID3D11ShaderResourceView;
  using SubresourceData = D3D11_SUBRESOURCE_DATA;
  using Texture = ID3D11Texture2D;
  using TextureDesc = D3D11_TEXTURE2D_DESC;
  using UnorderedAccessView = ID3D11UnorderedAccessView;
  using VertexShader = ID3D11VertexShader;

  static constexpr auto NAME = "D3D11";
  static constexpr bool IS_11 = true;
  static constexpr auto BIND_DEPTH_STENCIL = D3D11_BIND_DEPTH_STENCIL;
  static constexpr auto BIND_INDEX_BUFFER = D3D11_BIND_INDEX_BUFFER;
  static constexpr auto BIND_RENDER_TARGET = D3D11_BIND_RENDER_TARGET;
  static constexpr auto BIND_SHADER_RESOURCE = D3D11_BIND_SHADER_RESOURCE;
  static constexpr auto BIND_UNORDERED_ACCESS = D3D11_BIND_UNORDERED_ACCESS;
  static constexpr auto BIND_VERTEX_BUFFER = D3D11_BIND_VERTEX_BUFFER;
  static constexpr auto CLEAR_DEPTH = D3D11_CLEAR_DEPTH;
  static constexpr auto COMPARISON_ALWAYS = D3D11_COMPARISON_ALWAYS;
  static constexpr auto CPU_ACCESS_READ = D3D11_CPU_ACCESS_READ;
  static constexpr auto CULL_NONE = D3D11_CULL_NONE;
  static constexpr auto DEPTH_WRITE_MASK_ALL = D3D11_DEPTH_WRITE_MASK_ALL;
  static constexpr auto FILL_SOLID = D3D11_FILL_SOLID;
  static constexpr auto LARGEST_SIDE = D3D11_REQ_TEXTURE2D_U_OR_V_DIMENSION;
  static constexpr auto MISC_DRAWINDIRECT_ARGS = D3D11_RESOURCE_MISC_DRAWINDIRECT_ARGS;
  static constexpr auto MISC_GENERATE_MIPS = D3D11_RESOURCE_MISC_GENERATE_MIPS;
  static constexpr auto USAGE_STAGING = D3D11_USAGE_STAGING;
  static constexpr auto VIEW_2D = D3D11_RTV_DIMENSION_TEXTURE2D;
  static constexpr auto VIEW_2D_ARRAY = D3D11_RTV_DIMENSION_TEXTURE2DARRAY;

  ComPtr<ID3D11Device> device;
  ComPtr<ID3D11DeviceContext> context;
  // Null without ClearView.
  ComPtr<ID3D11DeviceContext1> context1;
  DebugLayer<ID3D11InfoQueue, D3D11_MESSAGE> debugLayer;
  Features features =
      commonFeaturesAnd({"readback", "array-counts", "mipmaps", "indirect", "no-attachment", "deferred"});

  explicit D3D11(const DeviceChoice& choice) {
    // The d3d11 profile's viewport bounds and fractional edges are those of feature level 11.
    const D3D_FEATURE_LEVEL level = D3D_FEATURE_LEVEL_11_0;
    const auto create = LOAD("d3d11.dll", D3D11CreateDevice);
    const D3D_DRIVER_TYPE type = choice.adapter ? D3D_DRIVER_TYPE_UNKNOWN : D3D_DRIVER_TYPE_HARDWARE;
    const UINT flags = choice.debugLayer ? D3D11_CREATE_DEVICE_DEBUG : 0;
    checkDevice("D3D11CreateDevice at feature level 11_0", create(choice.adapter.Get(), type, nullptr, flags, &level, 1,
                                                                  D3D11_SDK_VERSION, &device, nullptr, &context));
    if (choice.debugLayer) debugLayer.attach(device.Get());

    if (optionsOf<D3D11_FEATURE_DATA_D3D11_OPTIONS>(D3D11_FEATURE_D3D11_OPTIONS).ClearView &&
        SUCCEEDED(context.As(&context1))) {
      features.insert("clear-rects");
    }
    if (optionsOf<D3D11_FEATURE_DATA_D3D11_OPTIONS3>(D3D11_FEATURE_D3D11_OPTIONS3)
            .VPAndRTArrayIndexFromAnyShaderFeedingRasterizer) {
      features.insert("vertex-index");
    }
  }

  // All false where the runtime is older than the question.
  template <class Options>
  Options optionsOf(D3D11_FEATURE feature) {
    Options options = {};
    return SUCCEEDED(device->CheckFeatureSupport(feature, &options, sizeof options)) ? options : Options{};
  }

  static constexpr auto toViewports = toFloatViewports<ApiViewport>;

  HRESULT createShader(const Bytes& code, ComPtr<VertexShader>& shader) {
    return device->CreateVertexShader(code.data(), code.size(), nullptr, &shader);
  }
  HRESULT createShader(const Bytes& code, ComPtr<GeometryShader>& shader) {
    return device->CreateGeometryShader(code.data(), code.size(), nullptr, &shader);
  }
  HRESULT createShader(const Bytes& code, ComPtr<PixelShader>& shader) {
    return device->CreatePixelShader(code.data(), code.size(), nullptr, &shader);
  }

  static void bindShader(Context* on, VertexShader* shader) { on->VSSetShader(shader, nullptr, 0); }
  static void bindShader(Context* on, GeometryShader* shader) { on->GSSetShader(shader, nullptr, 0); }
  static void bindShader(Context* on, PixelShader* shader) { on->PSSetShader(shader, nullptr, 0); }

  void clearView(RenderTargetView* view, Color color, const std::vector<Rect>& rects) {
    if (!context1) throw Refusal("unsupported", "the device lacks ClearView");
    context1->ClearView(view, toApi(color).data(), toApi(rects).data(), rects.size());
  }

  Bytes readStaging(Texture* staging, Size size) {
    D3D11_MAPPED_SUBRESOURCE mapped;
    check("Map", context->Map(staging, 0, D3D11_MAP_READ, 0, &mapped));
    Bytes pixels = packRows(mapped.pData, mapped.RowPitch, size);
    context->Unmap(staging, 0);
    return pixels;
  }
};

}  // namespace

std::unique_ptr<Backend> createD3D11Backend(const DeviceChoice& choice) {
  return std::make_unique<ImmediateBackend<D3D11>>(choice);
}
