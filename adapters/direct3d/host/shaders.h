// The host's shaders, assembled as shader model 4 tokens because Wine 8's HLSL compiler has no geometry shaders.
#pragma once

#include "scene.h"

// Passes on POSITION, COLOR and INDEX. To the rasterizer, INDEX is an ordinary value with no meaning.
Bytes vertexShader();

// Emits each primitive as it came, with every vertex's own INDEX as its SV_ViewportArrayIndex.
Bytes geometryShader(Topology topology);

// Writes COLOR, not interpolated.
Bytes pixelShader();
