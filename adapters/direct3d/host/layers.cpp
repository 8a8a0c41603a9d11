#include "layers.h"

#include <string_view>

#include "win32.h"

namespace {

std::wstring pathOf(HMODULE module) {
  std::wstring path(1 << 15, 0);
  path.resize(GetModuleFileNameW(module, path.data(), path.size()));
  return path;
}

bool isSystemLibrary(HMODULE module) {
  if (wineVersion()) {
    // Layers are often copied into Wine's system folder, but Wine signs its own libraries just after the DOS header.
    constexpr std::string_view SIGNATURE = "Wine builtin DLL";
    const auto* image = reinterpret_cast<const char*>(module);
    return std::string_view(image + sizeof(IMAGE_DOS_HEADER), SIGNATURE.size()) == SIGNATURE;
  }
  wchar_t folder[MAX_PATH];
  const UINT length = GetSystemDirectoryW(folder, MAX_PATH);
  return _wcsnicmp(pathOf(module).c_str(), folder, length) == 0;
}

// FNV-1a.
uint32_t hashOfFile(const std::wstring& path) {
  FILE* file = _wfopen(path.c_str(), L"rb");
  if (!file) throw std::runtime_error("cannot read " + toUtf8(path));
  uint32_t hash = 0x811c9dc5;
  static unsigned char piece[1 << 16];
  while (const size_t size = fread(piece, 1, sizeof piece, file)) {
    for (size_t at = 0; at < size; at++) hash = (hash ^ piece[at]) * 0x01000193;
  }
  fclose(file);
  return hash;
}

}  // namespace

void preferLibrariesIn(const std::wstring& folder) {
  const auto toDosPath = findFunction<wchar_t*(const char*)>("kernel32.dll", "wine_get_dos_file_name");
  const wchar_t* path = toDosPath && folder[0] == L'/' ? toDosPath(toUtf8(folder).c_str()) : folder.c_str();
  if (!path || GetFileAttributesW(path) == INVALID_FILE_ATTRIBUTES || !SetDllDirectoryW(path)) {
    throw std::runtime_error("cannot load libraries from " + toUtf8(folder));
  }
}

void keepLayersFromWritingFiles() {
  // A cache would also carry pipelines from one run into the next.
  const std::pair<const char*, const char*> defaults[] = {
      {"DXVK_STATE_CACHE", "0"},
      {"DXVK_SHADER_CACHE", "0"},
      {"DXVK_LOG_PATH", "none"},
      {"VKD3D_SHADER_CACHE_PATH", "0"},
  };
  for (const auto& [name, value] : defaults) {
    if (!GetEnvironmentVariableA(name, nullptr, 0)) SetEnvironmentVariableA(name, value);
  }
}

std::string describeForeignLibrary(const char* name) {
  const HMODULE module = GetModuleHandleA(name);
  if (!module || isSystemLibrary(module)) return "";
  char hash[16];
  snprintf(hash, sizeof hash, " %08x", hashOfFile(pathOf(module)));
  return name + std::string(hash);
}
