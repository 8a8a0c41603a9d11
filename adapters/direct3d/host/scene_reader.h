// Reads a scene from its JSON. Only protocol.cpp includes this, since the JSON library is slow to compile.
#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>

#include "scene.h"

using nlohmann::json;

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Size, width, height)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Viewport, x, y, width, height, minDepth, maxDepth)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Rect, left, top, right, bottom)

class SceneReader {
 public:
  explicit SceneReader(const json& fields) {
    fields.at("profile").get_to(scene.profile);
    addTarget(fields.at("target"));
    for (const json& extra : fields.value("extraTargets", json::array())) addTarget(extra);
    const auto features = fields.value("features", std::vector<std::string>());
    scene.hasDepth = std::count(features.begin(), features.end(), "depth") > 0;
    scene.commands = readCommands(fields.at("commands"));
    if (scene.vertices.empty()) scene.vertices.emplace_back();
    if (hasIndexedDraw) scene.indices.resize(scene.vertices.size());
    std::iota(scene.indices.begin(), scene.indices.end(), 0);
  }

  Scene scene;

 private:
  template <class Value>
  using Names = std::initializer_list<std::pair<const char*, Value>>;

  template <class Value>
  static Value lookUp(const json& fields, const char* key, Names<Value> names, Value absent = {}) {
    if (!fields.contains(key)) return absent;
    const std::string wanted = fields.at(key);
    for (const auto& [name, value] : names) {
      if (wanted == name) return value;
    }
    throw Refusal("unsupported", "the Direct3D host does not know the " + std::string(key) + " " + wanted);
  }

  void addTarget(const json& fields) {
    scene.targets.push_back({fields.get<Size>(), fields.value("samples", 1u), fields.value("level", 0u),
                             fields.value("layer", 0u), fields.value("storage", false)});
  }

  std::vector<Command> readCommands(const json& list) {
    std::vector<Command> commands;
    for (const json& fields : list) commands.push_back(readCommand(fields));
    return commands;
  }

  Command readCommand(const json& fields) {
    Command command = {};
    command.op = lookUp<Op>(fields, "op",
                            {{"setViewports", Op::SetViewports},
                             {"setScissorRects", Op::SetScissorRects},
                             {"setRasterizer", Op::SetRasterizer},
                             {"clear", Op::Clear},
                             {"clearDepth", Op::ClearDepth},
                             {"clearRects", Op::ClearRects},
                             {"transfer", Op::Transfer},
                             {"restart", Op::Restart},
                             {"draw", Op::Draw},
                             {"setTarget", Op::SetTarget},
                             {"readState", Op::ReadState},
                             {"executeBundle", Op::ExecuteBundle},
                             {"executeCommandList", Op::ExecuteCommandList}});
    switch (command.op) {
      case Op::SetViewports: fields.at("viewports").get_to(command.viewports); break;
      case Op::SetScissorRects: fields.at("rects").get_to(command.rects); break;
      case Op::SetRasterizer:
        command.rasterizer = {fields.value("scissorEnable", false), fields.value("depthClip", true)};
        break;
      case Op::ClearRects: fields.at("rects").get_to(command.rects); [[fallthrough]];
      case Op::Clear: fields.at("color").get_to(command.color); break;
      case Op::ClearDepth: fields.at("depth").get_to(command.depth); break;
      case Op::Transfer:
        command.index = scene.transfers.size();
        scene.transfers.push_back(readTransfer(fields));
        break;
      case Op::Restart: break;
      case Op::Draw: command.draw = readDraw(fields); break;
      case Op::SetTarget: currentTarget = command.index = fields.at("index"); break;
      case Op::ReadState:
        fields.at("capacity").get_to(command.capacity);
        command.arrayCounts = fields.value("arrayCounts", false);
        break;
      case Op::ExecuteCommandList:
        fields.at("restore").get_to(command.restore);
        command.keep = fields.value("keep", false);
        [[fallthrough]];
      case Op::ExecuteBundle: command.commands = readCommands(fields.at("commands")); break;
    }
    return command;
  }

  Transfer readTransfer(const json& fields) const {
    const auto by = lookUp<TransferKind>(
        fields, "by",
        {{"copy", TransferKind::Copy}, {"resolve", TransferKind::Resolve}, {"mipmap", TransferKind::Mipmap}});
    if (!fields.contains("rect")) return {by, fields.at("color"), 0, 0, scene.targets.at(currentTarget).size, false};
    const auto [left, top, right, bottom] = fields.at("rect").get<Rect>();
    const Size size = {uint32_t(right - left), uint32_t(bottom - top)};
    return {by, fields.at("color"), uint32_t(left), uint32_t(top), size, true};
  }

  Draw readDraw(const json& fields) {
    const json& positions = fields.at("vertices");
    const bool writesIndex = fields.contains("viewportIndices");
    Draw draw = {};
    draw.topology = lookUp<Topology>(fields, "topology",
                                     {{"triangle-strip", Topology::TriangleStrip},
                                      {"line-list", Topology::LineList},
                                      {"point-list", Topology::PointList}});
    draw.indexStage =
        lookUp<IndexStage>(fields, "indexStage", {{"vertex", IndexStage::Vertex}, {"geometry", IndexStage::Geometry}},
                           writesIndex ? IndexStage::Geometry : IndexStage::None);
    draw.shading = lookUp<Shading>(fields, "shade", {{"position", Shading::Position}, {"index", Shading::Index}});
    if (fields.contains("depth")) draw.shading = Shading::Depth;
    if (scene.storage()) draw.shading = Shading::Storage;
    draw.via = lookUp<Via>(fields, "via",
                           {{"indexed", Via::Indexed}, {"instanced", Via::Instanced}, {"indirect", Via::Indirect}});
    const uint32_t instances = draw.via == Via::Instanced ? 2 : 1;
    draw.arguments = {uint32_t(positions.size()), instances, uint32_t(scene.vertices.size()), 0};
    draw.argumentOffset = scene.indirectArguments.size() * sizeof(DrawArguments);
    if (draw.via == Via::Indirect) scene.indirectArguments.push_back(draw.arguments);
    hasIndexedDraw |= draw.via == Via::Indexed;

    const Color color = fields.at("color");
    const float depth = fields.value("depth", 0.f);
    for (size_t at = 0; at < positions.size(); at++) {
      const uint32_t index = writesIndex ? fields.at("viewportIndices").at(at).get<uint32_t>() : 0;
      scene.vertices.push_back({positions.at(at), color, depth, index});
    }
    return draw;
  }

  uint32_t currentTarget = 0;
  bool hasIndexedDraw = false;
};
