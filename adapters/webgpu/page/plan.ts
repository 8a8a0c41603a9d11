// A plan is a scene in WebGPU's own terms: passes, each with one viewport and one scissor at a time.
import type { Refused } from '../../../spec/outcome.js';
import { INITIAL_COLOR, targetsOf } from '../../../spec/scene.js';
import type { Color, CommandOf, Draw, Scene } from '../../../spec/scene.js';

/** The vertex shader replaces each of x, y and z by `value * scale + w * offset`. */
export interface Remap {
  scale: [number, number, number];
  offset: [number, number, number];
}

export const UNCHANGED: Remap = { scale: [1, 1, 1], offset: [0, 0, 0] };

/** Draws `count` vertices of `source`, from `first`. */
export interface DrawCall {
  op: 'draw';
  source: Draw;
  first: number;
  count: number;
  depthClip: boolean;
  remap: Remap;
}

export type Call = CommandOf<'setViewport' | 'setScissorRect'> | DrawCall | { op: 'executeBundle'; draws: DrawCall[] };

export interface Pass {
  target: number;
  /** When absent, the pass loads the target. */
  clear?: Color;
  calls: Call[];
}

/** Thrown to end a scene as rejected or unsupported. Any other error is a failure of the adapter. */
export class Refusal extends Error {
  constructor(
    readonly status: Refused['status'],
    message: string,
  ) {
    super(message);
  }
}

/** A pass to clear each target. The last is on target 0, ready for the first commands. */
export function openingPasses(scene: Scene): Pass[] {
  return targetsOf(scene)
    .map((_, target) => ({ target, clear: INITIAL_COLOR, calls: [] }))
    .reverse();
}

export function drawsOf(passes: Pass[]): DrawCall[] {
  const draws: DrawCall[] = [];
  for (const { calls } of passes) {
    for (const call of calls) {
      if (call.op === 'draw') draws.push(call);
      if (call.op === 'executeBundle') draws.push(...call.draws);
    }
  }
  return draws;
}
