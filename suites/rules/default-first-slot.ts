import {
  atDepth,
  DIRECT3D,
  ELL,
  emptyPlace,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  NOTHING,
  range,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  WITH_SLOTS_AND_ENABLE,
  withRange,
} from '../kit/index.js';

export default [
  test('unwritten-index', { params: { kind: KINDS_AND_BOTH, count: [1, 2, 16] } }, (s, { kind, count }) => {
    const places = tiles(kind, 'old', count);
    s.begin(places);
    s.drawIn(places[0]!, ELL);
  }),

  test('after-a-written-index', { params: { kind: KINDS, slot: range(1, 16) } }, (s, { kind, slot }) => {
    const places = tiles(kind, 'old');
    s.begin(places);
    s.draw(toSlots([slot]), seen(FULL, places[slot]!));
    s.drawIn(places[0]!);
  }),

  test('between-written-indices', { params: { slot: [1, 15] } }, (s, { slot }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.drawIn(places[0]!);
    s.draw(toSlots([slot]), seen(FULL, places[slot]!));
    s.drawIn(places[0]!, ELL);
    s.draw(toSlots([slot], ELL), seen(ELL, places[slot]!));
  }),

  test('follows-a-new-array', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 3), tiles(kind, 'new', 3)];
    s.begin(old);
    s.drawIn(old[0]!);
    s.set(kind, fresh);
    s.drawIn(fresh[0]!);
    s.draw(toSlots([2]), seen(FULL, fresh[2]!));
  }),

  test(
    'even-when-it-is-empty',
    { profiles: [...DIRECT3D, 'vulkan', 'opengl'], params: { kind: KINDS } },
    (s, { kind }) => {
      const places = tiles(kind, 'old', 3);
      s.begin(places);
      s.drawIn(places[0]!);
      s.set(kind, places.with(0, emptyPlace(s.profile)));
      s.draw(FULL, NOTHING);
    },
  ),

  test('with-scissor-test-off', { profiles: WITH_SLOTS_AND_ENABLE }, (s) => {
    const places = tiles('both', 'old', 3);
    s.begin(places, 'off');
    s.draw(toSlots([2]), seen(FULL, unscissored(places[2]!)));
    s.drawIn(unscissored(places[0]!), ELL);
  }),

  test('depth-range', {}, (s) => {
    const places = tiles('both', 'old', 2);
    s.withDepth();
    s.begin([withRange(places[0]!, 0.5, 1), withRange(places[1]!, 0, 0.5)]);
    s.draw(toSlots([1]), atDepth(0.125, seen(FULL, places[1]!)));
    s.draw(FULL, atDepth(0.625, seen(FULL, places[0]!)));
  }),
];
