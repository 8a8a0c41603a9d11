import {
  ELL,
  FULL,
  KINDS,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  rect,
  ROOM,
  TARGET,
  test,
  tiles,
  vertexAt,
  type Geometry,
  type Script,
} from '../kit/index.js';
import {
  beginPass,
  bindFor,
  deepTiles,
  drawAll,
  DYNAMIC_WAYS,
  setFor,
  startWith,
  toAll,
  WAYS,
} from '../kit/pipelines.js';

const at = (x: number, y: number): ReturnType<typeof vertexAt> => vertexAt(ROOM.viewport, x, y);

const PRIMITIVES: Record<string, Geometry> = {
  triangles: FULL,
  lines: { topology: 'line-list', vertices: [at(12, 10.5), at(38, 10.5)] },
  points: { topology: 'point-list', vertices: [at(30.5, 10.5)] },
};

const PART = rect(3, 20, 30, 41);

/** Drivers make several of these with a draw of their own. */
const WORK: Record<string, (s: Script) => void> = {
  clear: (s) => s.clear(),
  'depth-clear': (s) => s.call({ op: 'clearDepth', depth: 0.625 }, { depth: 0.625 }),
  'clear-rects': (s) => {
    const color = s.takeColor();
    s.call({ op: 'clearRects', color, rects: [PART] }, { color, rects: [PART] });
  },
  'opening-clear': (s) => beginPass(s, PART, 'color'),
  blit: (s) => {
    const color = s.takeColor();
    s.call({ op: 'transfer', by: 'blit', color, rect: PART }, { color, rects: [PART] });
  },
  resolve: (s) => {
    const color = s.takeColor();
    s.call({ op: 'transfer', by: 'resolve', color }, { color });
  },
};

export default [
  test('draws-nothing', { params: { primitives: namesOf(PRIMITIVES) } }, (s, { primitives }) => {
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    bindFor(s, 'counted', [ROOM], 'discard');
    s.draw(PRIMITIVES[primitives]!, NOTHING);
  }),

  test('writes-nothing-else', { params: { to: ['depth', 'storage'] } }, (s, { to }) => {
    if (to === 'depth') s.withDepth();
    else s.targets({ ...TARGET, storage: true });
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    bindFor(s, 'counted', [ROOM], 'discard');
    s.draw(FULL, NOTHING);
  }),

  test('leaves-the-state', { params: { way: WAYS, count: [1, 3] } }, (s, { way, count }) => {
    const places = deepTiles('old', count);
    s.withDepth();
    startWith(s, way, places);
    drawAll(s, places);
    bindFor(s, way, places, 'discard');
    s.draw(toAll(places), NOTHING);
    bindFor(s, way, places);
    drawAll(s, places, ELL);
  }),

  // A draw that is discarded needs no viewport, and must not count as having applied one.
  test(
    'keeps-what-is-set-meanwhile',
    { params: { way: DYNAMIC_WAYS, kind: KINDS, count: [1, 3] } },
    (s, { way, kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
      startWith(s, way, old);
      drawAll(s, old);
      bindFor(s, way, old, 'discard');
      setFor(s, way, fresh, kind);
      s.draw(toAll(fresh), NOTHING);
      bindFor(s, way, fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test('comes-first', { params: { way: WAYS } }, (s, { way }) => {
    bindFor(s, way, [ROOM], 'discard');
    setFor(s, way, [ROOM]);
    s.draw(FULL, NOTHING);
    bindFor(s, way, [ROOM]);
    s.drawIn(ROOM, ELL);
  }),

  test('does-not-stop', { params: { work: namesOf(WORK) } }, (s, { work }) => {
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
    bindFor(s, 'counted', [OTHER_ROOM], 'discard');
    s.draw(FULL, NOTHING);
    WORK[work]!(s);
    if (work === 'opening-clear') beginPass(s);
    s.draw(FULL, NOTHING);
    bindFor(s, 'counted', [OTHER_ROOM]);
    s.drawIn(OTHER_ROOM, ELL);
  }),
];
