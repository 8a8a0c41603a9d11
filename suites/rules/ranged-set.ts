import {
  ELL,
  KINDS,
  mixed,
  namesOf,
  OTHER_ROOM,
  range,
  ROOM,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  withRange,
  type Place,
} from '../kit/index.js';
import { bindFor, deepTiles, drawAll, litIn, QUARTER, setRange, startWith, USES } from '../kit/pipelines.js';

type Span = readonly [first: number, end: number];

const SPANS = { first: [0, 1], second: [1, 2], last: [15, 16], middle: [3, 8], head: [0, 15], tail: [1, 16] } as const;
/** Two calls with no draw between them. */
const PAIRS = {
  ascending: [
    [1, 3],
    [9, 12],
  ],
  descending: [
    [9, 12],
    [1, 3],
  ],
  adjacent: [
    [4, 6],
    [6, 9],
  ],
  'then-slot-0': [
    [5, 16],
    [0, 1],
  ],
} as const;
const OVERLAPS = { start: [2, 6], inside: [6, 8], end: [9, 14] } as const;

const within = (slot: number, ...spans: Span[]): boolean => spans.some(([first, end]) => slot >= first && slot < end);

function spliced(old: Place[], fresh: Place[], ...spans: Span[]): Place[] {
  return old.map((place, slot) => (within(slot, ...spans) ? fresh[slot]! : place));
}

export default [
  test('replaces-the-only-slot', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 1), tiles(kind, 'new', 1)];
    startWith(s, 'ranged', old);
    drawAll(s, old);
    setRange(s, kind, 0, fresh);
    drawAll(s, fresh, ELL);
  }),

  test('leaves-the-other-array', { params: { kind: KINDS } }, (s, { kind }) => {
    const wide = {
      viewport: { ...ROOM.viewport, width: 48, height: 36 },
      rect: { ...ROOM.rect, right: 50, bottom: 37 },
    };
    startWith(s, 'ranged', [wide]);
    drawAll(s, [wide]);
    setRange(s, kind, 0, [OTHER_ROOM]);
    drawAll(s, [mixed(kind, OTHER_ROOM, wide)]);
  }),

  test('leaves-the-rest', { params: { kind: KINDS, span: namesOf(SPANS), state: USES } }, (s, row) => {
    const [old, fresh, span] = [tiles(row.kind, 'old'), tiles(row.kind, 'new'), SPANS[row.span]];
    startWith(s, 'ranged', old);
    if (row.state === 'used') drawAll(s, old);
    setRange(s, row.kind, span[0], fresh.slice(...span));
    drawAll(s, spliced(old, fresh, span));
  }),

  test('reaches-each-slot', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
    startWith(s, 'ranged', old);
    drawAll(s, old);
    fresh.forEach((place, slot) => {
      setRange(s, kind, slot, [place]);
      s.draw(toSlots([slot]), litIn([place]));
    });
    drawAll(s, fresh, ELL);
  }),

  test('twice-between-draws', { params: { kind: KINDS, calls: namesOf(PAIRS) } }, (s, { kind, calls }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
    startWith(s, 'ranged', old);
    drawAll(s, old);
    for (const [first, end] of PAIRS[calls]) setRange(s, kind, first, fresh.slice(first, end));
    drawAll(s, spliced(old, fresh, ...PAIRS[calls]));
  }),

  test('later-call-wins', { params: { kind: KINDS, overlap: namesOf(OVERLAPS) } }, (s, { kind, overlap }) => {
    const [old, fresh, [first, end]] = [tiles(kind, 'old'), tiles(kind, 'new'), OVERLAPS[overlap]];
    startWith(s, 'ranged', old);
    drawAll(s, old);
    setRange(s, kind, 4, fresh.slice(4, 11));
    setRange(s, kind, first, old.slice(first, end));
    drawAll(s, spliced(spliced(old, fresh, [4, 11]), old, [first, end]));
  }),

  test('fills-the-slots-one-by-one', { params: { order: ['ascending', 'descending'] } }, (s, { order }) => {
    const places = tiles('both', 'old');
    const slots = range(0, SLOT_COUNT);
    bindFor(s, 'ranged', places);
    for (const slot of order === 'ascending' ? slots : slots.toReversed()) setRange(s, 'both', slot, [places[slot]!]);
    drawAll(s, places, ELL);
  }),

  // A filter of redundant calls must compare with the slots from `first`, and must look at `first` itself.
  test('repeats-values-in-other-slots', { params: { kind: KINDS, as: ['slot-0', 'last-call'] } }, (s, { kind, as }) => {
    const old = tiles(kind, 'old', 4);
    const value = as === 'slot-0' ? old[0]! : tiles(kind, 'new', 1)[0]!;
    startWith(s, 'ranged', old);
    drawAll(s, old);
    if (as === 'last-call') setRange(s, kind, 1, [value]);
    setRange(s, kind, 3, [value]);
    s.draw(toSlots([3]), litIn([value]));
  }),

  test('carries-the-depth-range', { params: { first: [0, 2], changes: ['depth', 'all'] } }, (s, { first, changes }) => {
    const old = deepTiles('old', first === 0 ? 1 : 5);
    const span: Span = [first, first + 2];
    const fresh = changes === 'all' ? deepTiles('new', old.length) : old.map((place) => withRange(place, 0.75, 1));
    s.withDepth();
    startWith(s, 'ranged', old);
    drawAll(s, old);
    setRange(s, changes === 'all' ? 'both' : 'viewport', first, fresh.slice(...span));
    drawAll(s, spliced(old, fresh, span), ELL);
  }),

  test(
    'beyond-the-count-of-the-pipeline',
    { params: { kind: KINDS, set: ['before', 'during'] } },
    (s, { kind, set }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
      startWith(s, 'ranged', old);
      drawAll(s, old);
      if (set === 'before') setRange(s, kind, 1, fresh.slice(1));
      bindFor(s, 'ranged', old.slice(0, 2));
      if (set === 'during') setRange(s, kind, 1, fresh.slice(1));
      drawAll(s, [old[0]!, fresh[1]!]);
      bindFor(s, 'ranged', old);
      drawAll(s, fresh.with(0, old[0]!), kind === 'viewport' ? QUARTER : ELL);
    },
  ),
];
