import { SINGULAR_CALLS, type Idiom } from './api.js';

export const webgpu: Idiom = {
  ...SINGULAR_CALLS,
  viewports: ([first]) => SINGULAR_CALLS.viewport(first!),
  rects: ([first]) => SINGULAR_CALLS.rect(first!),
  clipSpace: { topY: 1, nearZ: 0 },
  slots: 1,
  scissorSwitch: false,
  startsCovering: true,
  freeCounts: false,
  skipsInvalid: false,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: false,
  emptyRects: true,
  rectsAnywhere: false,
  viewportBound: 16384,
  viewportSize: 8192,
  lineSpill: 1,
  walkCounts: [1],
};
