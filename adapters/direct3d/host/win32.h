// Loading system libraries, and turning their failures into exceptions.
#pragma once

// MinGW needs this to call COM methods that return a structure.
#define WIDL_EXPLICIT_AGGREGATE_RETURNS
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include <wrl/client.h>
// windows.h would rename the debug layers' method of this name.
#undef GetMessage

#include <cstdio>
#include <stdexcept>
#include <string>

using Microsoft::WRL::ComPtr;

inline std::string describeFailure(const char* call, HRESULT result) {
  char code[16];
  snprintf(code, sizeof code, "0x%08lX", static_cast<unsigned long>(result));
  return std::string(call) + " failed with " + code;
}

inline void check(const char* call, HRESULT result) {
  if (FAILED(result)) throw std::runtime_error(describeFailure(call, result));
}

inline std::string toUtf8(const std::wstring& text) {
  std::string bytes(3 * text.size(), 0);
  bytes.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), text.size(), bytes.data(), bytes.size(), nullptr, nullptr));
  return bytes;
}

// Null if the library or the function is missing.
template <class Function>
Function* findFunction(const char* library, const char* name) {
  const HMODULE module = LoadLibraryA(library);
  return module ? reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(module, name))) : nullptr;
}

template <class Function>
Function* loadFunction(const char* library, const char* name) {
  if (auto* function = findFunction<Function>(library, name)) return function;
  throw std::runtime_error(std::string("cannot load ") + name + " from " + library);
}

// Null on Windows.
inline const char* wineVersion() {
  const auto getVersion = findFunction<const char*()>("ntdll.dll", "wine_get_version");
  return getVersion ? getVersion() : nullptr;
}

// Libraries are loaded at run time, so that a system without one version of Direct3D still offers the others.
#define LOAD(library, name) loadFunction<decltype(name)>(library, #name)
