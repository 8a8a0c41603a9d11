import {
  band,
  DIRECT3D,
  ELL,
  FULL,
  IDIOMS,
  KINDS,
  NOTHING,
  OTHER_ROOM,
  mixed,
  rect,
  ROOM,
  scissorModes,
  TARGET,
  test,
  tiles,
  toSlots,
  unscissored,
  viewport,
  WHOLE_PLACE,
} from '../kit/index.js';

const STORAGE = { ...TARGET, storage: true } as const;

export default [
  test('shades-the-viewport', { params: (profile) => ({ scissor: scissorModes(profile) }) }, (s, { scissor }) => {
    s.targets(STORAGE);
    s.begin(ROOM, scissor);
    s.drawIn(scissor === 'on' ? ROOM : unscissored(ROOM), ELL);
  }),

  test('with-no-rectangle-set', { when: (_, profile) => IDIOMS[profile].scissorSwitch }, (s) => {
    s.targets(STORAGE);
    s.viewport(ROOM.viewport);
    s.drawIn(unscissored(ROOM));
  }),

  test('follows-a-change', { params: { kind: KINDS } }, (s, { kind }) => {
    const [first, second] = [ROOM, OTHER_ROOM].map((place) => mixed(kind, place, WHOLE_PLACE));
    s.targets(STORAGE);
    s.begin(first!);
    s.drawIn(first!, ELL);
    // It reaches further right and down than anything before it.
    s.set(kind, [second!]);
    s.drawIn(second!, ELL);
  }),

  test('every-slot', {}, (s) => {
    const places = tiles('both', 'old');
    s.targets(STORAGE);
    s.begin(places);
    s.drawEach(places, ELL);
  }),

  test('on-a-large-image', {}, (s) => {
    const place = { viewport: viewport(260, 130, 300, 160), rect: rect(270, 100, 590, 280) };
    s.targets({ width: 600, height: 300, storage: true });
    s.begin(place);
    s.drawIn(place, ELL);
  }),

  test('viewport-from-a-negative-origin', {}, (s) => {
    const place = { viewport: viewport(-12, -8, 48, 40), rect: rect(2, 1, 60, 29) };
    s.targets(STORAGE);
    s.begin(place);
    s.drawIn(place, ELL);
  }),

  test('implicit-scissor', { profiles: DIRECT3D }, (s) => {
    // The centres of column 40 and row 30 are inside the viewport, whose far edges are rounded down.
    s.targets(STORAGE);
    s.begin({ viewport: viewport(8, 6, 32.75, 24.75), rect: rect(11, 3, 45, 35) });
    s.draw(FULL, [rect(11, 6, 40, 30)]);
  }),

  test('empty-scissor', {}, (s) => {
    s.targets(STORAGE);
    s.begin(ROOM);
    s.drawIn(ROOM, band(0, 2));
    s.rect(rect(0, 0, 0, 0));
    s.draw(FULL, NOTHING);
  }),

  test('unset-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles('both', 'old', 2);
    s.targets(STORAGE);
    s.begin(places);
    s.drawEach(places, ELL);
    s.set(kind, places.slice(0, 1));
    s.draw(toSlots([1]), NOTHING);
  }),
];
