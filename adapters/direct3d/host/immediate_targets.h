// A scene's render targets in Direct3D 10 or 11. See immediate_backend.h for `Api`.
#pragma once

#include "translate.h"

template <class Api>
class ImmediateTargets {
 public:
  ImmediateTargets(Api& api, const Scene& scene) : api(api) {
    for (Size size : scene.targets) {
      colors.push_back(createTexture(describe(size, COLOR_FORMAT, scene.samples, Api::BIND_RENDER_TARGET)));
      check("CreateRenderTargetView",
            api.device->CreateRenderTargetView(colors.back().Get(), nullptr, &colorViews.emplace_back()));
      api.context->ClearRenderTargetView(colorViews.back().Get(), toApi(INITIAL_COLOR).data());
    }
    if (scene.hasDepth) {
      depth = createTexture(describe(scene.targets[0], DEPTH_FORMAT, 1, Api::BIND_DEPTH_STENCIL));
      check("CreateDepthStencilView", api.device->CreateDepthStencilView(depth.Get(), nullptr, &depthView));
      api.context->ClearDepthStencilView(depthView.Get(), Api::CLEAR_DEPTH, INITIAL_DEPTH, 0);
    }
  }

  void bind(uint32_t index) {
    api.context->OMSetRenderTargets(1, colorViews.at(index).GetAddressOf(), depthView.Get());
  }

  void clear(uint32_t index, Color color) {
    api.context->ClearRenderTargetView(colorViews.at(index).Get(), toApi(color).data());
  }

  void readInto(Rendered& rendered) {
    for (const Texture& color : colors) rendered.colors.push_back(read(color));
    if (depth) rendered.depth = read(depth);
  }

 private:
  using Texture = ComPtr<typename Api::Texture>;
  using TextureDesc = typename Api::TextureDesc;

  static TextureDesc describe(Size size, DXGI_FORMAT format, UINT samples, UINT bindFlags) {
    TextureDesc desc = {};
    desc.Width = size.width;
    desc.Height = size.height;
    desc.MipLevels = desc.ArraySize = 1;
    desc.Format = format;
    desc.SampleDesc.Count = samples;
    desc.BindFlags = bindFlags;
    return desc;
  }

  Texture createTexture(TextureDesc desc) {
    Texture texture;
    if (desc.SampleDesc.Count > 1) {
      // Feature level 10.0 cannot name the standard pattern. Quality 0 is the nearest that it offers.
      TextureDesc standard = desc;
      standard.SampleDesc.Quality = DXGI_STANDARD_MULTISAMPLE_QUALITY_PATTERN;
      if (SUCCEEDED(api.device->CreateTexture2D(&standard, nullptr, &texture))) return texture;
    }
    check("CreateTexture2D", api.device->CreateTexture2D(&desc, nullptr, &texture));
    return texture;
  }

  Bytes read(Texture source) {
    TextureDesc sourceDesc;
    source->GetDesc(&sourceDesc);
    const Size size = {sourceDesc.Width, sourceDesc.Height};
    TextureDesc desc = describe(size, sourceDesc.Format, 1, 0);
    if (sourceDesc.SampleDesc.Count > 1) {
      const Texture resolved = createTexture(describe(size, desc.Format, 1, Api::BIND_RENDER_TARGET));
      api.context->ResolveSubresource(resolved.Get(), 0, source.Get(), 0, desc.Format);
      source = resolved;
    }
    desc.Usage = Api::USAGE_STAGING;
    desc.CPUAccessFlags = Api::CPU_ACCESS_READ;
    const Texture staging = createTexture(desc);
    api.context->CopyResource(staging.Get(), source.Get());
    return api.readStaging(staging.Get(), size);
  }

  Api& api;
  std::vector<Texture> colors;
  std::vector<ComPtr<typename Api::RenderTargetView>> colorViews;
  Texture depth;
  ComPtr<typename Api::DepthStencilView> depthView;
};
