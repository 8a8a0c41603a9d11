// What is the GL family's own: errors that change nothing, silent clamping, what is read back, and clip control.
import { clamp, fullRect, GL, isEmptyRect, isEmptyViewport, KHRONOS, KINDS, mapFields, RANGE } from '../model/terms.js';
import { SLOTS, ZERO } from '../model/terms.js';
import { leaking } from './boundary.js';
import { after, altering, around, AXES, commandAs, each, eachKind, fault, forKind, isOp, mirrored } from './fault.js';
import { needing, viewportAs } from './fault.js';

const OPENGL = ['opengl'];

/** After a call with a negative size, keeps `repair(entry, old)` in each of its slots. */
const salvaging = (kind, repair) =>
  forKind(kind, 'invalidCall', (layer, invalidCall, list, first) => {
    invalidCall(list, first);
    if (!layer.isValidSlotRange(first, list.length)) return;
    const isValid = (entry) => layer.isValidEntry(kind, entry);
    const repaired = list.map((entry, at) => repair(entry, { isValid, earlier: list.slice(0, at) }) || {});
    layer.store(kind, layer.merge(kind, first, repaired));
  });

const errors = [
  ...eachKind((kind) => [
    fault(
      `negative-size-empties-${kind}`,
      GL,
      salvaging(kind, (entry, { isValid }) => !isValid(entry) && ZERO[kind]),
    ),
    fault(
      `negative-size-still-moves-${kind}`,
      GL,
      salvaging(kind, (entry) =>
        kind === 'rects' ? { left: entry.left, top: entry.top } : { x: entry.x, y: entry.y },
      ),
    ),
    fault(
      `array-of-${kind}-applied-up-to-a-negative-size`,
      OPENGL,
      salvaging(kind, (entry, { isValid, earlier }) => [...earlier, entry].every(isValid) && entry),
    ),
    fault(
      `array-of-${kind}-skips-only-a-negative-size`,
      OPENGL,
      salvaging(kind, (entry, { isValid }) => isValid(entry) && entry),
    ),
    fault(
      `array-of-${kind}-validated-in-slot-0`,
      OPENGL,
      forKind(kind, 'isValidCall', (_, isValid, list) => isValid(list.slice(0, 1))),
    ),
    fault(
      `array-of-17-${kind}-sets-16`,
      OPENGL,
      forKind(kind, 'setArray', (_, set, list) => set(list.slice(0, SLOTS))),
    ),
    fault(
      `error-in-${kind}-cancels-a-pending-upload`,
      GL,
      around(
        (command) => command.op !== 'draw',
        (layer, _, run) => {
          layer.hasFailed = false;
          run();
          if (layer.hasFailed) layer.dirty[kind] = false;
        },
      ),
      after('invalidCall', (layer, given) => (layer.hasFailed = given === kind)),
    ),
    ...needing('slot-ranges', [
      fault(
        `range-of-${kind}-past-the-end-is-cut`,
        OPENGL,
        forKind(kind, 'setRange', (_, set, first, list) =>
          set(first, first > 0 && first < SLOTS ? list.slice(0, SLOTS - first) : list),
        ),
      ),
      fault(
        `range-of-${kind}-at-slot-16-wraps`,
        OPENGL,
        forKind(kind, 'setRange', (_, set, first, list) => set(first % SLOTS, list)),
      ),
      fault(
        `end-of-a-range-of-${kind}-wraps-in-32-bits`,
        OPENGL,
        forKind(kind, 'setRange', (_, set, first, list) =>
          first + list.length >= 2 ** 32 ? set(0, list.slice(2 ** 32 - first)) : set(first, list),
        ),
      ),
    ]),
  ]),
  fault(
    'pending-error-blocks-later-calls',
    GL,
    altering('isValidCall', (valid, { state }) => valid && state.errors.length === 0),
  ),
  fault(
    'error-ends-the-scene',
    GL,
    after('raise', (layer, error) => layer.reject(error)),
  ),
  ...needing('depth', [
    fault(
      'negative-size-also-drops-the-range',
      GL,
      altering('acceptedFields', (fields, _, kind) => (kind === 'viewports' && !fields.includes('x') ? [] : fields)),
    ),
    fault(
      'reversed-range-sorted-and-applied',
      ['webgl2'],
      altering('receive', (entry, _, kind) =>
        kind === 'viewports' && entry.minDepth > entry.maxDepth
          ? { ...entry, minDepth: entry.maxDepth, maxDepth: entry.minDepth }
          : entry,
      ),
    ),
    fault('range-compared-after-clamping', ['webgl2'], {
      isValidRange: (min, max) => clamp(min, 0, 1) <= clamp(max, 0, 1),
    }),
    fault('range-not-clamped', GL, { clampDepth: (depth) => depth }),
    fault('range-clamped-only-above', GL, { clampDepth: (depth) => Math.min(depth, 1) }),
    fault('range-clamped-only-below', GL, { clampDepth: (depth) => Math.max(depth, 0) }),
    fault('range-outside-0-to-1-is-an-error', GL, { isValidDepth: (depth) => depth >= 0 && depth <= 1 }),
  ]),
  fault(
    'reversed-range-also-drops-the-viewport',
    ['webgl2'],
    altering('acceptedFields', (fields, _, kind) =>
      kind === 'viewports' && !fields.includes('minDepth') ? [] : fields,
    ),
  ),
  ...needing('slot-enables', [
    fault(
      'enable-of-slot-16-wraps',
      OPENGL,
      commandAs(isOp('setScissorEnable'), ({ slot }) => ({ slot: slot % SLOTS })),
    ),
  ]),
];

