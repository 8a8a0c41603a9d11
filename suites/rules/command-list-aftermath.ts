import {
  atDepth,
  ELL,
  EMPTY_PLACE,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  NOTHING,
  OTHER_ROOM,
  otherKind,
  ROOM,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  unscissored,
  withRange,
  withZ,
  type Place,
  type Script,
} from '../kit/index.js';

/** A list that draws in these places. */
function listIn(s: Script, restore: boolean, places: Place[]): void {
  s.commandList({ restore }, () => {
    s.begin(places);
    s.drawEach(places);
  });
}

export default [
  test(
    'restored',
    { params: { kind: KINDS_AND_BOTH, count: [1, 16], state: ['used', 'pending'] } },
    (s, { kind, count, state }) => {
      const outer = tiles(kind, 'old', count);
      s.begin(outer);
      if (state === 'used') s.drawEach(outer);
      listIn(s, true, tiles(kind, 'new', count));
      s.drawEach(outer, ELL);
    },
  ),

  test('restored-after-a-list-with-no-draw', { params: { list: ['empty', 'sets'] } }, (s, { list }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.commandList({ restore: true }, () => list === 'sets' && s.begin(OTHER_ROOM));
    s.drawIn(ROOM, ELL);
  }),

  test('restored-count', { params: { outside: [0, 2, 16] } }, (s, { outside }) => {
    const outer = tiles('both', 'old', outside);
    s.begin(outer);
    s.drawEach(outer);
    listIn(s, true, tiles('both', 'new', 5));
    s.drawEach(outer, ELL, SLOT_COUNT);
  }),

  test('restored-scissor-switch', { params: { outside: ['on', 'off'] } }, (s, { outside }) => {
    const [outer, inner] = outside === 'on' ? [ROOM, unscissored(OTHER_ROOM)] : [unscissored(ROOM), OTHER_ROOM];
    s.begin(ROOM, outside);
    s.drawIn(outer);
    s.commandList({ restore: true }, () => {
      s.begin(OTHER_ROOM, outside === 'on' ? 'off' : 'on');
      s.drawIn(inner);
    });
    s.drawIn(outer, ELL);
  }),

  test('restored-depth-range', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.5, 1));
    listIn(s, true, [ROOM]);
    s.draw(ELL, atDepth(0.625, seen(ELL, ROOM)));
  }),

  test(
    'depth-clip-switch',
    { params: { off: ['outside', 'inside'], afterwards: ['restore', 'reset'] } },
    (s, { off, afterwards }) => {
      const place = withRange(ROOM, 0, 0.5);
      s.withDepth();
      s.rasterizer({ scissorEnable: false, depthClip: off !== 'outside' });
      s.commandList({ restore: afterwards === 'restore' }, () => {
        s.rasterizer({ scissorEnable: false, depthClip: off !== 'inside' });
        s.set('viewport', [OTHER_ROOM]);
        s.drawIn(unscissored(OTHER_ROOM));
      });
      s.set('viewport', [place]);
      const isOff = off === 'outside' && afterwards === 'restore';
      s.draw(withZ(ELL, 1.5), isOff ? atDepth(0.5, seen(ELL, unscissored(place))) : NOTHING);
    },
  ),

  test('restored-each-time', {}, (s) => {
    for (const place of [ROOM, OTHER_ROOM]) {
      s.begin(place);
      listIn(s, true, tiles('both', 'new', 1));
      s.drawIn(place, ELL);
    }
  }),

  test('reset', { params: { kind: KINDS, list: ['empty', 'draws'] } }, (s, { kind, list }) => {
    const outer = tiles(kind, 'old', 3);
    s.begin(outer);
    s.drawEach(outer);
    if (list === 'draws') listIn(s, false, tiles(kind, 'new', 3));
    else s.commandList({ restore: false }, () => undefined);
    s.enableScissor();
    s.set(otherKind(kind), outer);
    s.drawEach([], FULL, 3);
  }),

  test('reset-scissor-switch', {}, (s) => {
    s.begin(ROOM);
    listIn(s, false, [OTHER_ROOM]);
    s.begin(ROOM, 'off');
    s.drawIn(unscissored(ROOM));
  }),

  // A layer that drops calls which change nothing must know that the reset changed something.
  test('set-again-after-a-reset', { params: { like: ['before', 'the-list'] } }, (s, { like }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    listIn(s, false, [OTHER_ROOM]);
    s.draw(FULL, NOTHING);
    const place = like === 'before' ? ROOM : OTHER_ROOM;
    s.begin(place);
    s.drawIn(place, ELL);
  }),

  test('set-like-the-list-after-a-restore', {}, (s) => {
    s.begin(ROOM);
    listIn(s, true, [OTHER_ROOM]);
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM, ELL);
  }),

  test('read-back', { params: { afterwards: ['restore', 'reset'] } }, (s, { afterwards }) => {
    const outer = tiles('both', 'old', 2);
    s.begin(outer);
    listIn(s, afterwards === 'restore', tiles('both', 'new', 3));
    const bound = afterwards === 'restore' ? outer : [];
    const slots = [0, 1, 2].map((slot) => bound[slot] ?? EMPTY_PLACE);
    s.readState(slots.length, {
      viewportCount: bound.length,
      viewports: slots.map(({ viewport }) => viewport),
      rectCount: bound.length,
      rects: slots.map(({ rect }) => rect),
    });
  }),
];
