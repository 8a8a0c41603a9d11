// OpenGL, OpenGL ES and WebGL 2.
import type { Command, Rect } from '../scene.js';
import { COMMON_FEATURES, COMMON_OPS, isInt32, misfitRect, type Misfit, type Vocabulary } from './api.js';

const OPS = [
  ...COMMON_OPS,
  'setViewport',
  'setScissorRect',
  'clear',
  'readState',
  'setClipControl',
  'clearDepth',
] as const;
const FEATURES = [
  ...COMMON_FEATURES,
  'readback',
  'clip-control',
  'attachments',
  'depth-clears',
  'blits',
  'mipmaps',
] as const;

function misfitBox({ left, top, right, bottom }: Rect): Misfit | undefined {
  const fits = [left, top, right - left, bottom - top].every(isInt32);
  return fits ? undefined : { path: '', problem: "its origin or its size does not fit OpenGL's signed 32 bits" };
}

function misfit(command: Command): Misfit | undefined {
  if (command.op === 'setViewport') {
    const { x, y, width, height } = command.viewport;
    const fits = [x, y, width, height].every(isInt32);
    return fits ? undefined : { path: 'viewport', problem: 'glViewport takes signed 32-bit integers' };
  }
  return misfitRect(command, misfitBox);
}

function misfitWithOneSlot(command: Command): Misfit | undefined {
  if (command.op === 'readState' && command.capacity !== 1) return { path: 'capacity', problem: 'there is one slot' };
  if (command.op === 'copyFresh' && command.aspect) return { path: 'aspect', problem: 'only colour can be copied' };
  return misfit(command);
}

export const opengl: Vocabulary = {
  ops: [...OPS, 'setViewports', 'setScissorRects', 'setViewportRange', 'setScissorRange', 'setScissorEnable'],
  features: [...FEATURES, 'slot-ranges', 'slot-enables', 'vertex-index', 'shade-index', 'no-attachment', 'indirect'],
  misfit,
  leastLimits: { viewports: 16, viewportSize: [16384, 16384], viewportBounds: [-32768, 32767], targetSize: 16384 },
};

export const gles: Vocabulary = {
  ops: OPS,
  features: [...FEATURES, 'depth-clamp'],
  misfit: misfitWithOneSlot,
  // It states no bounds. These are desktop OpenGL's, on which it is often layered.
  leastLimits: { viewports: 1, viewportSize: [2048, 2048], viewportBounds: [-32768, 32767], targetSize: 2048 },
};

export const webgl2: Vocabulary = {
  ...gles,
  ops: [...OPS, 'copyFresh'],
  features: [...gles.features, 'fresh-textures'],
};
