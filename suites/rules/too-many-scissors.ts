import { test, tiles } from '../kit/index.js';

export default [
  test('call-is-skipped', { params: { count: [17, 32] } }, (s, { count }) => {
    const old = tiles('scissor', 'old');
    s.begin(old);
    s.drawEach(old);
    s.set('scissor', tiles('scissor', 'new', count));
    s.drawEach(old);
  }),
];
