import {
  DIRECT3D,
  ELL,
  EMPTY_PLACE,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  OTHER_ROOM,
  range,
  rejection,
  SLOT_COUNT,
  test,
  tiles,
  WHOLE_RECT,
} from '../kit/index.js';

export default [
  test('replaces-every-slot', { params: { kind: KINDS, count: range(1, 17) } }, (s, { kind, count }) => {
    const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.drawEach(fresh);
  }),

  test('differs-in-one-slot', { params: { kind: KINDS, slot: range(0, 16) } }, (s, { kind, slot }) => {
    const old = tiles(kind, 'old');
    const fresh = old.with(slot, tiles(kind, 'new')[slot]!);
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.drawEach(fresh);
  }),

  test(
    'shorter-call-leaves-no-tail',
    { profiles: DIRECT3D, params: { kind: KINDS, count: range(0, 16) } },
    (s, { kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      s.drawEach(fresh, FULL, SLOT_COUNT);
    },
  ),

  test(
    'no-draw-between-calls',
    { profiles: DIRECT3D, params: { kind: KINDS_AND_BOTH, count: [0, 2] } },
    (s, { kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new')];
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      s.set(kind, fresh.slice(0, count));
      s.drawEach(fresh.slice(0, count), FULL, SLOT_COUNT);
    },
  ),

  test('growing-revives-nothing', { profiles: DIRECT3D, params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new', 3)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, old.slice(0, 1));
    s.drawEach(old.slice(0, 1), FULL, SLOT_COUNT);
    s.set(kind, fresh);
    s.drawEach(fresh, FULL, SLOT_COUNT);
  }),

  test('longer-call-with-same-start', { params: { from: [1, 3, 15] } }, (s, { from }) => {
    const places = tiles('both', 'old');
    s.begin(places.slice(0, from));
    s.drawEach(places.slice(0, from), ELL);
    s.set('both', places);
    s.drawEach(places, ELL);
  }),

  // A Metal or Vulkan draw cannot reach a leftover slot, but the count rule can: a stale count refuses a valid draw.
  test(
    'shorter-call-sets-count',
    { profiles: ['metal', 'vulkan'], params: { kind: KINDS, count: [1, 2, 15] } },
    (s, { kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles('both', 'new', count)];
      s.set('viewport', old);
      if (kind === 'viewport' && s.api.startsCovering) s.rect(WHOLE_RECT);
      else s.set('scissor', old);
      s.drawEach(old);
      s.set('both', fresh);
      s.drawEach(fresh);
    },
  ),

  rejection('shorter-call-of-one-kind', { profiles: ['metal'], params: { kind: KINDS } }, (s, { kind, valid }) => {
    const [old, fresh] = [tiles('both', 'old', 4), tiles('both', 'new', 2)];
    s.begin(old);
    s.drawEach(old);
    s.set(valid ? 'both' : kind, fresh);
    s.drawEach(fresh);
  }),

  test('singular-replaces-array', { profiles: ['metal'], params: { rect: ['singular', 'array'] } }, (s, { rect }) => {
    const old = tiles('both', 'old', 4);
    s.begin(old);
    s.drawEach(old);
    s.viewport(OTHER_ROOM.viewport);
    if (rect === 'singular') s.rect(OTHER_ROOM.rect);
    else s.rects([OTHER_ROOM.rect]);
    s.drawEach([OTHER_ROOM], ELL);
  }),

  test(
    'array-replaces-singular',
    { profiles: ['metal', 'vulkan', 'opengl'], params: { count: [1, 4] } },
    (s, { count }) => {
      const fresh = tiles('both', 'new', count);
      s.begin(OTHER_ROOM);
      s.drawIn(OTHER_ROOM, ELL);
      s.set('both', fresh);
      s.drawEach(fresh, ELL);
    },
  ),

  test('differs-in-scattered-slots', { params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(kind, 'old');
    const fresh = tiles(kind, 'new').map((place, slot) => ([0, 2, 3, 9, 14].includes(slot) ? place : old[slot]!));
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.drawEach(fresh);
  }),

  // A runtime may pass on all 16 slots, with zeros for those that the application left out.
  test('tail-of-zeros', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new', 3)];
    s.begin(old);
    s.drawEach(old);
    s.set(
      kind,
      range(0, SLOT_COUNT).map((slot) => fresh[slot] ?? EMPTY_PLACE),
    );
    s.drawEach(fresh, FULL, SLOT_COUNT);
  }),

  test(
    'shorter-call-keeps-the-tail',
    { profiles: ['opengl'], params: { kind: KINDS_AND_BOTH, count: [0, 1, 2, 15] } },
    (s, { kind, count }) => {
      const [old, fresh] = [tiles(kind, 'old'), tiles(kind, 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      s.drawEach([...fresh, ...old.slice(count)]);
    },
  ),

  test(
    'shorter-then-longer',
    { profiles: ['vulkan', 'opengl'], params: { draw: ['between', 'after'] } },
    (s, { draw }) => {
      const [old, fresh] = [tiles('both', 'old'), tiles('both', 'new')];
      s.begin(old);
      s.drawEach(old);
      s.set('both', fresh.slice(0, 2));
      if (draw === 'between') s.drawEach(fresh.slice(0, 2));
      s.set('both', fresh);
      s.drawEach(fresh, ELL);
    },
  ),
];
