import {
  along,
  AXES,
  ELL,
  FULL,
  NOTHING,
  range,
  rect,
  ROOM,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
} from '../kit/index.js';

const INT32_MAX = 2 ** 31 - 1;

export default [
  // Past each width that a layer might keep an edge in, by little enough that wrapping around would cut the target.
  test(
    'far-edge',
    {
      params: {
        axis: AXES,
        to: [65, 76, 256 + 20, 16384 + 20, 32767, 32768 + 20, 65536 + 20, 2 ** 24 + 20, INT32_MAX],
      },
    },
    (s, { axis, to }) => {
      s.begin({ viewport: WHOLE_VIEWPORT, rect: along(axis, 9, to, 5, 30) });
      s.draw(FULL, [along(axis, 9, 64, 5, 30)]);
    },
  ),

  test('one-row-too-many', {}, (s) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: rect(5, 9, 30, 49) });
    s.draw(FULL, [rect(5, 9, 30, 48)]);
  }),

  test('both-edges', { params: { to: [65536, INT32_MAX] } }, (s, { to }) => {
    s.begin({ viewport: ROOM.viewport, rect: rect(0, 0, to, to) });
    s.drawIn(unscissored(ROOM), ELL);
  }),

  // The same rectangle in consecutive scenes, for a layer that remembers how it cut it to the last target.
  test('on-any-target', { params: { width: [90, 20, 70] } }, (s, { width }) => {
    s.targets({ width, height: width - 10 });
    const view = s.api.confinesDraws ? viewport(0, 0, width, width - 10) : viewport(0, 0, 100, 100);
    s.begin({ viewport: view, rect: rect(3, 2, 1000, 1000) });
    s.draw(FULL, [rect(3, 2, width, width - 10)]);
  }),

  test('wholly-beyond', { params: { axis: AXES, from: [64, 65536 + 4, INT32_MAX - 16] } }, (s, { axis, from }) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: ROOM.rect });
    s.draw(FULL, [ROOM.rect]);
    s.rect(along(axis, from, from + 16, 5, 30));
    s.draw(FULL, NOTHING);
  }),

  test('in-a-later-slot', { profiles: WITH_SLOTS, params: { slot: [1, 15] } }, (s, { slot }) => {
    const places = tiles('scissor', 'old').with(slot, {
      viewport: WHOLE_VIEWPORT,
      rect: rect(57, 41, INT32_MAX, 65540),
    });
    s.begin(places);
    s.drawEach(places);
  }),

  test('as-large-as-the-target', {}, (s) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: rect(4, 3, 68, 51) });
    s.draw(FULL, [rect(4, 3, 64, 48)]);
  }),

  // An edge that is kept in sub-pixels, or in any other number of bits, wraps at one of these.
  test('just-past-each-power-of-two', { params: { axis: AXES } }, (s, { axis }) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: ROOM.rect });
    for (const bit of range(7, 31)) {
      s.rect(along(axis, 9, 2 ** bit + 20, bit, bit + 1));
      s.draw(FULL, [along(axis, 9, 64, bit, bit + 1)]);
    }
  }),
];
