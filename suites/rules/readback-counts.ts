import { EMPTY_PLACE, KINDS, range, ROOM, test, tiles, unscissored, type Script } from '../kit/index.js';

interface Row {
  kind: 'viewport' | 'scissor';
  count: number;
  capacity?: number;
}

/**
 * Binds `count` elements of one kind, and reads them into arrays of `capacity`. The other kind fills its array exactly,
 * so that its count is the same on every reading of the documents.
 */
function bindAndRead(s: Script, { kind, count, capacity = 0 }: Row): void {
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
const LONG = { kind: KINDS, count: [0, 1, 3], capacity: [4, 16] };
const NONE = { kind: KINDS, count: [1, 16] };
const forRects = ({ kind }: Row): string | false => kind === 'scissor' && UNSETTLED;

export default [
  test('long-array', { profiles: ['d3d10'], params: LONG, advisory: forRects }, bindAndRead),
  test('long-array', { profiles: ['d3d11'], params: LONG }, bindAndRead),

  test('exact-array', { params: { count: [1, 16] } }, (s, { count }) =>
    bindAndRead(s, { kind: 'viewport', count, capacity: count }),
  ),

  test('capacity-0', { profiles: ['d3d10'], params: NONE, advisory: () => UNSETTLED }, bindAndRead),
  test('capacity-0', { profiles: ['d3d11'], params: NONE, advisory: forRects }, bindAndRead),

  test('short-array', { params: { kind: KINDS }, advisory: () => UNSETTLED }, (s, { kind }) =>
    bindAndRead(s, { kind, count: 5, capacity: 2 }),
  ),
];
