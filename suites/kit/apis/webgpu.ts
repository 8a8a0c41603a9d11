import { SINGULAR_CALLS, USUAL, type Idiom } from './api.js';

export const webgpu: Idiom = {
  ...USUAL,
  ...SINGULAR_CALLS,
  viewports: ([first]) => SINGULAR_CALLS.viewport(first!),
  rects: ([first]) => SINGULAR_CALLS.rect(first!),
  slots: 1,
  scissorSwitch: false,
  startsCovering: true,
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: false,
  emptyRects: true,
  oversizeRects: false,
  lowestRectEdge: 0,
  viewportBound: 16384,
  viewportSize: 8192,
  targetResets: true,
  lineSpill: 1,
  walkCounts: [1],
};
