import { drawBands, inEverySlot, readSlots, setRange, setSingular, SHARED } from '../kit/gl-state.js';
import {
  atDepth,
  band,
  ELL,
  FULL,
  KINDS,
  mixed,
  NOTHING,
  otherKind,
  range,
  seen,
  test,
  tiles,
  toSlots,
  WHOLE_PLACE,
  withRange,
} from '../kit/index.js';

export default [
  test('from-the-start', { params: { kind: KINDS } }, (s, { kind }) => {
    s.enableScissor();
    setSingular(s, kind, SHARED);
    drawBands(s, inEverySlot(s, mixed(kind, SHARED, WHOLE_PLACE)));
  }),

  test(
    'after-an-array',
    { params: { kind: KINDS, count: [2, 16], array: ['used', 'pending'] } },
    (s, { kind, count, array }) => {
      const old = tiles(kind, 'old', count);
      s.begin(old);
      if (array === 'used') s.drawEach(old);
      setSingular(s, kind, SHARED);
      drawBands(s, inEverySlot(s, mixed(kind, SHARED, WHOLE_PLACE)));
    },
  ),

  // A call that is dropped as redundant because slot 0, or the last singular call, had its value.
  test('with-an-earlier-value', { params: { kind: KINDS, of: ['slot-0', 'singular-call'] } }, (s, { kind, of }) => {
    const place = mixed(kind, SHARED, WHOLE_PLACE);
    const old = of === 'slot-0' ? tiles(kind, 'old').with(0, place) : tiles(kind, 'old');
    if (of === 'singular-call') setSingular(s, kind, place);
    s.begin(old);
    s.drawEach(old);
    setSingular(s, kind, place);
    drawBands(s, inEverySlot(s, place));
  }),

  test('while-no-index-is-written', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, place] = [tiles(kind, 'old'), mixed(kind, SHARED, WHOLE_PLACE)];
    s.begin(old);
    s.drawEach(old);
    setSingular(s, kind, place);
    s.drawIn(place, band(0, 16));
    s.drawEach([place, place], ELL);
    s.draw(toSlots([15], band(1, 16)), seen(band(1, 16), place));
  }),

  test('leaves-the-other-kind', { params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles('both', 'old');
    s.begin(old);
    s.drawEach(old);
    setSingular(s, kind, WHOLE_PLACE);
    s.drawEach(tiles(otherKind(kind), 'old'), band(0, 2));
  }),

  test('an-empty-value', { params: { kind: KINDS } }, (s, { kind }) => {
    const old = tiles(kind, 'old');
    s.begin(old);
    s.drawEach(old);
    setSingular(s, kind, { viewport: { ...SHARED.viewport, width: 0 }, rect: { ...SHARED.rect, right: 11 } });
    s.draw(toSlots(range(0, 16), FULL), NOTHING);
  }),

  test('depth-range', { params: { area: ['new', 'same'] } }, (s, { area }) => {
    const old = area === 'same' ? inEverySlot(s, SHARED) : tiles('viewport', 'old');
    s.withDepth();
    s.begin(old.map((place, slot) => withRange({ ...place, rect: SHARED.rect }, slot / 32, 0.5)));
    s.viewport(withRange(SHARED, 0.5, 1).viewport);
    for (const slot of range(0, 16)) {
      s.draw(toSlots([slot], band(slot, 16)), atDepth(0.625, seen(band(slot, 16), SHARED)));
    }
  }),

  test('after-an-indexed-call', { params: { kind: KINDS } }, (s, { kind }) => {
    const [place, tile] = [mixed(kind, SHARED, WHOLE_PLACE), tiles(kind, 'old')[0]!];
    s.begin(place);
    setRange(s, kind, 9, [tile], true);
    s.draw(toSlots([9]), seen(FULL, tile));
    setSingular(s, kind, place);
    drawBands(s, inEverySlot(s, place));
  }),

  test('read-back', {}, (s) => {
    const place = withRange(SHARED, 0.25, 0.5);
    s.begin(tiles('both', 'old'));
    s.begin(place);
    readSlots(s, inEverySlot(s, place));
    drawBands(s, inEverySlot(s, place));
  }),
];
