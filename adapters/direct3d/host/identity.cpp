#include "identity.h"

#include <string_view>

#include "translate.h"
// This needs windows.h first.
#include <GL/gl.h>

namespace {

Identity identifyAdapter() {
  ComPtr<IDXGIFactory1> factory;
  ComPtr<IDXGIAdapter> adapter;
  DXGI_ADAPTER_DESC desc;
  check("CreateDXGIFactory1", LOAD("dxgi.dll", CreateDXGIFactory1)(IID_PPV_ARGS(&factory)));
  check("EnumAdapters", factory->EnumAdapters(0, &adapter));
  check("GetDesc", adapter->GetDesc(&desc));
  char name[2 * sizeof desc.Description] = "";
  WideCharToMultiByte(CP_UTF8, 0, desc.Description, -1, name, sizeof name, nullptr, nullptr);

  std::string driver = "Windows driver";
  LARGE_INTEGER version;
  if (SUCCEEDED(adapter->CheckInterfaceSupport(__uuidof(IDXGIDevice), &version))) {
    for (int shift : {48, 32, 16, 0}) {
      driver += (shift == 48 ? " " : ".") + std::to_string(version.QuadPart >> shift & 0xffff);
    }
  }
  return {name, driver};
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

// Wine signs its own libraries just after the DOS header, which tells them from DXVK's and vkd3d-proton's.
bool isWineLibrary(const char* name) {
  constexpr std::string_view SIGNATURE = "Wine builtin DLL";
  const auto* image = reinterpret_cast<const char*>(LoadLibraryA(name));
  return image && std::string_view(image + sizeof(IMAGE_DOS_HEADER), SIGNATURE.size()) == SIGNATURE;
}

std::string describeWineD3D12() {
  if (!isWineLibrary("d3d12.dll")) return "a d3d12.dll that is not Wine's";
  // vkd3d's libraries are released together, and this is the one whose version Wine exports.
  const auto getVersion = findFunction<const char*(unsigned*, unsigned*)>("wined3d.dll", "vkd3d_shader_get_version");
  if (!getVersion) return "vkd3d";
  unsigned major, minor;
  getVersion(&major, &minor);
  return "vkd3d " + std::to_string(major) + "." + std::to_string(minor);
}

}  // namespace

Identity identify() {
  const bool usesVulkan = GetModuleHandleA("winevulkan.dll");
  const Identity adapter = identifyAdapter();
  const auto wineVersion = findFunction<const char*()>("ntdll.dll", "wine_get_version");
  if (!wineVersion) return adapter;

  const auto underWine = [&](const std::string& device, const std::string& layer) -> Identity {
    const std::string version = wineVersion();
    return {device, "Wine " + version + "; d3d10, d3d11: " + layer + "; d3d12: " + describeWineD3D12()};
  };
  if (!isWineLibrary("d3d11.dll")) return underWine(adapter.device, "a d3d11.dll that is not Wine's");
  if (usesVulkan) return underWine(adapter.device, "wined3d on Vulkan");
  const Identity openGL = identifyOpenGL();
  return underWine(openGL.device, "wined3d on OpenGL " + openGL.driver);
}
