import {
  along,
  areaOf,
  AXES,
  DIRECT3D,
  EDGES,
  ELL,
  FULL,
  namesOf,
  NOTHING,
  rect,
  ROOM,
  test,
  unscissored,
  viewport,
  viewportOver,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  withLongSides,
} from '../kit/index.js';

const VIEW = viewport(10, 8, 40, 28);
const INWARD = { left: 1, top: 1, right: -1, bottom: -1 };

const THIN = {
  'top-left-pixel': rect(0, 0, 1, 1),
  'top-right-pixel': rect(63, 0, 64, 1),
  'bottom-left-pixel': rect(0, 47, 1, 48),
  'bottom-right-pixel': rect(63, 47, 64, 48),
  'inner-pixel': rect(37, 13, 38, 14),
  row: rect(0, 17, 64, 18),
  column: rect(33, 0, 34, 48),
  'from-the-origin': rect(0, 0, 23, 19),
};

const SCREENS = { '640x480': { width: 640, height: 480 }, '1920x1080': { width: 1920, height: 1080 } };

export default [
  test('edge-beside-the-viewport-edge', { params: { edge: EDGES, inset: [-1, 1, 7] } }, (s, { edge, inset }) => {
    const place = {
      viewport: VIEW,
      rect: { ...rect(3, 2, 60, 45), [edge]: areaOf(VIEW)[edge] + inset * INWARD[edge] },
    };
    s.begin(place);
    s.drawIn(place);
  }),

  test('edge-beside-the-target-edge', { params: { edge: EDGES } }, (s, { edge }) => {
    const place = { viewport: WHOLE_VIEWPORT, rect: { ...WHOLE_RECT, [edge]: WHOLE_RECT[edge] + INWARD[edge] } };
    s.begin(place);
    s.drawIn(place);
  }),

  test('thin', { params: { rect: namesOf(THIN) } }, (s, row) => {
    s.begin({ viewport: WHOLE_VIEWPORT, rect: THIN[row.rect] });
    s.draw(FULL, [THIN[row.rect]]);
  }),

  test('moves-nothing', {}, (s) => {
    const place = { viewport: VIEW, rect: rect(15, 13, 43, 31) };
    s.begin(place);
    s.drawIn(place, ELL);
  }),

  test('apart-from-the-viewport', { params: { side: EDGES } }, (s, { side }) => {
    const beside = {
      left: rect(1, 0, 7, 48),
      top: rect(0, 1, 64, 8),
      right: rect(50, 0, 60, 48),
      bottom: rect(0, 39, 64, 46),
    };
    s.begin({ viewport: VIEW, rect: WHOLE_RECT });
    s.draw(FULL, [areaOf(VIEW)]);
    s.rect(beside[side]);
    s.draw(FULL, NOTHING);
  }),

  test('back-to-the-whole-target', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.rect(WHOLE_RECT);
    s.drawIn(unscissored(ROOM), ELL);
  }),

  test('large-coordinates', { params: withLongSides }, (s, { axis, ...row }) => {
    const side = 'side' in row ? Number(row.side) : s.api.targetSide;
    const whole = along(axis, 0, side, 0, 4);
    s.targets({ width: whole.right, height: whole.bottom });
    s.enableScissor();
    s.viewport(viewportOver(whole));
    for (const [from, to] of [
      [1, side],
      [127, 129],
      [255, 257],
      [side / 4 - 1, (3 * side) / 4 + 1],
      [side / 2 - 1, side / 2 + 3],
      [side - 3, side - 1],
    ] as const) {
      s.rect(along(axis, from, to, 1, 3));
      s.draw(FULL, [along(axis, from, to, 1, 3)]);
    }
  }),

  test('discards-depth-too', {}, (s) => {
    s.withDepth();
    s.begin(ROOM);
    s.drawIn(ROOM);
  }),

  // However a layer reads an inverted rectangle, or if it keeps the one before, nothing may appear outside of both.
  test(
    'inverted-stays-between-its-edges',
    { profiles: DIRECT3D, params: { axis: AXES }, advisory: () => 'No document says what an inverted rectangle does.' },
    (s, { axis }) => {
      const earlier = rect(44, 36, 56, 44);
      s.begin({ viewport: WHOLE_VIEWPORT, rect: earlier });
      s.draw(FULL, [earlier]);
      s.rect(along(axis, 12, 4, 2, 16));
      s.draw(FULL, NOTHING);
      s.leaveOpen(earlier, along(axis, 4, 12, 2, 16));
      s.rect(rect(24, 20, 36, 28));
      s.draw(FULL, [rect(24, 20, 36, 28)]);
    },
  ),

  // Renderers that work in tiles take another path for each tile that a primitive and the rectangle both cover.
  test('large-areas', { params: { target: namesOf(SCREENS) } }, (s, row) => {
    const { width, height } = SCREENS[row.target];
    const screen = { viewport: viewport(0, 0, width, height), rect: rect(3, 5, width - 67, height - 1) };
    const half = { viewport: viewport(width / 2, 0, width / 2, height), rect: rect(129, 64, width, height - 65) };
    const corner = { viewport: viewport(1, 63, width / 2 - 30, height / 2), rect: rect(0, 0, width, height) };
    s.targets({ width, height });
    s.begin(screen);
    s.drawIn(screen);
    s.set('both', [half]);
    s.drawIn(half, ELL);
    s.set('both', [corner]);
    s.drawIn(corner);
  }),
];
