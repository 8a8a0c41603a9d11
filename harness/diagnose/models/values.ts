// Effects that take the right state and get its values or its meaning wrong.
import { edgesOf } from '../../../reference/transform.js';
import type { Vertex, Viewport } from '../../../spec/scene.js';
import type { Span } from './axes.js';
import { effect, type Effect, type View } from './effect.js';
import { SCISSOR } from './scissors.js';
import { VIEWPORT } from './viewports.js';

const { floor, min, max } = Math;

function ranged(says: string, change: (near: number, far: number, first: Viewport) => Span): Effect {
  return effect(says, 'depth-range', ({ viewport }, { step }) => {
    const [minDepth, maxDepth] = change(viewport.minDepth, viewport.maxDepth, step.state.viewports[0] ?? viewport);
    return { viewport: { ...viewport, minDepth, maxDepth } };
  });
}

const DEPTH: Effect[] = [
  effect(
    "depth that the pixel shader writes is not clamped to the viewport's range",
    'shader-depth',
    ({ command, viewport }) =>
      command.op === 'draw' && command.depth !== undefined && { viewport: { ...viewport, minDepth: 0, maxDepth: 1 } },
  ),
  ranged("a viewport's depth range is ignored, and 0 to 1 is used", () => [0, 1]),
  ranged("a viewport's minDepth is taken as 0", (_, far) => [0, far]),
  ranged("a viewport's maxDepth is taken as 1", (near) => [near, 1]),
  ranged("a viewport's minDepth and maxDepth are swapped", (near, far) => [far, near]),
  ranged('a reversed depth range is put in order', (near, far) => [min(near, far), max(near, far)]),
  ranged("a viewport's maxDepth is used as the length of its depth range", (near, far) => [near, near + far]),
  ranged("slot 0's depth range serves every slot", (_near, _far, first) => [first.minDepth, first.maxDepth]),
  ranged('depth is mapped as if z ran from -1 to 1, into the upper half of the range', (near, far) => [
    (near + far) / 2,
    far,
  ]),
  effect('depth clipping stays on when it is switched off', 'depth-clip', () => ({ depthClip: true })),
  effect('draws are not clipped to the near and far planes', 'depth-clip', () => ({ depthClip: false })),
];

const isWipe = ({ command }: View): boolean => command.op !== 'draw' && command.op !== 'readState';

const WORK: Effect[] = [
  effect(
    'there is no perspective divide: w is ignored',
    'viewport-transform',
    ({ command }) =>
      command.op === 'draw' &&
      command.vertices.some(([, , , w]) => w !== 1) && {
        command: { ...command, vertices: command.vertices.map(([x, y, z]): Vertex => [x, y, z, 1]) },
      },
  ),
  effect(
    'a clear or a copy is cut to the scissor rectangle',
    'clear-ignores-state',
    (view) => isWipe(view) && { within: 'scissor' },
  ),
  effect(
    'a clear or a copy is not cut to the scissor rectangle',
    undefined,
    (view) => view.within === 'scissor' && { within: undefined },
  ),
  effect('a clear or a copy is cut to the viewport', 'clear-ignores-state', (view, { step }) => {
    if (!isWipe(view) || step.state.viewports.length === 0) return undefined;
    const { left, top, right, bottom } = edgesOf(view.viewport);
    return { within: { left: floor(left), top: floor(top), right: floor(right), bottom: floor(bottom) } };
  }),
  effect('a clear or a copy is lost', undefined, (view) => isWipe(view) && { skipped: true }),
];

export const NOTHING = effect(
  'a draw lights nothing',
  undefined,
  ({ command }) => command.op === 'draw' && { skipped: true },
);

export const VALUES: Effect[] = [NOTHING, ...SCISSOR, ...VIEWPORT, ...DEPTH, ...WORK];
