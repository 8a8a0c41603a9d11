import type { Rect, Viewport } from '../../spec/scene.js';
import {
  along,
  areaOf,
  AXES,
  DIRECT3D,
  IDIOMS,
  KINDS,
  NOTHING,
  OTHER_ROOM,
  rect,
  scissorModes,
  test,
  vertexAt,
  viewport,
  viewportOver,
  WHOLE_RECT,
  WITH_SLOTS,
  type Geometry,
  type Script,
} from '../kit/index.js';

const VIEW = viewport(8, 6, 32, 32);
const INNER = rect(13, 9, 35, 31);

function points(view: Viewport, ...pixels: [number, number][]): Geometry {
  return { topology: 'point-list', vertices: pixels.map(([x, y]) => vertexAt(view, x + 0.5, y + 0.5)) };
}

const pixel = (x: number, y: number): Rect => rect(x, y, x + 1, y + 1);

/** A line through the centres of one row or column, from well before the viewport to well after it if the API clips it. */
function line(s: Script, view: Viewport, axis: 'x' | 'y', at: number): Geometry {
  const { left, top, right, bottom } = areaOf(view);
  const inside = axis === 'x' ? [left + 1, right - 1] : [top + 1, bottom - 1];
  const ends = (s.api.clips.lines ? [-20, 90] : inside).map((end) =>
    axis === 'x' ? vertexAt(view, end, at + 0.5) : vertexAt(view, at + 0.5, end),
  );
  return { topology: 'line-list', vertices: ends };
}

