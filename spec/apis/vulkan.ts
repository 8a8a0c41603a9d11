import type { Rect } from '../scene.js';
import { COMMON_FEATURES, COMMON_OPS, isInt32, misfitRect, type Misfit, type Vocabulary } from './api.js';

function misfitBox({ left, top, right, bottom }: Rect): Misfit | undefined {
  const fits = isInt32(left) && isInt32(top) && [right - left, bottom - top].every((size) => size === size >>> 0);
  return fits ? undefined : { path: '', problem: "it does not fit VkRect2D's signed offset and unsigned extent" };
}

export const vulkan: Vocabulary = {
  ops: [
    ...COMMON_OPS,
    'setViewports',
    'setScissorRects',
    'clear',
    'restart',
    'executeBundle',
    'setViewportRange',
    'setScissorRange',
    'bindPipeline',
    'beginPass',
    'clearDepth',
    'clearRects',
  ],
  features: [
    ...COMMON_FEATURES,
    'bundles',
    'slot-ranges',
    'pipelines',
    'render-area',
    'vertex-index',
    'geometry-index',
    'shade-index',
    'depth-clears',
    'clear-rects',
    'load-clears',
    'blits',
    'no-attachment',
    'indirect',
  ],
  misfit: (command) =>
    'indexed' in command && command.indexed
      ? { path: 'indexed', problem: 'Vulkan has no indexed form of this call' }
      : misfitRect(command, misfitBox),
  // The least that Vulkan 1.3 allows of a device with multiViewport.
  leastLimits: { viewports: 16, viewportSize: [4096, 4096], viewportBounds: [-8192, 8191], targetSize: 4096 },
};
