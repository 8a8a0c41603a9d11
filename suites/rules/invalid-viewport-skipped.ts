import type { Profile } from '../../spec/profiles.js';
import { boundariesOf } from '../kit/bounds.js';
import {
  atDepth,
  ELL,
  FULL,
  IDIOMS,
  namesOf,
  NOTHING,
  range,
  ROOM,
  seen,
  test,
  tiles,
  viewport,
  WHOLE_RECT,
  withRange,
} from '../kit/index.js';

const INVALID = { viewport: viewport(40, 20, 8, 6, 0.75, 0.25), rect: WHOLE_RECT };

/** Direct3D 12 only ever warns, so one position is enough there. */
const positions = (profile: Profile, all: number[]): number[] => (IDIOMS[profile].skipsInvalid ? all : all.slice(-1));

export default [
  test(
    'first-invalid-value',
    {
      params: (profile) => ({ bound: namesOf(boundariesOf(profile)), slot: positions(profile, [0, 2]) }),
      advisory: ({ bound }, profile) =>
        !IDIOMS[profile].skipsOutOfBounds &&
        !bound.includes('depth') &&
        'The page of Direct3D 10 gives its bounds and no result for passing them, and the specification speaks only of the wider bounds of Direct3D 11.',
    },
    (s, { bound, slot }) => {
      const old = tiles('viewport', 'old', 3);
      s.begin(old);
      s.drawEach(old);
      s.set(
        'viewport',
        tiles('viewport', 'new', slot + 1).with(slot, { ...INVALID, viewport: boundariesOf(s.profile)[bound]![1] }),
      );
      s.drawEach(old, ELL);
    },
  ),

  test('wherever-it-stands', { params: (profile) => ({ slot: positions(profile, range(0, 16)) }) }, (s, { slot }) => {
    const old = tiles('viewport', 'old');
    s.begin(old);
    s.set('viewport', tiles('viewport', 'new').with(slot, INVALID));
    s.drawEach(old, ELL);
  }),

  test('count-stays', { params: { length: [1, 2, 6] } }, (s, { length }) => {
    const old = tiles('viewport', 'old', 6);
    s.begin(old);
    s.drawEach(old);
    s.set('viewport', old.slice(0, 4));
    s.set('viewport', tiles('viewport', 'new', length).with(-1, INVALID));
    s.drawEach(old.slice(0, 4), ELL, 6);
  }),

  test('as-the-first-call', {}, (s) => {
    const places = tiles('viewport', 'old', 2);
    s.begin(places.with(1, INVALID));
    s.drawEach(NOTHING, FULL, 2);
    s.set('viewport', places);
    s.drawEach(places, ELL);
  }),

  test('later-calls-work', { params: { next: ['mended', 'earlier', 'scissor'] } }, (s, { next }) => {
    const [old, fresh] = [tiles('both', 'old', 3), tiles('both', 'new', 3)];
    s.begin(old);
    s.drawEach(old);
    s.set('viewport', fresh.with(2, INVALID));
    const places = { mended: fresh, earlier: old, scissor: tiles('viewport', 'old', 3) }[next];
    s.set(next === 'scissor' ? 'scissor' : 'both', places);
    s.drawEach(places, ELL);
  }),

  test('depth-range-stays', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.5, 1));
    s.viewport({ ...ROOM.viewport, minDepth: 0.75, maxDepth: 0.25 });
    s.draw(FULL, atDepth(0.625, seen(FULL, ROOM)));
  }),
];
