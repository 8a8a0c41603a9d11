import type { CommandOf } from '../../spec/scene.js';
import { deepRoom, drawDepthBands } from '../kit/depth.js';
import { blit, clearDepth, readSlots } from '../kit/gl-state.js';
import {
  atDepth,
  band,
  ELL,
  FULL,
  NOTHING,
  OTHER_ROOM,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  viewport,
  WHOLE_PLACE,
  withRange,
  withZ,
  type Script,
} from '../kit/index.js';

type Control = CommandOf<'setClipControl'>;

const ORIGINS = ['lower-left', 'upper-left'] as const;
const DEPTHS = ['negative-one-to-one', 'zero-to-one'] as const;

/** Later shapes are converted to the new clip space, so each should look as it does in any other. */
function control(s: Script, origin: Control['origin'], depth: Control['depth'] = 'negative-one-to-one'): void {
  s.call({ op: 'setClipControl', origin, depth });
  s.clipSpace = { topY: origin === 'upper-left' ? 1 : -1, nearZ: depth === 'zero-to-one' ? 0 : -1 };
}

export default [
  test(
    'mirrors-within-the-viewport',
    { params: { scissor: ['on', 'off'], set: ['before', 'after'] } },
    (s, { scissor, set }) => {
      if (set === 'after') control(s, 'upper-left');
      s.begin(ROOM, scissor);
      if (set === 'before') control(s, 'upper-left');
      s.drawIn(scissor === 'on' ? ROOM : unscissored(ROOM), ELL);
    },
  ),

  test('mirrors-the-initial-viewport', {}, (s) => {
    control(s, 'upper-left');
    s.drawIn(WHOLE_PLACE, ELL);
  }),

  test('changes-between-draws', { params: { first: ORIGINS } }, (s, { first }) => {
    s.begin(ROOM);
    for (const at of [0, 1, 2]) {
      control(s, ORIGINS[(ORIGINS.indexOf(first) + at) % 2]!);
      s.drawIn(ROOM, band(at, 8));
    }
  }),

  test('mirrors-every-slot', { profiles: ['opengl'] }, (s) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.drawEach(places);
    control(s, 'upper-left');
    s.drawEach(places, ELL);
  }),

  test('moves-no-fill', { params: { fill: ['clear', 'depth-clear', 'blit', 'resolve'] } }, (s, { fill }) => {
    control(s, 'upper-left', 'zero-to-one');
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM, ELL);
    s.begin(ROOM);
    if (fill === 'clear') s.clear([ROOM.rect]);
    else if (fill === 'depth-clear') clearDepth(s, 0.75, [ROOM.rect]);
    else blit(s, fill, [ROOM.rect]);
    s.drawIn(ROOM, band(1, 4));
  }),

  test('moves-no-position', {}, (s) => {
    s.begin(ROOM);
    control(s, 'upper-left');
    s.draw({ ...ELL, shade: 'position' }, seen(ELL, ROOM));
  }),

  test('outlives-the-target', {}, (s) => {
    s.targets({ width: 64, height: 48 }, { width: 50, height: 71 });
    s.begin(ROOM);
    control(s, 'upper-left');
    s.drawIn(ROOM, ELL);
    s.setTarget(1);
    s.drawIn(ROOM, ELL);
  }),

  test('clips-z', { params: { origin: ORIGINS, depth: DEPTHS } }, (s, { origin, depth }) => {
    s.begin(ROOM);
    control(s, origin, depth);
    [0.25, -0.25, 0.75, 1.25].forEach((z, at) => {
      s.draw(withZ(band(at, 8), z), z < 0 || z > 1 ? [] : seen(band(at, 8), ROOM));
    });
  }),

  test('maps-z', { params: { depth: DEPTHS, range: ['before', 'after'] } }, (s, { depth, range }) => {
    const place = deepRoom(0.25, 0.75);
    s.withDepth();
    control(s, 'lower-left', depth === 'zero-to-one' ? 'negative-one-to-one' : 'zero-to-one');
    s.begin(range === 'before' ? place : deepRoom(0, 1));
    s.draw(band(7, 8), atDepth(range === 'before' ? 0.375 : 0.25, seen(band(7, 8), place)));
    control(s, 'lower-left', depth);
    if (range === 'after') s.viewport(place.viewport);
    drawDepthBands(s, place, [[0.125, 0.3125], [0.5, 0.5], [0.875, 0.6875], [-0.25], [1.25]]);
  }),

  test('clamps-z', {}, (s) => {
    const place = deepRoom(0.25, 0.75);
    s.begin(place);
    s.rasterizer({ scissorEnable: true, depthClip: false });
    control(s, 'upper-left', 'zero-to-one');
    drawDepthBands(s, place, [
      [-0.5, 0.25],
      [0.5, 0.5],
      [1.5, 0.75],
    ]);
  }),

  test('read-back', {}, (s) => {
    const place = withRange(ROOM, 0.25, 0.5);
    s.begin(place);
    control(s, 'upper-left', 'zero-to-one');
    s.drawIn(place, ELL);
    readSlots(s, [place]);
  }),

  // It follows a case that ends in the other origin and the other mode, which a backend must not keep.
  test('initial-convention', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    control(s, 'upper-left', 'zero-to-one');
    s.drawIn(ROOM, band(1, 4));
  }),

  test('mode-outlives', { params: { event: ['clear', 'binding', 'attaching'] } }, (s, { event }) => {
    if (event !== 'clear') s.targets({ width: 64, height: 48 }, { width: 50, height: 71 });
    s.begin(ROOM);
    control(s, 'lower-left', 'zero-to-one');
    s.drawIn(ROOM, ELL);
    if (event === 'clear') s.clear([ROOM.rect]);
    else s.setTarget(1, event === 'attaching');
    s.draw(withZ(band(0, 2), -0.25), NOTHING);
    s.drawIn(ROOM, band(1, 2));
  }),

  test('mode-in-every-slot', { profiles: ['opengl'], params: { shown: ['clipping', 'depth'] } }, (s, { shown }) => {
    const places = tiles('both', 'old').map((place) => withRange(place, 0.25, 0.75));
    const slots = [...places.keys()];
    if (shown === 'depth') s.withDepth();
    s.begin(places);
    control(s, 'lower-left', 'zero-to-one');
    s.draw(toSlots(slots, ELL), atDepth(0.375, seen(ELL, ...places)));
    s.draw(toSlots(slots, withZ(FULL, -0.25)), NOTHING);
  }),

  test('mirrors-a-viewport-off-the-target', { params: { y: [-10, 26] } }, (s, { y }) => {
    const place = { ...WHOLE_PLACE, viewport: viewport(8, y, 32, 32) };
    s.begin(place, 'off');
    control(s, 'upper-left');
    s.drawIn(place, ELL);
  }),
];
