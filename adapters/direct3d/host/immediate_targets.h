// A scene's render targets in Direct3D 10 or 11, and the work on them that is not a draw. See immediate_backend.h for
// `Api`.
#pragma once

#include "translate.h"

template <class Api>
class ImmediateTargets {
 public:
  ImmediateTargets(Api& api, const Scene& scene) : api(api), scene(scene) {
    for (const Target& target : scene.targets) {
      checkFits(target.baseSize(), Api::LARGEST_SIDE);
      colors.push_back(target.storage ? createStorage(target.size) : createRenderTarget(target, INITIAL_COLOR));
    }
    if (scene.hasDepth) {
      depth = createTexture(describe({scene.targets[0].size}, DEPTH_FORMAT, Api::BIND_DEPTH_STENCIL));
      check("CreateDepthStencilView", api.device->CreateDepthStencilView(depth.Get(), nullptr, &depthView));
      clearDepth(INITIAL_DEPTH);
    }
    for (const Transfer& transfer : scene.transfers) sources.push_back(createSource(transfer));
  }

  void bind(typename Api::Context* context) {
    const Image& color = colors.at(current);
    if constexpr (Api::IS_11) {
      if (color.storageView) {
        return context->OMSetRenderTargetsAndUnorderedAccessViews(0, nullptr, nullptr, 0, 1,
                                                                  color.storageView.GetAddressOf(), nullptr);
      }
    }
    context->OMSetRenderTargets(1, color.view.GetAddressOf(), depthView.Get());
  }

  void clear(Color color) { api.context->ClearRenderTargetView(colors.at(current).view.Get(), toApi(color).data()); }

  void clearRects(Color color, const std::vector<Rect>& rects) {
    api.clearView(colors.at(current).view.Get(), color, rects);
  }

  void clearDepth(float value) { api.context->ClearDepthStencilView(depthView.Get(), Api::CLEAR_DEPTH, value, 0); }

  void transfer(uint32_t index) {
    const Transfer& transfer = scene.transfers.at(index);
    const Image& source = sources.at(index);
    auto *const from = source.texture.Get(), *const to = colors.at(current).texture.Get();
    const UINT part = scene.targets.at(current).subresource();
    if (transfer.by == TransferKind::Resolve) {
      api.context->ResolveSubresource(to, part, from, 0, COLOR_FORMAT);
    } else if (transfer.by == TransferKind::Mipmap) {
      api.context->GenerateMips(source.sampledView.Get());
      api.context->CopySubresourceRegion(to, part, 0, 0, 0, from, 1, nullptr);
    } else if (transfer.hasRect || part > 0) {
      api.context->CopySubresourceRegion(to, part, transfer.x, transfer.y, 0, from, 0, nullptr);
    } else {
      api.context->CopyResource(to, from);
    }
  }

  void readInto(Rendered& rendered) {
    for (size_t at = 0; at < colors.size(); at++) {
      rendered.colors.push_back(read(colors[at].texture, scene.targets[at], COLOR_FORMAT));
    }
    if (depth) rendered.depth = read(depth, scene.targets[0], DEPTH_FORMAT);
  }

  // The target that the other calls work on.
  uint32_t current = 0;

 private:
  using Texture = ComPtr<typename Api::Texture>;
  using TextureDesc = typename Api::TextureDesc;

  // A texture, with whichever view it needs.
  struct Image {
    Texture texture;
    ComPtr<typename Api::RenderTargetView> view = nullptr;
    ComPtr<typename Api::ShaderResourceView> sampledView = nullptr;
    ComPtr<typename Api::UnorderedAccessView> storageView = nullptr;
  };

  static TextureDesc describe(const Target& target, DXGI_FORMAT format, UINT bindFlags) {
    TextureDesc desc = {};
    desc.Width = target.baseSize().width;
    desc.Height = target.baseSize().height;
    desc.MipLevels = target.level + 1;
    desc.ArraySize = target.layer + 1;
    desc.Format = format;
    desc.SampleDesc.Count = target.samples;
    desc.BindFlags = bindFlags;
    return desc;
  }

