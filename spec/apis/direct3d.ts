import type { Command } from '../scene.js';
import { COMMON_FEATURES, COMMON_OPS, type Vocabulary } from './api.js';

const OPS = [...COMMON_OPS, 'setViewports', 'setScissorRects', 'clear', 'restart'] as const;

function misfit(command: Command): ReturnType<Required<Vocabulary>['misfit']> {
  if (command.op !== 'setScissorRects') return undefined;
  for (const [at, rect] of command.rects.entries()) {
    for (const [edge, value] of Object.entries(rect)) {
      if (value === (value | 0)) continue;
      return { path: `rects[${at}].${edge}`, problem: `${value} does not fit Direct3D's signed 32-bit RECT` };
    }
  }
  return undefined;
}

export const d3d10: Vocabulary = { ops: [...OPS, 'readState'], features: [...COMMON_FEATURES, 'readback'], misfit };

export const d3d11: Vocabulary = d3d10;

export const d3d12: Vocabulary = { ops: [...OPS, 'executeBundle'], features: [...COMMON_FEATURES, 'bundles'], misfit };
