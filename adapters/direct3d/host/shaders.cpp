#include "shaders.h"

#include <cstring>

#include "assembler.h"

namespace {

constexpr Element POSITION = {"POSITION", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 0, MASK_XYZW};
constexpr Element CLIP_POSITION = {"SV_Position", SV_POSITION, FLOAT32_COMPONENTS, 0, MASK_XYZW};
constexpr Element COLOR = {"COLOR", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 1, MASK_XYZW};
constexpr Element DEPTH = {"DEPTH", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 2, MASK_X};
constexpr Element INDEX = {"INDEX", NO_SYSTEM_VALUE, UINT32_COMPONENTS, 3, MASK_X};
constexpr Element VIEWPORT_INDEX = {"SV_ViewportArrayIndex", SV_VIEWPORT_ARRAY_INDEX, UINT32_COMPONENTS, 3, MASK_X};
constexpr Element TARGET = {"SV_Target", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 0, MASK_XYZW};
constexpr Element TARGET_DEPTH = {"SV_Depth", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, UINT32_MAX, MASK_X};

const Register TEMP = {TEMP_FILE, {0}}, OUTPUT = {OUTPUT_FILE, {0}};

struct Primitive {
  uint32_t vertexCount;
  Control input, output;
};

Primitive primitiveOf(Topology topology) {
  if (topology == Topology::PointList) return {1, TAKES_POINTS, EMITS_POINTS};
  if (topology == Topology::LineList) return {2, TAKES_LINES, EMITS_LINE_STRIP};
  return {3, TAKES_TRIANGLES, EMITS_TRIANGLE_STRIP};
}

Element unused(Element element) {
  element.used = false;
  return element;
}

// Declares an input of a pixel shader. Only the position is interpolated.
Register declareInput(Program& program, const Element& element) {
  const Register input = {INPUT_FILE, {element.registerIndex}};
  program.declare(DCL_INPUT_PS, DCL_INPUT_PS_SIV, input, element,
                  element.systemValue == SV_POSITION ? INTERPOLATE_NO_PERSPECTIVE : INTERPOLATE_CONSTANT);
  return input;
}

// Red and green are the low bytes of the integers in TEMP.xy.
void writeTempAsColor(Program& program, const Register& color) {
  const float scale = 1 / 255.f;
  uint32_t scaleBits;
  memcpy(&scaleBits, &scale, sizeof scale);
  program.add(AND, {masked(TEMP, MASK_XY), swizzled(TEMP, XYYY), immediate(Words(4, 255))});
  program.add(UTOF, {masked(TEMP, MASK_XY), swizzled(TEMP, XYYY)});
  program.add(MUL, {masked(OUTPUT, MASK_XY), swizzled(TEMP, XYYY), immediate(Words(4, scaleBits))});
  program.add(MOV, {masked(OUTPUT, MASK_ZW), swizzled(color, ZZZW)});
}

Bytes colorShader() {
  Program program(PIXEL_STAGE);
  const Register color = declareInput(program, COLOR);
  program.declareOutputs({TARGET});
  program.copy(TARGET, color.indices);
  return program.finish({unused(CLIP_POSITION), COLOR}, {TARGET});
}

Bytes depthShader() {
  Program program(PIXEL_STAGE);
  const Register color = declareInput(program, COLOR), depth = declareInput(program, DEPTH);
  const Words depthOutput = operand({DEPTH_FILE, {}}, ONE_COMPONENT);
  program.declareOutputs({TARGET});
  program.add(DCL_OUTPUT, {depthOutput});
  program.copy(TARGET, color.indices);
  program.add(MOV, {depthOutput, firstComponent(depth)});
  return program.finish({unused(CLIP_POSITION), COLOR, DEPTH}, {TARGET, TARGET_DEPTH});
}

Bytes positionShader() {
  Program program(PIXEL_STAGE);
  const Register position = declareInput(program, CLIP_POSITION), color = declareInput(program, COLOR);
  program.declareOutputs({TARGET});
  program.add(DCL_TEMPS, {{1}});
  program.add(FTOU, {masked(TEMP, MASK_XY), swizzled(position, XYYY)});
  writeTempAsColor(program, color);
  return program.finish({CLIP_POSITION, COLOR}, {TARGET});
}

Bytes indexShader() {
  Program program(PIXEL_STAGE);
  const Register color = declareInput(program, COLOR), index = declareInput(program, VIEWPORT_INDEX);
  program.declareOutputs({TARGET});
  program.add(DCL_TEMPS, {{1}});
  program.add(MOV, {masked(TEMP, MASK_X), firstComponent(index)});
  program.add(USHR, {masked(TEMP, MASK_Y), firstComponent(index), immediate({8})});
  writeTempAsColor(program, color);
  return program.finish({unused(CLIP_POSITION), COLOR, unused(DEPTH), VIEWPORT_INDEX}, {TARGET});
}

Bytes storingShader() {
  constexpr uint32_t FOUR_UNORMS = 0x1111;
  const Register image = {UAV_FILE, {0}};
  Program program(PIXEL_STAGE, 5);
  program.add(DCL_UAV_TYPED, {operand(image, NO_COMPONENTS), {FOUR_UNORMS}}, TEXTURE_2D);
  const Register position = declareInput(program, CLIP_POSITION), color = declareInput(program, COLOR);
  program.add(DCL_TEMPS, {{1}});
  program.add(FTOU, {masked(TEMP, MASK_XYZW), swizzled(position, XYYY)});
  program.add(STORE_UAV_TYPED, {masked(image, MASK_XYZW), swizzled(TEMP, XYZW), swizzled(color, XYZW)});
  return program.finish({CLIP_POSITION, COLOR}, {});
}

}  // namespace

