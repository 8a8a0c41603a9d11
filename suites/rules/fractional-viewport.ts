import type { Vertex, Viewport } from '../../spec/scene.js';
import {
  areaOf,
  AXES,
  boxAt,
  FULL,
  OTHER_ROOM,
  PASS_BASED,
  rect,
  test,
  toSlots,
  viewport,
  WHOLE_RECT,
  type Geometry,
  type Script,
} from '../kit/index.js';

const EXACT = ['d3d11', 'd3d12'] as const;

/** Every edge passes an eighth of a pixel from a centre, on either side, so that a small error flips a row or column. */
function drawProbes(s: Script, view: Viewport, geometry = (vertices: Vertex[]): Geometry => ({ vertices })): void {
  s.draw(geometry(boxAt(view, rect(12.625, 8.625, 37.375, 17.375))), [rect(13, 9, 37, 17)]);
  s.draw(geometry(boxAt(view, rect(12.375, 19.375, 22.625, 35.625))), [rect(12, 19, 23, 36)]);
  s.draw(geometry(boxAt(view, rect(26.375, 20.625, 37.625, 35.375))), [rect(26, 21, 38, 35)]);
}

export default [
  test(
    'exact-transform',
    { profiles: EXACT, params: { field: ['x', 'y', 'width', 'height'], fraction: [0.25, 0.5, 0.75] } },
    (s, { field, fraction }) => {
      const view = viewport(8, 6, 32, 32);
      view[field] += fraction;
      s.begin({ viewport: view, rect: WHOLE_RECT });
      drawProbes(s, view);
    },
  ),

  test('exact-in-a-later-slot', { profiles: EXACT }, (s) => {
    const view = viewport(8.25, 6.75, 32.5, 31.5);
    s.begin([OTHER_ROOM, { viewport: view, rect: WHOLE_RECT }]);
    drawProbes(s, view, (vertices) => toSlots([1], { vertices }));
  }),

  test('exact-with-a-negative-origin', { profiles: EXACT }, (s) => {
    const view = viewport(-3.25, -2.75, 48, 44);
    s.begin({ viewport: view, rect: WHOLE_RECT });
    drawProbes(s, view);
  }),

  test('change-of-less-than-a-pixel', { profiles: EXACT, params: { axis: AXES } }, (s, { axis }) => {
    const view = viewport(8, 6, 32, 32);
    s.begin({ viewport: view, rect: WHOLE_RECT });
    s.draw(FULL, [areaOf(view)]);
    const moved = { ...view, [axis]: view[axis] + 0.25 };
    s.viewport(moved);
    drawProbes(s, moved);
  }),

  test(
    'within-a-rounding',
    { profiles: [...PASS_BASED, 'vulkan', 'opengl'], params: { fraction: [0.25, 0.5, 0.75] } },
    (s, { fraction }) => {
      const view = viewport(8 + fraction, 6 + fraction, 32 + fraction, 24 + fraction);
      if (s.api.needsState) s.rect(WHOLE_RECT);
      // glViewport takes only integers.
      if (s.api.keepsTail) s.viewports([view]);
      else s.viewport(view);
      // From every value rounded down to every value rounded up.
      s.leaveOpen(rect(8, 6, 42, 32));
      s.draw(FULL, [rect(9, 7, 40, 30)]);
    },
  ),

  // However the viewport is rounded, the rectangle is not.
  test('cut-by-a-whole-rectangle', { profiles: ['vulkan', 'opengl'], anySlots: true }, (s) => {
    const place = { viewport: viewport(-3.25, 2.75, 50.5, 40.5), rect: rect(5, 9, 37, 31) };
    const last = s.slotsUpTo(2) - 1;
    s.begin([OTHER_ROOM, place].slice(1 - last));
    s.draw(toSlots([last]), [place.rect]);
  }),
];
