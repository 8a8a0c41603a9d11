import { COMMON_FEATURES, COMMON_OPS, type Vocabulary } from './api.js';

export const webgpu: Vocabulary = {
  ops: [...COMMON_OPS, 'setViewport', 'setScissorRect', 'restart', 'executeBundle', 'beginPass', 'copyFresh'],
  features: [...COMMON_FEATURES, 'bundles', 'load-clears', 'fresh-textures', 'indirect'],
};
