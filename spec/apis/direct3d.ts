import type { Command, Rect } from '../scene.js';
import { COMMON_FEATURES, COMMON_OPS, isInt32, misfitRect, type Misfit, type Vocabulary } from './api.js';

const OPS = [...COMMON_OPS, 'setViewports', 'setScissorRects', 'clear', 'restart', 'clearDepth'] as const;
const FEATURES = [...COMMON_FEATURES, 'depth-clears', 'shade-index'] as const;
const SINCE_11 = ['vertex-index', 'clear-rects', 'no-attachment', 'indirect'] as const;
const BEFORE_12 = ['readback', 'array-counts', 'mipmaps'] as const;

function misfitEdge(rect: Rect): Misfit | undefined {
  const [edge, value] = Object.entries(rect).find(([, each]) => !isInt32(each)) ?? [];
  return edge ? { path: `.${edge}`, problem: `${value} does not fit Direct3D's signed 32-bit RECT` } : undefined;
}

const misfit = (command: Command): Misfit | undefined => misfitRect(command, misfitEdge);

export const d3d10: Vocabulary = { ops: [...OPS, 'readState'], features: [...FEATURES, ...BEFORE_12], misfit };

export const d3d11: Vocabulary = {
  ops: [...OPS, 'readState', 'clearRects', 'executeCommandList'],
  features: [...FEATURES, ...BEFORE_12, ...SINCE_11, 'deferred'],
  misfit,
};

export const d3d12: Vocabulary = {
  ops: [...OPS, 'executeBundle', 'clearRects'],
  features: [...FEATURES, ...SINCE_11, 'bundles'],
  misfit,
};
