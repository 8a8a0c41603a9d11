// What each event does: the state that must come before it, and its calls.
import { encloses, intersect, wholeOf } from '../../spec/rect.js';
import type { Rect } from '../../spec/scene.js';
import type { Random } from '../kit/random.js';
import type { Script } from '../kit/script.js';
import { areaOf } from '../kit/shapes.js';
import type { Event } from './factors.js';
import type { Call, Held, Slots } from './slots.js';

export interface Stage {
  s: Script;
  slots: Slots;
  random: Random;
}

interface EventKind {
  /** The state before it, where that differs from the state after. */
  undo?(after: Held, stage: Stage): Partial<Held>;
  /** It returns true if the state is then gone, and must be set again. */
  make(after: Held, stage: Stage): boolean | void;
}

export const CALLS: Call[] = ['rasterizer', 'viewport', 'rect'];
/** The extra targets of a scene. The smaller still holds every cell. */
const [LARGER, SMALLER] = [1, 2];
const CLEARED_DEPTH = 0.9375;

const call =
  (name: Call): EventKind['make'] =>
  (after, { slots }) =>
    slots.make(name, after);

const otherDecoy =
  (kind: 'viewport' | 'rect'): EventKind['undo'] =>
  (after, { slots }) => ({ [kind]: slots.cell.decoys.find((decoy) => decoy[kind] !== after[kind])![kind] });

const otherTest: EventKind['undo'] = ({ test }) => ({ test: !test });

function targetChange(attach: boolean): EventKind {
  return {
    undo({ target, viewport, rect }, { s, slots, random }) {
      const { oversizeRects, confinesDraws, viewportBound } = s.api;
      const isLocal = (area: Rect): boolean => encloses(slots.cell.rect(0, 0, 16, 16), area);
      const fitsAny =
        (oversizeRects && !confinesDraws) ||
        (isLocal(rect!) && (viewportBound !== undefined || isLocal(areaOf(viewport!))));
      return {
        target: random.pick([0, LARGER, SMALLER].filter((other) => other !== target && (fitsAny || other !== SMALLER))),
      };
    },
    make: ({ target }, { s }) => (s.setTarget(target, attach), s.api.targetResets),
  };
}

function transfer(by: 'copy' | 'blit' | 'resolve' | 'mipmap'): EventKind {
  return {
    make(_, { s, slots }) {
      const color = s.takeColor();
      const rect = by === 'copy' || by === 'blit' ? slots.cell.rect(1, 1, 15, 15) : undefined;
      const within = by === 'blit' || by === 'resolve' ? slots.clearable : undefined;
      const rects = rect ? [intersect(rect, within?.[0] ?? rect)] : within;
      s.call(rect ? { op: 'transfer', by, color, rect } : { op: 'transfer', by, color }, { color, rects });
      return s.api.targetResets;
    },
  };
}

/** Sets other values than those outside, and draws with them. */
function drawNested(after: Held, { slots }: Stage, calls: Call[]): void {
  const decoy = slots.cell.decoys.find(({ viewport }) => viewport !== after.viewport)!;
  for (const name of calls) slots.make(name, { ...after, ...decoy, test: true });
  slots.mark();
}

function commandList(restore: boolean): EventKind {
  return {
    make(after, stage) {
      stage.s.commandList({ restore }, () => drawNested(after, stage, CALLS));
      for (const name of CALLS) stage.slots.assume(name, after);
      return !restore;
    },
  };
}

