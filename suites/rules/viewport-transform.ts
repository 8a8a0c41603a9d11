import {
  along,
  box,
  boxAt,
  ELL,
  FULL,
  namesOf,
  rect,
  ROOM,
  scissorModes,
  seen,
  test,
  together,
  vertexAt,
  viewport,
  viewportOver,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
  withW,
  withLongSides,
} from '../kit/index.js';

/** A letter F in eighths of the viewport: no flip or turn maps it onto itself. */
const LETTER = together(
  box(1 / 8, 1 / 8, 2 / 8, 7 / 8),
  box(1 / 8, 1 / 8, 6 / 8, 2 / 8),
  box(1 / 8, 4 / 8, 4 / 8, 5 / 8),
);

const VIEWPORTS = {
  whole: WHOLE_VIEWPORT,
  'top-left': viewport(0, 0, 24, 16),
  'bottom-right': viewport(40, 32, 24, 16),
  'odd-origin': viewport(13, 7, 40, 24),
  tall: viewport(50, 3, 8, 40),
  'full-width': viewport(0, 9, 64, 16),
  'full-height': viewport(21, 0, 16, 48),
};
const TINY = {
  '1x1': viewport(17, 9, 1, 1),
  '1x7': viewport(63, 41, 1, 7),
  '5x1': viewport(0, 47, 5, 1),
  '3x5': viewport(30, 20, 3, 5),
};
const TARGETS = { '61x37': [61, 37], '19x53': [19, 53], '257x18': [257, 18] } as const;
const WEIGHTS = {
  half: [0.5],
  four: [4],
  mixed: [1, 2, 0.5, 4],
  extreme: [2 ** -10, 2 ** -10, 2 ** -10, 1024, 1024, 1024],
};

export default [
  test(
    'letter',
    { params: (profile) => ({ viewport: namesOf(VIEWPORTS), scissor: scissorModes(profile) }) },
    (s, row) => {
      const place = { viewport: VIEWPORTS[row.viewport], rect: WHOLE_RECT };
      s.begin(place, row.scissor);
      s.drawIn(place, LETTER);
    },
  ),

  test('own-scale-in-each-slot', { profiles: WITH_SLOTS }, (s) => {
    const places = [VIEWPORTS['top-left'], VIEWPORTS.tall, viewport(3, 22, 40, 24)].map((view) => ({
      viewport: view,
      rect: WHOLE_RECT,
    }));
    s.begin(places);
    s.drawEach(places, LETTER);
  }),

  // Half of an odd size is not an integer.
  test('odd-size', {}, (s) => {
    const place = { viewport: viewport(6, 5, 45, 35), rect: WHOLE_RECT };
    s.begin(place);
    s.drawIn(place);
    s.draw({ vertices: boxAt(place.viewport, rect(8.25, 7.25, 47.75, 21.75)) }, [rect(8, 7, 48, 22)]);
    s.draw({ vertices: boxAt(place.viewport, rect(8.75, 24.75, 48.25, 38.25)) }, [rect(9, 25, 48, 38)]);
  }),

  test('tiny', { params: { size: namesOf(TINY) } }, (s, { size }) => {
    const place = { viewport: TINY[size], rect: WHOLE_RECT };
    s.begin(place);
    s.drawIn(place);
  }),

  test('divides-by-w', { params: { w: namesOf(WEIGHTS) } }, (s, { w }) => {
    const place = { viewport: VIEWPORTS['odd-origin'], rect: WHOLE_RECT };
    s.begin(place);
    s.drawIn(place, withW(LETTER, ...WEIGHTS[w]));
  }),

  test('target-size', { params: { target: namesOf(TARGETS) } }, (s, { target }) => {
    const [width, height] = TARGETS[target];
    const place = { viewport: viewport(width - 17, height - 16, 16, 16), rect: rect(0, 0, width, height) };
    s.targets({ width, height });
    s.begin(place);
    s.drawIn(place);
    s.drawIn(place, LETTER);
  }),

  test('large-coordinates', { params: withLongSides }, (s, { axis, ...row }) => {
    const side = 'side' in row ? Number(row.side) : s.api.targetSide;
    const whole = along(axis, 0, side, 0, 4);
    s.targets({ width: whole.right, height: whole.bottom });
    s.enableScissor();
    s.rect(whole);
    for (const [from, to] of [
      [1, side - 1],
      [257, side / 2 + 259],
      [side / 2 + 261, side / 2 + 271],
      [side - 11, side - 3],
    ] as const) {
      const place = { viewport: viewportOver(along(axis, from, to, 1, 3)), rect: whole };
      s.viewport(place.viewport);
      s.drawIn(place, ELL);
    }
  }),

  test('slanted-edges', { params: { winding: ['cw', 'ccw'] } }, (s, { winding }) => {
    const view = viewport(9, 5, 32, 32);
    const vertices = [vertexAt(view, 12.25, 7.5), vertexAt(view, 39.5, 16.75), vertexAt(view, 19, 35.25)];
    s.begin({ viewport: view, rect: rect(14, 0, 64, 31) });
    s.draw({ vertices: winding === 'cw' ? vertices : vertices.reverse() }, 'ask the reference');
  }),

  test('whole-of-an-odd-target', {}, (s) => {
    s.targets({ width: 63, height: 47 });
    s.begin({ viewport: viewport(0, 0, 63, 47), rect: rect(0, 0, 63, 47) });
    s.draw(FULL, [rect(0, 0, 63, 47)]);
  }),

  test('divides-by-w-in-a-negative-height', { profiles: ['vulkan'] }, (s) => {
    const view = viewport(13, 31, 40, -24);
    s.begin({ viewport: view, rect: WHOLE_RECT });
    s.draw(withW({ vertices: boxAt(view, rect(18, 10, 33, 19)) }, ...WEIGHTS.mixed), [rect(18, 10, 33, 19)]);
  }),

  test('position-in-a-render-area', { profiles: ['vulkan'] }, (s) => {
    s.call({ op: 'beginPass', area: rect(6, 2, 47, 33) });
    s.begin(ROOM);
    s.draw({ ...ELL, shade: 'position' }, seen(ELL, ROOM));
  }),
];
