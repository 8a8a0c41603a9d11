import { FULL, namesOf, NOTHING, range, seen, test, tiles, toSlots, withZ } from '../kit/index.js';

/** The indices of a triangle's three vertices, with 8 slots set, and the slot that it lands in. */
const TRIANGLES = {
  'all-differ': { indices: [2, 1, 3], slot: 2 },
  'first-lowest': { indices: [0, 5, 5], slot: 0 },
  'first-highest': { indices: [6, 0, 0], slot: 6 },
  'last-differs': { indices: [3, 3, 7], slot: 3 },
  'middle-differs': { indices: [4, 1, 4], slot: 4 },
  'first-out-of-range': { indices: [16, 1, 1], slot: 0 },
  'others-out-of-range': { indices: [1, 16, 16], slot: 1 },
  'others-unset': { indices: [5, 9, 9], slot: 5 },
};

export default [
  test(
    'one-triangle',
    { params: { indices: namesOf(TRIANGLES), winding: ['cw', 'ccw'] } },
    (s, { indices, winding }) => {
      const places = tiles('both', 'old', 8);
      const vertices = winding === 'cw' ? FULL.vertices : FULL.vertices.toReversed();
      s.begin(places);
      s.draw({ vertices, viewportIndices: TRIANGLES[indices].indices }, seen(FULL, places[TRIANGLES[indices].slot]!));
    },
  ),

  test('each-triangle-of-a-list', {}, (s) => {
    const places = tiles('both', 'old');
    const { vertices } = toSlots([0, 0, 0]);
    s.begin(places);
    s.draw({ vertices, viewportIndices: range(1, 10) }, seen(FULL, places[1]!, places[4]!, places[7]!));
  }),

  test('first-unset', {}, (s) => {
    const places = tiles('both', 'old', 3);
    s.begin(places);
    s.drawEach(places);
    s.set('both', places.slice(0, 2));
    s.draw({ vertices: FULL.vertices, viewportIndices: [2, 1, 1] }, NOTHING);
  }),

  test('first-behind-the-near-plane', {}, (s) => {
    const places = tiles('both', 'old', 4);
    // z is 0 along a line that passes between the first vertex and the viewport.
    const { vertices } = withZ(FULL, (x, y) => (x - y + 3) / 16);
    s.begin(places);
    s.draw({ vertices, viewportIndices: [3, 1, 2] }, seen(FULL, places[3]!));
  }),
];
