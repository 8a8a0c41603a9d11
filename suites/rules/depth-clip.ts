import { deepRoom, drawDepthBands } from '../kit/depth.js';
import {
  atDepth,
  band,
  box,
  DIRECT3D,
  ELL,
  FULL,
  KHRONOS,
  NOTHING,
  OTHER_ROOM,
  rect,
  scissorModes,
  seen,
  test,
  toSlots,
  unscissored,
  WHOLE_RECT,
  WITH_SLOTS,
  withW,
  withZ,
  Z,
} from '../kit/index.js';

const PLACE = deepRoom(0, 1);
/** z runs from -0.5 at the viewport's left edge to 1.5 at its right, so only the middle half is inside. */
const RAMP = withZ(box(0, 0, 1, 1), (x) => x + 0.5);

export default [
  test('flat', { params: { range: ['full', 'middle'] } }, (s, { range }) => {
    const place = range === 'full' ? PLACE : deepRoom(0.375, 0.625);
    s.begin(place);
    // This scene has no depth buffer, so a depth here says only that the band is drawn.
    drawDepthBands(s, place, [[-2], [-0.5], [-1 / 1024], [0, Z], [0.125, Z], [1, Z], [1 + 1 / 1024], [1.25]]);
  }),

  test('across-both-planes', { params: (profile) => ({ scissor: scissorModes(profile) }) }, (s, { scissor }) => {
    s.begin(deepRoom(0.25, 0.75), scissor);
    s.draw(RAMP, [rect(16, 6, 32, scissor === 'on' ? 37 : 38)]);
  }),

  test('against-w-not-1', {}, (s) => {
    s.begin(PLACE);
    s.drawIn(PLACE, withW(withZ(band(0, 2), 0.75), 4));
    s.draw(withW(withZ(band(1, 2), 1.5), 0.5), NOTHING);
  }),

  test('on-in-a-new-pipeline', { params: { 'scissor-enable': ['true', 'false'] } }, (s, row) => {
    s.begin({ viewport: PLACE.viewport, rect: WHOLE_RECT });
    s.rasterizer({ scissorEnable: row['scissor-enable'] === 'true' });
    s.draw(RAMP, [rect(16, 6, 32, 38)]);
  }),

  test('in-a-later-slot', { profiles: WITH_SLOTS }, (s) => {
    s.begin([OTHER_ROOM, PLACE]);
    s.draw(toSlots([1], RAMP), [rect(16, 6, 32, 37)]);
  }),

  test('on-off-on', {}, (s) => {
    s.withDepth();
    s.begin(PLACE);
    [true, false, true, false].forEach((depthClip, at) => {
      const shape = withZ(band(at, 4), -0.5);
      s.rasterizer({ scissorEnable: true, depthClip });
      s.draw(shape, depthClip ? NOTHING : atDepth(0, seen(shape, PLACE)));
    });
  }),

  test('off-keeps-the-other-planes', {}, (s) => {
    s.begin({ viewport: PLACE.viewport, rect: WHOLE_RECT });
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.drawIn(unscissored(PLACE));
    s.draw(withW(FULL, -1), NOTHING);
  }),

  // The range is so narrow that snapping the new vertices moves no depth by as much as the tolerance.
  test('keeps-the-slope', {}, (s) => {
    const span = 5 / 4096;
    s.withDepth();
    s.begin(deepRoom(0.25, 0.25 + span));
    s.draw(
      withW(
        withZ(FULL, (x) => x + 0.5),
        1,
        2,
        0.5,
      ),
      atDepth((x) => 0.25 + (span * (x - 16)) / 16, [rect(16, 6, 32, 37)]),
    );
  }),

  test('off-through-the-eye-plane', {}, (s) => {
    s.begin(deepRoom(0.25, 0.75));
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.draw(
      {
        vertices: [
          [-0.5, -0.25, 0, 1],
          [0.25, -0.5, 0, 1],
          [0.5, 2, 0, -1],
        ],
      },
      'ask the reference',
    );
  }),

  test('in-a-range-of-one-depth', {}, (s) => {
    s.begin(deepRoom(0.5, 0.5));
    s.draw(RAMP, [rect(16, 6, 32, 37)]);
    for (const z of [-0.5, 1.5]) s.draw(withZ(FULL, z), NOTHING);
  }),

  test('under-a-depth-from-the-shader', { profiles: [...DIRECT3D, 'webgpu', ...KHRONOS] }, (s) => {
    s.begin(PLACE);
    s.draw({ ...ELL, depth: 0.5 }, atDepth(0.5, seen(ELL, PLACE)));
    for (const z of [-0.5, 1.5]) s.draw({ ...withZ(FULL, z), depth: 0.75 }, NOTHING);
  }),
];
