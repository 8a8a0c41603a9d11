import { ARRAY_CALLS, SINGULAR_CALLS, type Idiom } from './api.js';

export const opengl: Idiom = {
  ...ARRAY_CALLS,
  ...SINGULAR_CALLS,
  clipSpace: { topY: -1, nearZ: -1 },
  slots: 16,
  scissorSwitch: true,
  startsCovering: true,
  freeCounts: false,
  skipsInvalid: false,
  skipsOutOfBounds: false,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: true,
  emptyRects: true,
  oversizeRects: true,
  lowestRectEdge: -(2 ** 31),
  takesNegativeRects: true,
  viewportBound: 32768,
  viewportSize: 16384,
  lineSpill: 1,
  walkCounts: [1, 1, 2, 3, 3, 16],
};

export const gles: Idiom = {
  ...opengl,
  viewports: ([first]) => SINGULAR_CALLS.viewport(first!),
  rects: ([first]) => SINGULAR_CALLS.rect(first!),
  slots: 1,
  fractionalViewports: false,
  viewportSize: 2048,
  walkCounts: [1],
};

export const webgl2: Idiom = { ...gles, reversedDepth: false, lineSpill: 0 };
