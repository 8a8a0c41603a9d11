import {
  atDepth,
  ELL,
  FULL,
  KINDS,
  mixed,
  namesOf,
  NOTHING,
  rect,
  ROOM,
  seen,
  SLOT_COUNT,
  TARGET,
  test,
  tiles,
  WHOLE_PLACE,
  withRange,
  withZ,
  type Script,
} from '../kit/index.js';
import {
  beginPass,
  bindFor,
  deepTiles,
  drawAll,
  DYNAMIC_WAYS,
  HALF,
  litIn,
  setFor,
  startWith,
  switchTo,
  toAll,
  USES,
  WAYS,
} from '../kit/pipelines.js';

const CORNER = rect(60, 46, 63, 48);

/** What may come between a bind and a draw. */
const EVENTS: Record<string, (s: Script) => void> = {
  clear: (s) => s.clear(),
  pass: (s) => beginPass(s),
  'clearing-pass': (s) => beginPass(s, undefined, 'color'),
  target: (s) => {
    s.targets(TARGET, { width: 70, height: 90 });
    s.setTarget(1);
  },
  blit: (s) => {
    const color = s.takeColor();
    s.call({ op: 'transfer', by: 'blit', color, rect: CORNER }, { color, rects: [CORNER] });
  },
};

export default [
  test('applies-at-the-bind', { params: { count: [1, 3, SLOT_COUNT] } }, (s, { count }) => {
    const places = tiles('both', 'old', count);
    bindFor(s, 'static', places);
    drawAll(s, places, ELL);
  }),

  test('carries-the-depth-range', { params: { count: [1, SLOT_COUNT] } }, (s, { count }) => {
    const old = deepTiles('old', count);
    const fresh = old.with(-1, withRange(old.at(-1)!, 1, 0.75));
    s.withDepth();
    bindFor(s, 'static', old);
    drawAll(s, old);
    bindFor(s, 'static', fresh);
    drawAll(s, fresh, ELL);
  }),

  test('clamps-to-its-range', { params: { range: ['forward', 'reversed'] } }, (s, { range }) => {
    const [near, far] = range === 'forward' ? [0.25, 0.75] : [0.75, 0.25];
    s.begin(withRange(ROOM, 0.125, 0.875));
    s.rasterizer({ scissorEnable: false, depthClip: false });
    bindFor(s, 'static', [withRange(ROOM, near, far)]);
    s.draw(withZ(FULL, -0.5), atDepth(near, seen(FULL, ROOM)));
    s.draw(withZ(ELL, 1.5), atDepth(far, seen(ELL, ROOM)));
  }),

  // Pipelines that differ in nothing else must not be taken for one.
  test('follows-the-pipeline', { params: { kind: KINDS, count: [1, SLOT_COUNT] } }, (s, { kind, count }) => {
    const old = tiles(kind, 'old', count);
    const fresh = old.with(-1, tiles(kind, 'new', count).at(-1)!);
    for (const [places, shape] of [
      [old, FULL],
      [fresh, FULL],
      [old, ELL],
    ] as const) {
      bindFor(s, 'static', places);
      drawAll(s, places, shape);
    }
  }),

  test('changes-the-count', { params: { from: [1, 4], to: [2, SLOT_COUNT] } }, (s, { from, to }) => {
    const [old, fresh] = [tiles('both', 'old', from), tiles('both', 'new', to)];
    bindFor(s, 'static', old);
    drawAll(s, old);
    bindFor(s, 'static', fresh);
    drawAll(s, fresh);
  }),

  test(
    'replaces-dynamic-state',
    { params: { way: DYNAMIC_WAYS, count: [1, 3], state: USES } },
    (s, { way, count, state }) => {
      const [old, fresh] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      startWith(s, way, old);
      if (state === 'used') drawAll(s, old);
      bindFor(s, 'static', fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test(
    'applies-again-after-a-dynamic-pipeline',
    { params: { way: DYNAMIC_WAYS, state: USES } },
    (s, { way, state }) => {
      const [fixed, other] = [tiles('both', 'old', 1), tiles('both', 'new', 1)];
      bindFor(s, 'static', fixed);
      drawAll(s, fixed);
      switchTo(s, way, other);
      if (state === 'used') drawAll(s, other);
      bindFor(s, 'static', fixed);
      drawAll(s, fixed, ELL);
    },
  ),

  test(
    'applies-again-when-bound-twice',
    {
      params: { way: DYNAMIC_WAYS, kind: KINDS },
      advisory: () => 'The specification notes that drivers with a conformance version below 1.3.8 may not do so.',
    },
    (s, { way, kind }) => {
      const fixed = tiles('both', 'old', 1);
      bindFor(s, 'static', fixed);
      drawAll(s, fixed);
      setFor(s, way, tiles('both', 'new', 1), kind);
      bindFor(s, 'static', fixed);
      drawAll(s, fixed, ELL);
    },
  ),

  test(
    'mixes-with-dynamic-state',
    { params: { viewport: WAYS, scissor: WAYS, count: [1, 3] }, when: ({ viewport, scissor }) => viewport !== scissor },
    (s, { viewport, scissor, count }) => {
      const ways = { viewport, scissor };
      const [old, fresh] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      startWith(s, ways, old);
      drawAll(s, old);
      switchTo(s, ways, fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test('outlasts', { params: { event: namesOf(EVENTS), state: USES } }, (s, { event, state }) => {
    bindFor(s, 'static', [ROOM]);
    if (state === 'used') s.drawIn(ROOM);
    EVENTS[event]!(s);
    s.drawIn(ROOM, ELL);
  }),

  test('is-not-cut-to-the-target-of-its-bind', { params: { state: USES } }, (s, { state }) => {
    // The first slot lies on the small target, and the others do not.
    const places = tiles('both', 'old', 7);
    s.targets({ width: 13, height: 11 }, TARGET);
    bindFor(s, 'static', places);
    if (state === 'used') s.drawEach(places.slice(0, 1));
    s.setTarget(1);
    drawAll(s, places, ELL);
  }),

  test('may-reach-beyond-the-target-of-its-bind', { params: { kind: KINDS } }, (s, { kind }) => {
    const place = mixed(kind, ROOM, WHOLE_PLACE);
    s.targets({ width: 20, height: 14 }, TARGET);
    bindFor(s, 'static', [place]);
    s.setTarget(1);
    s.drawIn(place, ELL);
  }),

  test('is-the-same-for-other-shaders', {}, (s) => {
    const places = tiles('both', 'old', 3);
    bindFor(s, 'static', places);
    drawAll(s, places);
    drawAll(s, places.slice(0, 1), ELL);
    s.draw(toAll(places, HALF), litIn(places, HALF));
  }),

  test('may-be-empty', {}, (s) => {
    bindFor(s, 'static', [ROOM]);
    s.drawIn(ROOM, ELL);
    bindFor(s, 'static', [{ ...ROOM, rect: rect(0, 0, 0, 0) }]);
    s.draw(FULL, NOTHING);
  }),
];
