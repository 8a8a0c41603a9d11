import { ARRAY_CALLS, SINGULAR_CALLS, USUAL, type Idiom } from './api.js';

export const opengl: Idiom = {
  ...USUAL,
  ...ARRAY_CALLS,
  ...SINGULAR_CALLS,
  clipSpace: { topY: -1, nearZ: -1 },
  slots: 16,
  scissorSwitch: true,
  startsCovering: true,
  skippedCall: SINGULAR_CALLS.rect({ left: 8, top: 0, right: 4, bottom: 8 }),
  fractionalViewports: true,
  exactRaster: false,
  reversedDepth: true,
  emptyRects: true,
  oversizeRects: true,
  lowestRectEdge: -(2 ** 31),
  viewportBound: 32768,
  viewportSize: 16384,
  keepsTail: true,
  clearObeysScissor: true,
  clips: { points: false, lines: true, byDepth: true },
  lineSpill: 1,
  walkCounts: [1, 1, 2, 3, 3, 16],
};

export const gles: Idiom = {
  ...opengl,
  viewports: ([first]) => SINGULAR_CALLS.viewport(first!),
  rects: ([first]) => SINGULAR_CALLS.rect(first!),
  slots: 1,
  keepsTail: false,
  fractionalViewports: false,
  viewportSize: 2048,
  targetSide: 2048,
  clips: { points: false, lines: false, byDepth: true },
  walkCounts: [1],
};

export const webgl2: Idiom = { ...gles, reversedDepth: false, clips: USUAL.clips, lineSpill: 0 };
