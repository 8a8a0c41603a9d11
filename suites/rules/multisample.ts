import type { Vertex } from '../../spec/scene.js';
import {
  band,
  DIRECT3D,
  ELL,
  FULL,
  GL,
  KINDS,
  mixed,
  NOTHING,
  OTHER_ROOM,
  PASS_BASED,
  rect,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  vertexAt,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
} from '../kit/index.js';

export default [
  test('edges-in-pixels', { params: { of: KINDS } }, (s, { of }) => {
    const place = mixed(of, { viewport: viewport(9, 7, 30, 22), rect: rect(13, 5, 47, 31) }, WHOLE_PLACE);
    s.multisampled();
    s.begin(place);
    s.drawIn(place);
    s.drawIn(place, ELL);
  }),

  test('one-pixel-scissor', {}, (s) => {
    s.multisampled();
    s.begin({ viewport: WHOLE_VIEWPORT, rect: rect(37, 13, 38, 14) });
    s.draw(FULL, [rect(37, 13, 38, 14)]);
  }),

  test('every-slot', { profiles: WITH_SLOTS }, (s) => {
    const places = tiles('both', 'old');
    s.multisampled();
    s.begin(places);
    s.drawEach(places, ELL);
  }),

  test('across-a-restart', { profiles: [...DIRECT3D, ...PASS_BASED] }, (s) => {
    s.multisampled();
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.restart();
    s.draw(band(5, 8), s.api.startsCovering ? seen(band(5, 8), WHOLE_PLACE) : NOTHING);
  }),

  // Three of the four samples in column 40 and in row 30 lie inside the viewport.
  test('implicit-scissor-takes-whole-pixels', { profiles: ['d3d11', 'd3d12'] }, (s) => {
    s.multisampled();
    s.begin({ viewport: viewport(8, 6, 32.75, 24.75), rect: WHOLE_RECT });
    s.draw(FULL, [rect(8, 6, 40, 30)]);
  }),

  test('unset-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old', 2);
    s.multisampled();
    s.begin(places);
    s.drawEach(places);
    s.set(kind, places.slice(0, 1));
    s.draw(toSlots([1]), NOTHING);
  }),

  test('clear-ignores-the-scissor', { profiles: [...DIRECT3D, 'vulkan'] }, (s) => {
    s.multisampled();
    s.begin(ROOM);
    s.clear();
    s.drawIn(ROOM);
  }),

  test('resolve-ignores-the-scissor', {}, (s) => {
    s.multisampled();
    for (const place of [ROOM, OTHER_ROOM]) {
      s.begin(place);
      s.drawIn(place);
    }
  }),

  test('clear-obeys-the-scissor', { profiles: GL }, (s) => {
    s.multisampled();
    s.begin(ROOM);
    s.clear([ROOM.rect]);
    s.drawIn(ROOM, ELL);
  }),

  test('lines-and-points-in-a-later-slot', { profiles: WITH_SLOTS }, (s) => {
    const cut = rect(20, 8, 40, 30);
    const at = (x: number, y: number): Vertex => vertexAt(WHOLE_VIEWPORT, x, y);
    s.multisampled();
    s.begin([WHOLE_PLACE, { viewport: WHOLE_VIEWPORT, rect: cut }]);
    s.draw(toSlots([1]), [cut]);
    s.draw({ ...toSlots([1], { vertices: [at(4, 18.5), at(60, 18.5)] }), topology: 'line-list' }, NOTHING);
    s.draw({ ...toSlots([1], { vertices: [at(10.5, 12.5)] }), topology: 'point-list' }, NOTHING);
    // Which samples a line covers is open, but not that it keeps to the rectangle.
    s.leaveOpen(rect(20, 15, 40, 22));
  }),
];