const onAxis = (axis, step, change) =>
  altering(step, (clamped, layer, given, asked) => (asked === axis ? change(given, clamped, layer) : clamped));

const limits = each(AXES, ({ axis, size }) => [
  fault(
    `oversize-${size}-not-clamped`,
    GL,
    onAxis(axis, 'clampSize', (given) => given),
  ),
  fault(
    `oversize-${size}-is-an-error`,
    GL,
    altering('limits', (all, { caps }, given) => (given === axis ? { ...all, largest: caps.viewportSize[0] } : all)),
  ),
  fault(
    `oversize-${size}-clamped-to-the-target`,
    GL,
    onAxis(axis, 'clampSize', (given, clamped, { surface }) => (given > clamped ? surface[size] : clamped)),
  ),
  fault(
    `${size}-near-2^31-turns-negative`,
    GL,
    onAxis(axis, 'clampSize', (given, clamped) => ((Math.fround(given) | 0) < 0 ? 0 : clamped)),
  ),
  fault(
    `${size}-clamped-after-narrowing-to-16-bits`,
    GL,
    onAxis(axis, 'clampSize', (given, clamped) => Math.min(given > 0xffff ? given & 0xffff : given, clamped)),
  ),
  fault(
    `${axis}-near-2^31-wraps`,
    GL,
    altering('receive', (entry, _, kind) =>
      kind === 'viewports' && Math.abs(entry[axis]) >= 2 ** 30
        ? { ...entry, [axis]: (entry[axis] << 16) >> 16 }
        : entry,
    ),
  ),
  fault(
    `${axis}-out-of-bounds-is-an-error`,
    OPENGL,
    altering('isValidViewport', (valid, layer, v) => valid && v[axis] === layer.clampOrigin(v[axis])),
  ),
]);

const reading = (kind, change) =>
  forKind(kind, 'readArray', (layer, read, capacity) =>
    read(capacity).map((entry, slot) => change(entry, layer, slot, capacity) || entry),
  );

