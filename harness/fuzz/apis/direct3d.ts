import type { FuzzSpace } from './api.js';

export const d3d11: FuzzSpace = {
  fractionalViewports: true,
  viewportsAnywhere: true,
  rectsAnywhere: true,
  reversedDepth: false,
  indices: 'any',
};

export const d3d10: FuzzSpace = { ...d3d11, fractionalViewports: false };

export const d3d12: FuzzSpace = d3d11;
