import type { FuzzSpace } from './api.js';

export const opengl: FuzzSpace = {
  fractionalViewports: true,
  viewportsAnywhere: true,
  rectsAnywhere: true,
  reversedDepth: true,
  negativeSizes: true,
  nearZ: -1,
  indices: 'low',
};

export const gles: FuzzSpace = { ...opengl, fractionalViewports: false, indices: 'none' };

export const webgl2: FuzzSpace = gles;
