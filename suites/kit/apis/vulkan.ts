import { ARRAY_CALLS, type Idiom } from './api.js';

export const vulkan: Idiom = {
  ...ARRAY_CALLS,
  viewport: (viewport) => ARRAY_CALLS.viewports([viewport]),
  rect: (rect) => ARRAY_CALLS.rects([rect]),
  clipSpace: { topY: -1, nearZ: 0 },
  slots: 16,
  scissorSwitch: false,
  startsCovering: false,
  freeCounts: false,
  skipsInvalid: false,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: true,
  emptyRects: true,
  rectsAnywhere: false,
  viewportBound: 8192,
  viewportSize: 4096,
  lineSpill: 1,
  walkCounts: [1, 1, 2, 3, 3, 16],
};
