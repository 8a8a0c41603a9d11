import { drawBands, inEverySlot, readSlots, setRange, setSingular, SHARED } from '../kit/gl-state.js';
import {
  atDepth,
  ELL,
  FULL,
  KINDS,
  mixed,
  namesOf,
  otherKind,
  seen,
  test,
  tiles,
  toSlots,
  WHOLE_PLACE,
  withRange,
  type Place,
} from '../kit/index.js';

/** The first slot and the count of each call. */
const RANGES = {
  middle: [5, 3],
  'to-the-last': [13, 3],
  'all-but-the-first': [1, 15],
  'from-the-first': [0, 2],
  empty: [4, 0],
  'empty-at-the-end': [16, 0],
  'indexed-first': [0, 1],
  'indexed-middle': [6, 1],
  'indexed-last': [15, 1],
} as const;

/** The slots after `count` of them, from `first`, have taken their places in `fresh`. */
function after(old: Place[], fresh: Place[], first: number, count: number): Place[] {
  return old.toSpliced(first, count, ...fresh.slice(first, first + count));
}

export default [
  test(
    'shorter-array',
    { params: { kind: KINDS, count: [0, 1, 3, 15], longer: ['used', 'pending'] } },
    (s, { kind, count, longer }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
      s.begin(old);
      if (longer === 'used') s.drawEach(old);
      s.set(kind, fresh.slice(0, count));
      s.drawEach(after(old, fresh, 0, count), longer === 'used' ? ELL : FULL);
    },
  ),

  test('initial-slots-stay', { params: { kind: KINDS, count: [1, 3] } }, (s, { kind, count }) => {
    s.enableScissor();
    const place = mixed(kind, SHARED, WHOLE_PLACE);
    s.set(kind, inEverySlot(s, place).slice(0, count));
    drawBands(s, after(inEverySlot(s, WHOLE_PLACE), inEverySlot(s, place), 0, count));
  }),

  test('after-a-singular-call', { params: { kind: KINDS, count: [1, 3] } }, (s, { kind, count }) => {
    const [place, fresh] = [mixed(kind, SHARED, WHOLE_PLACE), tiles(kind, 'new', count)];
    s.enableScissor();
    setSingular(s, kind, place);
    s.drawIn(place);
    s.set(kind, fresh);
    s.draw(toSlots([count, 15], ELL), seen(ELL, place));
    s.drawEach(fresh);
  }),

  test('other-kind-stays', { params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(otherKind(kind), 'old');
    s.begin(old);
    s.drawEach(old);
    s.set(kind, [WHOLE_PLACE]);
    s.drawEach(old, ELL);
  }),

  test('range', { params: { kind: KINDS, range: namesOf(RANGES) } }, (s, { kind, range }) => {
    const [[first, count], old, fresh] = [RANGES[range], tiles(kind, 'old'), tiles(kind, 'new')];
    s.begin(old);
    s.drawEach(old);
    setRange(s, kind, first, fresh.slice(first, first + count), range.startsWith('indexed'));
    s.drawEach(after(old, fresh, first, count), ELL);
  }),

  // Layers keep one span of dirty slots, which a second call must widen and not replace.
  test('two-ranges', { params: { kind: KINDS, order: ['rising', 'falling'] } }, (s, { kind, order }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
    s.begin(old);
    s.drawEach(old);
    for (const first of order === 'rising' ? [2, 11] : [11, 2]) setRange(s, kind, first, fresh.slice(first, first + 2));
    s.drawEach(after(after(old, fresh, 2, 2), fresh, 11, 2), ELL);
  }),

  // A call that is dropped as redundant because the slots from 0, and not from `first`, hold its values.
  test('values-of-other-slots', { params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(kind, 'old');
    s.begin(old);
    s.drawEach(old);
    setRange(s, kind, 7, old.slice(0, 2));
    s.draw(toSlots([7, 8], ELL), seen(ELL, old[0]!, old[1]!));
  }),

  test('depth-ranges', { params: { call: ['array', 'range', 'indexed'] } }, (s, { call }) => {
    const old = tiles('both', 'old').map((place, slot) => withRange(place, slot / 64, slot / 64 + 0.25));
    const fresh = old.map((place, slot) => withRange(place, 0.5 + slot / 64, 0.75 + slot / 64));
    const [first, count] = ({ array: [0, 3], range: [5, 3], indexed: [6, 1] } as const)[call];
    s.withDepth();
    s.begin(old);
    if (call === 'array') s.set('viewport', fresh.slice(0, count));
    else setRange(s, 'viewport', first, fresh.slice(first, first + count), call === 'indexed');
    const lit = after(old, fresh, first, count).flatMap((place) =>
      atDepth(place.viewport.minDepth + 1 / 16, seen(FULL, place)),
    );
    s.draw(toSlots([...old.keys()]), lit);
  }),

  test('read-back', { params: { call: ['array', 'range'] } }, (s, { call }) => {
    const old = tiles('both', 'old').map((place, slot) => withRange(place, slot / 64, 1));
    const fresh = tiles('both', 'new').map((place) => withRange(place, 0.5, 0.75));
    const first = call === 'array' ? 0 : 13;
    s.begin(old);
    if (call === 'array') s.set('both', fresh.slice(0, 3));
    else for (const kind of KINDS) setRange(s, kind, first, fresh.slice(first));
    const places = after(old, fresh, first, 3);
    readSlots(s, places);
    readSlots(s, places.slice(0, 1));
    s.drawEach(places);
  }),

  test('same-values-in-other-slots', { params: { kind: KINDS, call: ['array', 'indexed'] } }, (s, { kind, call }) => {
    const [old, given] = [tiles(kind, 'old'), tiles(kind, 'new', call === 'array' ? 2 : 1)];
    s.begin(old);
    s.drawEach(old);
    for (const first of [3, 9]) setRange(s, kind, first, given, call === 'indexed');
    s.draw(toSlots([9], ELL), seen(ELL, given[0]!));
  }),
];
