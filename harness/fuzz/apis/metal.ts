import type { FuzzSpace } from './api.js';

export const metal: FuzzSpace = {
  fractionalViewports: true,
  viewportsAnywhere: false,
  rectsAnywhere: false,
  needsIndex: true,
  reversedDepth: true,
  indices: 'low',
};
