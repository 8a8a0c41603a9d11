// WebGPU, with the default limits.
import { Refusal } from '../terms.js';

const MAX_SIDE = 8192;

export const webgpu = {
  limits() {
    return { lowest: -2 * MAX_SIDE, highest: 2 * MAX_SIDE - 1, smallest: 0, largest: MAX_SIDE };
  },

  validateDraw({ viewportIndices }) {
    if (viewportIndices?.some((index) => index !== 0)) throw new Refusal('unsupported', 'WebGPU has one viewport');
  },
};
