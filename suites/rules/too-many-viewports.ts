import { DIRECT3D, ELL, rejection, SLOT_COUNT, test, tiles } from '../kit/index.js';

export default [
  test(
    'call-is-skipped',
    { profiles: DIRECT3D, params: { before: [1, 16], count: [17, 32, 257] } },
    (s, { before, count }) => {
      const old = tiles('viewport', 'old');
      s.begin(old);
      s.drawEach(old);
      s.set('viewport', old.slice(0, before));
      s.set('viewport', tiles('viewport', 'new', count));
      s.drawEach(old.slice(0, before), ELL, SLOT_COUNT);
    },
  ),

  rejection('call-is-refused', { profiles: ['metal'] }, (s, { valid }) => {
    const places = tiles('viewport', 'old', valid ? 16 : 17);
    s.begin(places);
    s.drawEach(places.slice(0, SLOT_COUNT));
  }),
];
