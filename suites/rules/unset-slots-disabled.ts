import {
  band,
  box,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  NOTHING,
  otherKind,
  range,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  WITH_SCISSOR_ENABLE,
  withZ,
  type Geometry,
  type Shape,
} from '../kit/index.js';

/** Covers part of tile 0, whether the viewport is the tile or the whole target. */
const CORNER = box(0, 0, 0.5, 0.125);

export default [
  test('dropped-slot', { params: { kind: KINDS_AND_BOTH, slot: range(0, 16) } }, (s, { kind, slot }) => {
    const places = tiles(kind, 'old');
    s.begin(places.slice(0, slot + 1));
    s.drawEach(places.slice(0, slot + 1));
    s.set(kind, places.slice(0, slot));
    s.draw(toSlots([slot]), NOTHING);
  }),

  test('never-set', { params: { kind: KINDS_AND_BOTH, count: [1, 2, 15] } }, (s, { kind, count }) => {
    const [few, all] = [tiles(kind, 'old', count), tiles(kind, 'new')];
    s.enableScissor();
    if (kind !== 'both') s.set(otherKind(kind), all);
    s.set(kind, few);
    s.drawEach(few);
    s.draw(toSlots(range(count, SLOT_COUNT)), NOTHING);
    // The control can only come last. It takes half of each tile, so that it hides no stray pixels.
    s.set(kind, all);
    s.drawEach(all, band(0, 2));
  }),

  test('among-live-slots-in-one-draw', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new', 4)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.draw(toSlots([5, 1, 15, 4, 3, 8]), seen(FULL, fresh[1]!, fresh[3]!));
  }),

  test(
    'empty-array-then-set-again',
    { params: { kind: KINDS_AND_BOTH, index: ['written', 'unwritten'] } },
    (s, { kind, index }) => {
      const places = tiles(kind, 'old', 1);
      const geometry = (shape: Shape): Geometry => (index === 'written' ? toSlots([0], shape) : shape);
      s.begin(places);
      s.draw(geometry(FULL), seen(FULL, ...places));
      s.set(kind, []);
      s.draw(geometry(FULL), NOTHING);
      s.set(kind, places);
      s.draw(geometry(CORNER), seen(CORNER, ...places));
    },
  ),

  test('with-scissor-test-off', { profiles: WITH_SCISSOR_ENABLE, params: { count: [0, 1, 15] } }, (s, { count }) => {
    const places = tiles('viewport', 'old');
    s.set('viewport', places);
    s.drawEach(places);
    s.set('viewport', places.slice(0, count));
    s.drawEach(places.slice(0, count), FULL, SLOT_COUNT);
  }),

  test('writes-no-depth', { params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old', 2);
    s.withDepth();
    s.begin(places);
    s.drawEach(places);
    s.set(kind, places.slice(0, 1));
    s.draw(toSlots([1], withZ(FULL, 0.75)), NOTHING);
  }),
];
