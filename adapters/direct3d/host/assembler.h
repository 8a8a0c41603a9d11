// Assembles shader model 4 and 5 programs as tokens.
#pragma once

#include "dxbc.h"

enum Stage : uint32_t { PIXEL_STAGE = 0, VERTEX_STAGE = 1, GEOMETRY_STAGE = 2 };

enum Opcode : uint32_t {
  AND = 1,
  EMIT = 19,
  FTOU = 28,
  MOV = 54,
  MUL = 56,
  RET = 62,
  USHR = 85,
  UTOF = 86,
  DCL_OUTPUT_TOPOLOGY = 92,
  DCL_INPUT_PRIMITIVE = 93,
  DCL_MAX_OUTPUT_VERTICES = 94,
  DCL_INPUT = 95,
  DCL_INPUT_SIV = 97,
  DCL_INPUT_PS = 98,
  DCL_INPUT_PS_SIV = 100,
  DCL_OUTPUT = 101,
  DCL_OUTPUT_SIV = 103,
  DCL_TEMPS = 104,
  DCL_UAV_TYPED = 156,
  STORE_UAV_TYPED = 164,
};

// Values that a declaration carries inside its opcode token.
enum Control : uint32_t {
  NO_CONTROL = 0,
  INTERPOLATE_CONSTANT = 1,
  INTERPOLATE_NO_PERSPECTIVE = 4,
  TAKES_POINTS = 1,
  TAKES_LINES = 2,
  TAKES_TRIANGLES = 3,
  EMITS_POINTS = 1,
  EMITS_LINE_STRIP = 3,
  EMITS_TRIANGLE_STRIP = 5,
  TEXTURE_2D = 3,
};

enum RegisterFile : uint32_t {
  TEMP_FILE = 0,
  INPUT_FILE = 1,
  OUTPUT_FILE = 2,
  IMMEDIATE_FILE = 4,
  DEPTH_FILE = 12,
  UAV_FILE = 30,
};

enum Swizzle : uint32_t { XXXX = 0b00'00'00'00, XYYY = 0b01'01'01'00, ZZZW = 0b11'10'10'10, XYZW = 0b11'10'01'00 };
enum Components : uint32_t { NO_COMPONENTS = 0, ONE_COMPONENT = 1, FOUR_COMPONENTS = 2 };

// A register: v1 is {INPUT_FILE, {1}}, and a geometry shader's v[2][1] is {INPUT_FILE, {2, 1}}.
struct Register {
  RegisterFile file;
  Words indices;
};

inline Words operand(const Register& named, Components components, uint32_t selection = 0) {
  Words words = {components | selection << 2 | named.file << 12 | uint32_t(named.indices.size()) << 20};
  for (uint32_t index : named.indices) words.push_back(index);
  return words;
}

// A destination or a declaration picks its components with a mask.
inline Words masked(const Register& named, ComponentMask mask) {
  constexpr uint32_t BY_MASK = 0;
  return operand(named, FOUR_COMPONENTS, BY_MASK | mask << 2);
}

// A source picks them with a swizzle, which must not reach beyond the declared ones.
inline Words swizzled(const Register& named, Swizzle swizzle) {
  constexpr uint32_t BY_SWIZZLE = 1;
  return operand(named, FOUR_COMPONENTS, BY_SWIZZLE | swizzle << 2);
}

// The source of an instruction that writes one component.
inline Words firstComponent(const Register& named) {
  constexpr uint32_t BY_NUMBER = 2;
  return operand(named, FOUR_COMPONENTS, BY_NUMBER);
}

// One value or four.
inline Words immediate(const Words& values) {
  Words words = operand({IMMEDIATE_FILE, {}}, values.size() == 1 ? ONE_COMPONENT : FOUR_COMPONENTS);
  for (uint32_t value : values) words.push_back(value);
  return words;
}

class Program {
 public:
  explicit Program(Stage stage, uint32_t shaderModel = 4) : tokens{stage << 16 | shaderModel << 4, 0} {}

  void add(Opcode opcode, const std::vector<Words>& operands = {}, Control control = NO_CONTROL) {
    const size_t start = tokens.size();
    tokens.push_back(opcode | control << 11);
    for (const Words& words : operands) tokens.insert(tokens.end(), words.begin(), words.end());
    tokens[start] |= (tokens.size() - start) << 24;
  }

  void declare(Opcode plain, Opcode withSystemValue, const Register& named, const Element& element,
               Control control = NO_CONTROL) {
    if (element.systemValue == NO_SYSTEM_VALUE) add(plain, {masked(named, element.mask)}, control);
    else add(withSystemValue, {masked(named, element.mask), {element.systemValue}}, control);
  }

  void declareOutputs(const Signature& outputs) {
    for (const Element& output : outputs) {
      declare(DCL_OUTPUT, DCL_OUTPUT_SIV, {OUTPUT_FILE, {output.registerIndex}}, output);
    }
  }

  void copy(const Element& output, const Words& inputIndices) {
    add(MOV, {masked({OUTPUT_FILE, {output.registerIndex}}, output.mask),
              swizzled({INPUT_FILE, inputIndices}, output.mask == MASK_X ? XXXX : XYZW)});
  }

  Bytes finish(const Signature& inputs, const Signature& outputs, Requirement requirement = NO_REQUIREMENT) {
    add(RET);
    tokens[LENGTH_TOKEN] = tokens.size();
    return dxbcContainer(inputs, outputs, tokens, requirement);
  }

 private:
  static constexpr uint32_t LENGTH_TOKEN = 1;
  Words tokens;
};
