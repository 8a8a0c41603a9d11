import { enableSlot, readSlots, setRange } from '../kit/gl-state.js';
import { band, FULL, range, seen, test, tiles, toSlots, unscissored, type Place } from '../kit/index.js';

const PLACES = tiles('both', 'old');
const isInPattern = (slot: number): boolean => [1, 2, 7, 8, 12].includes(slot);

function shown(isOn: (slot: number) => boolean, places = PLACES): Place[] {
  return places.map((place, slot) => (isOn(slot) ? place : unscissored(place)));
}

export default [
  test('switches-one', { params: { to: ['on', 'off'], slot: [0, 1, 8, 15] } }, (s, { to, slot }) => {
    const enabled = to === 'on';
    s.begin(PLACES, enabled ? 'off' : 'on');
    s.drawEach(
      shown(() => !enabled),
      band(0, 2),
    );
    enableSlot(s, slot, enabled);
    s.drawEach(
      shown((each) => (each === slot) === enabled),
      band(1, 2),
    );
  }),

  test('each-on-its-own', { params: { rects: ['before', 'after'] } }, (s, { rects }) => {
    s.set(rects === 'before' ? 'both' : 'viewport', PLACES);
    for (const slot of range(0, 16)) enableSlot(s, slot, isInPattern(slot));
    if (rects === 'after') s.set('scissor', PLACES);
    s.drawEach(shown(isInPattern), band(0, 2));
    for (const slot of range(0, 16)) enableSlot(s, slot, !isInPattern(slot));
    s.drawEach(
      shown((slot) => !isInPattern(slot)),
      band(1, 2),
    );
  }),

  // With "same", the call looks redundant to a layer that remembers only slot 0, or only the last such call.
  test('plain-call-switches-all', { params: { to: ['on', 'off'], first: ['same', 'other'] } }, (s, { to, first }) => {
    const enabled = to === 'on';
    const isOdd = (slot: number): boolean => isInPattern(slot) || (slot === 0 && first === 'other');
    s.begin(PLACES, to);
    for (const slot of range(0, 16).filter(isOdd)) enableSlot(s, slot, !enabled);
    s.drawEach(
      shown((slot) => isOdd(slot) !== enabled),
      band(0, 2),
    );
    s.rasterizer({ scissorEnable: enabled });
    s.drawEach(
      shown(() => enabled),
      band(1, 2),
    );
  }),

  test('no-index-takes-the-first', { params: { first: ['on', 'off'] } }, (s, { first }) => {
    const enabled = first === 'on';
    s.begin(PLACES, enabled ? 'off' : 'on');
    enableSlot(s, 0, enabled);
    s.drawIn(shown(() => enabled)[0]!);
  }),

  test('rectangle-set-while-off', {}, (s) => {
    const places = tiles('scissor', 'old');
    const fresh = tiles('scissor', 'new')[5]!;
    s.begin(places);
    s.drawEach(places);
    enableSlot(s, 5, false);
    setRange(s, 'scissor', 5, [fresh], true);
    s.drawEach(places.slice(0, 5), band(0, 2));
    enableSlot(s, 5, true);
    s.drawEach(places.with(5, fresh), band(1, 4));
  }),

  test('singular-calls-switch-nothing', {}, (s) => {
    const place = PLACES[5]!;
    enableSlot(s, 1, true);
    s.begin(place, 'off');
    s.drawEach([unscissored(place)]);
    s.draw(toSlots([1]), seen(FULL, place));
  }),

  test('read-back', { params: { first: ['on', 'off'] } }, (s, { first }) => {
    const isOn = (slot: number): boolean => isInPattern(slot) === (first === 'off');
    s.begin(PLACES, first);
    for (const slot of range(0, 16).filter(isInPattern)) enableSlot(s, slot, isOn(slot));
    readSlots(s, PLACES, range(0, 16).map(isOn));
    readSlots(s, PLACES.slice(0, 1), isOn(0));
    s.drawEach(shown(isOn));
  }),

  test('setting-a-rectangle-switches-nothing', { params: { call: ['array', 'range', 'indexed'] } }, (s, { call }) => {
    s.set('viewport', PLACES);
    enableSlot(s, 1, true);
    if (call === 'array') s.set('scissor', PLACES);
    else if (call === 'range') setRange(s, 'scissor', 1, PLACES.slice(1));
    else for (const slot of [0, 1, 2]) setRange(s, 'scissor', slot, [PLACES[slot]!], true);
    s.drawEach(shown((slot) => slot === 1));
  }),
];
