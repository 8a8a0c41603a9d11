// Calls that set some slots and leave the rest, GL's calls that set them all, and its enable bit for each slot.
import { ALL, SLOTS, ZERO } from '../model/terms.js';
import { defaults, leaking } from './boundary.js';
import { after, altering, around, commandAs, each, eachKind, fault, following, forKind, FULL, isOp } from './fault.js';
import { missing, needing, same } from './fault.js';

const RANGE_OPS = { viewports: 'setViewportRange', rects: 'setScissorRange' };
const ARRAY_OPS = { viewports: 'setViewports', rects: 'setScissorRects' };
const OPENGL = ['opengl'];

/** After a call of `op`, each slot holds the entry that `change(slot, call)` returns, if any. */
const merging = (kind, op, change) => ({
  execute(command) {
    this.op = command.op;
    super.execute(command);
  },
  merge(given, first, changes) {
    const merged = super.merge(given, first, changes);
    if (given !== kind || this.op !== op) return merged;
    const call = { first, end: first + changes.length, old: this.state[kind], merged, layer: this };
    return merged.map((entry, slot) => change(slot, call) || entry);
  },
});

const before = (kind, slot, { old }) => old[slot] ?? ZERO[kind];

const ranges = eachKind((kind) => {
  const op = RANGE_OPS[kind];
  const ranging = (change) => merging(kind, op, change);
  const callAs = (patch) => commandAs(isOp(op), (command, layer) => patch(command, command[kind], layer));
  const dropping = (isDropped) =>
    around(isOp(op), (layer, command, run) => isDropped(command, command[kind], layer) || run());
  return [
    fault(
      `range-of-${kind}-starts-at-slot-0`,
      ALL,
      callAs(() => ({ first: 0 })),
    ),
    fault(
      `range-of-${kind}-starts-in-the-low-8`,
      ALL,
      callAs(({ first }) => ({ first: first < SLOTS ? first % 8 : first })),
    ),
    fault(
      `range-of-${kind}-sets-one-slot`,
      ALL,
      callAs((_, list) => ({ [kind]: list.slice(0, 1) })),
    ),
    fault(
      `range-of-${kind}-takes-its-count-as-its-end`,
      ALL,
      callAs(({ first }, list) => list.length > 1 && { [kind]: list.slice(0, Math.max(0, list.length - first)) }),
    ),
    fault(
      `range-of-${kind}-reads-its-array-from-first`,
      ALL,
      callAs(({ first }, list) => ({ [kind]: list.map((_, at) => list[Math.min(at + first, list.length - 1)]) })),
    ),
    fault(
      `range-of-${kind}-empties-the-slots-before`,
      ALL,
      ranging((slot, { first }) => slot < first && ZERO[kind]),
    ),
    fault(
      `range-of-${kind}-empties-the-slots-after`,
      ALL,
      ranging((slot, { end }) => slot >= end && ZERO[kind]),
    ),
    fault(
      `range-of-${kind}-from-0-empties-the-slots-after`,
      ALL,
      ranging((slot, { first, end }) => first === 0 && slot >= end && ZERO[kind]),
    ),
    fault(
      `range-of-${kind}-spills-into-the-next-slot`,
      ALL,
      ranging((slot, { end, merged }) => slot === end && merged[end - 1]),
    ),
    fault(
      `range-of-one-of-${kind}-at-0-sets-every-slot`,
      ALL,
      ranging((_, { first, end, merged }) => first === 0 && end === 1 && merged[0]),
    ),
    fault(
      `range-of-${kind}-misses-slot-15`,
      ALL,
      ranging((slot, call) => slot === 15 && before(kind, slot, call)),
    ),
    fault(
      `range-of-${kind}-that-ends-at-16-is-dropped`,
      ALL,
      dropping(({ first }, list) => first > 0 && first + list.length === SLOTS),
    ),
    fault(
      `range-of-${kind}-filtered-against-slot-0`,
      ALL,
      dropping(({ first }, list, { state }) => first > 0 && same(list, state[kind].slice(0, list.length))),
    ),
    fault(
      `range-of-${kind}-filtered-without-its-first`,
      ALL,
      dropping(({ first }, list, { state }) => {
        const isRedundant = state.lastRange?.first !== first && same(list, state.lastRange?.list);
        state.lastRange = { first, list };
        return isRedundant;
      }),
    ),
    fault(
      `range-of-${kind}-past-slot-0-dirties-nothing`,
      ALL,
      around(isOp(op), ({ dirty }, { first }, run) => {
        const wasDirty = dirty[kind];
        run();
        if (first > 0) dirty[kind] = wasDirty;
      }),
    ),
    fault(
      `only-the-last-range-of-${kind}-is-uploaded`,
      ALL,
      after('execute', ({ state }, command) => command.op === op && (state.stale = command)),
      forKind(kind, 'upload', ({ state, device }, upload, list) => {
        const { first = 0, [kind]: given = list } = (state.isUploaded && state.stale) || {};
        Object.assign(state, { isUploaded: true, stale: undefined });
        upload(
          list.map((entry, slot) =>
            slot >= first && slot < first + given.length ? entry : (device[kind][slot] ?? entry),
          ),
        );
      }),
    ),
    fault(
      `range-of-${kind}-sets-the-count`,
      ALL,
      following(isOp(op), ({ state }, command) => (state.rangeEnd = command.first + command[kind].length)),
      following(isOp(ARRAY_OPS[kind], 'setViewport', 'setScissorRect'), ({ state }) => (state.rangeEnd = undefined)),
      altering('activeCount', (count, { state }) => Math.min(count, state.rangeEnd ?? count)),
    ),
    fault(
      `indexed-call-for-${kind}-sets-slot-0`,
      OPENGL,
      callAs(({ indexed, first }) => indexed && first < SLOTS && { first: 0 }),
    ),
    fault(
      `indexed-call-for-${kind}-sets-every-slot`,
      OPENGL,
      callAs(({ indexed }, list) => indexed && { first: 0, [kind]: Array(SLOTS).fill(list[0]) }),
    ),
  ];
});

