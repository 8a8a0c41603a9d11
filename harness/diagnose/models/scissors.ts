// Effects that get a scissor rectangle's values or its meaning wrong.
import { NO_RECT } from '../../../reference/state.js';
import { onAxes, slid } from './axes.js';
import { effect, type Effect } from './effect.js';

const { floor, min, max } = Math;

/** The effect on the near edges, on the far edges, and on all. */
function onEdges(rule: string, says: string, change: (edge: number) => number): Effect[] {
  return [
    effect(`a scissor rectangle's edges are ${says}`, rule, ({ rect: { left, top, right, bottom } }) => ({
      rect: { left: change(left), top: change(top), right: change(right), bottom: change(bottom) },
    })),
    ...onAxes(
      'rect',
      rule,
      ({ near }) => `a scissor rectangle's ${near} edge is ${says}`,
      ([near, far]) => [change(near), far],
    ),
    ...onAxes(
      'rect',
      rule,
      ({ far }) => `a scissor rectangle's ${far} edge is ${says}`,
      ([near, far]) => [near, change(far)],
    ),
  ];
}

export const SCISSOR: Effect[] = [
  effect('the scissor rectangle is ignored', 'scissor-test', () => ({ scissorTest: false })),
  effect('the scissor rectangle lets nothing through', 'scissor-test', () => ({ rect: NO_RECT })),
  effect('the scissor rectangle applies even while the test is off', 'scissor-enable', () => ({ scissorTest: true })),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ near }) => `a scissor rectangle's ${near} edge is ignored`,
    ([, far]) => [0, far],
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far }) => `a scissor rectangle's ${far} edge is ignored`,
    ([near], { side }) => [near, side],
  ),
  ...onEdges('scissor-test', 'taken as 1 more than given', (edge) => edge + 1),
  ...onEdges('scissor-test', 'taken as 1 less than given', (edge) => edge - 1),
  ...onEdges('scissor-test', 'rounded down to an even number', (edge) => edge - (edge & 1)),
  ...onEdges('scissor-test', 'rounded up to an even number', (edge) => edge + (edge & 1)),
  ...[65536, 4096, 2048, 256].flatMap((limit) =>
    onEdges('oversize-scissor', `wrapped at ${limit}`, (edge) => (edge > 0 ? edge % limit : edge)),
  ),
  ...onEdges('oversize-scissor', 'cut to a signed 16-bit number', (edge) => (edge << 16) >> 16),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far, size }) => `a scissor rectangle's ${far} edge is used as its ${size}`,
    ([near, far]) => [near, near + far],
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far, size }) => `a scissor rectangle's ${size} is used as its ${far} edge`,
    ([near, far]) => [near, far - near],
  ),
  ...onAxes(
    'rect',
    'negative-scissor',
    ({ near, far }) =>
      `a scissor rectangle with a negative ${near} edge is moved to 0 with its size kept, so its ${far} edge moves too`,
    (span) => slid(span, max(0, span[0])),
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ near, far }) =>
      `a scissor rectangle that starts before its viewport's ${near} edge is moved there with its size kept, so its ${far} edge moves by the same amount`,
    (span, { viewport }) => slid(span, max(0, floor(viewport[0]), span[0])),
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ origin }) => `a scissor rectangle is taken as relative to its viewport's ${origin}`,
    (span, { viewport }) => slid(span, span[0] + floor(viewport[0])),
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far, size }) => `a scissor rectangle's ${far} edge is clamped to its viewport's ${size}`,
    ([near, far], { viewport }) => [near, min(far, floor(viewport[1] - viewport[0]))],
  ),
  ...onAxes(
    'rect',
    'scissor-test',
    ({ far }) => `a scissor rectangle's ${far} edge is clamped to the target's last pixel, which is then left out`,
    ([near, far], { side }) => [near, min(far, side - 1)],
  ),
  effect(
    "a scissor rectangle is clamped to the target with the target's sides swapped",
    'oversize-scissor',
    ({ rect }, { size }) => ({
      rect: { ...rect, right: min(rect.right, size.height), bottom: min(rect.bottom, size.width) },
    }),
  ),
  effect("a scissor rectangle's x and y are swapped", 'scissor-test', ({ rect: { left, top, right, bottom } }) => ({
    rect: { left: top, top: left, right: top + right - left, bottom: left + bottom - top },
  })),
];
