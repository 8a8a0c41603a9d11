// Work that a layer saves when it looks needless: fast paths, early exits and values that are worked out once.
import { ALL, BUT_METAL, CLEARS, D3D, D3D10_11, D3D11_12, edgesOf, EVERYWHERE, FREE_CLEARS } from '../model/terms.js';
import { fullRect, GL, intersect, isEmptyRect, isEmptyViewport, NEGATIVE_RECTS, PASSES } from '../model/terms.js';
import { RANGE, SLOTTED, SLOTTED_BUT_METAL, ZERO } from '../model/terms.js';
import { after, altering, AXES, counting, each, eachKind, fault, forKind, needing, rectAs, same } from './fault.js';
import { skipping, storing, viewportAs } from './fault.js';

/** Records a rect as no limit, for good, if `isNeedless(rect, edges of its viewport)` when it is set. */
const droppingRects = (isNeedless) =>
  storing('rects', (list, _, { state }) =>
    list.map((rect, slot) =>
      slot < state.viewports.length && isNeedless(rect, edgesOf(state.viewports[slot])) ? EVERYWHERE : rect,
    ),
  );

/** Holds a clear back until a draw, and forgets it at `lostAt`. */
const deferringClears = (lostAt) => ({
  clear(command) {
    this.pendingClear = command;
  },
  settle(op) {
    if (this.pendingClear && op !== lostAt) super.clear(this.pendingClear);
    this.pendingClear = undefined;
  },
  execute(command) {
    if (['draw', 'restart', 'setTarget'].includes(command.op)) this.settle(command.op);
    super.execute(command);
  },
  endScene() {
    this.settle('endScene');
    return super.endScene();
  },
});

/** Takes primitives out of a draw, but not their indices. */
const compacting = (isDropped) =>
  altering('assemble', (all, layer) =>
    all.filter((one) => !isDropped(one.vertices, layer)).map((one, at) => ({ ...one, indices: all[at].indices })),
  );

/** Leaves out the checks of one kind of call when `isTrusted(list, layer)`. */
const trusting = (kind, isTrusted) =>
  forKind(kind, 'isValidCall', (layer, isValid, list) => isTrusted(list, layer) || isValid(list));

