import type { Readback } from '../../spec/outcome.js';
import {
  DIRECT3D,
  ELL,
  EMPTY_PLACE,
  GL,
  KINDS,
  mixed,
  namesOf,
  range,
  rect,
  ROOM,
  TARGET,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  withRange,
  type Place,
} from '../kit/index.js';

const AWKWARD = {
  'off-target': { viewport: viewport(-8, 40, 100, 20, 0.25, 0.5), rect: rect(-4, -9, 70000, 90) },
  empty: { viewport: viewport(5, 7, 0, 9), rect: rect(6, 8, 26, 8) },
  zeros: EMPTY_PLACE,
};

/** What the getters give for arrays of `capacity` when these are bound. */
function bound(capacity: number, viewports: Place[], rects = viewports): [number, Readback] {
  const padded = (places: Place[]): Place[] => range(0, capacity).map((slot) => places[slot] ?? EMPTY_PLACE);
  const readback = {
    viewportCount: viewports.length,
    viewports: padded(viewports).map((place) => place.viewport),
    rectCount: rects.length,
    rects: padded(rects).map((place) => place.rect),
  };
  return [capacity, readback];
}

/** What GL's getters give when its first slots hold these. */
function inSlots(places: Place[], enabled: boolean): [number, Readback] {
  const [count, readback] = bound(places.length, places);
  return [count, { ...readback, scissorEnables: places.map(() => enabled), error: 'NO_ERROR' }];
}

export default [
  test(
    'after-a-call',
    { profiles: DIRECT3D, params: { count: [1, 3, 16], capacity: [2, 16] } },
    (s, { count, capacity }) => {
      const places = tiles('both', 'old', count);
      s.begin(places);
      s.readState(...bound(capacity, places));
      s.drawEach(places);
    },
  ),

  test('after-a-shorter-call', { profiles: DIRECT3D, params: { kind: KINDS, count: [0, 2] } }, (s, { kind, count }) => {
    const [old, fresh] = [tiles('both', 'old', 5), tiles('both', 'new', count)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.readState(...(kind === 'viewport' ? bound(16, fresh, old) : bound(16, old, fresh)));
  }),

  test('after-a-skipped-call', { profiles: DIRECT3D, params: { fault: ['invalid', 'too-many'] } }, (s, { fault }) => {
    const places = tiles('both', 'old', 2);
    s.begin(places);
    s.set('viewport', fault === 'invalid' ? [withRange(ROOM, 1, 0)] : tiles('both', 'new', 17));
    s.readState(...bound(4, places));
    s.drawEach(places);
  }),

  test('at-the-start-and-after-a-restart', { profiles: DIRECT3D }, (s) => {
    s.readState(...bound(2, []));
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.restart();
    s.readState(...bound(2, []));
  }),

  test('values-as-they-were-set', { profiles: DIRECT3D, params: { scissor: ['on', 'off'] } }, (s, { scissor }) => {
    const fraction = s.api.fractionalViewports ? 0.25 : 0;
    const odd = { viewport: viewport(-8 + fraction, 40, 100 + fraction, 20, 0.25, 0.5), rect: rect(-4, -9, 70000, 90) };
    const places = [
      { ...ROOM, rect: WHOLE_RECT },
      odd,
      EMPTY_PLACE,
      { viewport: viewport(5, 7, 0, 9), rect: rect(6, 8, 6, 20) },
    ];
    s.begin(places, scissor);
    s.drawIn(unscissored(ROOM));
    s.readState(...bound(5, places));
  }),

  test('the-defaults', { profiles: GL }, (s) => {
    s.readState(
      ...inSlots(
        range(0, s.api.slots).map(() => WHOLE_PLACE),
        false,
      ),
    );
    s.drawIn(WHOLE_PLACE, ELL);
  }),

  test(
    'each-slot',
    { profiles: GL, params: { scissor: ['on', 'off'], state: ['used', 'pending'] } },
    (s, { scissor, state }) => {
      const places = tiles('both', 'old', s.api.slots).map((place, slot) => withRange(place, slot / 64, 0.75));
      const shown = scissor === 'on' ? places : places.map(unscissored);
      s.begin(places, scissor);
      if (state === 'used') s.drawEach(shown);
      s.readState(...inSlots(places, scissor === 'on'));
      s.readState(...inSlots(places.slice(0, 1), scissor === 'on'));
      s.drawEach(shown, ELL);
    },
  ),

  // A driver cuts both to the target, or to each other, before it draws.
  test('not-as-they-were-cut', { profiles: GL, params: { place: namesOf(AWKWARD) } }, (s, row) => {
    const place = AWKWARD[row.place];
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.begin(place);
    s.drawIn(place);
    s.readState(...inSlots([place], true));
  }),

  test('after-other-work', { profiles: GL, params: { work: ['clear', 'target'] } }, (s, { work }) => {
    if (work === 'target') s.targets(TARGET, { width: 24, height: 18 });
    s.begin(ROOM);
    if (work === 'target') s.setTarget(1);
    else s.clear([ROOM.rect]);
    s.drawIn(ROOM, ELL);
    s.readState(...inSlots([ROOM], true));
  }),

  test('leaves-a-call-pending', { params: { kind: KINDS } }, (s, { kind }) => {
    const place = mixed(kind, ROOM, WHOLE_PLACE);
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE);
    s.set(kind, [ROOM]);
    s.readState(...(s.api.freeCounts ? bound(1, [place]) : inSlots([place], true)));
    s.drawIn(place, ELL);
  }),

  test(
    'error-outlasts-other-work',
    { profiles: GL, params: { work: ['draw', 'clear', 'copy', 'blit', 'resolve', 'mipmap'] } },
    (s, { work }) => {
      const [capacity, state] = inSlots([WHOLE_PLACE], true);
      s.begin(WHOLE_PLACE);
      s.call(s.api.skippedCall!);
      if (work === 'draw') s.drawIn(WHOLE_PLACE);
      else if (work === 'clear') s.clear();
      else {
        const color = s.takeColor();
        s.call({ op: 'transfer', by: work, color }, { color });
      }
      s.readState(capacity, { ...state, error: 'INVALID_VALUE' });
      s.drawIn(WHOLE_PLACE, ELL);
    },
  ),

  test(
    'size-clamped-by-any-call',
    { profiles: ['opengl'], params: { call: ['array', 'indexed'] }, probes: ['viewportSize'] },
    (s, { call }) => {
      const [width, height] = s.limits.viewportSize;
      const viewports = [viewport(3, 2, width + 1, height + 1)];
      s.begin(ROOM);
      s.call({ op: 'setViewportRange', first: 1, viewports, indexed: call === 'indexed' });
      s.readState(...inSlots([ROOM, { ...ROOM, viewport: viewport(3, 2, width, height) }], true));
      s.drawIn(ROOM);
    },
  ),
];
