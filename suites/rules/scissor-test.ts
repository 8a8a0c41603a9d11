import type { Vertex } from '../../spec/scene.js';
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
  seen,
  test,
  toSlots,
  unscissored,
  viewport,
  viewportOver,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  Z,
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

const FULL_SCREEN = {
  triangle: [
    [-1, 1],
    [3, 1],
    [-1, -3],
  ],
  'triangle-from-below': [
    [-1, -1],
    [3, -1],
    [-1, 3],
  ],
  'beyond-the-guard-band': [
    [-1, 1],
    [9000, 1],
    [-1, -9000],
  ],
  quad: [
    [-1, 1],
    [1, 1],
    [-1, -1],
    [-1, -1],
    [1, 1],
    [1, -1],
  ],
  strip: [
    [-1, 1],
    [1, 1],
    [-1, -1],
    [1, -1],
  ],
} satisfies Record<string, [number, number][]>;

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

  // Layers know these shapes by their vertices, and may turn them into a fill.
  test(
    'cuts-a-full-screen-shape',
    { params: { shape: namesOf(FULL_SCREEN), viewport: ['whole', 'part'] } },
    (s, row) => {
      const vertices = FULL_SCREEN[row.shape].map(([x, y]): Vertex => [x, y, Z, 1]);
      s.begin({ viewport: row.viewport === 'whole' ? WHOLE_VIEWPORT : VIEW, rect: rect(15, 13, 43, 31) });
      s.draw({ vertices, topology: row.shape === 'strip' ? 'triangle-strip' : undefined }, 'ask the reference');
    },
  ),

  // Each edge on, before and after the boundary of a tile, on a target whose last tiles are not whole.
  test('around-tile-boundaries', { params: { tile: [4, 8, 16, 32, 64] } }, (s, { tile }) => {
    const [width, height] = [7 * tile + 3, 3 * tile + 3];
    s.targets({ width, height });
    s.begin({ viewport: viewport(0, 0, width, height), rect: rect(0, 0, width - 1, height - 1) });
    s.draw(FULL, [rect(0, 0, width - 1, height - 1)]);
    for (const by of [-1, 0, 1]) {
      const left = (3 + 2 * by) * tile;
      const cut = rect(left + by, tile + by, left + tile - by, 2 * tile - by);
      s.rect(cut);
      s.draw(FULL, [cut]);
    }
  }),

  test('on-a-target-of-one-line', { params: { axis: AXES } }, (s, { axis }) => {
    const [whole, cut] = [along(axis, 0, 37, 0, 1), along(axis, 4, 9, 0, 1)];
    s.targets({ width: whole.right, height: whole.bottom });
    s.begin({ viewport: viewportOver(whole), rect: cut });
    s.draw(FULL, [cut]);
  }),

  test('on-a-tiny-target', { anySlots: true, params: { size: [4, 8] } }, (s, { size }) => {
    const last = s.slotsUpTo(2) - 1;
    const whole = rect(0, 0, size, size - 1);
    const places = [
      { viewport: viewportOver(whole), rect: rect(1, 0, size - 1, size - 2) },
      { viewport: viewport(2, 1, size / 2, 2), rect: whole },
      { viewport: viewport(s.api.viewportBound ? -2 : 0, 1, 4, 2), rect: whole },
    ];
    s.targets({ width: whole.right, height: whole.bottom });
    places.forEach((place, at) => {
      s.begin([{ viewport: viewport(0, 0, 1, 1), rect: rect(0, 0, 1, 1) }, place].slice(1 - last));
      s.draw(toSlots([last], at < 2 ? FULL : ELL), seen(at < 2 ? FULL : ELL, place));
    });
  }),
];