const depthOfRanges = [
  fault(
    'range-of-viewports-keeps-the-old-depths',
    ALL,
    merging(
      'viewports',
      'setViewportRange',
      (slot, { merged, old }) =>
        old[slot] && { ...merged[slot], minDepth: old[slot].minDepth, maxDepth: old[slot].maxDepth },
    ),
  ),
  fault(
    'range-of-viewports-gives-its-depths-to-every-slot',
    ALL,
    merging(
      'viewports',
      'setViewportRange',
      (slot, { merged, first, end }) =>
        end > first && { ...merged[slot], minDepth: merged[first].minDepth, maxDepth: merged[first].maxDepth },
    ),
  ),
  fault(
    'indexed-viewport-drops-the-range',
    OPENGL,
    commandAs(
      isOp('setViewportRange'),
      ({ indexed, viewports }) => indexed && { viewports: [{ ...viewports[0], minDepth: 0, maxDepth: 1 }] },
    ),
  ),
];

const wholeArrays = eachKind((kind) => {
  const singular = kind === 'rects' ? 'setScissorRect' : 'setViewport';
  const keepingOld = (isKept) => merging(kind, singular, (slot, call) => isKept(slot) && before(kind, slot, call));
  return [
    fault(
      `singular-${kind}-set-only-slot-0`,
      OPENGL,
      keepingOld((slot) => slot > 0),
    ),
    fault(
      `singular-${kind}-miss-slot-15`,
      OPENGL,
      keepingOld((slot) => slot === 15),
    ),
    fault(
      `singular-${kind}-empty-the-other-slots`,
      OPENGL,
      merging(kind, singular, (slot) => slot > 0 && ZERO[kind]),
    ),
    fault(
      `singular-${kind}-filtered-against-slot-0`,
      OPENGL,
      forKind(kind, 'setEverySlot', ({ state }, set, entry) => same(entry, state[kind][0]) || set(entry)),
    ),
    fault(
      `singular-${kind}-filtered-against-the-last-such-call`,
      OPENGL,
      forKind(kind, 'setEverySlot', ({ state }, set, entry) => {
        if (!same(entry, state.lastSingular)) set(entry);
        state.lastSingular = entry;
      }),
    ),
    fault(
      `array-of-${kind}-empties-the-rest`,
      OPENGL,
      merging(kind, ARRAY_OPS[kind], (slot, { end }) => end > 0 && slot >= end && ZERO[kind]),
    ),
    fault(
      `array-of-${kind}-resets-the-rest`,
      OPENGL,
      merging(kind, ARRAY_OPS[kind], (slot, { end, layer }) => end > 0 && slot >= end && FULL[kind](layer.surface)),
    ),
    fault(
      `array-of-one-of-${kind}-sets-every-slot`,
      OPENGL,
      merging(kind, ARRAY_OPS[kind], (_, { end, merged }) => end === 1 && merged[0]),
    ),
    fault(
      `empty-array-of-${kind}-empties-every-slot`,
      OPENGL,
      merging(kind, ARRAY_OPS[kind], (_, { end }) => end === 0 && ZERO[kind]),
    ),
    fault(
      `only-slot-0-of-${kind}-has-a-default`,
      OPENGL,
      defaults((_, state) => ({ [kind]: state[kind].map((entry, slot) => (slot > 0 ? ZERO[kind] : entry)) })),
    ),
  ];
});

