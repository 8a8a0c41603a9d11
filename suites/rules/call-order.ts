import {
  ELL,
  endSlots,
  FULL,
  KINDS,
  mixed,
  rect,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  viewport,
} from '../kit/index.js';

/** v: viewports, s: scissor rectangles, r: rasterizer state. */
const ORDERS = ['vsr', 'vrs', 'svr', 'srv', 'rvs', 'rsv'];

export default [
  test('any-order', { anySlots: true, params: { order: ORDERS } }, (s, { order }) => {
    const rounds = [tiles('both', 'old', s.slotsUpTo(2)), tiles('both', 'new', s.slotsUpTo(4))];
    for (const places of rounds) {
      for (const call of order) {
        if (call === 'r') s.rasterizer({ scissorEnable: true });
        else s.set(call === 'v' ? 'viewport' : 'scissor', places);
      }
      s.drawEach(places, ELL);
    }
  }),

  test(
    'last-call-wins',
    { anySlots: true, params: { kind: KINDS, last: ['new', 'as-drawn-before'] } },
    (s, { kind, last }) => {
      const count = s.slotsUpTo(2);
      const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
      const winner = last === 'new' ? fresh : old;
      s.begin(old);
      s.drawEach(old);
      s.set(kind, tiles(kind, 'old').slice(-count));
      s.set(kind, winner);
      s.drawEach(winner);
    },
  ),

  // Layers fold the viewport into the scissor that they pass on. The new value uncovers what the old one cut off.
  test(
    'one-kind-leaves-the-other',
    { params: (profile) => ({ kind: KINDS, slot: endSlots(profile) }) },
    (s, { kind, slot }) => {
      const wider = { viewport: viewport(4, 2, 52, 40), rect: rect(5, 9, 59, 44) };
      const places = tiles('both', 'old', slot + 1);
      s.begin(places.with(slot, ROOM));
      s.draw(toSlots([slot]), seen(FULL, ROOM));
      s.set(kind, places.with(slot, wider));
      s.draw(toSlots([slot], ELL), seen(ELL, mixed(kind, wider, ROOM)));
    },
  ),

  // A rectangle that cuts nothing when it is set must still cut a later viewport.
  test('rectangle-equal-to-the-viewport', {}, (s) => {
    const place = unscissored(ROOM);
    const wider = { ...place, viewport: viewport(4, 2, 52, 40) };
    s.begin(place);
    s.drawIn(place);
    s.viewport(wider.viewport);
    s.drawIn(wider, ELL);
  }),
];
