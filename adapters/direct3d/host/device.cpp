#include "device.h"

namespace {

DXGI_ADAPTER_DESC describe(IDXGIAdapter* adapter) {
  DXGI_ADAPTER_DESC desc;
  check("GetDesc", adapter->GetDesc(&desc));
  return desc;
}

// Windows lists WARP under these ids. EnumWarpAdapter would not do: DXVK answers it with its first GPU.
bool isWarp(IDXGIAdapter* adapter) {
  const DXGI_ADAPTER_DESC desc = describe(adapter);
  return desc.VendorId == 0x1414 && desc.DeviceId == 0x8c;
}

std::string lowerCase(std::string text) {
  for (char& letter : text) letter = tolower(static_cast<unsigned char>(letter));
  return text;
}

bool matches(const std::string& wanted, IDXGIAdapter* adapter, UINT number) {
  if (wanted == "warp") return isWarp(adapter);
  if (wanted.find_first_not_of("0123456789") == std::string::npos) return wanted == std::to_string(number);
  return lowerCase(nameOf(adapter)).find(wanted) != std::string::npos;
}

}  // namespace

std::string nameOf(IDXGIAdapter* adapter) { return toUtf8(describe(adapter).Description); }

ComPtr<IDXGIAdapter> findAdapter(const std::string& wanted) {
  ComPtr<IDXGIFactory1> factory;
  check("CreateDXGIFactory1", LOAD("dxgi.dll", CreateDXGIFactory1)(IID_PPV_ARGS(&factory)));
  std::string list;
  for (UINT number = 0;; number++) {
    ComPtr<IDXGIAdapter> adapter;
    if (FAILED(factory->EnumAdapters(number, &adapter))) break;
    if (matches(lowerCase(wanted), adapter.Get(), number)) return adapter;
    list += "\n  " + std::to_string(number) + ": " + nameOf(adapter.Get()) + (isWarp(adapter.Get()) ? " (warp)" : "");
  }
  if (list.empty()) throw std::runtime_error("DXGI lists no graphics adapter");
  throw std::runtime_error("no graphics adapter matches \"" + wanted + "\". DXGI lists:" + list);
}
