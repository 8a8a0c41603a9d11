import type { Feature } from '../profiles.js';
import type { Command } from '../scene.js';

/** What a scene of one profile may say. */
export interface Vocabulary {
  ops: readonly Command['op'][];
  features: readonly Feature[];
  /** Finds a value that the API's own types cannot hold: its path within the command, and what is wrong with it. */
  misfit?(command: Command): { path: string; problem: string } | undefined;
}

/** Every API so far has these. */
export const COMMON_OPS = ['setRasterizer', 'draw', 'setTarget'] as const;
export const COMMON_FEATURES = ['depth', 'targets', 'strips', 'points-lines', 'multisample'] as const;
