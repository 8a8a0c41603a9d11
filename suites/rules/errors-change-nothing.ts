import {
  drawBands,
  enableSlot,
  inEverySlot,
  INT_MIN,
  readSlots,
  scissorBox,
  setRange,
  setSingular,
  SHARED,
} from '../kit/gl-state.js';
import {
  atDepth,
  ELL,
  KINDS,
  mixed,
  namesOf,
  OTHER_ROOM,
  otherKind,
  ROOM,
  seen,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
  withRange,
  type Place,
} from '../kit/index.js';

const SIZES = {
  width: [-1, 12],
  height: [20, -1],
  both: [-20, -12],
  'lowest-width': [INT_MIN, 12],
  'beside-a-zero': [0, -12],
} as const;

/** Neither its viewport nor its rectangle is valid. */
function negative(size: keyof typeof SIZES): Place {
  const [width, height] = SIZES[size];
  return { viewport: viewport(40, 30, width, height), rect: scissorBox(40, 30, width, height) };
}

/** More than a backend can declare. */
const TOO_MANY = 1025;
const SLOTS = { profiles: ['opengl'] } as const;
const BEYOND = { ...SLOTS, probes: ['viewports'] } as const;

export default [
  test(
    'negative-size',
    { params: { kind: KINDS, size: namesOf(SIZES), state: ['used', 'pending'] } },
    (s, { kind, size, state }) => {
      const place = mixed(kind, ROOM, WHOLE_PLACE);
      s.begin(place);
      if (state === 'used') s.drawIn(place);
      setSingular(s, kind, negative(size));
      s.drawIn(place, ELL);
    },
  ),

  test('pending-value-stays', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [mixed(kind, ROOM, WHOLE_PLACE), mixed(kind, OTHER_ROOM, WHOLE_PLACE)];
    s.begin(old);
    s.drawIn(old);
    setSingular(s, kind, fresh);
    setSingular(s, kind, negative('width'));
    s.drawIn(fresh, ELL);
  }),

  test('initial-state-stays', { params: { kind: KINDS } }, (s, { kind }) => {
    s.enableScissor();
    setSingular(s, kind, negative('both'));
    s.drawIn(WHOLE_PLACE, ELL);
  }),

  test('later-calls-work', { params: { kind: KINDS, then: ['same-kind', 'other-kind'] } }, (s, { kind, then }) => {
    const next = then === 'same-kind' ? kind : otherKind(kind);
    s.begin(WHOLE_PLACE);
    setSingular(s, kind, negative('width'));
    setSingular(s, next, OTHER_ROOM);
    s.drawIn(mixed(next, OTHER_ROOM, WHOLE_PLACE));
  }),

  test('rectangle-refused-while-off', {}, (s) => {
    s.begin(ROOM, 'off');
    s.drawIn(unscissored(ROOM));
    s.rect(negative('height').rect);
    s.enableScissor();
    s.drawIn(ROOM);
  }),

  test('clear-keeps-the-old-rectangle', {}, (s) => {
    s.begin(ROOM);
    s.rect(negative('both').rect);
    s.clear([ROOM.rect]);
    s.drawIn(ROOM, ELL);
  }),

  // The op is two calls, and only the first is refused.
  test('depth-range-is-still-set', {}, (s) => {
    s.withDepth();
    s.begin(ROOM);
    s.viewport(withRange(negative('width'), 0.5, 1).viewport);
    s.draw(ELL, atDepth(0.625, seen(ELL, ROOM)));
  }),

  test('read-back', { params: { kind: KINDS, read: ['at-once', 'after-other-calls'] } }, (s, { kind, read }) => {
    s.begin(ROOM);
    readSlots(s, [ROOM]);
    setSingular(s, kind, negative('height'));
    const place = read === 'at-once' ? ROOM : OTHER_ROOM;
    if (read === 'after-other-calls') {
      s.begin(place);
      s.drawIn(place);
    }
    readSlots(s, [place], true, 'INVALID_VALUE');
    readSlots(s, [place]);
    s.drawIn(place, ELL);
  }),

  test('zero-size-is-no-error', {}, (s) => {
    const empty = { viewport: viewport(5, 7, 0, 0), rect: scissorBox(-3, 9, 0, 0) };
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.begin(empty);
    readSlots(s, [empty]);
  }),

  test('singular-call-keeps-every-slot', { ...SLOTS, params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old');
    s.begin(places);
    setSingular(s, kind, negative('width'));
    s.drawEach(places);
  }),

  test(
    'one-negative-element',
    { ...SLOTS, params: { kind: KINDS, size: ['width', 'height'], at: [0, 2, 4] } },
    (s, { kind, size, at }) => {
      const old = tiles(kind, 'old');
      s.begin(old);
      s.drawEach(old);
      s.set(kind, tiles(kind, 'new', 5).with(at, negative(size)));
      s.drawEach(old, ELL);
    },
  ),

  test('negative-fraction', SLOTS, (s) => {
    const old = tiles('viewport', 'old', 2);
    s.begin(old);
    s.viewports([tiles('viewport', 'new')[0]!.viewport, viewport(40, 30, -0.25, 12)]);
    s.drawEach(old);
  }),

  test(
    'negative-in-a-range',
    { ...SLOTS, params: { kind: KINDS, call: ['array', 'indexed'] } },
    (s, { kind, call }) => {
      const old = tiles(kind, 'old');
      s.begin(old);
      const before = call === 'array' ? tiles(kind, 'new', 2) : [];
      setRange(s, kind, 6, [...before, negative('height')], call === 'indexed');
      s.drawEach(old);
    },
  ),

  test('far-too-many', { ...SLOTS, exceeds: ['viewports'], params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(kind, 'old');
    s.begin(old);
    s.drawEach(old);
    s.set(kind, tiles(kind, 'new', TOO_MANY));
    s.drawEach(old, ELL);
  }),

  test('one-too-many', { ...BEYOND, params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(kind, 'old');
    s.begin(old);
    s.drawEach(old);
    s.set(kind, tiles(kind, 'new', s.limits.viewports + 1));
    s.drawEach(old, ELL);
  }),

  test('too-many-depth-ranges', BEYOND, (s) => {
    const tooMany = tiles('both', 'new', s.limits.viewports + 1).map((place) => withRange(place, 0.5, 1));
    s.withDepth();
    s.begin(SHARED);
    s.set('viewport', tooMany);
    drawBands(s, inEverySlot(s, SHARED));
  }),

  test(
    'range-past-the-end',
    { ...BEYOND, params: { kind: KINDS, range: ['across', 'indexed', 'empty', 'wraps-32-bits'] } },
    (s, { kind, range }) => {
      const [old, end] = [tiles(kind, 'old'), s.limits.viewports];
      const calls = {
        across: [14, end - 13],
        indexed: [end, 1],
        empty: [end + 1, 0],
        'wraps-32-bits': [2 ** 32 - 1, 2],
      };
      const [first, count] = calls[range];
      s.begin(old);
      setRange(s, kind, first!, tiles(kind, 'new', count), range === 'indexed');
      readSlots(s, old, true, 'INVALID_VALUE');
      s.drawEach(old);
    },
  ),

  // A mask of bits takes a shift by 32 or 64 as one by 0.
  test('switch-of-no-slot', { ...BEYOND, params: { to: ['on', 'off'], slot: ['next', 'far'] } }, (s, { to, slot }) => {
    const [places, enabled] = [tiles('both', 'old'), to === 'on'];
    s.begin(places, enabled ? 'off' : 'on');
    enableSlot(s, slot === 'next' ? s.limits.viewports : 2048, enabled);
    readSlots(s, places, !enabled, 'INVALID_VALUE');
    s.drawEach(enabled ? places.map(unscissored) : places);
  }),

  test('array-read-back', { ...SLOTS, params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles('both', 'old');
    s.begin(old);
    s.set(kind, []);
    readSlots(s, old);
    s.set(kind, [ROOM, negative('width')]);
    readSlots(s, old, true, 'INVALID_VALUE');
    s.drawEach(old);
  }),
];
