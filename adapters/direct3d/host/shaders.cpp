#include "shaders.h"

#include "dxbc.h"

namespace {

enum Stage : uint32_t { PIXEL_STAGE = 0, VERTEX_STAGE = 1, GEOMETRY_STAGE = 2 };

enum Opcode : uint32_t {
  EMIT = 19,
  MOV = 54,
  RET = 62,
  DCL_OUTPUT_TOPOLOGY = 92,
  DCL_INPUT_PRIMITIVE = 93,
  DCL_MAX_OUTPUT_VERTICES = 94,
  DCL_INPUT = 95,
  DCL_INPUT_SIV = 97,
  DCL_INPUT_PS = 98,
  DCL_OUTPUT = 101,
  DCL_OUTPUT_SIV = 103,
};

// Values that a declaration carries inside its opcode token.
enum Control : uint32_t {
  NO_CONTROL = 0,
  INTERPOLATE_CONSTANT = 1,
  TAKES_POINTS = 1,
  TAKES_LINES = 2,
  TAKES_TRIANGLES = 3,
  EMITS_POINTS = 1,
  EMITS_LINE_STRIP = 3,
  EMITS_TRIANGLE_STRIP = 5,
};

enum RegisterFile : uint32_t { INPUT_FILE = 1, OUTPUT_FILE = 2 };

// A register: v1 is {INPUT_FILE, {1}}, and a geometry shader's v[2][1] is {INPUT_FILE, {2, 1}}.
struct Register {
  RegisterFile file;
  Words indices;
};

Words operand(Register named, uint32_t selection) {
  constexpr uint32_t FOUR_COMPONENTS = 2;
  Words words = {FOUR_COMPONENTS | selection << 2 | named.file << 12 | uint32_t(named.indices.size()) << 20};
  for (uint32_t index : named.indices) words.push_back(index);
  return words;
}

// A destination or a declaration picks its components with a mask.
Words masked(Register named, ComponentMask mask) {
  constexpr uint32_t BY_MASK = 0;
  return operand(named, BY_MASK | mask << 2);
}

// A source picks them with a swizzle, which must not reach beyond the declared ones.
Words swizzled(Register named, ComponentMask mask) {
  constexpr uint32_t BY_SWIZZLE = 1, XXXX = 0b00'00'00'00, XYZW = 0b11'10'01'00;
  return operand(named, BY_SWIZZLE | (mask == MASK_X ? XXXX : XYZW) << 2);
}

class Program {
 public:
  explicit Program(Stage stage) : tokens{stage << 16 | SHADER_MODEL_4_0, 0} {}

  void add(Opcode opcode, const std::vector<Words>& operands = {}, Control control = NO_CONTROL) {
    const size_t start = tokens.size();
    tokens.push_back(opcode | control << 11);
    for (const Words& words : operands) tokens.insert(tokens.end(), words.begin(), words.end());
    tokens[start] |= (tokens.size() - start) << 24;
  }

  void declare(Opcode plain, Opcode withSystemValue, Register named, const Element& element) {
    if (element.systemValue == NO_SYSTEM_VALUE) add(plain, {masked(named, element.mask)});
    else add(withSystemValue, {masked(named, element.mask), {element.systemValue}});
  }

  void declareOutputs(const Signature& outputs) {
    for (const Element& output : outputs) {
      declare(DCL_OUTPUT, DCL_OUTPUT_SIV, {OUTPUT_FILE, {output.registerIndex}}, output);
    }
  }

  void copy(const Element& output, const Words& inputIndices) {
    add(MOV, {masked({OUTPUT_FILE, {output.registerIndex}}, output.mask),
              swizzled({INPUT_FILE, inputIndices}, output.mask)});
  }

  Bytes finish(const Signature& inputs, const Signature& outputs) {
    add(RET);
    tokens[LENGTH_TOKEN] = tokens.size();
    return dxbcContainer(inputs, outputs, tokens);
  }

 private:
  static constexpr uint32_t SHADER_MODEL_4_0 = 0x40, LENGTH_TOKEN = 1;
  Words tokens;
};

constexpr Element POSITION = {"POSITION", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 0, MASK_XYZW};
constexpr Element CLIP_POSITION = {"SV_Position", SV_POSITION, FLOAT32_COMPONENTS, 0, MASK_XYZW};
constexpr Element COLOR = {"COLOR", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 1, MASK_XYZW};
constexpr Element INDEX = {"INDEX", NO_SYSTEM_VALUE, UINT32_COMPONENTS, 2, MASK_X};
constexpr Element VIEWPORT_INDEX = {"SV_ViewportArrayIndex", SV_VIEWPORT_ARRAY_INDEX, UINT32_COMPONENTS, 2, MASK_X};
constexpr Element TARGET = {"SV_Target", NO_SYSTEM_VALUE, FLOAT32_COMPONENTS, 0, MASK_XYZW};

struct Primitive {
  uint32_t vertexCount;
  Control input, output;
};

Primitive primitiveOf(Topology topology) {
  if (topology == Topology::PointList) return {1, TAKES_POINTS, EMITS_POINTS};
  if (topology == Topology::LineList) return {2, TAKES_LINES, EMITS_LINE_STRIP};
  return {3, TAKES_TRIANGLES, EMITS_TRIANGLE_STRIP};
}

}  // namespace

Bytes vertexShader() {
  const Signature inputs = {POSITION, COLOR, INDEX}, outputs = {CLIP_POSITION, COLOR, INDEX};
  Program program(VERTEX_STAGE);
  for (const Element& input : inputs) program.add(DCL_INPUT, {masked({INPUT_FILE, {input.registerIndex}}, input.mask)});
  program.declareOutputs(outputs);
  for (const Element& output : outputs) program.copy(output, {output.registerIndex});
  return program.finish(inputs, outputs);
}

Bytes geometryShader(Topology topology) {
  const Signature inputs = {CLIP_POSITION, COLOR, INDEX}, outputs = {CLIP_POSITION, COLOR, VIEWPORT_INDEX};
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

Bytes pixelShader() {
  Element unusedPosition = CLIP_POSITION;
  unusedPosition.used = false;
  Program program(PIXEL_STAGE);
  program.add(DCL_INPUT_PS, {masked({INPUT_FILE, {COLOR.registerIndex}}, COLOR.mask)}, INTERPOLATE_CONSTANT);
  program.declareOutputs({TARGET});
  program.copy(TARGET, {COLOR.registerIndex});
  return program.finish({unusedPosition, COLOR}, {TARGET});
}
