import { ELL, rect, test, viewport } from '../kit/index.js';

export default [
  test('negative-height', {}, (s) => {
    s.viewport(viewport(8, 30, 32, -24));
    s.draw(ELL, [rect(8, 6, 24, 30), rect(8, 6, 40, 18)]);
  }),
];