const readback = [
  // ANGLE: an oversize viewport was stored as it was given.
  ...each(AXES, ({ axis, size }) => [
    fault(
      `oversize-${size}-read-back-unclamped`,
      GL,
      onAxis(axis, 'clampSize', (given) => given),
      viewportAs((v, { caps }) => ({ [size]: Math.min(v[size], caps.viewportSize[0]) })),
    ),
    fault(
      `${size}-clamped-one-short`,
      GL,
      onAxis(axis, 'clampSize', (given, clamped) => (given > clamped ? clamped - 1 : clamped)),
    ),
    fault(
      `${axis}-not-clamped-to-the-bounds`,
      OPENGL,
      onAxis(axis, 'clampOrigin', (given) => given),
    ),
    fault(
      `${axis}-clamped-only-above`,
      OPENGL,
      onAxis(axis, 'clampOrigin', (given, clamped) => Math.min(given, clamped)),
    ),
  ]),
  fault(
    'only-the-singular-viewport-is-clamped',
    OPENGL,
    around(isOp('setViewports', 'setViewportRange'), (layer, _, run) => {
      layer.clampSize = (size) => size;
      run();
      delete layer.clampSize;
    }),
  ),
  fault(
    'range-read-back-unclamped',
    GL,
    { clampDepth: (depth) => depth },
    viewportAs((v) => mapFields(v, RANGE, (depth) => clamp(depth, 0, 1))),
  ),
  fault(
    'reversed-range-read-back-sorted',
    ['opengl', 'gles'],
    reading('viewports', (v) => v.minDepth > v.maxDepth && { ...v, minDepth: v.maxDepth, maxDepth: v.minDepth }),
  ),
  fault(
    'rect-size-read-back-clamped-as-a-viewport',
    GL,
    reading('rects', (rect, layer) => ({ ...rect, right: rect.left + layer.clampSize(rect.right - rect.left, 'x') })),
  ),
  fault(
    'rect-read-back-through-a-float',
    GL,
    reading('rects', (rect) => ({ ...rect, right: rect.left + Math.fround(rect.right - rect.left) })),
  ),
  fault(
    'rect-read-back-as-the-target-with-scissoring-off',
    GL,
    reading('rects', (_, layer, slot) => !layer.isEnabled(slot) && fullRect(layer.surface)),
  ),
  fault(
    'rect-read-back-mirrored',
    GL,
    reading('rects', (rect, { surface }) => mirrored(rect, surface)),
  ),
  fault(
    'viewport-read-back-cut-to-the-target',
    GL,
    reading('viewports', (v, { surface }) => ({ ...v, width: Math.min(v.width, surface.width) })),
  ),
  ...eachKind((kind) => [
    fault(
      `indexed-getter-reads-slot-0-of-${kind}`,
      OPENGL,
      reading(kind, (_, { state }) => state[kind][0]),
    ),
    fault(
      `plain-getter-reads-the-last-of-${kind}`,
      OPENGL,
      reading(kind, (_, { state }, _slot, capacity) => capacity === 1 && state[kind].at(-1)),
    ),
    fault(
      `default-${kind}-read-back-as-zeros`,
      GL,
      after('store', ({ state }, given) => (state.isSet ||= given === kind)),
      reading(kind, (_, { state }) => !state.isSet && ZERO[kind]),
    ),
    fault(
      `error-in-${kind}-not-raised`,
      GL,
      forKind(kind, 'invalidCall', () => {}),
    ),
    fault(
      `error-in-${kind}-is-INVALID_OPERATION`,
      GL,
      forKind(kind, 'invalidCall', (layer) => layer.raise('INVALID_OPERATION')),
    ),
    fault(
      `too-many-${kind}-raise-no-error`,
      OPENGL,
      forKind(
        kind,
        'invalidCall',
        (layer, invalidCall, list, first) => layer.isValidSlotRange(first, list.length) && invalidCall(list, first),
      ),
    ),
    fault(
      `empty-${kind}-raise-an-error`,
      GL,
      after(
        'store',
        (layer, given, list) =>
          given === kind && list.some(kind === 'rects' ? isEmptyRect : isEmptyViewport) && layer.raise('INVALID_VALUE'),
      ),
    ),
    fault(
      `empty-array-of-${kind}-raises-an-error`,
      OPENGL,
      after('setArray', (layer, given, list) => given === kind && list.length === 0 && layer.raise('INVALID_VALUE')),
    ),
    fault(
      `valid-${kind}-clear-the-error`,
      GL,
      around(isOp(kind === 'rects' ? 'setScissorRect' : 'setViewport'), ({ state }, _, run) => {
        state.errors = [];
        run();
      }),
    ),
  ]),
  fault(
    'oversize-viewport-raises-an-error',
    GL,
    altering('clampSize', (clamped, layer, given) => {
      if (given > clamped) layer.raise('INVALID_VALUE');
      return clamped;
    }),
  ),
  fault('error-stays-after-it-is-read', GL, {
    readError() {
      return this.state.errors[0] ?? 'NO_ERROR';
    },
  }),
  fault('reversed-range-is-INVALID_VALUE', ['webgl2'], {
    raise() {
      super.raise('INVALID_VALUE');
    },
  }),
  fault('enable-reads-as-off', GL, { readEnable: () => false }),
  fault('enable-reads-that-of-slot-0', OPENGL, {
    readEnable() {
      return this.isEnabled(0);
    },
  }),
  fault(
    'enable-of-slot-16-raises-no-error',
    OPENGL,
    around(isOp('setScissorEnable'), (_, { slot }, run) => slot < SLOTS && run()),
  ),
];

const isUpper = ({ state }) => state.clipOrigin === 'upper-left';
const controlAs = (patch) => commandAs(isOp('setClipControl'), patch);
const whenUpper =
  (change) =>
  (value, layer, ...rest) =>
    isUpper(layer) && change(value, layer, ...rest);
const uploadingAtOnce = () => after('setClipControl', (layer) => KINDS.forEach((kind) => layer.invalidate(kind)));

/** Gives the vertex shader the clip control that `seen(layer)` returns, if any. */
const shadingWith = (seen) => ({
  toDevice(vertex) {
    return super.toDevice.call({ profile: this.profile, state: { ...this.state, ...seen(this) } }, vertex);
  },
});

