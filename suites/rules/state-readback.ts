import type { Readback } from '../../spec/outcome.js';
import {
  EMPTY_PLACE,
  KINDS,
  range,
  rect,
  ROOM,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_RECT,
  withRange,
  type Place,
} from '../kit/index.js';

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

export default [
  test('after-a-call', { params: { count: [1, 3, 16], capacity: [2, 16] } }, (s, { count, capacity }) => {
    const places = tiles('both', 'old', count);
    s.begin(places);
    s.readState(...bound(capacity, places));
    s.drawEach(places);
  }),

  test('after-a-shorter-call', { params: { kind: KINDS, count: [0, 2] } }, (s, { kind, count }) => {
    const [old, fresh] = [tiles('both', 'old', 5), tiles('both', 'new', count)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.readState(...(kind === 'viewport' ? bound(16, fresh, old) : bound(16, old, fresh)));
  }),

  test('after-a-skipped-call', { params: { fault: ['invalid', 'too-many'] } }, (s, { fault }) => {
    const places = tiles('both', 'old', 2);
    s.begin(places);
    s.set('viewport', fault === 'invalid' ? [withRange(ROOM, 1, 0)] : tiles('both', 'new', 17));
    s.readState(...bound(4, places));
    s.drawEach(places);
  }),

  test('at-the-start-and-after-a-restart', {}, (s) => {
    s.readState(...bound(2, []));
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.restart();
    s.readState(...bound(2, []));
  }),

  test('values-as-they-were-set', { params: { scissor: ['on', 'off'] } }, (s, { scissor }) => {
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
];
