// Scenes and outcomes as the host holds them. docs/scenes.md gives the meaning of each field.
#pragma once

#include <array>
#include <cstdint>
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

// Doubles, so that Direct3D 10 can tell whether its integer fields hold the scene's values exactly.
struct Viewport {
  double x, y, width, height, minDepth, maxDepth;
};

struct Rect {
  int32_t left, top, right, bottom;
};

// One element of the vertex buffer. Carrying the colour here leaves nothing to rebind between draws.
struct Vertex {
  std::array<float, 4> position;
  Color color;
  uint32_t viewportIndex;
};

enum class Topology { TriangleList, TriangleStrip, LineList, PointList };

struct Draw {
  Topology topology;
  bool writesIndex;
  uint32_t firstVertex, vertexCount;
};

struct Rasterizer {
  bool scissorEnable = false;
  bool depthClip = true;
};

enum class Op {
  SetViewports,
  SetScissorRects,
  SetRasterizer,
  Clear,
  Restart,
  Draw,
  SetTarget,
  ReadState,
  ExecuteBundle,
};

// Each op uses one of the fields, or none.
struct Command {
  Op op;
  std::vector<Viewport> viewports;
  std::vector<Rect> rects;
  Rasterizer rasterizer;
  Color color;
  Draw draw;
  uint32_t targetIndex;
  uint32_t capacity;
  std::vector<Command> bundle;
};

struct Scene {
  std::string profile;
  std::vector<Size> targets;
  uint32_t samples;
  bool hasDepth;
  std::vector<Command> commands;
  // The vertices of every draw. Never empty, since a buffer cannot be.
  std::vector<Vertex> vertices;
};

struct Readback {
  uint32_t viewportCount, rectCount;
  std::vector<Viewport> viewports;
  std::vector<Rect> rects;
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