export const EVENT_KINDS: Record<Event, EventKind> = {
  viewport: { undo: otherDecoy('viewport'), make: call('viewport') },
  scissor: { undo: otherDecoy('rect'), make: call('rect') },
  switch: { undo: otherTest, make: call('rasterizer') },
  draw: { make: (_, { slots }) => slots.mark() },
  'same-viewport': { make: call('viewport') },
  'same-scissor': { make: call('rect') },
  'other-slot': { make: (after, { slots }) => slots.changeOthers(after) },
  pipeline: { make: call('rasterizer') },
  'skipped-call': { make: (_, { s }) => s.call(s.api.skippedCall!) },
  restart: { make: (_, { s }) => (s.restart(), true) },
  clear: { make: (_, { s, slots }) => s.clear(slots.clearable) },
  target: targetChange(false),
  attach: targetChange(true),
  'clip-switch': { undo: ({ clip }) => ({ clip: !clip }), make: call('rasterizer') },
  'depth-clear': {
    make: (_, { s, slots }) =>
      s.call({ op: 'clearDepth', depth: CLEARED_DEPTH }, { depth: CLEARED_DEPTH, rects: slots.clearable }),
  },
  'clear-rects': {
    make(_, { s, slots: { cell } }) {
      const [color, rects] = [s.takeColor(), [cell.rect(1, 1, 15, 8), cell.rect(3, 9, 16, 14)]];
      s.call({ op: 'clearRects', color, rects }, { color, rects });
    },
  },
  'load-clear': {
    make(_, { s }) {
      const color = s.takeColor();
      s.call({ op: 'beginPass', color }, { color });
      return s.api.targetResets;
    },
  },
  copy: transfer('copy'),
  blit: transfer('blit'),
  resolve: transfer('resolve'),
  mipmap: transfer('mipmap'),
  'fresh-texture': { make: (_, { s }) => (s.call({ op: 'copyFresh' }, { color: [0, 0, 0, 0] }), s.api.targetResets) },
  bundle: {
    make(after, stage) {
      // Where a draw needs state, a bundle inherits none and leaves none.
      const { needsState } = stage.s.api;
      stage.s.bundle(() => drawNested(after, stage, needsState ? ['viewport', 'rect'] : []));
      return needsState;
    },
  },
  list: commandList(false),
  'restoring-list': commandList(true),
  'ranged-viewport': {
    undo: otherDecoy('viewport'),
    make(after, { s, slots, random }) {
      s.call({ op: 'setViewportRange', first: slots.slot, viewports: [after.viewport!], indexed: random.next(2) > 0 });
      slots.assume('viewport', after);
    },
  },
  'ranged-scissor': {
    undo: otherDecoy('rect'),
    make(after, { s, slots, random }) {
      s.call({ op: 'setScissorRange', first: slots.slot, rects: [after.rect!], indexed: random.next(2) > 0 });
      slots.assume('rect', after);
    },
  },
  'slot-switch': { undo: otherTest, make: ({ test }, { slots }) => slots.switchOwnTest(test) },
  'clip-control': {
    make(_, { s, random }) {
      const { topY, nearZ } = s.clipSpace;
      s.clipSpace = random.next(2) > 0 ? { topY: topY === 1 ? -1 : 1, nearZ } : { topY, nearZ: nearZ === 0 ? -1 : 0 };
      s.call({
        op: 'setClipControl',
        origin: s.clipSpace.topY === 1 ? 'upper-left' : 'lower-left',
        depth: s.clipSpace.nearZ === 0 ? 'zero-to-one' : 'negative-one-to-one',
      });
    },
  },
  'static-pipeline': {
    make(_, { s, slots }) {
      const [{ viewport, rect }] = slots.cell.spares;
      s.call({ op: 'bindPipeline', viewports: [viewport], rects: [rect] });
      return true;
    },
  },
};

/** Whether a call would set only what the API starts with. */
export function isDefault(name: Call, { viewport, rect, test, clip, target }: Held, { s, slots }: Stage): boolean {
  const { scissorSwitch, startsCovering, needsState } = s.api;
  if (name === 'rasterizer') return clip && !(scissorSwitch && test) && !needsState;
  if (!startsCovering || target !== 0 || !slots.alike) return false;
  const covers = (area: Rect): boolean => encloses(area, wholeOf(slots.cell.target));
  if (name === 'rect') return covers(rect!);
  const { x, y, width, height, minDepth, maxDepth } = viewport!;
  return x === 0 && y === 0 && covers(wholeOf({ width, height })) && minDepth === 0 && maxDepth === 1;
}
