import type { Profile } from '../../spec/profiles.js';
import { deepRoom } from '../kit/depth.js';
import {
  atDepth,
  band,
  DIRECT3D,
  GL,
  IDIOMS,
  NOTHING,
  range,
  seen,
  test,
  tiles,
  toSlots,
  withRange,
  withZ,
} from '../kit/index.js';
import type { Place, Script } from '../kit/index.js';

/** The APIs that clamp a shader's depth even while depth clipping is on. */
const ALWAYS_CLAMP = [...DIRECT3D, 'metal', 'webgpu'] as const;
/** A test's options with depth clipping on, and with it off. */
const CLIPPING: { profiles?: readonly Profile[]; params: { clipping: string[] } }[] = [
  { profiles: ALWAYS_CLAMP, params: { clipping: ['on'] } },
  { params: { clipping: ['off'] } },
];

/** One band for each pair of a depth that the shader writes and the depth that should be stored. */
function drawWritten(s: Script, place: Place, pairs: [written: number, stored: number][], first = 0): void {
  pairs.forEach(([depth, stored], at) => {
    const shape = band(first + at, 8);
    s.draw({ ...shape, depth }, atDepth(stored, seen(shape, place)));
  });
}

function start(s: Script, place: Place | Place[], depthClip: boolean): void {
  s.withDepth();
  s.begin(place, 'off');
  s.rasterizer({ scissorEnable: true, depthClip });
}

const BEYOND: [number, number][] = [
  [1, 0.75],
  [0, 0.25],
  [0.375, 0.375],
  [0.875, 0.75],
  [0.125, 0.25],
  [2, 0.75],
  [-1, 0.25],
];

export default [
  test('is-not-mapped-to-the-range', {}, (s) => {
    const place = deepRoom(0.25, 0.875);
    start(s, place, true);
    drawWritten(s, place, [
      [0.25, 0.25],
      [0.375, 0.375],
      [0.875, 0.875],
    ]);
  }),

  test('is-clamped-with-clipping-on', { profiles: ALWAYS_CLAMP }, (s) => {
    start(s, deepRoom(0.25, 0.75), true);
    drawWritten(s, deepRoom(0.25, 0.75), BEYOND);
  }),

  test('is-clamped-to-0-and-1-with-clipping-on', { profiles: GL }, (s) => {
    start(s, deepRoom(0.25, 0.75), true);
    drawWritten(s, deepRoom(0.25, 0.75), [
      [0.875, 0.875],
      [0.125, 0.125],
      [1.5, 1],
      [-0.5, 0],
    ]);
  }),

  test('is-clamped-with-clipping-off', {}, (s) => {
    start(s, deepRoom(0.25, 0.75), false);
    drawWritten(s, deepRoom(0.25, 0.75), BEYOND);
  }),

  ...CLIPPING.map((options) =>
    test('is-clamped-to-the-full-range', options, (s, { clipping }) => {
      start(s, deepRoom(0, 1), clipping === 'on');
      drawWritten(s, deepRoom(0, 1), [
        [1.5, 1],
        [0.375, 0.375],
        [-0.5, 0],
      ]);
    }),
  ),

  test('is-clamped-to-a-reversed-range', { when: (_, profile) => IDIOMS[profile].reversedDepth }, (s) => {
    start(s, deepRoom(0.75, 0.25), false);
    drawWritten(s, deepRoom(0.75, 0.25), BEYOND);
  }),

  test('is-clamped-to-a-flat-range', {}, (s) => {
    start(s, deepRoom(0.375, 0.375), false);
    drawWritten(s, deepRoom(0.375, 0.375), [
      [0, 0.375],
      [1, 0.375],
    ]);
  }),

  ...CLIPPING.map((options) =>
    test('follows-a-change-of-range', options, (s, { clipping }) => {
      const ranges = [
        [0.25, 0.75],
        [0.25, 0.5],
        [0.375, 0.5],
        [0, 1],
      ] as const;
      start(s, deepRoom(0, 1), clipping === 'on');
      ranges.forEach(([low, high], at) => {
        s.viewport(deepRoom(low, high).viewport);
        drawWritten(
          s,
          deepRoom(low, high),
          [
            [0.0625, Math.max(low, 0.0625)],
            [0.9375, Math.min(high, 0.9375)],
          ],
          2 * at,
        );
      });
    }),
  ),

  ...CLIPPING.map((options) =>
    test(
      'own-range-in-each-slot',
      {
        ...options,
        params: { ...options.params, end: ['near', 'far'] },
        when: (_, profile) => IDIOMS[profile].slots > 1,
      },
      (s, { end, clipping }) => {
        const places = tiles('both', 'old').map((place, slot) => withRange(place, (slot + 1) / 64, (62 - slot) / 64));
        const stored = ({ viewport }: Place): number => (end === 'near' ? viewport.minDepth : viewport.maxDepth);
        start(s, places, clipping === 'on');
        const shape = band(0, 1);
        s.draw(
          { ...toSlots(range(0, 16), shape), depth: end === 'near' ? 0 : 1 },
          places.flatMap((place) => atDepth(stored(place), seen(shape, place))),
        );
      },
    ),
  ),

  test('the-vertices-are-still-clipped', {}, (s) => {
    const place = deepRoom(0.25, 0.75);
    start(s, place, true);
    s.draw({ ...withZ(band(0, 8), 1.5), depth: 0.5 }, NOTHING);
    drawWritten(s, place, [[0.5, 0.5]], 1);
    // The next draw's depth is interpolated and mapped again.
    s.draw(band(2, 8), atDepth(0.375, seen(band(2, 8), place)));
  }),
];
