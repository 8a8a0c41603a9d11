#pragma once

#include <memory>

#include "scene.h"

// One Direct3D device. It passes a scene's values to the API as they are, and repairs nothing.
struct Backend {
  virtual ~Backend() = default;
  virtual Rendered render(const Scene& scene) = 0;
};

// Each throws if the device cannot be created.
std::unique_ptr<Backend> createD3D10Backend();
std::unique_ptr<Backend> createD3D11Backend();
std::unique_ptr<Backend> createD3D12Backend();
