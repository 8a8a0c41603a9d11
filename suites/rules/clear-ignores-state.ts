import {
  atDepth,
  DIRECT3D,
  ELL,
  EMPTY_PLACE,
  emptyPlace,
  FULL,
  GL,
  hasOp,
  IDIOMS,
  KINDS,
  KINDS_AND_BOTH,
  mixed,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  profilesWithFeature,
  range,
  rect,
  ROOM,
  scissorModes,
  seen,
  test,
  tiles,
  unscissored,
  WHOLE_PLACE,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
  withRange,
  withZ,
  type Place,
  type Profile,
  type Script,
} from '../kit/index.js';

const STATES: Record<string, (s: Script) => void> = {
  'small-viewport': (s) => s.begin({ ...ROOM, rect: WHOLE_RECT }),
  'small-scissor': (s) => s.begin({ ...ROOM, viewport: WHOLE_VIEWPORT }),
  'empty-viewport': (s) => s.begin({ ...WHOLE_PLACE, viewport: emptyPlace(s.profile).viewport }),
  'empty-scissor': (s) => s.begin({ ...WHOLE_PLACE, rect: EMPTY_PLACE.rect }),
  'scissor-test-off': (s) => s.begin(ROOM, 'off'),
  'many-slots': (s) => s.begin(tiles('both', 'old')),
  'no-slots': (s) => s.begin([]),
  defaults: () => undefined,
};

const OWN_RECTS = {
  'from-the-origin': [rect(0, 0, 10, 9)],
  overlapping: [rect(6, 4, 14, 10), rect(10, 8, 20, 16)],
  many: range(0, 40).map((at) => rect(at, at >> 1, at + 1, (at >> 1) + 1)),
};

function isFilled({ state }: { state: string }, profile: Profile): boolean {
  const { freeCounts, clearObeysScissor } = IDIOMS[profile];
  if (state === 'no-slots') return freeCounts;
  return !clearObeysScissor || !['small-scissor', 'empty-scissor', 'many-slots'].includes(state);
}

/** A clear with the scissor test on, and this place in the first slot. */
function clearWith(s: Script, place: Place): void {
  s.clear(s.api.clearObeysScissor ? [place.rect] : undefined);
}

export default [
  test('fills-the-target', { when: isFilled, params: { state: namesOf(STATES) } }, (s, { state }) => {
    STATES[state]!(s);
    s.clear();
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
  }),

  test(
    'keeps-every-slot',
    { profiles: WITH_SLOTS, params: (profile) => ({ state: ['used', 'pending'], scissor: scissorModes(profile) }) },
    (s, { state, scissor }) => {
      const shown = (places: Place[]): Place[] => (scissor === 'on' ? places : places.map(unscissored));
      const [old, fresh] = [tiles('both', 'old'), tiles('both', 'new')];
      s.begin(old, scissor);
      s.drawEach(shown(old));
      s.set('both', fresh);
      if (state === 'used') s.drawEach(shown(fresh));
      clearWith(s, scissor === 'on' ? fresh[0]! : WHOLE_PLACE);
      s.drawEach(shown(fresh), ELL);
    },
  ),

  test('keeps-the-first-slot', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    clearWith(s, ROOM);
    s.drawIn(ROOM, ELL);
  }),

  test('same-values-after-it', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    clearWith(s, ROOM);
    s.set(kind, [ROOM]);
    s.drawIn(ROOM, ELL);
  }),

  test('enables-no-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    s.begin(WHOLE_PLACE);
    s.set(kind, []);
    s.clear();
    s.draw(FULL, NOTHING);
    s.set(kind, [ROOM]);
    s.drawIn(mixed(kind, ROOM, WHOLE_PLACE));
  }),

  test('keeps-the-depth-state', {}, (s) => {
    s.begin(withRange(ROOM, 0.25, 0.5));
    s.rasterizer({ scissorEnable: true, depthClip: false });
    clearWith(s, ROOM);
    s.draw(withZ(ELL, 2), atDepth(0.5, seen(ELL, ROOM)));
  }),

  test(
    'each-time',
    {
      when: ({ then }, profile) => then === 'draw' || hasOp(profile, 'restart'),
      params: { then: ['draw', 'restart'] },
    },
    (s, { then }) => {
      s.targets({ width: 67, height: 53 });
      for (const place of [OTHER_ROOM, ROOM]) {
        s.begin(place);
        s.drawIn(place);
        clearWith(s, place);
      }
      if (then === 'restart') {
        s.restart();
        s.begin(ROOM);
      }
      s.drawIn(ROOM, ELL);
    },
  ),

  // Only the depth buffer is left to show that the draw happened.
  test('as-the-last-call', {}, (s) => {
    s.withDepth();
    s.begin(ROOM);
    s.drawIn(ROOM);
    clearWith(s, ROOM);
  }),

  // A layer may drop a clear that it takes the next draw to cover.
  test(
    'before-a-draw-in-a-whole-viewport',
    {
      params: (profile) => ({ cut: ['by-its-shape', 'by-the-scissor'], scissor: scissorModes(profile) }),
      when: (row) => row.cut === 'by-its-shape' || row.scissor === 'on',
    },
    (s, { cut, scissor }) => {
      const place = cut === 'by-its-shape' ? WHOLE_PLACE : { ...ROOM, viewport: WHOLE_VIEWPORT };
      s.begin(WHOLE_PLACE, scissor);
      s.clear();
      if (place !== WHOLE_PLACE) s.rect(place.rect);
      s.drawIn(place, cut === 'by-its-shape' ? ELL : FULL);
    },
  ),

  test('twice-in-a-row', { params: { state: ['used', 'pending'] } }, (s, { state }) => {
    s.begin(ROOM);
    if (state === 'used') s.drawIn(ROOM);
    clearWith(s, ROOM);
    clearWith(s, ROOM);
    s.drawIn(ROOM, ELL);
  }),

  test('the-same-under-another-rectangle', { profiles: GL, params: { of: ['color', 'depth'] } }, (s, { of }) => {
    const [color, depth] = [s.takeColor(), 0.5];
    s.begin(ROOM);
    for (const { rect } of [ROOM, OTHER_ROOM]) {
      s.rect(rect);
      if (of === 'color') s.call({ op: 'clear', color }, { color, rects: [rect] });
      else s.call({ op: 'clearDepth', depth }, { depth, rects: [rect] });
    }
    s.viewport(OTHER_ROOM.viewport);
    s.drawIn(OTHER_ROOM, ELL);
  }),

  test(
    'keeps-to-its-own-rectangles',
    { profiles: profilesWithFeature('clear-rects'), params: { rects: namesOf(OWN_RECTS) } },
    (s, row) => {
      const [color, rects] = [s.takeColor(), OWN_RECTS[row.rects]];
      s.begin(OTHER_ROOM);
      s.call({ op: 'clearRects', color, rects }, { color, rects });
      s.drawIn(OTHER_ROOM);
    },
  ),

  test('nearly-all-of-a-large-target', { profiles: GL }, (s) => {
    s.targets({ width: 512, height: 256 });
    s.begin({ ...ROOM, rect: rect(1, 1, 511, 255) });
    s.clear([rect(1, 1, 511, 255)]);
    s.drawIn(unscissored(ROOM));
  }),
];
