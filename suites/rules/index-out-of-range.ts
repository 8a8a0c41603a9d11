import {
  atDepth,
  band,
  DIRECT3D,
  EMPTY_PLACE,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  NOTHING,
  range,
  rect,
  ROOM,
  scissorModes,
  seen,
  showingIndex,
  test,
  tiles,
  toSlots,
  unscissored,
  withRange,
  type Place,
  type Script,
} from '../kit/index.js';

const TOP = 2 ** 32 - 1;

/** Each index takes a band of its own in the first slot. */
function drawBands(s: Script, first: Place, indices: number[]): void {
  indices.forEach((index, at) => s.draw(toSlots([index], band(at, 4)), seen(band(at, 4), first)));
}

export default [
  test('just-above', { params: { kind: KINDS_AND_BOTH, count: [1, 2, 3, 16] } }, (s, { kind, count }) => {
    const places = tiles(kind, 'old', count);
    // The bands of a viewport that covers the target need a taller scissor than a tile.
    if (kind === 'scissor') places[0] = { ...places[0]!, rect: rect(9, 3, 15, 45) };
    s.begin(places);
    drawBands(s, places[0]!, [16, 17, 18, 31]);
  }),

  // Whatever width a layer keeps the index in, one of these wraps around to a live slot or turns negative.
  test('around-a-power-of-two', { profiles: DIRECT3D, params: { bit: range(5, 32) } }, (s, { bit }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    drawBands(s, places[0]!, [2 ** bit - 1, 2 ** bit, 2 ** bit + 1, 2 ** bit + 15]);
  }),

  test('top-of-uint32', { params: (profile) => ({ scissor: scissorModes(profile) }) }, (s, { scissor }) => {
    const places = tiles('both', 'old');
    s.begin(places, scissor);
    drawBands(s, scissor === 'on' ? places[0]! : unscissored(places[0]!), [TOP, TOP - 1, TOP - 14, TOP - 15]);
  }),

  test('after-a-valid-index', { params: { within: ['draw', 'pass'] } }, (s, { within }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    if (within === 'draw') return s.draw(toSlots([7, 16, 3]), seen(FULL, places[7]!, places[0]!, places[3]!));
    s.draw(toSlots([7]), seen(FULL, places[7]!));
    s.draw(toSlots([16]), seen(FULL, places[0]!));
  }),

  test('depth-range', { profiles: DIRECT3D }, (s) => {
    const places = tiles('both', 'old').map((place, slot) => withRange(place, slot === 0 ? 0.5 : 0, 1));
    s.withDepth();
    s.begin(places);
    s.draw(toSlots([17]), atDepth(0.625, seen(FULL, places[0]!)));
  }),

  test('beyond-the-count', { profiles: ['metal'], params: { index: [3, 15] } }, (s, { index }) => {
    const places = tiles('both', 'old', 3);
    s.begin(places);
    s.draw(toSlots([index]), seen(FULL, places[0]!));
  }),

  test('when-the-first-slot-is-empty', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(kind, 'old', 3);
    s.begin(places);
    s.draw(toSlots([17]), seen(FULL, places[0]!));
    s.set(kind, places.with(0, EMPTY_PLACE));
    s.draw(toSlots([17]), NOTHING);
  }),

  test('shown-with-one-slot', { profiles: DIRECT3D }, (s) => {
    s.begin(ROOM);
    s.draw({ ...toSlots([17]), shade: 'index' }, showingIndex(17, seen(FULL, ROOM)));
  }),
];
