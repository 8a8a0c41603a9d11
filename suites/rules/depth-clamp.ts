import { findRule } from '../../spec/rules/index.js';
import type { Vertex } from '../../spec/scene.js';
import { deepRoom, drawDepthBands } from '../kit/depth.js';
import {
  atDepth,
  band,
  box,
  DIRECT3D,
  FULL,
  KHRONOS,
  namesOf,
  range,
  rect,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  vertexAt,
  WITH_SLOTS,
  withRange,
  withZ,
  Z,
} from '../kit/index.js';

const RANGES = { full: [0, 1, 0.25], middle: [0.25, 0.75, 0.375], 'equal-ends': [0.5, 0.5, 0.5] } as const;

export default [
  test('flat', { params: { range: namesOf(RANGES) } }, (s, row) => {
    const [near, far, quarter] = RANGES[row.range];
    s.begin(deepRoom(near, far));
    s.rasterizer({ scissorEnable: true, depthClip: false });
    drawDepthBands(s, deepRoom(near, far), [
      [-512, near],
      [-0.25, near],
      [0.25, quarter],
      [1.25, far],
      [512, far],
    ]);
  }),

  // Clamping the vertices instead would stretch the ramp over the whole width.
  test('each-pixel-not-each-vertex', {}, (s) => {
    const place = deepRoom(0.25, 0.75);
    const shape = withZ(box(0, 0, 1, 1), (x) => x + 0.5);
    s.begin(place);
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.draw(
      shape,
      atDepth((x) => Math.min(0.75, Math.max(0.25, (x - 8) / 32)), seen(shape, place)),
    );
  }),

  test('own-range-in-each-slot', { profiles: WITH_SLOTS, params: { end: ['near', 'far'] } }, (s, { end }) => {
    const places = tiles('both', 'old').map((place, slot) => withRange(place, 0.125 + slot / 64, 0.875 - slot / 64));
    s.begin(places);
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.draw(
      toSlots(range(0, SLOT_COUNT), withZ(FULL, end === 'near' ? -1 : 2)),
      places.flatMap((place) => atDepth(place.viewport[end === 'near' ? 'minDepth' : 'maxDepth'], seen(FULL, place))),
    );
  }),

  test('follows-a-new-range', {}, (s) => {
    s.rasterizer({ scissorEnable: true, depthClip: false });
    [0.75, 0.5].forEach((far, at) => {
      const shape = withZ(band(at, 2), 2);
      s.begin(deepRoom(0.25, far), 'off');
      s.draw(shape, atDepth(far, seen(shape, deepRoom(0.25, far))));
    });
  }),

  // A layer may draw these through a shader of its own.
  test(
    'points-and-lines',
    {
      params: { depth: ['interpolated', 'from-the-shader'] },
      when: ({ depth }, profile) => depth === 'interpolated' || findRule('shader-depth')!.required!.includes(profile),
    },
    (s, row) => {
      const place = { ...deepRoom(0.25, 0.75), rect: rect(13, 9, 35, 31) };
      const [z, depth] = row.depth === 'interpolated' ? [1.5, undefined] : [Z, 0.875];
      const at = (x: number, y: number): Vertex => vertexAt(place.viewport, x, y).with(2, z) as Vertex;
      s.begin(place);
      s.rasterizer({ scissorEnable: true, depthClip: false });
      s.draw({ topology: 'point-list', vertices: [at(20.5, 12.5)], depth }, atDepth(0.75, [rect(20, 12, 21, 13)]));
      s.draw(
        { topology: 'line-list', vertices: [at(9, 18.5), at(39, 18.5)], depth },
        atDepth(0.75, [rect(13, 18, 35, 19)]),
      );
    },
  ),

  test(
    'from-the-shader-with-one-end-at-the-limit',
    { profiles: [...DIRECT3D, 'webgpu', ...KHRONOS], params: { end: ['near', 'far'] } },
    (s, { end }) => {
      const place = end === 'near' ? deepRoom(0, 0.5) : deepRoom(0.5, 1);
      s.begin(place);
      s.rasterizer({ scissorEnable: true, depthClip: false });
      s.draw({ ...FULL, depth: end === 'near' ? 0.875 : 0.125 }, atDepth(0.5, seen(FULL, place)));
    },
  ),
];
