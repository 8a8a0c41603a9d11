import {
  along,
  AXES,
  DIRECT3D,
  ELL,
  FULL,
  IDIOMS,
  NOTHING,
  OTHER_ROOM,
  rect,
  ROOM,
  test,
  tiles,
  unscissored,
  vertexAt,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
} from '../kit/index.js';

const [INT32_MIN, INT32_MAX] = [-(2 ** 31), 2 ** 31 - 1];

const UNATTESTED = 'No source shows what Direct3D does with an edge below -32768.';

export default [
  test(
    'near-edge',
    {
      // GL takes a size, which must fit in 32 signed bits.
      when: ({ from }, profile) => from > INT32_MIN || IDIOMS[profile].lowestRectEdge > INT32_MIN,
      params: { axis: AXES, from: [-1, -8, -32768, -32768 - 8, -65536 + 8, INT32_MIN] },
      advisory: ({ from }, profile) => from < IDIOMS[profile].lowestRectEdge && UNATTESTED,
    },
    (s, { axis, from }) => {
      s.begin({ viewport: WHOLE_VIEWPORT, rect: along(axis, from, 20, 8, 30) });
      s.draw(FULL, [along(axis, 0, 20, 8, 30)]);
    },
  ),

  test('both-edges', {}, (s) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: rect(-4, -4, 8, 8) });
    s.draw(FULL, [rect(0, 0, 8, 8)]);
  }),

  test('wholly-before', { params: { axis: AXES, to: [0, -4] } }, (s, { axis, to }) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: OTHER_ROOM.rect });
    s.draw(FULL, [OTHER_ROOM.rect]);
    s.rect(along(axis, -20, to, 8, 30));
    s.draw(FULL, NOTHING);
  }),

  // Its width does not fit in 32 signed bits.
  test('all-of-int32', { profiles: DIRECT3D, advisory: () => UNATTESTED }, (s) => {
    s.begin({ viewport: ROOM.viewport, rect: rect(INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX) });
    s.drawIn(unscissored(ROOM), ELL);
  }),

  test('in-a-later-slot', { profiles: WITH_SLOTS, params: { slot: [1, 15] } }, (s, { slot }) => {
    const places = tiles('scissor', 'new').with(slot, { viewport: WHOLE_VIEWPORT, rect: rect(-6, -3, 5, 7) });
    s.begin(places);
    s.drawEach(places);
  }),

  test('as-large-as-the-target', {}, (s) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: rect(-4, -3, 60, 45) });
    s.draw(FULL, [rect(0, 0, 60, 45)]);
  }),

  test('past-both-ends', { params: { axis: AXES, by: [7, 32767] } }, (s, { axis, by }) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: along(axis, -by, Math.max(by, 70), 8, 30) });
    s.draw(FULL, [along(axis, 0, 64, 8, 30)]);
  }),

  test('cuts-points-at-its-far-edge', { params: { axis: AXES } }, (s, { axis }) => {
    const at = (position: number): [number, number] => (axis === 'x' ? [position + 0.5, 12.5] : [12.5, position + 0.5]);
    s.begin({ viewport: WHOLE_VIEWPORT, rect: along(axis, -3, 20, 8, 30) });
    const vertices = [19, 20, 21].map((position) => vertexAt(WHOLE_VIEWPORT, ...at(position)));
    s.draw({ topology: 'point-list', vertices }, [along(axis, 19, 20, 12, 13)]);
  }),
];
