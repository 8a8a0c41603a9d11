import { box, namesOf, range, rect, test, vertexAt, viewport, WHOLE_RECT } from '../kit/index.js';

const VIEW = viewport(8, 6, 32, 32);
const PLACE = { viewport: VIEW, rect: WHOLE_RECT };

/** A right triangle on the pixel centres from (12, 10) to (28, 26): its corners, and the columns that row n lights. */
const TRIANGLES: Record<string, { corners: [number, number][]; row: (n: number) => [number, number] }> = {
  'top-left': {
    corners: [
      [0, 0],
      [16, 0],
      [0, 16],
    ],
    row: (n) => [0, 16 - n],
  },
  'top-right': {
    corners: [
      [0, 0],
      [16, 0],
      [16, 16],
    ],
    row: (n) => [n, 16],
  },
  'bottom-left': {
    corners: [
      [0, 0],
      [16, 16],
      [0, 16],
    ],
    row: (n) => [0, n],
  },
  'bottom-right': {
    corners: [
      [16, 0],
      [16, 16],
      [0, 16],
    ],
    row: (n) => [16 - n, 16],
  },
};

export default [
  test(
    'edges-on-centres',
    { params: { corner: namesOf(TRIANGLES), winding: ['cw', 'ccw'] } },
    (s, { corner, winding }) => {
      const { corners, row } = TRIANGLES[corner]!;
      const vertices = corners.map(([x, y]) => vertexAt(VIEW, 12.5 + x, 10.5 + y));
      s.begin(PLACE);
      s.draw(
        { vertices: winding === 'cw' ? vertices : vertices.reverse() },
        range(0, 16).map((n) => rect(12 + row(n)[0], 10 + n, 12 + row(n)[1], 11 + n)),
      );
    },
  ),

  // The offset that code written for Direct3D 9 uses.
  test('half-pixel-viewport', { profiles: ['d3d11', 'd3d12'] }, (s) => {
    s.begin({ viewport: viewport(8.5, 6.5, 32, 32), rect: WHOLE_RECT });
    s.draw(box(0.25, 0.125, 0.75, 0.5), [rect(16, 10, 32, 22)]);
  }),
];
