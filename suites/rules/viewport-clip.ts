import {
  areaOf,
  box,
  EDGES,
  FULL,
  NOTHING,
  scissorModes,
  seen,
  test,
  toSlots,
  viewport,
  WHOLE_RECT,
  WITH_SLOTS,
  withW,
  Z,
} from '../kit/index.js';

const PLACE = { viewport: viewport(18, 12, 24, 20), rect: WHOLE_RECT };

const STRADDLING = {
  left: box(-0.5, 0.25, 0.25, 0.5),
  top: box(0.25, -0.5, 0.5, 0.25),
  right: box(0.75, 0.5, 1.5, 0.75),
  bottom: box(0.5, 0.75, 0.75, 1.5),
};
const BEYOND = {
  left: box(-0.5, 0, 0, 1),
  top: box(0, -0.5, 1, 0),
  right: box(1, 0, 1.5, 1),
  bottom: box(0, 1, 1, 1.5),
};

export default [
  test(
    'across-an-edge',
    { params: (profile) => ({ edge: EDGES, scissor: scissorModes(profile) }) },
    (s, { edge, scissor }) => {
      s.begin(PLACE, scissor);
      s.drawIn(PLACE, STRADDLING[edge]);
    },
  ),

  test('beyond-an-edge', { params: { edge: EDGES } }, (s, { edge }) => {
    s.begin(PLACE);
    s.drawIn(PLACE);
    s.draw(BEYOND[edge], NOTHING);
  }),

  test('far-vertices', { params: { times: [64, 4096] } }, (s, { times }) => {
    s.begin(PLACE);
    s.draw({ vertices: FULL.vertices.map(([x, y, z, w]) => [x * times, y * times, z, w]) }, [areaOf(PLACE.viewport)]);
  }),

  test(
    'not-into-a-neighbour',
    { profiles: WITH_SLOTS, params: (profile) => ({ scissor: scissorModes(profile) }) },
    (s, { scissor }) => {
      const places = [viewport(4, 4, 20, 36), viewport(24, 4, 30, 16), viewport(24, 20, 30, 20)].map((view) => ({
        viewport: view,
        rect: WHOLE_RECT,
      }));
      s.begin(places, scissor);
      for (const slot of [2, 0, 1]) s.draw(toSlots([slot]), seen(FULL, places[slot]!));
    },
  ),

  test('behind-the-eye', {}, (s) => {
    s.begin(PLACE);
    s.drawIn(PLACE);
    // Dividing by this w without clipping would give the same triangle again.
    s.draw(withW(FULL, -1), NOTHING);
  }),

  test('through-the-eye-plane', {}, (s) => {
    s.begin(PLACE);
    s.draw(
      {
        vertices: [
          [-0.5, -0.25, 0.5, 1],
          [0.25, -0.5, 0.5, 1],
          [0.5, 2, -0.5, -1],
        ],
      },
      'ask the reference',
    );
  }),

  test('slanted-across-a-corner', {}, (s) => {
    s.begin(PLACE);
    s.draw(
      {
        vertices: [
          [-1.75, 0.25, Z, 1],
          [0.5, 1.625, Z, 1],
          [0.25, -1.375, Z, 1],
        ],
      },
      'ask the reference',
    );
  }),
];
