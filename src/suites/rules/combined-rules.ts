import { range, test } from '../kit/index.js';
import { randomWalk } from '../kit/walk.js';

export default [
  test('random-walk', { params: { seed: range(1, 25) } }, (s, { seed }) => randomWalk(s, seed, false)),
  test('random-walk-with-depth', { params: { seed: range(1, 9) } }, (s, { seed }) => randomWalk(s, 100 + seed, true)),
];
