import {
  atDepth,
  ELL,
  FULL,
  KINDS,
  NOTHING,
  OTHER_ROOM,
  rect,
  ROOM,
  seen,
  SLOT_COUNT,
  TARGET,
  test,
  tiles,
  withRange,
  withZ,
  type Place,
  type Script,
  type Shape,
} from '../kit/index.js';
import {
  beginPass,
  bindFor,
  deepTiles,
  drawAll,
  HALF,
  startWith,
  switchTo,
  upsideDown,
  USES,
  WAYS,
} from '../kit/pipelines.js';

function secondary(s: Script, places: Place[], shape: Shape = FULL): void {
  s.bundle(() => {
    s.begin(places);
    drawAll(s, places, shape);
  });
}

export default [
  test('is-its-own', { params: { count: [1, 3, SLOT_COUNT] } }, (s, { count }) => {
    secondary(s, tiles('both', 'old', count), ELL);
  }),

  test('is-not-that-of-the-primary', { params: { way: WAYS, state: USES } }, (s, { way, state }) => {
    startWith(s, way, [ROOM]);
    if (state === 'used') s.drawIn(ROOM);
    secondary(s, [OTHER_ROOM], ELL);
  }),

  test('has-its-own-count', { params: { outside: [1, SLOT_COUNT] } }, (s, { outside }) => {
    const places = tiles('both', 'old', outside);
    s.begin(places);
    drawAll(s, places);
    secondary(s, tiles('both', 'new', 3));
    s.begin(places);
    drawAll(s, places, ELL);
  }),

  test('may-repeat-that-of-the-primary', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    secondary(s, [ROOM], ELL);
  }),

  test('changes-inside', { params: { kind: KINDS, count: [1, 3] } }, (s, { kind, count }) => {
    const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
    s.bundle(() => {
      s.begin(old);
      drawAll(s, old);
      s.set(kind, fresh);
      drawAll(s, fresh);
    });
  }),

  test('differs-from-one-to-the-next', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 1), tiles(kind, 'new', 1)];
    secondary(s, old);
    secondary(s, fresh);
    secondary(s, old, ELL);
  }),

  // The primary's next call is not redundant, though it repeats the primary's last one or the secondary's.
  test(
    'gives-way-to-the-next-call',
    { params: { way: WAYS, repeats: ['primary', 'secondary'], inside: USES } },
    (s, { way, repeats, inside }) => {
      const next = repeats === 'primary' ? ROOM : OTHER_ROOM;
      startWith(s, way, [ROOM]);
      s.drawIn(ROOM);
      s.bundle(() => {
        s.begin(OTHER_ROOM);
        if (inside === 'used') s.drawIn(OTHER_ROOM);
      });
      startWith(s, way, [next]);
      s.drawIn(next, ELL);
    },
  ),

  test('carries-the-depth-range', { params: { count: [1, 3] } }, (s, { count }) => {
    const [outer, inner] = [deepTiles('old', count), deepTiles('new', count)];
    s.withDepth();
    s.begin(outer);
    drawAll(s, outer);
    secondary(s, inner);
    s.begin(outer);
    drawAll(s, outer, ELL);
  }),

  test('clamps-to-its-range', {}, (s) => {
    s.begin(withRange(ROOM, 0, 0.5));
    s.rasterizer({ scissorEnable: false, depthClip: false });
    s.draw(withZ(FULL, 1.5), atDepth(0.5, seen(FULL, ROOM)));
    s.bundle(() => {
      s.begin(withRange(ROOM, 0.25, 0.75));
      s.draw(withZ(ELL, 1.5), atDepth(0.75, seen(ELL, ROOM)));
    });
  }),

  // A secondary command buffer is recorded without knowing the size of its target or the render area.
  test(
    'meets-the-pass',
    {
      params: { with: ['larger-target', 'smaller-target', 'render-area', 'samples'], height: ['positive', 'negative'] },
    },
    (s, row) => {
      const upright = {
        viewport: ROOM.viewport,
        rect: row.with === 'samples' ? rect(0, 0, 99, 99) : rect(11, 9, 99, 99),
      };
      if (row.with === 'render-area') beginPass(s, rect(5, 3, 47, 35));
      else if (row.with === 'samples') s.multisampled();
      else {
        s.targets(TARGET, row.with === 'larger-target' ? { width: 70, height: 90 } : { width: 44, height: 31 });
        s.setTarget(1);
      }
      secondary(s, [row.height === 'positive' ? upright : upsideDown(upright)], ELL);
    },
  ),

  test('is-not-discarded-with-the-primary', {}, (s) => {
    s.begin(ROOM);
    bindFor(s, 'counted', [ROOM], 'discard');
    s.draw(FULL, NOTHING);
    secondary(s, [ROOM], ELL);
    switchTo(s, 'counted', [ROOM]);
    s.drawIn(ROOM, HALF);
  }),
];
