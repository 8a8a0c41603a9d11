import type { Limits } from '../limits.js';
import type { Feature } from '../profiles.js';
import type { Command, Rect } from '../scene.js';

/** A value that an API cannot be handed: its path within the command, and what is wrong with it. */
export interface Misfit {
  path: string;
  problem: string;
}

/** What a scene of one profile may say. */
export interface Vocabulary {
  ops: readonly Command['op'][];
  features: readonly Feature[];
  misfit?(command: Command): Misfit | undefined;
  /** For an API whose limits differ by device, those of a backend that declares none. */
  leastLimits?: Limits;
}

/** Every API has these. */
export const COMMON_OPS = ['setRasterizer', 'draw', 'setTarget', 'transfer'] as const;
export const COMMON_FEATURES = [
  'depth',
  'targets',
  'strips',
  'points-lines',
  'multisample',
  'shader-depth',
  'shade-position',
  'copies',
  'resolves',
  'subresources',
  'indexed',
  'instanced',
] as const;

export function isInt32(value: number): boolean {
  return value === (value | 0);
}

/** Applies a check to each scissor rectangle of a command. It returns the rest of the path, and the problem. */
export function misfitRect(command: Command, check: (rect: Rect) => Misfit | undefined): Misfit | undefined {
  const inside = (path: string, misfit?: Misfit): Misfit | undefined =>
    misfit && { ...misfit, path: path + misfit.path };
  if (command.op === 'setScissorRect') return inside('rect', check(command.rect));
  const rects = 'rects' in command && Array.isArray(command.rects) ? command.rects : [];
  return rects.map((rect, at) => inside(`rects[${at}]`, check(rect))).find(Boolean);
}