Bytes vertexShader(bool writesIndex) {
  const Signature inputs = {POSITION, COLOR, DEPTH, INDEX};
  const Signature outputs = {CLIP_POSITION, COLOR, DEPTH, writesIndex ? VIEWPORT_INDEX : INDEX};
  Program program(VERTEX_STAGE, writesIndex ? 5 : 4);
  for (const Element& input : inputs) program.add(DCL_INPUT, {masked({INPUT_FILE, {input.registerIndex}}, input.mask)});
  program.declareOutputs(outputs);
  for (const Element& output : outputs) program.copy(output, {output.registerIndex});
  return program.finish(inputs, outputs, writesIndex ? INDEX_FROM_ANY_STAGE : NO_REQUIREMENT);
}

Bytes geometryShader(Topology topology) {
  const Signature inputs = {CLIP_POSITION, COLOR, DEPTH, INDEX};
  const Signature outputs = {CLIP_POSITION, COLOR, DEPTH, VIEWPORT_INDEX};
  const Primitive primitive = primitiveOf(topology);
  Program program(GEOMETRY_STAGE);
  for (const Element& input : inputs) {
    program.declare(DCL_INPUT, DCL_INPUT_SIV, {INPUT_FILE, {primitive.vertexCount, input.registerIndex}}, input);
  }
  program.add(DCL_INPUT_PRIMITIVE, {}, primitive.input);
  program.add(DCL_OUTPUT_TOPOLOGY, {}, primitive.output);
  program.declareOutputs(outputs);
  program.add(DCL_MAX_OUTPUT_VERTICES, {{primitive.vertexCount}});
  for (uint32_t vertex = 0; vertex < primitive.vertexCount; vertex++) {
    for (const Element& output : outputs) program.copy(output, {vertex, output.registerIndex});
    program.add(EMIT);
  }
  return program.finish(inputs, outputs);
}

Bytes pixelShader(Shading shading) {
  switch (shading) {
    case Shading::Depth: return depthShader();
    case Shading::Position: return positionShader();
    case Shading::Index: return indexShader();
    case Shading::Storage: return storingShader();
    default: return colorShader();
  }
}
