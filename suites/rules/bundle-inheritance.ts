import {
  atDepth,
  ELL,
  FULL,
  KINDS,
  NOTHING,
  ROOM,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  WHOLE_PLACE,
  withRange,
} from '../kit/index.js';

export default [
  test('draws-with-the-state-outside', { params: { state: ['used', 'pending'] } }, (s, { state }) => {
    s.begin(ROOM);
    if (state === 'used') s.drawIn(ROOM);
    s.bundle(() => s.drawIn(ROOM, ELL));
  }),

  test('leaves-it-in-place', {}, (s) => {
    s.begin(ROOM);
    s.bundle(() => s.drawIn(ROOM));
    s.drawIn(ROOM, ELL);
  }),

  test('follows-a-change', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 1), tiles(kind, 'new', 1)];
    s.begin(old);
    s.bundle(() => s.drawEach(old));
    s.set(kind, fresh);
    s.bundle(() => s.drawEach(fresh));
  }),

  test('inherits-the-defaults', {}, (s) => {
    s.bundle(() => s.draw(ELL, s.api.startsCovering ? seen(ELL, WHOLE_PLACE) : NOTHING));
    s.begin(ROOM);
    s.bundle(() => s.drawIn(ROOM));
  }),

  test('inherits-every-slot', { profiles: ['d3d12'], params: { count: [3, 16] } }, (s, { count }) => {
    const [old, fresh] = [tiles('both', 'old'), tiles('both', 'new', count)];
    s.begin(old);
    s.bundle(() => s.drawEach(old));
    s.set('both', fresh);
    s.bundle(() => s.drawEach(fresh, ELL, SLOT_COUNT));
  }),

  test('inherits-the-depth-range', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.5, 1));
    s.bundle(() => s.draw(ELL, atDepth(0.625, seen(ELL, ROOM))));
  }),

  test('inherits-an-empty-array', { profiles: ['d3d12'], params: { kind: KINDS } }, (s, { kind }) => {
    s.begin(ROOM);
    s.bundle(() => s.drawIn(ROOM));
    s.set(kind, []);
    s.bundle(() => s.draw(FULL, NOTHING));
  }),

  test('clamps-a-depth-from-the-shader', {}, (s) => {
    s.begin(withRange(ROOM, 0.25, 0.5));
    s.bundle(() => s.draw({ ...ELL, depth: 0.875 }, atDepth(0.5, seen(ELL, ROOM))));
  }),
];
