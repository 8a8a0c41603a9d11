import { COMMON_FEATURES, COMMON_OPS, type Vocabulary } from './api.js';

export const webgpu: Vocabulary = {
  ops: [...COMMON_OPS, 'setViewport', 'setScissorRect', 'restart', 'executeBundle'],
  features: [...COMMON_FEATURES, 'bundles'],
};
