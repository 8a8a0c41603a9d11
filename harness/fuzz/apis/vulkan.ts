import type { FuzzSpace } from './api.js';

export const vulkan: FuzzSpace = {
  fractionalViewports: true,
  viewportsAnywhere: true,
  rectsAnywhere: true,
  rectsFromZero: true,
  reversedDepth: true,
  flippedViewports: true,
  indices: 'low',
};