export default [
  fault('rect-equal-to-its-viewport-dropped', ALL, droppingRects(same)),
  fault(
    'rect-around-its-viewport-dropped',
    ALL,
    droppingRects((rect, edges) => same(intersect(rect, edges), edges)),
  ),
  fault(
    'rect-of-the-size-of-its-viewport-is-no-limit',
    ALL,
    rectAs((rect, layer, slot) => {
      const { width, height } = layer.viewportFor(slot);
      return rect.right - rect.left === width && rect.bottom - rect.top === height && EVERYWHERE;
    }),
  ),
  fault(
    'rect-at-a-negative-origin-as-large-as-the-target-is-no-limit',
    NEGATIVE_RECTS,
    rectAs(
      ({ left, top, right, bottom }, { surface }) =>
        left <= 0 && top <= 0 && right - left >= surface.width && bottom - top >= surface.height && EVERYWHERE,
    ),
  ),
  fault(
    'viewport-within-a-pixel-of-the-target-taken-as-full',
    D3D11_12,
    altering('implicitScissor', (box, { surface }, viewport) =>
      Object.entries(edgesOf(viewport)).every(([edge, at]) => Math.abs(at - fullRect(surface)[edge]) < 1)
        ? EVERYWHERE
        : box,
    ),
  ),
  ...each(AXES, ({ axis, size, low, high }) => [
    fault(
      `rect-moves-with-a-negative-${axis}`,
      BUT_METAL,
      rectAs((rect, layer, slot) => rect[low] > 0 && { [low]: rect[low] - Math.min(0, layer.viewportFor(slot)[axis]) }),
    ),
    fault(
      `rect-past-both-ends-keeps-its-${size}`,
      NEGATIVE_RECTS,
      rectAs((rect, { surface }) => rect[low] < 0 && rect[high] > surface[size] && ZERO.rects),
    ),
    fault(
      `viewport-of-${size}-1-past-slot-0-is-empty`,
      SLOTTED,
      viewportAs((viewport, _, slot) => slot > 0 && viewport[size] === 1 && ZERO.viewports),
    ),
  ]),

  fault('last-clear-lost', CLEARS, deferringClears('endScene')),
  fault('clear-lost-at-a-restart', FREE_CLEARS, deferringClears('restart')),
  fault(
    'only-the-first-clear-works',
    CLEARS,
    counting('clear'),
    altering('clearBox', (box, { calls }) => (calls > 1 ? ZERO.rects : box)),
  ),
  fault(
    'scissor-limits-every-clear-but-the-first',
    FREE_CLEARS,
    counting('clear'),
    altering('clearBox', (box, layer) => (layer.calls > 1 ? layer.scissorFor(0) : box)),
  ),
  fault(
    'clear-sized-by-the-first-scene',
    CLEARS,
    altering('clearBox', (box, layer) => intersect(box, (layer.firstBox ??= box))),
  ),
  ...eachKind((kind) => [
    fault(`clear-restores-the-${kind}-of-the-first-clear`, CLEARS, {
      clear(command) {
        super.clear(command);
        this.store(kind, (this.state.saved ??= this.state[kind]));
      },
    }),
    fault(
      `${kind}-after-a-restart-sized-by-the-first-scene`,
      PASSES,
      after('beginScene', (layer) => (layer.firstDefaults ??= layer.defaultState())),
      after('restart', (layer) => layer.store(kind, layer.firstDefaults[kind])),
    ),
    fault(
      `singular-${kind}-filtered-against-the-last-singular-call`,
      ['metal'],
      ...[kind === 'rects' ? 'setScissorRect' : 'setViewport'].map((op) => ({
        [op](command) {
          if (!same(command, this.state.lastCall)) super[op](command);
          this.state.lastCall = command;
        },
      })),
    ),
    fault(
      `array-of-${kind}-filtered-against-the-last-array`,
      ['metal'],
      ...[kind === 'rects' ? 'setScissorRects' : 'setViewports'].map((op) => ({
        [op](command) {
          if (!same(command, this.state.lastCall)) super[op](command);
          this.state.lastCall = command;
        },
      })),
    ),
  ]),

  fault(
    'indices-shift-past-a-degenerate-triangle',
    SLOTTED,
    compacting(([a, b, c]) => c && (same(a, b) || same(b, c) || same(a, c))),
  ),
  fault(
    'indices-shift-past-a-clipped-triangle',
    SLOTTED,
    compacting((vertices, layer) => layer.clipsDepth() && vertices.every(([, , z]) => z < 0)),
  ),
  fault(
    'draw-ends-at-a-clipped-triangle',
    ALL,
    altering('assemble', (all, layer) => {
      const end = all.findIndex(({ vertices }) => layer.clipsDepth() && vertices.every(([, , z]) => z < 0));
      return end < 0 ? all : all.slice(0, end);
    }),
  ),
  fault(
    'out-of-range-index-takes-the-first-live-slot',
    D3D,
    altering('outOfRangeSlot', (_, { device }) =>
      Math.max(
        0,
        device.rects.findIndex((rect) => !isEmptyRect(rect)),
      ),
    ),
  ),
  fault(
    'trailing-empty-viewports-keep-the-old-entries',
    SLOTTED_BUT_METAL,
    storing('viewports', (list, old) => {
      const end = list.findLastIndex((viewport) => !isEmptyViewport(viewport)) + 1;
      return end > 0 && end < list.length - 1 ? [...list.slice(0, end), ...old.slice(end)] : list;
    }),
  ),

  fault(
    'one-viewport-not-validated',
    ['d3d11'],
    forKind('viewports', 'isValidCall', (layer, isValid, list) =>
      list.length === 1 ? layer.isValidRange(list[0].minDepth, list[0].maxDepth) : isValid(list),
    ),
  ),
  fault('array-of-one-rect-not-validated', ['metal'], {
    setScissorRects(command) {
      this.isTrusted = command.rects.length === 1;
      super.setScissorRects(command);
      this.isTrusted = false;
    },
    isValidRect(rect) {
      return this.isTrusted || super.isValidRect(rect);
    },
  }),
  fault(
    'singular-rect-not-validated-beside-several-viewports',
    ['metal'],
    trusting('rects', (list, { state }) => list.length === 1 && state.viewports.length > 1),
  ),
  fault(
    'rects-validated-only-until-the-first-draw',
    PASSES,
    after('flush', ({ state }) => (state.hasDrawn = true)),
    trusting('rects', (_, { state }) => state.hasDrawn),
  ),
  fault(
    'viewport-validated-only-in-the-first-pass',
    ['webgpu'],
    counting('restart'),
    trusting('viewports', (_, { calls }) => calls > 0),
  ),
  fault(
    'viewport-size-validated-by-its-area',
    ['d3d11', 'webgpu', ...GL],
    altering('isValidViewport', (valid, _, { width, height }) => valid || (width < 0 && height < 0)),
  ),
  fault(
    'range-of-an-empty-viewport-not-validated',
    [...D3D10_11, 'webgpu'],
    altering('isValidViewport', (valid, layer, viewport) => {
      const isBadRange = !layer.isValidRange(viewport.minDepth, viewport.maxDepth);
      return valid || (isBadRange && isEmptyViewport(viewport));
    }),
  ),
  fault(
    'second-singular-rect-reaches-only-slot-0',
    ['metal'],
    after('setScissorRect', ({ state }) => (state.firstShared ??= state.rects[0])),
    after('setScissorRects', ({ state }) => (state.firstShared = undefined)),
    rectAs((_, { state }, slot) => slot > 0 && state.firstShared),
  ),
  fault(
    'invalid-call-after-a-restart-revives-the-old-viewports',
    D3D10_11,
    after('beginScene', (layer) => (layer.lastGood = [])),
    after('store', (layer, kind, list) => kind === 'viewports' && (layer.lastGood = list)),
    after('invalidCall', (layer, kind) => kind === 'viewports' && layer.store(kind, layer.lastGood)),
  ),
  ...needing('depth', [
    fault(
      'viewport-filter-compares-depths-with-an-epsilon',
      ALL,
      skipping('viewports', (list, old) => {
        const coarse = (all) => all.map((one) => ({ ...one, minDepth: 0, maxDepth: 0 }));
        const isClose = (one, slot) => RANGE.every((field) => Math.abs(one[field] - old[slot][field]) < 1e-3);
        return same(coarse(list), coarse(old)) && list.every(isClose);
      }),
    ),
  ]),
];
