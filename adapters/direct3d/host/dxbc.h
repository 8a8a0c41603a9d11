// The DXBC container that Direct3D takes shaders in.
#pragma once

#include "scene.h"

using Words = std::vector<uint32_t>;

enum SystemValue : uint32_t { NO_SYSTEM_VALUE = 0, SV_POSITION = 1, SV_VIEWPORT_ARRAY_INDEX = 5 };
enum ComponentType : uint32_t { UINT32_COMPONENTS = 1, FLOAT32_COMPONENTS = 3 };
enum ComponentMask : uint32_t { MASK_X = 1, MASK_Y = 2, MASK_XY = 3, MASK_ZW = 12, MASK_XYZW = 15 };
// An optional ability of the device, which a shader that uses it must name.
enum Requirement : uint32_t { NO_REQUIREMENT = 0, INDEX_FROM_ANY_STAGE = 0x2000 };

// One input or output register of a shader.
struct Element {
  const char* semantic;
  SystemValue systemValue;
  ComponentType type;
  uint32_t registerIndex;
  ComponentMask mask;
  // False for an input that the stage before provides and this shader ignores.
  bool used = true;
};

using Signature = std::vector<Element>;

// Wraps a program and its signatures in a container with a valid checksum.
Bytes dxbcContainer(const Signature& inputs, const Signature& outputs, const Words& program, Requirement requirement);
