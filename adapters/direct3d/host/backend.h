#pragma once

#include <memory>
#include <set>

#include "device.h"
#include "scene.h"

using Features = std::set<std::string>;

// These, and the features that every device has.
inline Features commonFeaturesAnd(Features more) {
  more.insert({"depth", "targets", "multisample", "subresources", "strips", "points-lines", "indexed", "instanced",
               "shader-depth", "shade-position", "shade-index", "depth-clears", "copies", "resolves"});
  return more;
}

// One Direct3D device. It passes a scene's values to the API as they are, and repairs nothing.
struct Backend {
  virtual ~Backend() = default;
  virtual Features features() const = 0;
  virtual Rendered render(const Scene& scene) = 0;
  // Moves what the debug layer has stored to stderr.
  virtual void logMessages() = 0;
};

// Each throws if the device cannot be created.
std::unique_ptr<Backend> createD3D10Backend(const DeviceChoice& choice);
std::unique_ptr<Backend> createD3D11Backend(const DeviceChoice& choice);
std::unique_ptr<Backend> createD3D12Backend(const DeviceChoice& choice);
