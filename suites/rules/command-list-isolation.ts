import {
  atDepth,
  ELL,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  mixed,
  NOTHING,
  OTHER_ROOM,
  otherKind,
  rect,
  ROOM,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
  withRange,
  withZ,
} from '../kit/index.js';

const AFTERWARDS = ['restore', 'reset'] as const;
/** Clipped away, unless depth clipping is off. */
const TOO_FAR = withZ(ELL, 1.5);

export default [
  test('draws-with-its-own-state', { params: { count: [1, 3, 16], outside: ['unset', 'set'] } }, (s, row) => {
    const [outer, inner] = [tiles('both', 'old', row.count), tiles('both', 'new', row.count)];
    if (row.outside === 'set') {
      s.begin(outer);
      s.drawEach(outer);
    }
    s.commandList({ restore: false }, () => {
      s.begin(inner);
      s.drawEach(inner);
    });
  }),

  test('follows-a-change-inside', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 2), tiles(kind, 'new', 2)];
    s.commandList({ restore: false }, () => {
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      s.drawEach(fresh);
    });
  }),

  test('inherits-no-array', { params: { kind: KINDS, afterwards: AFTERWARDS } }, (s, { kind, afterwards }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.commandList({ restore: afterwards === 'restore' }, () => {
      s.enableScissor();
      s.set(otherKind(kind), [WHOLE_PLACE]);
      s.draw(FULL, NOTHING);
      s.set(kind, [OTHER_ROOM]);
      s.drawIn(mixed(kind, OTHER_ROOM, WHOLE_PLACE));
    });
  }),

  test('inherits-no-later-slot', { params: { kind: KINDS } }, (s, { kind }) => {
    const [outer, inner] = [tiles(kind, 'old'), tiles(kind, 'new', 2)];
    s.begin(outer);
    s.drawEach(outer);
    s.commandList({ restore: true }, () => {
      s.enableScissor();
      s.set(otherKind(kind), outer);
      s.set(kind, inner);
      s.drawEach(inner, FULL, SLOT_COUNT);
    });
  }),

  test('inherits-no-scissor-switch', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.commandList({ restore: true }, () => {
      s.begin(OTHER_ROOM, 'off');
      s.drawIn(unscissored(OTHER_ROOM));
    });
  }),

  // A layer that drops calls which change nothing must compare with the deferred context's state, not the other's.
  test('repeats-the-values-outside', { params: { afterwards: AFTERWARDS } }, (s, { afterwards }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.commandList({ restore: afterwards === 'restore' }, () => {
      s.begin(ROOM);
      s.drawIn(ROOM, ELL);
    });
  }),

  test('has-its-own-depth-range', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0, 0.5));
    s.draw(FULL, atDepth(0.125, seen(FULL, ROOM)));
    s.commandList({ restore: false }, () => {
      s.begin(withRange(ROOM, 0.5, 1));
      s.draw(ELL, atDepth(0.625, seen(ELL, ROOM)));
    });
  }),

  test('inherits-no-depth-clip-switch', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0, 0.5));
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.draw(TOO_FAR, atDepth(0.5, seen(ELL, ROOM)));
    s.commandList({ restore: true }, () => {
      s.begin(OTHER_ROOM, 'off');
      s.drawIn(unscissored(OTHER_ROOM));
      s.draw(TOO_FAR, NOTHING);
    });
  }),

  test('skips-an-invalid-call', {}, (s) => {
    s.commandList({ restore: false }, () => {
      s.begin(ROOM, 'off');
      s.drawIn(unscissored(ROOM));
      s.set('viewport', [withRange(OTHER_ROOM, 0.75, 0.25)]);
      s.drawIn(unscissored(ROOM), ELL);
    });
  }),

  test('next-list-and-the-switches', { params: { state: ['kept', 'dropped'] } }, (s, { state }) => {
    const place = withRange(ROOM, 0, 0.5);
    s.withDepth();
    s.commandList({ restore: false, keep: state === 'kept' }, () => {
      s.rasterizer({ scissorEnable: true, depthClip: false });
      s.set('both', [OTHER_ROOM]);
      s.drawIn(OTHER_ROOM);
    });
    s.commandList({ restore: false }, () => {
      s.set('both', [place]);
      s.draw(FULL, atDepth(0.125, seen(FULL, state === 'kept' ? place : unscissored(place))));
      s.draw(TOO_FAR, state === 'kept' ? atDepth(0.5, seen(ELL, place)) : NOTHING);
    });
  }),

  test('next-list-starts-afresh', { params: { kind: KINDS } }, (s, { kind }) => {
    s.commandList({ restore: false }, () => {
      s.begin(ROOM);
      s.drawIn(ROOM);
    });
    s.commandList({ restore: false }, () => {
      s.enableScissor();
      s.set(otherKind(kind), [ROOM]);
      s.draw(FULL, NOTHING);
      s.set(kind, [ROOM]);
      s.drawIn(ROOM, ELL);
    });
  }),

  test('next-list-goes-on', { params: { count: [1, 16], between: ['nothing', 'draw', 'restart'] } }, (s, row) => {
    const [outer, inner] = [tiles('both', 'old', row.count), tiles('both', 'new', row.count)];
    s.commandList({ restore: false, keep: true }, () => {
      s.begin(inner);
      s.drawEach(inner);
    });
    if (row.between !== 'nothing') {
      s.begin(outer);
      s.drawEach(outer);
    }
    if (row.between === 'restart') s.restart();
    s.commandList({ restore: false }, () => s.drawEach(inner, ELL));
  }),

  test('next-list-has-what-no-draw-used', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 2), tiles(kind, 'new', 2)];
    s.commandList({ restore: false, keep: true }, () => {
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
    });
    s.commandList({ restore: false }, () => s.drawEach(fresh));
  }),

  test('next-list-goes-on-only-once', {}, (s) => {
    s.commandList({ restore: false, keep: true }, () => s.begin(ROOM));
    s.commandList({ restore: false }, () => s.drawIn(ROOM));
    s.commandList({ restore: false }, () => s.draw(ELL, NOTHING));
  }),

  test('next-list-goes-on-in-another-target', {}, (s) => {
    const place = { viewport: viewport(4, 6, 32, 24), rect: rect(7, 3, 45, 25) };
    s.targets({ width: 40, height: 32 }, { width: 48, height: 72 });
    s.commandList({ restore: true, keep: true }, () => {
      s.begin(place);
      s.drawIn(place);
    });
    s.setTarget(1);
    s.commandList({ restore: true }, () => s.drawIn(place, ELL));
  }),
];
