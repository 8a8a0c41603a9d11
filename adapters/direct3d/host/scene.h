// Scenes and outcomes as the host holds them. docs/scenes.md gives the meaning of each field.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

using Bytes = std::vector<uint8_t>;
using Color = std::array<uint8_t, 4>;

constexpr Color INITIAL_COLOR = {0, 0, 0, 255};
constexpr float INITIAL_DEPTH = 1;

struct Size {
  uint32_t width, height;
};

// The last mip level of the last layer of a texture.
struct Target {
  Size size;
  uint32_t samples = 1, level = 0, layer = 0;
  bool storage = false;

  Size baseSize() const { return {size.width << level, size.height << level}; }
  uint32_t subresource() const { return level + layer * (level + 1); }
};

// Doubles, so that Direct3D 10 can tell whether its integer fields hold the scene's values exactly.
struct Viewport {
  double x, y, width, height, minDepth, maxDepth;
};

struct Rect {
  int32_t left, top, right, bottom;
};

// One element of the vertex buffer. Carrying the colour and the depth here leaves nothing to rebind between draws.
struct Vertex {
  std::array<float, 4> position;
  Color color;
  float depth;
  uint32_t viewportIndex;
};

enum class Topology { TriangleList, TriangleStrip, LineList, PointList };
enum class IndexStage { None, Vertex, Geometry };
enum class Shading { Flat, Depth, Position, Index, Storage };
enum class Via { Plain, Indexed, Instanced, Indirect };

// Laid out as an indirect draw reads them.
struct DrawArguments {
  uint32_t vertexCount, instanceCount, firstVertex, firstInstance;
};

struct Draw {
  Topology topology;
  IndexStage indexStage;
  Shading shading;
  Via via;
  DrawArguments arguments;
  // For an indirect draw, where they are in the buffer of Scene::indirectArguments.
  uint32_t argumentOffset;
};

struct Rasterizer {
  bool scissorEnable = false;
  bool depthClip = true;
};

enum class TransferKind { Copy, Resolve, Mipmap };

struct Transfer {
  TransferKind by;
  Color color;
  // The part of the current target that it writes.
  uint32_t x, y;
  Size size;
  bool hasRect;
};

enum class Op {
  SetViewports,
  SetScissorRects,
  SetRasterizer,
  Clear,
  ClearDepth,
  ClearRects,
  Transfer,
  Restart,
  Draw,
  SetTarget,
  ReadState,
  ExecuteBundle,
  ExecuteCommandList,
};

// Each op uses a few of the fields, or none.
struct Command {
  Op op;
  std::vector<Viewport> viewports;
  std::vector<Rect> rects;
  Rasterizer rasterizer;
  Color color;
  float depth;
  Draw draw;
  // Into Scene::targets or Scene::transfers.
  uint32_t index;
  uint32_t capacity;
  bool arrayCounts, restore, keep;
  std::vector<Command> commands;
};

// Whatever a command needs a resource for is gathered here, so that it can be made before the first command.
struct Scene {
  std::string profile;
  std::vector<Target> targets;
  bool hasDepth;
  std::vector<Command> commands;
  // The vertices of every draw. Never empty, since a buffer cannot be.
  std::vector<Vertex> vertices;
  // 0, 1, 2 and so on for each vertex, or empty if no draw is indexed.
  std::vector<uint32_t> indices;
  std::vector<DrawArguments> indirectArguments;
  std::vector<Transfer> transfers;

  uint32_t samples() const { return targets[0].samples; }
  bool storage() const { return targets[0].storage; }
};

struct Readback {
  uint32_t viewportCount, rectCount;
  std::vector<Viewport> viewports;
  std::vector<Rect> rects;
  std::optional<uint32_t> arrayViewportCount, arrayRectCount;
};

struct Rendered {
  std::vector<Bytes> colors;
  Bytes depth;
  std::vector<Readback> readbacks;
};

// Thrown for an outcome that is not an image. Any other exception is answered with the status "error".
struct Refusal : std::runtime_error {
  const char* status;
  Refusal(const char* status, const std::string& message) : runtime_error(message), status(status) {}
};
