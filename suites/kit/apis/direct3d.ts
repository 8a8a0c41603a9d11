import { ARRAY_CALLS, USUAL, type Idiom } from './api.js';

export const d3d11: Idiom = {
  ...USUAL,
  ...ARRAY_CALLS,
  viewport: (viewport) => ARRAY_CALLS.viewports([viewport]),
  rect: (rect) => ARRAY_CALLS.rects([rect]),
  slots: 16,
  scissorSwitch: true,
  startsCovering: false,
  freeCounts: true,
  skipsInvalid: true,
  skipsOutOfBounds: true,
  skippedCall: ARRAY_CALLS.viewports([{ x: 0, y: 0, width: 8, height: 8, minDepth: 1, maxDepth: 0 }]),
  fractionalViewports: true,
  exactRaster: true,
  reversedDepth: false,
  emptyRects: true,
  oversizeRects: true,
  lowestRectEdge: -32768,
  viewportBound: 32768,
  lineSpill: 0,
  walkCounts: [0, 1, 2, 2, 3, 3, 3, 4, 4, 16],
};

export const d3d10: Idiom = { ...d3d11, skipsOutOfBounds: false, fractionalViewports: false, viewportBound: 16384 };

export const d3d12: Idiom = {
  ...d3d11,
  scissorSwitch: false,
  skipsInvalid: false,
  skippedCall: undefined,
  skipsOutOfBounds: false,
};
