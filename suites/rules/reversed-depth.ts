import { deepRoom, drawDepthBands } from '../kit/depth.js';
import {
  atDepth,
  ELL,
  FULL,
  hasOp,
  namesOf,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  WITH_SLOTS,
  withRange,
} from '../kit/index.js';

/** The near and far depths, and what z = 0.25 gets. */
const RANGES = { full: [1, 0, 0.75], middle: [0.75, 0.25, 0.625] } as const;

export default [
  test(
    'is-accepted',
    {
      when: ({ call }, profile) =>
        call === 'singular' || (hasOp(profile, 'setViewport') && hasOp(profile, 'setViewports')),
      params: { call: ['singular', 'array'] },
    },
    (s, { call }) => {
      s.begin(call === 'singular' ? withRange(ROOM, 1, 0) : [withRange(ROOM, 1, 0)]);
      s.drawIn(ROOM, ELL);
    },
  ),

  test('maps-z', { params: { range: namesOf(RANGES) } }, (s, row) => {
    const [near, far, quarter] = RANGES[row.range];
    s.withDepth();
    s.begin(deepRoom(near, far));
    drawDepthBands(s, deepRoom(near, far), [[-0.25], [0, near], [0.25, quarter], [1, far], [1.25]]);
  }),

  test('clamps', { params: { range: namesOf(RANGES) } }, (s, row) => {
    const [near, far, quarter] = RANGES[row.range];
    s.begin(deepRoom(near, far));
    s.rasterizer({ scissorEnable: s.api.scissorSwitch, depthClip: false });
    drawDepthBands(s, deepRoom(near, far), [
      [-0.5, near],
      [0.25, quarter],
      [1.5, far],
    ]);
  }),

  test('beside-a-forward-range', { profiles: WITH_SLOTS, params: { slot: [0, 1] } }, (s, { slot }) => {
    const places = tiles('both', 'old', 2);
    s.withDepth();
    s.begin(places.with(slot, withRange(places[slot]!, 1, 0)));
    s.draw(
      toSlots([0, 1]),
      places.flatMap((place, at) => atDepth(at === slot ? 0.75 : 0.25, seen(FULL, place))),
    );
  }),
];
