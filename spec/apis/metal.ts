import { COMMON_FEATURES, COMMON_OPS, type Vocabulary } from './api.js';

export const metal: Vocabulary = {
  ops: [...COMMON_OPS, 'setViewports', 'setScissorRects', 'setViewport', 'setScissorRect', 'restart', 'beginPass'],
  features: [...COMMON_FEATURES, 'load-clears', 'mipmaps', 'indirect'],
};
