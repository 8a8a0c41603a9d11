// A scene's values in the forms that Direct3D 10, 11 and 12 share.
#pragma once

#include "scene.h"
#include "win32.h"
// These need windows.h first.
#include <d3dcommon.h>
#include <dxgi.h>

constexpr DXGI_FORMAT COLOR_FORMAT = DXGI_FORMAT_R8G8B8A8_UNORM;
constexpr DXGI_FORMAT DEPTH_FORMAT = DXGI_FORMAT_D32_FLOAT;
constexpr DXGI_FORMAT INDEX_FORMAT = DXGI_FORMAT_R32_UINT;
constexpr size_t PIXEL_BYTES = 4;

template <class InputElement>
std::array<InputElement, 4> vertexLayout() {
  return {{
      {"POSITION", 0, DXGI_FORMAT_R32G32B32A32_FLOAT, 0, offsetof(Vertex, position), {}, 0},
      {"COLOR", 0, DXGI_FORMAT_R8G8B8A8_UNORM, 0, offsetof(Vertex, color), {}, 0},
      {"DEPTH", 0, DXGI_FORMAT_R32_FLOAT, 0, offsetof(Vertex, depth), {}, 0},
      {"INDEX", 0, DXGI_FORMAT_R32_UINT, 0, offsetof(Vertex, viewportIndex), {}, 0},
  }};
}

inline D3D_PRIMITIVE_TOPOLOGY toApi(Topology topology) {
  switch (topology) {
    case Topology::TriangleStrip: return D3D_PRIMITIVE_TOPOLOGY_TRIANGLESTRIP;
    case Topology::LineList: return D3D_PRIMITIVE_TOPOLOGY_LINELIST;
    case Topology::PointList: return D3D_PRIMITIVE_TOPOLOGY_POINTLIST;
    default: return D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST;
  }
}

inline std::array<float, 4> toApi(Color color) {
  return {color[0] / 255.f, color[1] / 255.f, color[2] / 255.f, color[3] / 255.f};
}

inline std::vector<RECT> toApi(const std::vector<Rect>& rects) {
  std::vector<RECT> converted;
  for (const auto& [left, top, right, bottom] : rects) converted.push_back({left, top, right, bottom});
  return converted;
}

template <class ApiViewport>
std::vector<ApiViewport> toFloatViewports(const std::vector<Viewport>& viewports) {
  std::vector<ApiViewport> converted;
  for (const auto& [x, y, width, height, minDepth, maxDepth] : viewports) {
    converted.push_back({float(x), float(y), float(width), float(height), float(minDepth), float(maxDepth)});
  }
  return converted;
}

// The render target view of a mip level or an array layer. A plain target has the default view, and so gets nothing.
template <class ViewDesc, class Dimension>
std::optional<ViewDesc> describeView(const Target& target, Dimension single, Dimension array) {
  if (target.subresource() == 0) return std::nullopt;
  ViewDesc desc = {};
  desc.Format = COLOR_FORMAT;
  desc.ViewDimension = target.layer > 0 ? array : single;
  if (target.layer > 0) {
    desc.Texture2DArray.MipSlice = target.level;
    desc.Texture2DArray.FirstArraySlice = target.layer;
    desc.Texture2DArray.ArraySize = 1;
  } else {
    desc.Texture2D.MipSlice = target.level;
  }
  return desc;
}

// A large target that is a mip level can need a larger texture than the API has.
inline void checkFits(Size size, uint32_t largestSide) {
  if (size.width <= largestSide && size.height <= largestSide) return;
  throw Refusal("unsupported", "a texture is at most " + std::to_string(largestSide) + " pixels on a side");
}

// The rows of a mapped image, without the padding between them.
inline Bytes packRows(const void* mapped, size_t rowPitch, Size size) {
  Bytes pixels;
  pixels.reserve(size.width * size.height * PIXEL_BYTES);
  for (size_t y = 0; y < size.height; y++) {
    const uint8_t* row = static_cast<const uint8_t*>(mapped) + y * rowPitch;
    pixels.insert(pixels.end(), row, row + size.width * PIXEL_BYTES);
  }
  return pixels;
}
