import { PROFILES } from '../profiles.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

export const DEPTH_RULES: Rule[] = [
  {
    id: 'depth-range',
    statement:
      "Depth is minDepth + z × (maxDepth − minDepth), with the range of the primitive's own viewport. The two ends may be equal. In GL, z from -1 to 1 spans the range.",
    required: PROFILES,
    sources: [cite.VIEWPORT, cite.metalPage('setViewport'), cite.WEBGPU_RASTERIZATION, ...cite.KHRONOS_VIEWPORT],
  },
  {
    id: 'depth-clip',
    statement:
      "Primitives are clipped to 0 ≤ z ≤ w, or in GL to -w ≤ z ≤ w, whatever the viewport's depth range. Switching depth clipping off removes those two planes and no others.",
    required: PROFILES,
    sources: [cite.CLIPPING, cite.METAL4_VIEWPORT, cite.WEBGPU_CLIPPING, ...cite.KHRONOS_CLIPPING, cite.GL_DEPTH_CLAMP],
  },
  {
    id: 'depth-clamp',
    statement:
      "With depth clipping off, the depth of each pixel is clamped to the range of the primitive's own viewport.",
    required: PROFILES,
    sources: [
      cite.functionalSpec('17.10 Depth Clamp'),
      cite.METAL4_VIEWPORT,
      cite.webgpuSpec('Output Merging', 'output-merging'),
      cite.vulkanSpec('Depth Test', 'fragops', 'fragops-depth'),
      ...cite.glSpecs('Depth Buffer Test', '17.3.4'),
      cite.GL_DEPTH_CLAMP,
    ],
  },
  {
    id: 'reversed-depth',
    statement:
      'In Metal, Vulkan, OpenGL and OpenGL ES a viewport may have its near depth above its far depth, which reverses the mapping.',
    required: ['metal', 'vulkan', 'opengl', 'gles'],
    sources: [cite.metalPage('setViewport'), ...cite.KHRONOS_VIEWPORT],
  },
];
