import {
  atDepth,
  band,
  ELL,
  FULL,
  joined,
  KINDS,
  KINDS_AND_BOTH,
  namesOf,
  OTHER_ROOM,
  profilesWithFeature,
  range,
  rect,
  ROOM,
  seen,
  showingIndex,
  test,
  tiles,
  toSlots,
  viewport,
  WHOLE_PLACE,
  WITH_SLOTS_AND_ENABLE,
  withRange,
  withZ,
  type Place,
} from '../kit/index.js';

const ORDERS = {
  ascending: range(0, 16),
  descending: range(0, 16).reverse(),
  scattered: [9, 2, 15, 4, 11, 7],
  returning: [3, 5, 3, 0, 5, 12],
  'same-at-both-ends': [6, 1, 6],
};

export default [
  test('index', { params: { kind: KINDS_AND_BOTH, slot: range(0, 16) } }, (s, { kind, slot }) => {
    const places = tiles(kind, 'old');
    const shape = kind === 'scissor' ? FULL : ELL;
    s.begin(places);
    s.draw(toSlots([slot], shape), seen(shape, places[slot]!));
  }),

  test('changing-within-a-draw', { params: { order: namesOf(ORDERS) } }, (s, { order }) => {
    const places = tiles('both', 'old');
    // Each visit to a slot takes another part of it, so that none can stand in for a lost one.
    const parts = ORDERS[order].map((slot, at, slots) => ({
      slot,
      shape: band(slots.indexOf(slot) === at ? 0 : 1, 2),
    }));
    s.begin(places);
    s.draw(
      joined(...parts.map(({ slot, shape }) => toSlots([slot], shape))),
      parts.flatMap(({ slot, shape }) => seen(shape, places[slot]!)),
    );
  }),

  test('changing-between-draws', { params: { order: ['ascending', 'descending', 'returning'] } }, (s, { order }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    for (const slot of ORDERS[order]) s.draw(toSlots([slot], ELL), seen(ELL, places[slot]!));
  }),

  test('changing-all-through-a-long-draw', {}, (s) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw(toSlots([...range(0, 300).map((at) => at % 3), 3]), seen(FULL, ...places));
  }),

  test('first-slot-covers-the-target', { params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old', 3).with(0, WHOLE_PLACE);
    s.begin(places);
    s.draw(toSlots([0], ELL), seen(ELL, WHOLE_PLACE));
    s.draw(toSlots([2]), seen(FULL, places[2]!));
  }),

  test('equal-neighbours', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [a, b, c] = tiles(kind, 'old') as [Place, Place, Place];
    s.begin([a, a, b, c, c]);
    s.draw(toSlots([2]), seen(FULL, b));
    s.draw(toSlots([1]), seen(FULL, a));
    s.draw(toSlots([4]), seen(FULL, c));
  }),

  test('overlapping-slots-keep-their-own-scissor', {}, (s) => {
    const places = [ROOM, { viewport: viewport(16, 12, 40, 32), rect: rect(28, 8, 60, 39) }];
    s.begin(places);
    s.draw(toSlots([1], ELL), seen(ELL, places[1]!));
    s.draw(toSlots([0], ELL), seen(ELL, ROOM));
  }),

  test('with-scissor-test-off', { profiles: WITH_SLOTS_AND_ENABLE }, (s) => {
    const places = tiles('viewport', 'old');
    s.set('viewport', places);
    places.forEach((place, slot) => s.draw(toSlots([slot], ELL), seen(ELL, place)));
  }),

  // One draw has one colour, so only depth can show which of its primitives came last.
  test('primitive-order', { params: { order: ['0-1', '1-0', '0-1-0', '1-0-1'] } }, (s, { order }) => {
    const places = [withRange(ROOM, 0, 0.5), withRange({ ...ROOM, viewport: viewport(20, 10, 32, 24) }, 0.5, 1)];
    const slots = order.split('-').map(Number);
    s.withDepth();
    s.begin(places);
    s.draw(
      toSlots(slots),
      slots.flatMap((slot) => atDepth(slot === 0 ? 0.125 : 0.625, seen(FULL, places[slot]!))),
    );
  }),

  test('after-triangles-that-vanish', {}, (s) => {
    const places = tiles('both', 'old', 4);
    const degenerate = { vertices: FULL.vertices.with(2, FULL.vertices[1]!) };
    s.begin(places);
    s.draw(
      joined(toSlots([0], degenerate), toSlots([1]), toSlots([2], withZ(FULL, -1)), toSlots([3])),
      seen(FULL, places[1]!, places[3]!),
    );
  }),

  test('either-winding', { params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old', 3);
    s.begin(places);
    s.draw(toSlots([1]), seen(FULL, places[1]!));
    s.draw(toSlots([2], { vertices: FULL.vertices.toReversed() }), seen(FULL, places[2]!));
  }),

  test('when-the-first-slot-admits-nothing', {}, (s) => {
    s.begin([{ ...ROOM, rect: rect(50, 30, 60, 40) }, OTHER_ROOM]);
    s.draw(toSlots([1], ELL), seen(ELL, OTHER_ROOM));
  }),

  test('shown-after-clipping', { profiles: profilesWithFeature('shade-index') }, (s) => {
    const places = tiles('both', 'old', 4);
    // z is 0 along a line that passes between the first vertex and the viewport.
    const shape = withZ(FULL, (x, y) => (x - y + 3) / 16);
    s.begin(places);
    s.draw({ ...toSlots([3], shape), shade: 'index' }, showingIndex(3, seen(FULL, places[3]!)));
  }),
];
