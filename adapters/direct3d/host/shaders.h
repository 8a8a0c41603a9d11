// The host's shaders, which it assembles itself because Wine 8's HLSL compiler has no geometry shaders.
#pragma once

#include "scene.h"

// Passes on POSITION, COLOR, DEPTH and INDEX. Unless it `writesIndex`, INDEX is an ordinary value with no meaning.
Bytes vertexShader(bool writesIndex);

// Emits each primitive as it came, with every vertex's own INDEX as its SV_ViewportArrayIndex.
Bytes geometryShader(Topology topology);

Bytes pixelShader(Shading shading);
