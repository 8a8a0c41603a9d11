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

std::string base64(const Bytes& bytes) {
  static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  for (size_t from = 0, to = 0; from < bytes.size(); from += 3, to += 4) {
    const size_t count = std::min<size_t>(3, bytes.size() - from);
    uint32_t group = 0;
    for (size_t at = 0; at < count; at++) group |= bytes[from + at] << (16 - 8 * at);
    for (size_t at = 0; at <= count; at++) text[to + at] = DIGITS[group >> (18 - 6 * at) & 63];
  }
  return text;
}

json toJson(const Rendered& rendered) {
  json answer = {{"status", "rendered"}, {"color", base64(rendered.colors.at(0))}};
  for (size_t at = 1; at < rendered.colors.size(); at++) answer["extraColors"].push_back(base64(rendered.colors[at]));
  if (!rendered.depth.empty()) answer["depth"] = base64(rendered.depth);
  if (!rendered.readbacks.empty()) answer["readbacks"] = rendered.readbacks;
  return answer;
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
  json answer;
  try {
    answer = toJson(render(parseScene(request.at("scene"))));
  } catch (const Refusal& refusal) {
    answer = {{"status", refusal.status}, {"message", refusal.what()}};
  } catch (const std::exception& error) {
    answer = {{"status", "error"}, {"message", error.what()}};
  }
  answer["id"] = id;
  return toLine(answer);
}
