import { ARRAY_CALLS, SINGULAR_CALLS, type Idiom } from './api.js';

export const metal: Idiom = {
  ...ARRAY_CALLS,
  ...SINGULAR_CALLS,
  clipSpace: { topY: 1, nearZ: 0 },
  slots: 16,
  scissorSwitch: false,
  startsCovering: true,
  freeCounts: false,
  skipsInvalid: false,
  skipsOutOfBounds: false,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: true,
  emptyRects: false,
  oversizeRects: false,
  lowestRectEdge: 0,
  takesNegativeRects: false,
  lineSpill: 0,
  walkCounts: [1, 1, 2, 3, 3, 16],
};
