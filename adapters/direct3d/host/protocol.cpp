#include "protocol.h"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

using nlohmann::json;

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Size, width, height)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Viewport, x, y, width, height, minDepth, maxDepth)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Rect, left, top, right, bottom)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Readback, viewportCount, viewports, rectCount, rects)

namespace {

const std::vector<std::string> FEATURES = {
    "depth", "targets", "strips", "points-lines", "multisample", "readback", "bundles",
};

const std::map<std::string, Op> OPS = {
    {"setViewports", Op::SetViewports},
    {"setScissorRects", Op::SetScissorRects},
    {"setRasterizer", Op::SetRasterizer},
    {"clear", Op::Clear},
    {"restart", Op::Restart},
    {"draw", Op::Draw},
    {"setTarget", Op::SetTarget},
    {"readState", Op::ReadState},
    {"executeBundle", Op::ExecuteBundle},
};

const std::map<std::string, Topology> TOPOLOGIES = {
    {"triangle-list", Topology::TriangleList},
    {"triangle-strip", Topology::TriangleStrip},
    {"line-list", Topology::LineList},
    {"point-list", Topology::PointList},
};

template <class Value>
Value lookUp(const std::map<std::string, Value>& names, const std::string& name) {
  const auto found = names.find(name);
  if (found == names.end()) throw Refusal("unsupported", "the Direct3D host does not know " + name);
  return found->second;
}

Draw parseDraw(const json& draw, std::vector<Vertex>& vertices) {
  const json& positions = draw.at("vertices");
  const Color color = draw.at("color");
  const bool writesIndex = draw.contains("viewportIndices");
  const uint32_t firstVertex = vertices.size(), vertexCount = positions.size();
  for (uint32_t at = 0; at < vertexCount; at++) {
    vertices.push_back({positions.at(at), color, writesIndex ? draw.at("viewportIndices").at(at).get<uint32_t>() : 0});
  }
  return {lookUp(TOPOLOGIES, draw.value("topology", "triangle-list")), writesIndex, firstVertex, vertexCount};
}

std::vector<Command> parseCommands(const json& list, std::vector<Vertex>& vertices) {
  std::vector<Command> commands;
  for (const json& fields : list) {
    Command& command = commands.emplace_back();
    command.op = lookUp(OPS, fields.at("op"));
    switch (command.op) {
      case Op::SetViewports: fields.at("viewports").get_to(command.viewports); break;
      case Op::SetScissorRects: fields.at("rects").get_to(command.rects); break;
      case Op::SetRasterizer:
        command.rasterizer = {fields.value("scissorEnable", false), fields.value("depthClip", true)};
        break;
      case Op::Clear: fields.at("color").get_to(command.color); break;
      case Op::Restart: break;
      case Op::Draw: command.draw = parseDraw(fields, vertices); break;
      case Op::SetTarget: fields.at("index").get_to(command.targetIndex); break;
      case Op::ReadState: fields.at("capacity").get_to(command.capacity); break;
      case Op::ExecuteBundle: command.bundle = parseCommands(fields.at("commands"), vertices); break;
    }
  }
  return commands;
}

Scene parseScene(const json& fields) {
  Scene scene;
  fields.at("profile").get_to(scene.profile);
  scene.targets = fields.value("extraTargets", std::vector<Size>());
  scene.targets.insert(scene.targets.begin(), fields.at("target").get<Size>());
  scene.samples = fields.at("target").value("samples", 1);
  const auto features = fields.value("features", std::vector<std::string>());
  scene.hasDepth = std::count(features.begin(), features.end(), "depth") > 0;
  scene.commands = parseCommands(fields.at("commands"), scene.vertices);
  if (scene.vertices.empty()) scene.vertices.emplace_back();
  return scene;
}

// Appends the bytes as a JSON string.
void appendBase64(std::string& line, const Bytes& bytes) {
  static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const size_t size = bytes.size(), length = (size + 2) / 3 * 4, padding = (3 - size % 3) % 3;
  line += '"';
  line.resize(line.size() + length);
  char* digit = line.data() + line.size() - length;
  const auto byteAt = [&](size_t at) { return at < size ? bytes[at] : 0; };
  for (size_t at = 0; at < size; at += 3) {
    const uint32_t group = byteAt(at) << 16 | byteAt(at + 1) << 8 | byteAt(at + 2);
    for (int shift = 18; shift >= 0; shift -= 6) *digit++ = DIGITS[group >> shift & 63];
  }
  std::fill(digit - padding, digit, '=');
  line += '"';
}

// Joined as text: base64 needs no escaping, and the JSON writer takes seconds to find that out for a large target.
std::string renderedLine(const json& id, const Rendered& rendered) {
  std::string line = R"({"id":)" + id.dump() + R"(,"status":"rendered","color":)";
  appendBase64(line, rendered.colors.at(0));
  for (size_t at = 1; at < rendered.colors.size(); at++) {
    line += at == 1 ? R"(,"extraColors":[)" : ",";
    appendBase64(line, rendered.colors[at]);
  }
  if (rendered.colors.size() > 1) line += ']';
  if (!rendered.depth.empty()) appendBase64(line += R"(,"depth":)", rendered.depth);
  if (!rendered.readbacks.empty()) line += R"(,"readbacks":)" + json(rendered.readbacks).dump();
  line += '}';
  return line;
}

// A driver's text need not be UTF-8.
std::string toLine(const json& value) { return value.dump(-1, ' ', false, json::error_handler_t::replace); }

}  // namespace

std::string greetingLine(const Greeting& greeting) {
  return toLine({{"protocol", 1},
                 {"name", "direct3d"},
                 {"profiles", greeting.profiles},
                 {"features", FEATURES},
                 {"device", greeting.identity.device},
                 {"driver", greeting.identity.driver}});
}

std::string answerLine(const std::string& requestLine, const std::function<Rendered(const Scene&)>& render) {
  const json request = json::parse(requestLine);
  const json& id = request.at("id");
  try {
    return renderedLine(id, render(parseScene(request.at("scene"))));
  } catch (const Refusal& refusal) {
    return toLine({{"id", id}, {"status", refusal.status}, {"message", refusal.what()}});
  } catch (const std::exception& error) {
    return toLine({{"id", id}, {"status", "error"}, {"message", error.what()}});
  }
}
