import {
  ELL,
  IDIOMS,
  namesOf,
  OTHER_ROOM,
  range,
  rect,
  ROOM,
  scissorModes,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  viewport,
} from '../kit/index.js';
import type { Place, Script } from '../kit/index.js';

const PLACES = {
  'first-half': { viewport: viewport(0, 0, 64, 24), rect: rect(2, 1, 60, 40) },
  'second-half': { viewport: viewport(0, 24, 64, 24), rect: rect(2, 8, 60, 45) },
  inside: ROOM,
};

function shade(s: Script, place: Place): void {
  s.draw({ ...ELL, shade: 'position' }, seen(ELL, place));
}

export default [
  test(
    'is-in-target-pixels',
    { params: (profile) => ({ viewport: namesOf(PLACES), scissor: scissorModes(profile) }) },
    (s, row) => {
      const place = PLACES[row.viewport];
      s.begin(place, row.scissor);
      shade(s, row.scissor === 'on' ? place : unscissored(place));
    },
  ),

  test('after-the-viewport-moves', {}, (s) => {
    for (const place of [ROOM, OTHER_ROOM]) {
      s.begin(place);
      shade(s, place);
    }
  }),

  test('viewport-off-the-target', { when: (_, profile) => IDIOMS[profile].viewportBound !== undefined }, (s) => {
    const place = { viewport: viewport(-12, -20, 96, 80), rect: rect(1, 2, 61, 45) };
    s.begin(place);
    shade(s, place);
  }),

  test('in-every-slot', { when: (_, profile) => IDIOMS[profile].slots > 1 }, (s) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.draw({ ...toSlots(range(0, 16), ELL), shade: 'position' }, seen(ELL, ...places));
  }),

  test('on-a-taller-target', {}, (s) => {
    s.targets({ width: 64, height: 48 }, { width: 56, height: 300 });
    s.begin(ROOM);
    shade(s, ROOM);
    s.setTarget(1);
    s.begin(ROOM);
    shade(s, ROOM);
  }),
];