const clipControl = [
  fault(
    'clip-origin-ignored',
    GL,
    controlAs(() => ({ origin: 'lower-left' })),
  ),
  fault(
    'clip-depth-ignored',
    GL,
    controlAs(() => ({ depth: 'negative-one-to-one' })),
  ),
  fault(
    'clip-origin-sticks',
    GL,
    controlAs((_, layer) => isUpper(layer) && { origin: 'upper-left' }),
  ),
  fault(
    'clip-depth-sticks',
    GL,
    controlAs((_, { state }) => state.clipDepth === 'zero-to-one' && { depth: 'zero-to-one' }),
  ),
  fault(
    'clip-control-filter-compares-the-origin',
    GL,
    controlAs(({ origin }, { state }) => origin === state.clipOrigin && { depth: state.clipDepth }),
  ),
  fault(
    'clip-control-filter-compares-the-depth',
    GL,
    controlAs(({ depth }, { state }) => depth === state.clipDepth && { origin: state.clipOrigin }),
  ),
  ...each(['clipOrigin', 'clipDepth'], (field) => [
    fault(
      `${field}-waits-for-a-new-viewport`,
      GL,
      after('upload', ({ state }, kind) => kind === 'viewports' && (state.latched = state[field])),
      shadingWith(({ state }) => ({ [field]: state.latched })),
    ),
    fault(
      `${field}-lost-at-a-change-of-target`,
      GL,
      after('setTarget', (layer) => (layer.state[field] = layer.defaultState()[field])),
    ),
    fault(
      `${field}-lost-at-a-clear`,
      GL,
      after('clear', (layer) => (layer.state[field] = layer.defaultState()[field])),
    ),
    fault(
      `${field}-ignored-with-an-index`,
      OPENGL,
      shadingWith((layer) => layer.drawCall.viewportIndices && { [field]: layer.defaultState()[field] }),
    ),
    fault(
      `new-scene-keeps-${field}`,
      GL,
      leaking('beginScene', (old) => old[field] && { [field]: old[field] }),
    ),
  ]),
  fault(
    'upper-origin-mirrors-the-viewport',
    GL,
    uploadingAtOnce(),
    viewportAs(whenUpper(({ y, height }, { surface }) => ({ y: surface.height - y - height }))),
  ),
  fault(
    'upper-origin-mirrors-the-scissor',
    GL,
    uploadingAtOnce(),
    altering('scissorFor', (box, layer) => (isUpper(layer) ? mirrored(box, layer.surface) : box)),
  ),
  // ANGLE: the origin mirrored the scissor of a clear.
  ...each(['clear', 'blit'], (name) =>
    fault(
      `upper-origin-mirrors-a-${name}`,
      GL,
      altering('scissored', (box, layer, _, work) =>
        work === name && isUpper(layer) ? mirrored(box, layer.surface) : box,
      ),
    ),
  ),
  fault(
    'upper-origin-mirrors-the-position',
    GL,
    altering('positionInput', ([x, y], layer) => [x, isUpper(layer) ? layer.surface.height - y : y]),
  ),
  fault(
    'zero-to-one-still-clips-at-minus-w',
    GL,
    altering('nearPlane', (plane, { state }) => (state.clipDepth === 'zero-to-one' ? ([, , z, w]) => z + w : plane)),
  ),
  fault(
    'zero-to-one-still-halves-the-range',
    GL,
    altering('mapDepth', (depth, { state }, _, { maxDepth }) =>
      state.clipDepth === 'zero-to-one' ? (depth + maxDepth) / 2 : depth,
    ),
  ),
  fault(
    'zero-to-one-ignores-the-range',
    GL,
    altering('mapDepth', (depth, { state }, z) => (state.clipDepth === 'zero-to-one' ? z : depth)),
  ),
  fault(
    'zero-to-one-clamps-to-a-doubled-range',
    GL,
    altering('depthBounds', ([low, high], { state }) => [
      state.clipDepth === 'zero-to-one' ? 2 * low - high : low,
      high,
    ]),
  ),
];

const conventions = [
  fault(
    'clip-space-y-not-converted',
    KHRONOS,
    altering('toDevice', ([x, y, z, w]) => [x, -y, z, w]),
  ),
  fault(
    'near-plane-at-0',
    GL,
    altering('nearPlane', (plane, { state }) =>
      state.clipDepth === 'zero-to-one' ? plane : ([, , z, w]) => 2 * z - w,
    ),
  ),
  fault(
    'z-converted-with-1-not-w',
    GL,
    altering('toDevice', ([x, y, z, w], { state }) => [
      x,
      y,
      state.clipDepth === 'zero-to-one' ? z : z + (1 - w) / 2,
      w,
    ]),
  ),
];

export default [
  ...errors,
  ...limits,
  ...needing('readback', readback),
  ...needing('clip-control', clipControl),
  ...conventions,
];
