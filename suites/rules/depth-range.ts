import { deepRoom, drawDepthBands } from '../kit/depth.js';
import {
  atDepth,
  AXES,
  box,
  ELL,
  FULL,
  namesOf,
  range,
  ROOM,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  WITH_SLOTS,
  withRange,
  withW,
  withZ,
} from '../kit/index.js';

/** A range, and the depths that z = 0, 0.25 and 1 get in it. */
const RANGES = {
  full: [0, 1, [0, 0.25, 1]],
  middle: [0.25, 0.75, [0.25, 0.375, 0.75]],
  'near-half': [0, 0.5, [0, 0.125, 0.5]],
  'far-half': [0.5, 1, [0.5, 0.625, 1]],
  narrow: [0.3, 0.301, [0.3, 0.30025, 0.301]],
  'equal-ends': [0.375, 0.375, [0.375, 0.375, 0.375]],
  'both-zero': [0, 0, [0, 0, 0]],
  'both-one': [1, 1, [1, 1, 1]],
} as const;

export default [
  test('maps-z', { params: { range: namesOf(RANGES) } }, (s, row) => {
    const [minDepth, maxDepth, [near, quarter, far]] = RANGES[row.range];
    s.withDepth();
    s.begin(deepRoom(0, 1));
    s.draw(withZ(FULL, 0.875), atDepth(0.875, seen(FULL, deepRoom(0, 1))));
    s.viewport(deepRoom(minDepth, maxDepth).viewport);
    drawDepthBands(s, deepRoom(minDepth, maxDepth), [
      [0, near],
      [0.25, quarter],
      [1, far],
    ]);
  }),

  test(
    'draws-without-a-depth-buffer',
    { params: { range: ['middle', 'equal-ends', 'both-zero', 'both-one'] } },
    (s, row) => {
      const [minDepth, maxDepth] = RANGES[row.range];
      s.begin(withRange(ROOM, minDepth, maxDepth));
      s.drawIn(ROOM, ELL);
    },
  ),

  test(
    'own-range-in-each-slot',
    { profiles: WITH_SLOTS, params: { draws: ['one', 'many'], tiled: ['scissor', 'both'] } },
    (s, { draws, tiled }) => {
      const places = tiles(tiled, 'old').map((place, slot) => withRange(place, slot / 64, 0.25 + slot / 32));
      // minDepth plus a quarter of the range.
      const lit = places.map((place, slot) => atDepth(1 / 16 + (5 * slot) / 256, seen(FULL, place)));
      s.withDepth();
      s.begin(places);
      if (draws === 'one') s.draw(toSlots(range(0, SLOT_COUNT)), lit.flat());
      else lit.forEach((regions, slot) => s.draw(toSlots([slot]), regions));
    },
  ),

  test('sloped', { params: { axis: AXES } }, (s, { axis }) => {
    const place = deepRoom(0.25, 0.75);
    // z runs from 0 at the left or top edge to 1 at the opposite one.
    const shape = withZ(box(0, 0, 1, 1), (x, y) => (axis === 'x' ? x + 1 : 1 - y) / 2);
    s.withDepth();
    s.begin(place);
    s.draw(
      // Depth is linear on the target, whatever w is.
      axis === 'x' ? shape : withW(shape, 1, 2, 0.5, 4),
      atDepth((x, y) => 0.25 + (axis === 'x' ? x - 8 : y - 6) / 64, seen(shape, place)),
    );
  }),

  test('divides-by-w', {}, (s) => {
    const place = deepRoom(0.25, 0.75);
    s.withDepth();
    s.begin(place);
    s.draw(withW(ELL, 2, 0.5, 4), atDepth(0.375, seen(ELL, place)));
  }),

  test('slots-that-differ-in-nothing-else', { profiles: WITH_SLOTS, params: { end: ['min', 'max'] } }, (s, { end }) => {
    s.withDepth();
    s.begin([ROOM, end === 'min' ? withRange(ROOM, 0.5, 1) : withRange(ROOM, 0, 0.5)]);
    s.draw(toSlots([0]), seen(FULL, ROOM));
    s.draw(toSlots([1], ELL), atDepth(end === 'min' ? 0.625 : 0.125, seen(ELL, ROOM)));
  }),

  test('keeps-every-bit', { params: { range: ['flat', 'wide'] } }, (s, row) => {
    const [near, far] = [0.3001, row.range === 'flat' ? 0.3001 : 0.7003];
    s.withDepth();
    s.begin(withRange(ROOM, near, far));
    s.draw(ELL, atDepth(near + (far - near) / 4, seen(ELL, ROOM)));
  }),
];
