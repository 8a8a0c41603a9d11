// Which graphics adapter the devices are created on.
#pragma once

#include "win32.h"
// This needs windows.h first.
#include <dxgi.h>

struct DeviceChoice {
  // Null leaves the choice to Direct3D.
  ComPtr<IDXGIAdapter> adapter;
  bool debugLayer;
};

// `wanted` is "warp", a number from 0, or part of a name. With no match it throws, and lists the adapters.
ComPtr<IDXGIAdapter> findAdapter(const std::string& wanted);

std::string nameOf(IDXGIAdapter* adapter);
