import { EMPTY_PLACE, KINDS, range, ROOM, test, tiles, unscissored, type Script } from '../kit/index.js';

/**
 * Binds `count` elements of one kind, and reads them into arrays of `capacity`. The other kind fills its array exactly,
 * so that its count is the same on every reading of the documents.
 */
function bindAndRead(s: Script, kind: 'viewport' | 'scissor', count: number, capacity: number): void {
  s.begin(ROOM, 'off');
  s.drawIn(unscissored(ROOM));
  const [viewportCount, rectCount] = kind === 'viewport' ? [count, capacity] : [capacity, count];
  const [viewports, rects] = [tiles('both', 'new', viewportCount), tiles('both', 'old', rectCount)];
  s.set('viewport', viewports);
  s.set('scissor', rects);
  s.readState(capacity, {
    viewportCount,
    viewports: range(0, capacity).map((slot) => (viewports[slot] ?? EMPTY_PLACE).viewport),
    rectCount,
    rects: range(0, capacity).map((slot) => (rects[slot] ?? EMPTY_PLACE).rect),
    arrayViewportCount: Math.min(viewportCount, capacity),
    arrayRectCount: Math.min(rectCount, capacity),
  });
  // Reading must leave the slots alone.
  s.drawEach(viewports.map(unscissored));
}

const UNSETTLED = 'No page and no test on Windows settles this count.';

export default [
  test(
    'long-array',
    {
      params: { kind: KINDS, count: [0, 1, 3], capacity: [4, 16] },
      advisory: ({ kind }, profile) => profile === 'd3d10' && kind === 'scissor' && UNSETTLED,
    },
    (s, { kind, count, capacity }) => bindAndRead(s, kind, count, capacity),
  ),

  test('exact-array', { params: { count: [1, 16] } }, (s, { count }) => bindAndRead(s, 'viewport', count, count)),

  test(
    'capacity-0',
    {
      params: { kind: KINDS, count: [1, 16] },
      advisory: ({ kind }, profile) => (profile === 'd3d10' || kind === 'scissor') && UNSETTLED,
    },
    (s, { kind, count }) => bindAndRead(s, kind, count, 0),
  ),

  test('short-array', { params: { kind: KINDS }, advisory: () => UNSETTLED }, (s, { kind }) =>
    bindAndRead(s, kind, 5, 2),
  ),
];
