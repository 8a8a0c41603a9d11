// A plan is a scene in WebGPU's own terms: passes, each with one viewport and one scissor at a time.
import type { Refused } from '../../../spec/outcome.js';
import { INITIAL_COLOR, targetsOf } from '../../../spec/scene.js';
import type { Color, Command, CommandOf, Draw, Rect, Scene } from '../../../spec/scene.js';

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
  color: Color;
}

export type Call = CommandOf<'setViewport' | 'setScissorRect'> | DrawCall | { op: 'executeBundle'; draws: DrawCall[] };

export type Transfer = { by: 'copy' | 'resolve'; color: Color; rects?: Rect[] } | { by: 'fresh'; depth: boolean };

export interface Pass {
  target: number;
  /** Made before the pass begins. */
  after?: Transfer;
  clearDepth?: number;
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

/** The pass that follows a command which cannot be made inside one. */
export function passAfter(command: Command, target: number): Pass {
  const pass: Pass = { target, calls: [] };
  switch (command.op) {
    case 'restart':
      return pass;
    case 'setTarget':
      return { ...pass, target: command.index };
    case 'clear':
      return { ...pass, clear: command.color };
    case 'clearDepth':
      return { ...pass, clearDepth: command.depth };
    case 'beginPass':
      return { ...pass, clear: command.color, clearDepth: command.depth };
    case 'clearRects':
      return { ...pass, after: { by: 'copy', color: command.color, rects: command.rects } };
    case 'copyFresh':
      return { ...pass, after: { by: 'fresh', depth: command.aspect === 'depth' } };
    default: {
      if (command.op !== 'transfer' || (command.by !== 'copy' && command.by !== 'resolve')) {
        throw new Refusal('unsupported', `WebGPU has nothing for this ${command.op}`);
      }
      return { ...pass, after: { by: command.by, color: command.color, rects: command.rect && [command.rect] } };
    }
  }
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
