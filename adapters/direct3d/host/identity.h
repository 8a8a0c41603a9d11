// What the greeting says about the machine.
#pragma once

#include "device.h"

struct Identity {
  std::string device, driver;
};

// Call it after Direct3D 10 and 11 have started and before Direct3D 12 does. It tells Wine's two renderers apart by
// whether Vulkan is loaded, and Direct3D 12 always loads it.
Identity identifyUpToD3D11(const DeviceChoice& choice);

// What to add to the driver once Direct3D 12 has started.
std::string describeD3D12();
