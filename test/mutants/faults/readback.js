// Reading state back with RSGetViewports and RSGetScissorRects.
import { D3D10_11, EDGES, FIELDS, intersect, isEmptyRect, isEmptyViewport, mapFields, PLACE } from '../model/terms.js';
import { SLOTS, SWITCHED, ZERO } from '../model/terms.js';
import { leaking } from './boundary.js';
import { after, altering, eachKind, fault, forKind, needing } from './fault.js';

const readbacks = [
  ...eachKind((kind) => {
    const count = (change) => forKind(kind, 'readCount', (layer, read, capacity) => change(read(), capacity, layer));
    const array = (change) =>
      forKind(kind, 'readArray', (layer, read, capacity) =>
        read(capacity).map((entry, slot) => change(entry, slot, layer)),
      );
    const isEmpty = kind === 'rects' ? isEmptyRect : isEmptyViewport;
    return [
      fault(
        `${kind}-count-reads-16`,
        D3D10_11,
        count(() => SLOTS),
      ),
      fault(
        `${kind}-count-reads-at-least-1`,
        D3D10_11,
        count((bound) => bound || 1),
      ),
      fault(
        `${kind}-count-reads-the-other-count`,
        D3D10_11,
        count((_bound, _capacity, { state }) => state[kind === 'rects' ? 'viewports' : 'rects'].length),
      ),
      fault(
        `${kind}-count-leaves-out-empty-entries`,
        D3D10_11,
        count((_bound, _capacity, { state }) => state[kind].filter((entry) => !isEmpty(entry)).length),
      ),
      fault(
        `surplus-${kind}-not-zeroed`,
        D3D10_11,
        array((entry, slot, { state }) =>
          slot < state[kind].length ? entry : mapFields(entry, FIELDS[kind], () => 1),
        ),
      ),
      fault(
        `surplus-${kind}-read-stale`,
        D3D10_11,
        after(
          'store',
          ({ state }, given, list) => given === kind && (state.slots = Object.assign(state.slots ?? [], list)),
        ),
        array((entry, slot, { state }) => state.slots?.[slot] ?? entry),
      ),
      fault(
        `${kind}-read-as-of-the-last-draw`,
        SWITCHED,
        after('flush', ({ state }) => (state.drawnWith = state[kind])),
        array((entry, slot, { state }) => (state.drawnWith ? (state.drawnWith[slot] ?? ZERO[kind]) : entry)),
      ),
      fault(
        `${kind}-not-read-into-a-short-array`,
        D3D10_11,
        forKind(kind, 'readArray', ({ state }, read, capacity) =>
          read(capacity).map((entry) => (capacity < state[kind].length ? ZERO[kind] : entry)),
        ),
      ),
      fault(
        `slot-15-of-${kind}-not-read`,
        [...D3D10_11, 'opengl'],
        array((entry, slot) => (slot === 15 ? ZERO[kind] : entry)),
      ),
      fault(
        `empty-${kind}-read-as-zeros`,
        SWITCHED,
        array((entry) => (isEmpty(entry) ? ZERO[kind] : entry)),
      ),
      fault(
        `reading-cuts-${kind}-to-the-capacity`,
        D3D10_11,
        after('readState', (layer, { capacity }) => layer.store(kind, layer.state[kind].slice(0, capacity))),
      ),
    ];
  }),
  fault(
    'rects-read-cut-to-the-target',
    SWITCHED,
    altering('readArray', (list, layer, kind) =>
      kind === 'rects' ? list.map((rect) => intersect(rect, layer.targetBox())) : list,
    ),
  ),
  fault(
    'rects-read-as-none-with-scissoring-off',
    D3D10_11,
    altering('readCount', (count, { state }, kind) => (kind === 'rects' && !state.scissorEnable ? 0 : count)),
  ),
  fault(
    'viewports-read-as-integers',
    ['d3d11'],
    altering('readArray', (list, _, kind) =>
      kind === 'viewports' ? list.map((v) => mapFields(v, PLACE, Math.trunc)) : list,
    ),
  ),
  fault(
    'viewports-read-without-their-range',
    SWITCHED,
    altering('readArray', (list) =>
      list.map((entry) => (entry.maxDepth ? { ...entry, minDepth: 0, maxDepth: 1 } : entry)),
    ),
  ),
  fault(
    'negative-edges-read-as-0',
    SWITCHED,
    altering('readArray', (list, _, kind) =>
      kind === 'rects' ? list.map((rect) => mapFields(rect, EDGES, (edge) => Math.max(edge, 0))) : list,
    ),
  ),
  fault(
    'invalid-viewports-read-back',
    D3D10_11,
    after('invalidCall', ({ state }, _, list) => (state.refused = list)),
    altering('readCount', (count, { state }, kind) => (kind === 'viewports' && state.refused?.length) || count),
  ),
  fault(
    'counts-read-back-outlive-a-restart',
    D3D10_11,
    leaking('restart', (old) => ({ before: old })),
    altering('readCount', (count, { state }, kind) => count || (state.before?.[kind].length ?? 0)),
  ),
];

const leaving = (kind, count) =>
  forKind(kind, 'readArrayCount', ({ state }, _, capacity) => count(state[kind].length, capacity));

// DXVK: the array call left the capacity, and later the bound count even for a capacity of 0.
const arrayCounts = [
  ...eachKind((kind) => {
    const profiles = kind === 'rects' ? ['d3d11'] : D3D10_11;
    return [
      fault(
        `array-call-leaves-the-capacity-for-${kind}`,
        profiles,
        leaving(kind, (_, capacity) => capacity),
      ),
      fault(
        `array-call-leaves-the-capacity-with-no-${kind}`,
        profiles,
        leaving(kind, (bound, capacity) => Math.min(bound || capacity, capacity)),
      ),
    ];
  }),
  fault(
    'capacity-0-is-a-null-array',
    ['d3d11'],
    leaving('viewports', (bound, capacity) => Math.min(bound, capacity || bound)),
  ),
];

export default [...needing('readback', readbacks), ...needing('array-counts', arrayCounts)];
