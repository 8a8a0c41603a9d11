#include "identity.h"

#include "layers.h"
// This needs windows.h first.
#include <GL/gl.h>

namespace {

Identity identifyAdapter(ComPtr<IDXGIAdapter> adapter) {
  if (!adapter) adapter = findAdapter("0");
  std::string driver = "Windows driver";
  LARGE_INTEGER version;
  if (SUCCEEDED(adapter->CheckInterfaceSupport(__uuidof(IDXGIDevice), &version))) {
    for (int shift : {48, 32, 16, 0}) {
      driver += (shift == 48 ? " " : ".") + std::to_string(version.QuadPart >> shift & 0xffff);
    }
  }
  return {nameOf(adapter.Get()), driver};
}

// On OpenGL, Wine reports a graphics card of its own choosing through DXGI. OpenGL itself names the real one.
Identity identifyOpenGL() {
  Identity identity = {"unknown", "of unknown version"};
  const HWND window = CreateWindowA("static", "", 0, 0, 0, 1, 1, nullptr, nullptr, nullptr, nullptr);
  const HDC surface = GetDC(window);
  PIXELFORMATDESCRIPTOR format = {};
  format.nSize = sizeof format;
  format.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL;
  SetPixelFormat(surface, ChoosePixelFormat(surface, &format), &format);

  const auto makeCurrent = LOAD("opengl32.dll", wglMakeCurrent);
  const auto getString = LOAD("opengl32.dll", glGetString);
  const HGLRC previous = LOAD("opengl32.dll", wglGetCurrentContext)();
  const HDC previousSurface = LOAD("opengl32.dll", wglGetCurrentDC)();
  const HGLRC context = LOAD("opengl32.dll", wglCreateContext)(surface);
  if (context && makeCurrent(surface, context)) {
    const auto text = [&](GLenum name) { return reinterpret_cast<const char*>(getString(name)); };
    identity = {text(GL_RENDERER), text(GL_VERSION)};
    makeCurrent(previousSurface, previous);
  }
  LOAD("opengl32.dll", wglDeleteContext)(context);
  DestroyWindow(window);
  return identity;
}

}  // namespace

Identity identifyUpToD3D11(const DeviceChoice& choice) {
  const bool usesVulkan = GetModuleHandleA("winevulkan.dll");
  const Identity adapter = identifyAdapter(choice.adapter);
  const std::string system = wineVersion() ? std::string("Wine ") + wineVersion() : adapter.driver;
  const std::string prefix = system + "; d3d10, d3d11: ", foreign = describeForeignLibrary("d3d11.dll");
  if (!foreign.empty()) return {adapter.device, prefix + foreign};
  if (!wineVersion()) return adapter;
  if (usesVulkan) return {adapter.device, prefix + "wined3d on Vulkan"};
  const Identity openGL = identifyOpenGL();
  return {openGL.device, prefix + "wined3d on OpenGL " + openGL.driver};
}

std::string describeD3D12() {
  const std::string prefix = "; d3d12: ";
  // Where there is a d3d12core.dll, d3d12.dll only loads it.
  for (const char* name : {"d3d12core.dll", "d3d12.dll"}) {
    if (const std::string foreign = describeForeignLibrary(name); !foreign.empty()) return prefix + foreign;
  }
  if (!wineVersion()) return "";
  // vkd3d's libraries are released together, and this is the one whose version Wine exports.
  const auto getVersion = findFunction<const char*(unsigned*, unsigned*)>("wined3d.dll", "vkd3d_shader_get_version");
  if (!getVersion) return prefix + "vkd3d";
  unsigned major, minor;
  getVersion(&major, &minor);
  return prefix + "vkd3d " + std::to_string(major) + "." + std::to_string(minor);
}
