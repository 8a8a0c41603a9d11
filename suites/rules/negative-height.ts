import {
  TARGET,
  atDepth,
  ELL,
  FULL,
  namesOf,
  rect,
  ROOM,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  vertexAt,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  withRange,
  withW,
  withZ,
} from '../kit/index.js';
import { drawAll, litIn, QUARTER, startWith, upsideDown, USES } from '../kit/pipelines.js';

const FLIPPED = upsideDown(ROOM);

/** Upright viewports that the target cuts. */
const OVERHANGS = {
  top: viewport(8, -10, 32, 32),
  bottom: viewport(8, 24, 32, 40),
  left: viewport(-10, 6, 32, 24),
  all: viewport(-20, -30, 96, 96),
};

export default [
  test('turns-the-picture-over', {}, (s) => {
    s.begin({ viewport: viewport(8, 30, 32, -24), rect: WHOLE_RECT });
    s.draw(ELL, [rect(8, 6, 24, 30), rect(8, 6, 40, 18)]);
  }),

  test('covers-the-target', { params: { scissor: ['whole', 'part'] } }, (s, { scissor }) => {
    const place = { ...upsideDown(WHOLE_PLACE), rect: scissor === 'whole' ? WHOLE_RECT : ROOM.rect };
    s.begin(place);
    drawAll(s, [place], ELL);
  }),

  test('clips-to-its-area', { params: { height: [1, 7, 24] } }, (s, { height }) => {
    s.begin({ viewport: viewport(8, 30, 32, -height), rect: WHOLE_RECT });
    s.draw(FULL, [rect(8, 30 - height, 40, 30)]);
  }),

  test('leaves-the-scissor-upright', { params: { cuts: ['top', 'bottom'] } }, (s, { cuts }) => {
    const [top, bottom] = cuts === 'top' ? [11, 41] : [2, 21];
    s.begin({ viewport: viewport(8, 30, 32, -24), rect: rect(11, top, 45, bottom) });
    s.draw(FULL, [rect(11, Math.max(top, 6), 40, Math.min(bottom, 30))]);
  }),

  test('overhangs-the-target', { params: { edge: namesOf(OVERHANGS) } }, (s, { edge }) => {
    const place = upsideDown({ viewport: OVERHANGS[edge], rect: WHOLE_RECT });
    s.begin(place);
    drawAll(s, [place], ELL);
  }),

  test('changes-sign', { params: { from: ['positive', 'negative'], keeps: ['area', 'y'] } }, (s, { from, keeps }) => {
    const upright = { viewport: viewport(8, 22, 32, 16), rect: rect(11, 9, 45, 35) };
    const flipped = keeps === 'area' ? upsideDown(upright) : { ...upright, viewport: viewport(8, 22, 32, -16) };
    const [old, fresh] = from === 'positive' ? [upright, flipped] : [flipped, upright];
    s.begin(old);
    drawAll(s, [old], ELL);
    s.viewport(fresh.viewport);
    drawAll(s, [fresh], QUARTER);
  }),

  test('is-a-matter-of-each-slot', { params: { flipped: ['first', 'last', 'odd', 'all'] } }, (s, { flipped }) => {
    const flips = (slot: number): boolean =>
      ({ first: slot === 0, last: slot === SLOT_COUNT - 1, odd: slot % 2 === 1, all: true })[flipped];
    const places = tiles('both', 'old').map((place, slot) => (flips(slot) ? upsideDown(place) : place));
    s.begin(places);
    drawAll(s, places, ELL);
  }),

  test('from-any-call', { params: { way: ['ranged', 'static'], count: [1, 3] } }, (s, { way, count }) => {
    const places = tiles('both', 'old', count).map(upsideDown);
    startWith(s, way, places);
    drawAll(s, places, ELL);
  }),

  test(
    'leaves-depth-alone',
    { params: { range: ['forward', 'reversed'], depth: ['clipped', 'clamped'] } },
    (s, { range, depth }) => {
      const [near, far] = range === 'forward' ? [0.25, 0.75] : [0.75, 0.25];
      const place = withRange(FLIPPED, near, far);
      s.withDepth();
      s.begin(place);
      if (depth === 'clamped') s.rasterizer({ scissorEnable: false, depthClip: false });
      s.draw(withZ(FULL, 1.5), depth === 'clamped' ? atDepth(far, seen(FULL, ROOM)) : []);
      drawAll(s, [place], ELL);
    },
  ),

  test('moves-points-and-lines', { params: { primitive: ['point', 'line'] } }, (s, { primitive }) => {
    // The vertices would land in row 10 if the viewport were upright.
    const upright = viewport(8, 6, 32, 32);
    const at = (x: number): ReturnType<typeof vertexAt> => vertexAt(upright, x, 10.5);
    s.begin(upsideDown({ viewport: upright, rect: rect(13, 20, 35, 40) }));
    if (primitive === 'point')
      s.draw({ topology: 'point-list', vertices: [at(20.5), at(10.5)] }, [rect(20, 33, 21, 34)]);
    else s.draw({ topology: 'line-list', vertices: [at(9), at(39)] }, [rect(13, 33, 35, 34)]);
  }),

  test('leaves-the-shaded-position-upright', {}, (s) => {
    s.begin(FLIPPED);
    s.draw({ ...ELL, shade: 'position' }, litIn([FLIPPED], ELL));
  }),

  test('divides-by-w', {}, (s) => {
    s.begin(FLIPPED);
    drawAll(s, [FLIPPED], withW(ELL, 2, 0.5, 4));
  }),

  // A driver may clear with a draw of its own, which must neither be turned over nor leave the viewport upright.
  test('outlasts-a-clear', { params: { of: ['all', 'part'], state: USES } }, (s, { of, state }) => {
    s.begin(FLIPPED);
    if (state === 'used') drawAll(s, [FLIPPED]);
    if (of === 'all') s.clear();
    else {
      const [color, rects] = [s.takeColor(), [rect(3, 2, 51, 13)]];
      s.call({ op: 'clearRects', color, rects }, { color, rects });
    }
    drawAll(s, [FLIPPED], ELL);
  }),

  test('multisampled', {}, (s) => {
    const place = upsideDown({ ...ROOM, rect: WHOLE_RECT });
    s.multisampled();
    s.begin(place);
    drawAll(s, [place], ELL);
  }),

  test('is-not-measured-from-the-target', { params: { height: [28, 90], state: USES } }, (s, { height, state }) => {
    s.targets(TARGET, { width: 50, height });
    s.begin(FLIPPED);
    if (state === 'used') drawAll(s, [FLIPPED]);
    s.setTarget(1);
    drawAll(s, [FLIPPED], ELL);
  }),
];