const enabling = (patch) => commandAs(isOp('setScissorEnable'), patch);
const enabledIf = (decide) =>
  altering('isScissoring', (on, layer, slot) =>
    decide(
      on,
      layer.state.rects.map((_, one) => layer.isEnabled(one)),
      slot,
    ),
  );

const enables = [
  fault(
    'slot-enable-switches-every-slot',
    OPENGL,
    after(
      'setScissorEnable',
      (layer, { slot, enabled }) => slot < SLOTS && layer.setRasterizer({ ...layer.state, scissorEnable: enabled }),
    ),
  ),
  fault(
    'slot-enable-of-0-switches-every-slot',
    OPENGL,
    after(
      'setScissorEnable',
      (layer, { slot, enabled }) => slot === 0 && layer.setRasterizer({ ...layer.state, scissorEnable: enabled }),
    ),
  ),
  fault(
    'slot-enable-switches-slot-0',
    OPENGL,
    enabling(({ slot }) => slot < SLOTS && { slot: 0 }),
  ),
  fault(
    'slot-enables-kept-in-8-bits',
    OPENGL,
    around(isOp('setScissorEnable'), (_, { slot }, run) => (slot >= 8 && slot < SLOTS) || run()),
  ),
  fault(
    'slot-disable-ignored',
    OPENGL,
    around(isOp('setScissorEnable'), (_, { enabled }, run) => enabled && run()),
  ),
  fault(
    'slot-enable-toggles',
    OPENGL,
    enabling(({ slot }, layer) => ({ enabled: !layer.isEnabled(slot) })),
  ),
  fault(
    'slot-enable-replaces-the-mask',
    OPENGL,
    around(isOp('setScissorEnable'), (layer, { enabled }, run) => {
      if (enabled) layer.setRasterizer({ ...layer.state, scissorEnable: false });
      run();
    }),
  ),
  fault('slot-enable-dirties-nothing', OPENGL, missing('setScissorEnable')),
  fault(
    'slot-enable-dirties-only-when-the-mask-becomes-or-stops-being-0',
    OPENGL,
    around(isOp('setScissorEnable'), (layer, _, run) => {
      const isAnyOn = () => layer.state.rects.some((_rect, slot) => layer.isEnabled(slot));
      const [wasDirty, wasAnyOn] = [layer.dirty.rects, isAnyOn()];
      run();
      layer.dirty.rects = wasDirty || wasAnyOn !== isAnyOn();
    }),
  ),
  fault(
    'enable-of-slot-0-serves-all',
    OPENGL,
    enabledIf((_, all) => all[0]),
  ),
  fault(
    'any-enable-serves-all',
    OPENGL,
    enabledIf((_, all) => all.includes(true)),
  ),
  fault(
    'slots-are-scissored-only-if-slot-0-is',
    OPENGL,
    enabledIf((on, all) => on && all[0]),
  ),
  ...each([true, false], (on) => [
    fault(
      `slot-enables-outlive-${on ? 'glEnable' : 'glDisable'}`,
      OPENGL,
      around(isOp('setRasterizer'), ({ state }, { scissorEnable = false }, run) => {
        const { slotEnables } = state;
        run();
        if (scissorEnable === on) state.slotEnables = slotEnables;
      }),
    ),
    fault(
      `${on ? 'glEnable' : 'glDisable'}-filtered-against-slot-0`,
      OPENGL,
      around(isOp('setRasterizer'), (layer, { scissorEnable = false, depthClip = true }, run) => {
        if (scissorEnable === on && layer.isEnabled(0) === on) layer.state.depthClip = depthClip;
        else run();
      }),
    ),
  ]),
  fault(
    'setting-a-rect-enables-its-slot',
    OPENGL,
    after(
      'setScissorRange',
      (layer, { first }) => first < SLOTS && layer.setScissorEnable({ slot: first, enabled: true }),
    ),
  ),
  fault(
    'slot-enables-lost-at-a-change-of-target',
    OPENGL,
    after('setTarget', (layer) => layer.setRasterizer({ ...layer.state, scissorEnable: layer.isEnabled(0) })),
  ),
  fault(
    'new-scene-keeps-slot-enables',
    OPENGL,
    leaking('beginScene', ({ slotEnables = {} }) => ({ slotEnables })),
  ),
];

export default [
  ...needing('slot-ranges', [...ranges, ...depthOfRanges]),
  ...wholeArrays,
  ...needing('depth', [
    fault(
      'singular-depth-range-sets-only-slot-0',
      OPENGL,
      merging(
        'viewports',
        'setViewport',
        (slot, { merged, old }) =>
          slot > 0 && { ...merged[slot], minDepth: old[slot].minDepth, maxDepth: old[slot].maxDepth },
      ),
    ),
  ]),
  ...needing('slot-enables', enables),
];
