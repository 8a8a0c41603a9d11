// Faults that were reported in real layers or seen under Wine, each widened to its whole kind.
import { CLEARS, D3D, D3D10_11, D3D11_12, EVERYWHERE, FREE_CLEARS, fullViewport, GL } from '../model/terms.js';
import { intersect, isEmptyRect, KEEPS_STATE, KHRONOS, NEGATIVE_RECTS, OVERSIZE_RECTS } from '../model/terms.js';
import { PASSES, REVERSED_RANGES, SLOTS, SLOTTED, ZERO } from '../model/terms.js';
import { after, altering, AXES, each, eachKind, fault, forKind, FULL, needing, rectAs, skipping } from './fault.js';
import { viewportAs } from './fault.js';

const unequalCounts = ({ viewports, rects }) => viewports.length !== rects.length;

export default [
  // DXVK and vkd3d: a count of 0 left the old state in force.
  ...eachKind((kind) => [
    fault(
      `count-0-keeps-${kind}`,
      D3D,
      skipping(kind, (list) => list.length === 0),
    ),
    fault(`count-0-after-a-draw-keeps-${kind}`, D3D, {
      flush() {
        if (this.state[kind].length === 0) this.state[kind] = this.state.drawnWith ?? [];
        this.state.drawnWith = this.state[kind];
        super.flush();
      },
    }),
  ]),

  // DXVK and DXMT: a slot that the call left out had no limit.
  fault(
    'unset-rect-is-no-limit',
    D3D,
    forKind('rects', 'unsetEntry', () => EVERYWHERE),
  ),
  fault(
    'unset-viewport-is-the-target',
    D3D,
    forKind('viewports', 'unsetEntry', (layer) => fullViewport(layer.surface)),
    { activeCount: () => SLOTS },
  ),
  fault(
    'unequal-counts-stop-scissoring',
    D3D,
    altering('isScissoring', (on, { state }) => on && !unequalCounts(state)),
  ),
  fault(
    'fewer-rects-stop-scissoring',
    [...D3D, 'metal'],
    altering('isScissoring', (on, { state }) => on && state.rects.length >= state.viewports.length),
  ),
  fault(
    'more-rects-stop-scissoring',
    D3D,
    altering('isScissoring', (on, { state }) => on && state.rects.length <= state.viewports.length),
  ),

  // DXVK: 17 viewports overran the array. Wine's tests show that Windows ignores the call.
  ...each(
    Object.entries({ applied: (list) => list.slice(0, SLOTS), unbind: () => [], wrap: (list) => list.slice(SLOTS) }),
    ([name, keep]) =>
      fault(`17-viewports-${name}`, D3D10_11, {
        invalidCall(kind, list) {
          if (kind === 'viewports' && list.length > SLOTS) this.store(kind, keep(list));
        },
      }),
  ),

  // DXVK: invalid viewports were accepted.
  fault('reversed-range-accepted', [...D3D10_11, 'webgpu', 'webgl2'], {
    isValidRange(min, max) {
      return this.isValidDepth(min) && this.isValidDepth(max);
    },
  }),
  ...each(AXES, ({ axis, size }) =>
    fault(
      `negative-${size}-accepted`,
      ['d3d11', 'webgpu', ...GL],
      altering('limits', (limits, _, given) => (given === axis ? { ...limits, smallest: -Infinity } : limits)),
    ),
  ),

  // vkd3d-proton, vkd3d and wined3d: a negative edge was mishandled. Wine's tests show that Windows takes it.
  ...each(AXES, ({ low, high }) => [
    fault(
      `negative-${low}-draws-nothing`,
      NEGATIVE_RECTS,
      rectAs((rect) => rect[low] < 0 && ZERO.rects),
    ),
    fault(
      `negative-${low}-keeps-the-size`,
      NEGATIVE_RECTS,
      rectAs((rect) => rect[low] < 0 && { [low]: 0, [high]: rect[high] - rect[low] }),
    ),
  ]),

  // vkd3d-proton: the scissor was cut to a target that then changed.
  ...needing('targets', [
    fault('rects-cut-to-the-target-when-set', KEEPS_STATE, {
      store(kind, list) {
        super.store(kind, kind === 'rects' ? list.map((rect) => intersect(rect, this.targetBox())) : list);
      },
    }),
    fault('scissors-stale-after-a-change-of-target', KEEPS_STATE, {
      invalidate(kind, cause) {
        if (cause !== 'setTarget') super.invalidate(kind);
      },
    }),
  ]),

  // DXVK, vkd3d and wined3d: no implicit scissor.
  fault('no-implicit-scissor', D3D11_12, { implicitScissor: () => EVERYWHERE }),
  ...each(AXES, ({ axis, high }) =>
    fault(
      `no-implicit-scissor-in-${axis}`,
      D3D11_12,
      altering('implicitScissor', (box) => ({ ...box, [high]: Infinity })),
    ),
  ),
  ...each([true, false], (on) =>
    fault(
      `no-implicit-scissor-with-scissoring-${on ? 'on' : 'off'}`,
      ['d3d11'],
      altering('implicitScissor', (box, { state }) => (state.scissorEnable === on ? EVERYWHERE : box)),
    ),
  ),

  // MoltenVK: a reversed range was put in order.
  ...needing('depth', [
    fault(
      'reversed-range-sorted',
      REVERSED_RANGES,
      viewportAs(({ minDepth, maxDepth }) => minDepth > maxDepth && { minDepth: maxDepth, maxDepth: minDepth }),
    ),
  ]),

  // gfx: a clear, done as a draw, left its own state behind.
  ...eachKind((kind) => [
    fault(
      `clear-overwrites-${kind}`,
      CLEARS,
      after('clear', (layer) => layer.store(kind, [FULL[kind](layer.surface)])),
    ),
    fault(
      `clear-overwrites-uploaded-${kind}`,
      CLEARS,
      after('clear', (layer) => (layer.device[kind] = [FULL[kind](layer.surface), ...layer.device[kind].slice(1)])),
    ),
  ]),

  // MoltenVK: an oversize scissor reached an API that forbids it.
  ...each(AXES, ({ size, high }) => [
    fault(
      `oversize-${high}-draws-nothing`,
      OVERSIZE_RECTS,
      rectAs((rect, { surface }) => rect[high] > surface[size] && ZERO.rects),
    ),
    fault(
      `oversize-${high}-refused`,
      OVERSIZE_RECTS,
      altering('isValidRect', (valid, layer, rect) =>
        rect[high] <= layer.surface[size] ? valid : layer.reject('oversize'),
      ),
    ),
    fault(`oversize-${high}-accepted`, PASSES, {
      attachmentSize() {
        return { ...this.surface, [size]: Infinity };
      },
    }),
  ]),

  // wgpu: origin + size overflowed in validation, and an empty scissor was refused.
  ...each(AXES, ({ axis, size, high }) =>
    fault(`rect-validation-wraps-in-${axis}`, ['webgpu'], {
      isValidRect(rect) {
        return rect[high] >= 2 ** 32 ? rect[high] >>> 0 <= this.surface[size] : super.isValidRect(rect);
      },
    }),
  ),
  fault(
    'empty-rect-refused',
    ['webgpu', ...KHRONOS],
    altering('isValidRect', (valid, _, rect) => valid && !isEmptyRect(rect)),
  ),

  // Ryujinx: the scissor limited a clear.
  fault(
    'scissor-limits-a-clear',
    FREE_CLEARS,
    altering('clearBox', (box, layer) =>
      layer.isScissoring(0) && layer.state.rects.length > 0 ? intersect(box, layer.rectFor(0)) : box,
    ),
  ),

  // vkd3d: only slot 0 drew. wined3d: an index of 16 drew nothing.
  fault(
    'only-slot-0-draws',
    SLOTTED,
    altering('activeCount', (count) => Math.min(count, 1)),
  ),
  fault('out-of-range-index-draws-nothing', D3D, { outOfRangeSlot: () => SLOTS }),
];
