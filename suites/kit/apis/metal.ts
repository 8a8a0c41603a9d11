import { ARRAY_CALLS, SINGULAR_CALLS, USUAL, type Idiom } from './api.js';

export const metal: Idiom = {
  ...USUAL,
  ...ARRAY_CALLS,
  ...SINGULAR_CALLS,
  slots: 16,
  scissorSwitch: false,
  startsCovering: true,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: true,
  emptyRects: false,
  oversizeRects: false,
  lowestRectEdge: 0,
  takesNegativeRects: false,
  targetResets: true,
  needsIndex: true,
  lineSpill: 0,
  walkCounts: [1, 1, 2, 3, 3, 16],
};
