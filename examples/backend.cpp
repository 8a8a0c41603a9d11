// A small OpenGL ES backend over the line protocol, with a software rasterizer where yours would call the real API.
// It needs nlohmann/json (Debian: nlohmann-json3-dev).
//
//   c++ -std=c++17 -O2 examples/backend.cpp -o backend && viewport-cts run --exec ./backend
#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

using json = nlohmann::json;
using Color = std::array<uint8_t, 4>;
using Vertex = std::array<double, 4>;

constexpr int64_t MAX_VIEWPORT_SIZE = 8192;

// A right or a bottom edge may pass 2^31, though the size fits 32 bits.
struct Box {
  int64_t x, y, width, height;
};

Box intersect(const Box &a, const Box &b) {
  int64_t x = std::max(a.x, b.x), y = std::max(a.y, b.y);
  return {x, y, std::min(a.x + a.width, b.x + b.width) - x, std::min(a.y + a.height, b.y + b.height) - y};
}

// Tests a point against a triangle and the depth planes. It works before the divide by w, so nothing needs clipping.
bool covers(const Vertex &a, const Vertex &b, const Vertex &c, double x, double y) {
  auto side = [](const Vertex &p, const Vertex &q, double x, double y, double w) {
    return x * (p[1] * q[3] - p[3] * q[1]) + y * (p[3] * q[0] - p[0] * q[3]) + w * (p[0] * q[1] - p[1] * q[0]);
  };
  double area = side(b, c, a[0], a[1], a[3]);
  if (area == 0) return false;
  double u = side(b, c, x, y, 1) / area, v = side(c, a, x, y, 1) / area, t = side(a, b, x, y, 1) / area;
  double z = u * a[2] + v * b[2] + t * c[2], w = u * a[3] + v * b[3] + t * c[3];
  return u >= 0 && v >= 0 && t >= 0 && -w <= z && z <= w;
}

// Row 0 of the pixels is GL's row y = 0, as glReadPixels gives it. Nothing is flipped.
std::vector<Color> render(const json &scene) {
  const Box target{0, 0, scene["target"]["width"], scene["target"]["height"]};
  std::vector<Color> pixels(target.width * target.height, Color{0, 0, 0, 255});
  Box viewport = target, scissor = target;
  bool scissorTest = false;

  auto paint = [&](Box box, Color color, auto isCovered) {
    box = intersect(box, scissorTest ? intersect(scissor, target) : target);
    for (int64_t y = box.y; y < box.y + box.height; y++)
      for (int64_t x = box.x; x < box.x + box.width; x++)
        if (isCovered(x, y)) pixels[y * target.width + x] = color;
  };

  for (const json &command : scene["commands"]) {
    const std::string op = command["op"];
    if (op == "setViewport") {  // glViewport, glDepthRangef
      const json &v = command["viewport"];
      int64_t width = v["width"], height = v["height"];
      if (width >= 0 && height >= 0)
        viewport = {v["x"], v["y"], std::min(width, MAX_VIEWPORT_SIZE), std::min(height, MAX_VIEWPORT_SIZE)};
    } else if (op == "setScissorRect") {  // glScissor: `top` is the smaller y
      const json &r = command["rect"];
      int64_t left = r["left"], top = r["top"], right = r["right"], bottom = r["bottom"];
      if (right >= left && bottom >= top) scissor = {left, top, right - left, bottom - top};
    } else if (op == "setRasterizer") {  // glEnable or glDisable of GL_SCISSOR_TEST
      scissorTest = command.value("scissorEnable", false);
    } else if (op == "clear") {  // glClear
      paint(target, command["color"].get<Color>(), [](int64_t, int64_t) { return true; });
    } else if (op == "draw") {  // glDrawArrays
      const auto v = command["vertices"].get<std::vector<Vertex>>();
      for (size_t at = 0; at < v.size(); at += 3)
        paint(viewport, command["color"].get<Color>(), [&](int64_t x, int64_t y) {
          return covers(v[at], v[at + 1], v[at + 2], 2 * (x + 0.5 - viewport.x) / viewport.width - 1,
                        2 * (y + 0.5 - viewport.y) / viewport.height - 1);
        });
    }
  }
  return pixels;
}

std::string base64(const uint8_t *bytes, size_t size) {
  static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t at = 0; at < size; at += 3) {
    size_t count = std::min<size_t>(3, size - at);
    uint32_t bits = 0;
    for (size_t n = 0; n < count; n++) bits |= bytes[at + n] << (16 - 8 * n);
    for (size_t n = 0; n < 4; n++) text += n <= count ? DIGITS[bits >> (18 - 6 * n) & 63] : '=';
  }
  return text;
}

int main() {
  std::ios::sync_with_stdio(false);
  // std::endl flushes, which the protocol needs after each line.
  std::cout << json{{"protocol", 1},
                    {"name", "cpp-example"},
                    {"profiles", {"gles"}},
                    {"limits", {{"viewportSize", {MAX_VIEWPORT_SIZE, MAX_VIEWPORT_SIZE}}, {"targetSize", 4096}}}}
            << std::endl;
  for (std::string line; std::getline(std::cin, line);) {
    const json request = json::parse(line);
    const auto pixels = render(request["scene"]);
    const std::string color = base64(reinterpret_cast<const uint8_t *>(pixels.data()), pixels.size() * 4);
    std::cout << json{{"id", request["id"]}, {"status", "rendered"}, {"color", color}} << std::endl;
  }
}
