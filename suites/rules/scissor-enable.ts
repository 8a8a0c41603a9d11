import type { Rect } from '../../spec/scene.js';
import {
  along,
  AXES,
  band,
  ELL,
  EMPTY_PLACE,
  FULL,
  GL,
  IDIOMS,
  KINDS_AND_BOTH,
  NOTHING,
  OTHER_ROOM,
  range,
  rect,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  viewportOver,
  WITH_SCISSOR_ENABLE,
  WITH_SLOTS_AND_ENABLE,
} from '../kit/index.js';

const SWITCHED = WITH_SCISSOR_ENABLE;

export default [
  test(
    'switches-every-slot',
    { profiles: WITH_SLOTS_AND_ENABLE, params: { slot: range(0, 16), to: ['on', 'off'] } },
    (s, { slot, to }) => {
      const places = tiles('both', 'old');
      const shown = { on: places[slot]!, off: unscissored(places[slot]!) };
      const from = to === 'on' ? 'off' : 'on';
      s.begin(places, from);
      s.draw(toSlots([slot]), seen(FULL, shown[from]));
      s.rasterizer({ scissorEnable: to === 'on' });
      s.draw(toSlots([slot], ELL), seen(ELL, shown[to]));
    },
  ),

  test('on-off-on', { profiles: SWITCHED, params: { off: ['drawn', 'not-drawn'] } }, (s, { off }) => {
    s.begin(ROOM);
    s.drawIn(ROOM, band(0, 3));
    s.rasterizer({ scissorEnable: false });
    if (off === 'drawn') s.drawIn(unscissored(ROOM), band(1, 3));
    s.rasterizer({ scissorEnable: true });
    s.drawIn(ROOM, band(2, 3));
  }),

  test(
    'set-while-off',
    { profiles: ['d3d10', 'd3d11'], params: { kind: KINDS_AND_BOTH, count: [2, 4, 6] } },
    (s, { kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old', 6), tiles(kind, 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.rasterizer({ scissorEnable: false });
      s.set(kind, fresh);
      s.rasterizer({ scissorEnable: true });
      s.drawEach(fresh, FULL, 6);
    },
  ),

  test('set-and-drawn-while-off', { profiles: SWITCHED }, (s) => {
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
    s.rasterizer({ scissorEnable: false });
    s.begin(ROOM, 'off');
    s.drawIn(unscissored(ROOM));
    s.rasterizer({ scissorEnable: true });
    s.drawIn(ROOM);
  }),

  test(
    'off-ignores-any-rectangles',
    {
      when: ({ rects }, profile) => rects !== 'none' || IDIOMS[profile].slots > 1,
      profiles: SWITCHED,
      params: { rects: ['none', 'fewer', 'empty', 'off-target'] },
    },
    (s, { rects }) => {
      const places = tiles('viewport', 'old', s.slotsUpTo(3));
      const thrice = (one: Rect): Rect[] => [one, one, one];
      s.rasterizer({ scissorEnable: false });
      s.set('viewport', places);
      s.rects(
        { none: [], fewer: [ROOM.rect], empty: thrice(EMPTY_PLACE.rect), 'off-target': thrice(rect(70, 50, 80, 60)) }[
          rects
        ],
      );
      s.drawEach(places, ELL);
    },
  ),

  test('off-follows-a-new-viewport', { profiles: SWITCHED }, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.rasterizer({ scissorEnable: false });
    s.drawIn(unscissored(ROOM), ELL);
    s.viewport(OTHER_ROOM.viewport);
    s.drawIn(unscissored(OTHER_ROOM), ELL);
  }),

  test('on-with-no-rectangles-left', { profiles: ['d3d10', 'd3d11'] }, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.rasterizer({ scissorEnable: false });
    s.rects([]);
    s.drawIn(unscissored(ROOM), ELL);
    s.rasterizer({ scissorEnable: true });
    s.draw(FULL, NOTHING);
  }),

  test('apart-from-depth-clip', { profiles: SWITCHED }, (s) => {
    s.begin(ROOM, 'off');
    [true, false, true, false].forEach((scissorEnable, at) => {
      s.rasterizer({ scissorEnable, depthClip: at >= 2 });
      s.drawIn(scissorEnable ? ROOM : unscissored(ROOM), band(at, 6));
    });
  }),

  test(
    'there-is-no-switch',
    { profiles: ['d3d12', 'metal', 'webgpu', 'vulkan'], params: { set: ['before', 'after'] } },
    (s, { set }) => {
      if (set === 'before') s.begin(ROOM);
      s.rasterizer({ scissorEnable: false });
      if (set === 'after') s.begin(ROOM);
      s.drawIn(ROOM, band(0, 3));
      s.rasterizer({ scissorEnable: true });
      s.drawIn(ROOM, band(1, 3));
      s.rasterizer({ scissorEnable: false });
      s.drawIn(ROOM, band(2, 3));
    },
  ),

  test('set-while-off-and-not-drawn', { profiles: GL, params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', s.slotsUpTo(6)), tiles(kind, 'new', s.slotsUpTo(6))];
    s.begin(old);
    s.drawEach(old);
    s.rasterizer({ scissorEnable: false });
    s.set(kind, fresh);
    s.rasterizer({ scissorEnable: true });
    s.drawEach(fresh);
  }),

  // A layer that always tests stands in a rectangle of its own, which must be large enough.
  test('off-on-a-long-target', { profiles: SWITCHED, params: { axis: AXES } }, (s, { axis }) => {
    const whole = along(axis, 0, s.api.targetSide, 0, 4);
    s.targets({ width: whole.right, height: whole.bottom });
    s.begin({ viewport: viewportOver(whole), rect: rect(1, 1, 3, 3) }, 'off');
    s.draw(FULL, [whole]);
  }),
];
