import { intersect, wholeOf } from '../../spec/rect.js';
import type { Size } from '../../spec/scene.js';
import { drawControl, onTarget } from '../kit/gl-fills.js';
import { enableSlot, readSlots } from '../kit/gl-state.js';
import {
  band,
  ELL,
  namesOf,
  rect,
  ROOM,
  TARGET,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  type Place,
} from '../kit/index.js';

const SIZES = {
  taller: { width: 64, height: 75 },
  larger: { width: 90, height: 70 },
  smaller: { width: 30, height: 20 },
};
const CHANGES = { by: ['binding', 'attaching'], to: namesOf(SIZES) } as const;
const BY = { by: CHANGES.by };

const within = (size: Size, place: Place): Place => ({ ...place, rect: intersect(place.rect, wholeOf(size)) });

export default [
  test('every-slot', { params: { to: CHANGES.to, state: ['used', 'pending'] } }, (s, { to, state }) => {
    const places = s.api.slots > 1 ? tiles('both', 'old') : [ROOM];
    s.targets(TARGET, SIZES[to]);
    s.begin(places);
    if (state === 'used') s.drawEach(places, ELL);
    s.setTarget(1, true);
    s.drawEach(
      places.map((place) => within(SIZES[to], place)),
      ELL,
    );
  }),

  test('initial-state', { params: { ...CHANGES, shown: ['viewport', 'scissor'] } }, (s, { by, to, shown }) => {
    s.targets(TARGET, SIZES[to]);
    s.setTarget(1, by === 'attaching');
    if (shown === 'viewport') return s.drawIn(within(SIZES[to], WHOLE_PLACE), ELL);
    s.enableScissor();
    s.clear(onTarget(WHOLE_RECT, SIZES[to]));
    drawControl(s);
  }),

  test('rectangle-that-is-off', { params: CHANGES }, (s, { by, to }) => {
    s.targets(TARGET, SIZES[to]);
    s.begin(ROOM, 'off');
    s.drawIn(unscissored(ROOM));
    s.setTarget(1, by === 'attaching');
    s.drawIn(within(SIZES[to], unscissored(ROOM)));
    s.enableScissor();
    s.drawIn(within(SIZES[to], ROOM), ELL);
  }),

  // With the test off, a layer may use the old target's size as its rectangle.
  test('test-off-covers-the-new-target', { params: { ...BY, first: ['draw', 'clear'] } }, (s, { by, first }) => {
    const large = { viewport: viewport(2, 4, 86, 64), rect: ROOM.rect };
    s.targets(TARGET, SIZES.larger);
    s.begin(large, 'off');
    s.drawIn(within(TARGET, unscissored(large)), ELL);
    s.setTarget(1, by === 'attaching');
    if (first === 'clear') s.clear();
    s.drawIn(unscissored(large), ELL);
  }),

  // Values that were cut to one target must be whole again on the next.
  test('larger-than-the-first-target', { params: { ...BY, what: ['draw', 'clear'] } }, (s, { by, what }) => {
    const large = { viewport: viewport(2, 4, 86, 64), rect: rect(5, 1, 80, 61) };
    s.targets(TARGET, SIZES.larger);
    s.begin(large);
    [TARGET, SIZES.larger].forEach((size, at) => {
      if (at > 0) s.setTarget(at, by === 'attaching');
      if (what === 'draw') s.drawIn(within(size, large), ELL);
      else s.clear(onTarget(large.rect, size));
    });
    drawControl(s);
  }),

  test('there-and-back', { params: { there: BY.by, back: BY.by } }, (s, { there, back }) => {
    s.targets(TARGET, SIZES.smaller);
    s.begin(ROOM);
    s.drawIn(ROOM, band(0, 2));
    s.setTarget(1, there === 'attaching');
    s.clear(onTarget(ROOM.rect, SIZES.smaller));
    s.setTarget(0, back === 'attaching');
    s.drawIn(ROOM, ELL);
  }),

  test('switch-of-each-slot', { profiles: ['opengl'], params: BY }, (s, { by }) => {
    const places = tiles('both', 'old');
    s.targets(TARGET, SIZES.taller);
    s.begin(places, 'off');
    for (const slot of [2, 9]) enableSlot(s, slot, true);
    s.setTarget(1, by === 'attaching');
    s.drawEach(places.map((place, slot) => (slot === 2 || slot === 9 ? place : unscissored(place))));
  }),

  test('read-back', { params: BY }, (s, { by }) => {
    s.targets(TARGET, SIZES.smaller);
    s.begin(ROOM);
    s.setTarget(1, by === 'attaching');
    s.drawIn(within(SIZES.smaller, ROOM));
    readSlots(s, [ROOM]);
  }),
];
