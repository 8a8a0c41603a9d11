import { FIRST_FIVE } from './families.js';
import type { Rule } from './rule.js';
import * as cite from './sources.js';

export const DEPTH_RULES: Rule[] = [
  {
    id: 'depth-range',
    statement:
      "Depth is minDepth + z × (maxDepth − minDepth), with the range of the primitive's own viewport. The two ends may be equal.",
    required: FIRST_FIVE,
    sources: [cite.VIEWPORT, cite.metalPage('setViewport'), cite.WEBGPU_RASTERIZATION],
  },
  {
    id: 'depth-clip',
    statement:
      "Primitives are clipped to 0 ≤ z ≤ w, whatever the viewport's depth range. Switching depth clipping off removes those two planes and no others.",
    required: FIRST_FIVE,
    sources: [cite.CLIPPING, cite.METAL4_VIEWPORT, cite.WEBGPU_CLIPPING],
  },
  {
    id: 'depth-clamp',
    statement:
      "With depth clipping off, the depth of each pixel is clamped to the range of the primitive's own viewport.",
    required: FIRST_FIVE,
    sources: [
      cite.functionalSpec('17.10 Depth Clamp'),
      cite.METAL4_VIEWPORT,
      cite.webgpuSpec('Output Merging', 'output-merging'),
    ],
  },
  {
    id: 'reversed-depth',
    statement: 'A Metal viewport may have its near depth above its far depth, which reverses the mapping.',
    required: ['metal'],
    sources: [cite.metalPage('setViewport')],
  },
];