export default [
  test('points-at-the-edges', { params: { of: KINDS } }, (s, { of }) => {
    const { left, top, right, bottom } = of === 'viewport' ? areaOf(VIEW) : INNER;
    const inside: [number, number][] = [
      [left, 15],
      [20, top],
      [right - 1, 24],
      [27, bottom - 1],
    ];
    s.begin({ viewport: VIEW, rect: of === 'viewport' ? WHOLE_RECT : INNER });
    s.draw(
      points(VIEW, ...inside),
      inside.map(([x, y]) => pixel(x, y)),
    );
    if (of === 'viewport' && !s.api.clips.points) return;
    s.draw(points(VIEW, [left - 1, 17], [22, top - 1], [right, 26], [29, bottom]), NOTHING);
  }),

  test('line-across-the-scissor', { params: { axis: AXES } }, (s, { axis }) => {
    s.begin({ viewport: VIEW, rect: INNER });
    s.draw(line(s, VIEW, axis, 18), [axis === 'x' ? rect(13, 18, 35, 19) : rect(18, 9, 19, 31)]);
  }),

  test(
    'line-across-the-viewport',
    {
      params: (profile) => ({ axis: AXES, scissor: scissorModes(profile) }),
      when: (_, profile) => IDIOMS[profile].clips.lines,
    },
    (s, { axis, scissor }) => {
      const [from, to] = axis === 'x' ? [8, 40] : [6, 38];
      const beyond = s.api.lineSpill;
      s.begin({ viewport: VIEW, rect: WHOLE_RECT }, scissor);
      s.draw(line(s, VIEW, axis, 18), [along(axis, from, to, 18, 19)]);
      s.leaveOpen(along(axis, from - beyond, from + 1, 17, 20), along(axis, to - 1, to + beyond, 17, 20));
    },
  ),

  test('lines-along-the-edges', { params: { axis: AXES } }, (s, { axis }) => {
    const [first, last] = axis === 'x' ? [6, 37] : [8, 39];
    s.begin({ viewport: VIEW, rect: along(axis, 13, 31, 0, 48) });
    for (const at of [first, last]) s.draw(line(s, VIEW, axis, at), [along(axis, 13, 31, at, at + 1)]);
    if (!s.api.clips.lines) return;
    for (const at of [first - 1, last + 1]) s.draw(line(s, VIEW, axis, at), NOTHING);
  }),

  test('select-a-slot', { profiles: WITH_SLOTS }, (s) => {
    s.begin([OTHER_ROOM, OTHER_ROOM, { viewport: VIEW, rect: INNER }]);
    s.draw({ ...points(VIEW, [20, 12], [10, 12]), viewportIndices: [2, 2] }, [pixel(20, 12)]);
    s.draw({ ...line(s, VIEW, 'x', 18), viewportIndices: [2, 2] }, [rect(13, 18, 35, 19)]);
  }),

  test('each-point-has-its-own-index', { profiles: WITH_SLOTS }, (s) => {
    s.begin([viewport(8, 6, 16, 16), viewport(40, 20, 16, 16)].map((view) => ({ viewport: view, rect: WHOLE_RECT })));
    s.draw({ ...points(viewport(0, 0, 16, 16), [2, 3], [5, 9]), viewportIndices: [1, 0] }, [
      pixel(42, 23),
      pixel(13, 15),
    ]);
  }),

  test('leading-vertex-of-a-line', { profiles: DIRECT3D }, (s) => {
    s.begin([OTHER_ROOM, { viewport: VIEW, rect: INNER }]);
    s.draw({ ...line(s, VIEW, 'x', 18), viewportIndices: [1, 0] }, [rect(13, 18, 35, 19)]);
  }),

  // A point has a size of its own, which an empty viewport does not scale away.
  test(
    'point-in-an-empty-viewport',
    {
      when: (row, profile) => row.viewport === 'empty' || IDIOMS[profile].freeCounts,
      profiles: [...DIRECT3D, 'webgl2'],
      params: { viewport: ['empty', 'unset'] },
    },
    (s, row) => {
      s.begin({ viewport: VIEW, rect: WHOLE_RECT });
      s.draw(points(VIEW, [20, 12]), [pixel(20, 12)]);
      s.viewports(row.viewport === 'empty' ? [viewport(30, 20, 0, 0)] : []);
      s.draw(points(VIEW, [20, 12]), NOTHING);
    },
  ),

  test('unset-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    const place = { viewport: VIEW, rect: INNER };
    s.begin([place, place]);
    s.draw({ ...points(VIEW, [20, 12]), viewportIndices: [1] }, [pixel(20, 12)]);
    s.set(kind, [place]);
    s.draw({ ...points(VIEW, [22, 12]), viewportIndices: [1] }, NOTHING);
    s.draw({ ...line(s, VIEW, 'x', 18), viewportIndices: [1, 1] }, NOTHING);
  }),

  test('cut-by-the-implicit-scissor', { profiles: ['d3d11', 'd3d12'], params: { axis: AXES } }, (s, { axis }) => {
    const view = viewportOver(along(axis, 8, 40.75, 6, 38));
    const at = (position: number): [number, number] => (axis === 'x' ? [position, 20] : [20, position]);
    s.begin({ viewport: view, rect: along(axis, 0, 48, 10, 30) });
    s.draw(points(view, at(39), at(40)), [pixel(...at(39))]);
    s.draw(line(s, view, axis === 'x' ? 'y' : 'x', 40), NOTHING);
  }),

  test(
    'clipped-by-depth',
    { when: (_, profile) => IDIOMS[profile].clips.byDepth, params: { z: [-0.5, 1.5] } },
    (s, { z }) => {
      s.begin({ viewport: VIEW, rect: INNER });
      s.draw(points(VIEW, [20, 12]), [pixel(20, 12)]);
      for (const { topology, vertices } of [points(VIEW, [22, 12]), line(s, VIEW, 'x', 18)]) {
        s.draw({ topology, vertices: vertices.map(([x, y]) => [x, y, z, 1]) }, NOTHING);
      }
    },
  ),

  test('lines-beside-the-scissor', { params: { axis: AXES } }, (s, { axis }) => {
    s.begin({ viewport: VIEW, rect: INNER });
    const [first, last] = axis === 'x' ? [INNER.top, INNER.bottom - 1] : [INNER.left, INNER.right - 1];
    const [from, to] = axis === 'x' ? [INNER.left, INNER.right] : [INNER.top, INNER.bottom];
    for (const at of [first, last]) s.draw(line(s, VIEW, axis, at), [along(axis, from, to, at, at + 1)]);
    for (const at of [first - 1, last + 1]) s.draw(line(s, VIEW, axis, at), NOTHING);
  }),
];
