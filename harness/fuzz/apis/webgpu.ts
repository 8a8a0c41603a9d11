import type { FuzzSpace } from './api.js';

export const webgpu: FuzzSpace = {
  fractionalViewports: true,
  viewportsAnywhere: true,
  rectsAnywhere: false,
  reversedDepth: false,
  indices: 'none',
};