  Texture createTexture(const TextureDesc& desc, const typename Api::SubresourceData* data = nullptr) {
    Texture texture;
    if (desc.SampleDesc.Count > 1) {
      // Feature level 10.0 cannot name the standard pattern. Quality 0 is the nearest that it offers.
      TextureDesc standard = desc;
      standard.SampleDesc.Quality = DXGI_STANDARD_MULTISAMPLE_QUALITY_PATTERN;
      if (SUCCEEDED(api.device->CreateTexture2D(&standard, data, &texture))) return texture;
    }
    check("CreateTexture2D", api.device->CreateTexture2D(&desc, data, &texture));
    return texture;
  }

  // With one colour for each mip level.
  Texture createFilled(const TextureDesc& desc, const std::vector<Color>& levels) {
    std::vector<std::vector<Color>> pixels;
    std::vector<typename Api::SubresourceData> data;
    for (size_t level = 0; level < levels.size(); level++) {
      const UINT width = desc.Width >> level, height = desc.Height >> level;
      data.push_back({pixels.emplace_back(width * height, levels[level]).data(), UINT(width * PIXEL_BYTES), 0});
    }
    return createTexture(desc, data.data());
  }

  Image createRenderTarget(const Target& target, Color color) {
    Image image = {createTexture(describe(target, COLOR_FORMAT, Api::BIND_RENDER_TARGET))};
    const auto desc = describeView<typename Api::RenderTargetViewDesc>(target, Api::VIEW_2D, Api::VIEW_2D_ARRAY);
    check("CreateRenderTargetView",
          api.device->CreateRenderTargetView(image.texture.Get(), desc ? &*desc : nullptr, &image.view));
    api.context->ClearRenderTargetView(image.view.Get(), toApi(color).data());
    return image;
  }

  Image createStorage(Size size) {
    if constexpr (Api::IS_11) {
      Image image = {createFilled(describe({size}, COLOR_FORMAT, Api::BIND_UNORDERED_ACCESS), {INITIAL_COLOR})};
      check("CreateUnorderedAccessView",
            api.device->CreateUnorderedAccessView(image.texture.Get(), nullptr, &image.storageView));
      return image;
    }
    throw Refusal("unsupported", "Direct3D 10 has no unordered access");
  }

  Image createSource(const Transfer& transfer) {
    if (transfer.by == TransferKind::Resolve) return createRenderTarget({transfer.size, 4}, transfer.color);
    if (transfer.by == TransferKind::Copy) {
      return {createFilled(describe({transfer.size}, COLOR_FORMAT, Api::BIND_SHADER_RESOURCE), {transfer.color})};
    }
    Target twoLevels = {transfer.size};
    twoLevels.level = 1;
    TextureDesc desc = describe(twoLevels, COLOR_FORMAT, Api::BIND_RENDER_TARGET | Api::BIND_SHADER_RESOURCE);
    desc.MiscFlags = Api::MISC_GENERATE_MIPS;
    Image image = {createFilled(desc, {transfer.color, INITIAL_COLOR})};
    check("CreateShaderResourceView",
          api.device->CreateShaderResourceView(image.texture.Get(), nullptr, &image.sampledView));
    return image;
  }

  Bytes read(Texture source, const Target& target, DXGI_FORMAT format) {
    if (target.samples > 1) {
      const Texture resolved = createTexture(describe({target.size}, format, Api::BIND_RENDER_TARGET));
      api.context->ResolveSubresource(resolved.Get(), 0, source.Get(), 0, format);
      source = resolved;
    }
    TextureDesc desc = describe({target.size}, format, 0);
    desc.Usage = Api::USAGE_STAGING;
    desc.CPUAccessFlags = Api::CPU_ACCESS_READ;
    const Texture staging = createTexture(desc);
    if (target.subresource() == 0) api.context->CopyResource(staging.Get(), source.Get());
    else api.context->CopySubresourceRegion(staging.Get(), 0, 0, 0, 0, source.Get(), target.subresource(), nullptr);
    return api.readStaging(staging.Get(), target.size);
  }

  Api& api;
  const Scene& scene;
  std::vector<Image> colors, sources;
  Texture depth;
  ComPtr<typename Api::DepthStencilView> depthView;
};
