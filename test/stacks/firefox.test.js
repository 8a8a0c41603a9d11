import { describeCleanUp } from '../webgpu/clean-up.js';
import { describeRendering } from '../webgpu/rendering.js';

describe('the WebGPU adapter in Firefox', () => {
  describeRendering({ browser: 'firefox' }, /firefox \d+/i);
  describeCleanUp({ browser: 'firefox' }, { page: /\btab\0*$/ });
});
