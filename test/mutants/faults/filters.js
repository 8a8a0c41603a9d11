// Filters for redundant calls that compare too little, or with the wrong thing.
import { ALL, COUNTED, D3D, D3D11_12, EDGES, FIELDS, mapFields, PLACE, RANGE, RESTARTS } from '../model/terms.js';
import { SLOTTED } from '../model/terms.js';
import { after, each, eachKind, fault, needing, same, skipping } from './fault.js';

/** Drops a call that equals the last one once both are seen through `view`. */
const comparing = (kind, view) => skipping(kind, (list, old) => same(view(list), view(old)));

const ignoring = (kind, fields) => comparing(kind, (list) => list.map((entry) => mapFields(entry, fields, () => 0)));

/** A filter with its own copy of the last call, which only `resets` (causes of `resetState`) throw away. */
function shadowing(kind, resets) {
  return {
    resetState(cause) {
      if (resets.includes(cause)) this.shadow = undefined;
      super.resetState(cause);
    },
    store(given, list) {
      if (given !== kind || !same(list, this.shadow)) super.store(given, list);
      if (given === kind) this.shadow = list;
    },
  };
}

const sum = (kind, list) =>
  list.flatMap((entry) => FIELDS[kind].map((field) => entry[field])).reduce((a, b) => a + b, 0);

export default [
  ...each(PLACE, (field) => fault(`viewport-filter-ignores-${field}`, ALL, ignoring('viewports', [field]))),
  ...each(EDGES, (field) => fault(`rect-filter-ignores-${field}`, ALL, ignoring('rects', [field]))),
  ...needing('depth', [
    ...each(RANGE, (field) => fault(`viewport-filter-ignores-${field}`, ALL, ignoring('viewports', [field]))),
    fault('viewport-filter-ignores-the-range', ALL, ignoring('viewports', RANGE)),
  ]),
  fault('viewport-filter-ignores-the-origin', ALL, ignoring('viewports', ['x', 'y'])),
  fault('viewport-filter-ignores-the-size', ALL, ignoring('viewports', ['width', 'height'])),
  fault(
    'viewport-filter-ignores-fractions',
    D3D11_12,
    comparing('viewports', (list) => list.map((entry) => mapFields(entry, PLACE, Math.floor))),
  ),
  fault(
    'rect-filter-compares-sizes',
    ALL,
    comparing('rects', (list) => list.map((rect) => [rect.right - rect.left, rect.bottom - rect.top])),
  ),

  ...eachKind((kind) => [
    fault(
      `${kind}-filter-compares-the-count`,
      COUNTED,
      skipping(kind, (list, old) => list.length > 1 && list.length === old.length),
    ),
    fault(
      `${kind}-filter-compares-slot-0`,
      SLOTTED,
      comparing(kind, (list) => list[0]),
    ),
    fault(
      `${kind}-filter-compares-slot-0-and-the-count`,
      SLOTTED,
      comparing(kind, (list) => [list[0], list.length]),
    ),
    fault(
      `${kind}-filter-keeps-the-last-comparison`,
      SLOTTED,
      comparing(kind, (list) => [list.at(-1), list.length]),
    ),
    fault(
      `${kind}-filter-compares-8-slots`,
      SLOTTED,
      comparing(kind, (list) => [list.slice(0, 8), list.length]),
    ),
    fault(
      `${kind}-filter-misses-slot-15`,
      SLOTTED,
      comparing(kind, (list) => [list.slice(0, 15), list.length]),
    ),
    fault(
      `${kind}-filter-misses-the-last-slot`,
      SLOTTED,
      comparing(kind, (list) => [list[0], list.slice(0, -1)]),
    ),
    fault(
      `${kind}-filter-misses-slot-0`,
      SLOTTED,
      comparing(kind, (list) => [list.at(-1), list.slice(1)]),
    ),
    fault(
      `${kind}-filter-takes-a-prefix-as-equal`,
      [...D3D, 'metal'],
      skipping(kind, (list, old) => list.length > 0 && same(list, old.slice(0, list.length))),
    ),
    fault(
      `${kind}-filter-takes-an-extension-as-equal`,
      COUNTED,
      skipping(kind, (list, old) => old.length > 0 && same(old, list.slice(0, old.length))),
    ),
    fault(
      `${kind}-filter-ignores-order`,
      SLOTTED,
      comparing(kind, (list) => list.map((entry) => JSON.stringify(entry)).sort()),
    ),
    fault(
      `${kind}-filter-hashes-by-sum`,
      ALL,
      comparing(kind, (list) => [list.length, sum(kind, list)]),
    ),
    fault(`${kind}-filter-outlives-a-restart`, RESTARTS, shadowing(kind, ['beginScene', 'setTarget'])),
    ...needing('targets', [
      fault(`${kind}-filter-outlives-a-pass`, ['metal', 'webgpu'], shadowing(kind, ['beginScene', 'restart'])),
    ]),
    fault(`${kind}-filter-outlives-a-scene`, ALL, shadowing(kind, ['restart', 'setTarget'])),
    fault(
      `${kind}-filter-compares-the-call-before-last`,
      ALL,
      skipping(kind, (list, old, { state }) => {
        const isRedundant = same(list, state.beforeLast);
        state.beforeLast = old;
        return isRedundant;
      }),
    ),
    fault(
      `${kind}-filter-compares-the-last-draw`,
      ALL,
      after('flush', ({ state }) => (state.drawnWith = state[kind])),
      skipping(kind, (list, _, { state }) => same(list, state.drawnWith)),
    ),
    fault(
      `${kind}-filter-misses-count-0`,
      D3D,
      skipping(kind, (list, _, { state }) => {
        const isRedundant = same(list, state.lastGiven);
        if (list.length > 0) state.lastGiven = list;
        return isRedundant;
      }),
    ),
    fault(
      `${kind}-filter-sees-stale-slots-as-bound`,
      D3D,
      skipping(kind, (list, old, { state }) => {
        const isRedundant = list.length > old.length && same(list, state.slots?.slice(0, list.length));
        state.slots = Object.assign(state.slots ?? [], list);
        return isRedundant;
      }),
    ),
  ]),
];
