import { ELL, KINDS, otherKind, SLOT_COUNT, test, tiles, withRange } from '../kit/index.js';
import { deepTiles, drawAll, HALF } from '../kit/pipelines.js';

const COUNTS = [1, 3, SLOT_COUNT];

export default [
  test(
    'changes-the-count',
    { params: { from: COUNTS, to: COUNTS, first: KINDS }, when: ({ from, to }) => from !== to },
    (s, { from, to, first }) => {
      const [old, fresh] = [tiles('both', 'old', from), tiles('both', 'new', to)];
      s.begin(old);
      drawAll(s, old);
      s.set(first, fresh);
      s.set(otherKind(first), fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test('changes-only-the-count', { params: { from: [1, 2], to: [3, SLOT_COUNT] } }, (s, { from, to }) => {
    const places = tiles('both', 'old', to);
    s.begin(places.slice(0, from));
    drawAll(s, places.slice(0, from));
    s.begin(places);
    drawAll(s, places, ELL);
  }),

  test(
    'returns-to-a-longer-array',
    { params: { between: [1, 2], state: ['used', 'pending'] } },
    (s, { between, state }) => {
      const places = tiles('both', 'old');
      s.begin(places);
      drawAll(s, places);
      s.begin(places.slice(0, between));
      if (state === 'used') drawAll(s, places.slice(0, between), ELL);
      s.begin(places);
      drawAll(s, places, HALF);
    },
  ),

  test(
    'counts-may-differ-between-draws',
    { params: { kind: KINDS, passing: [1, SLOT_COUNT] } },
    (s, { kind, passing }) => {
      const [old, fresh] = [tiles(kind, 'old', 3), tiles(kind, 'new', 3)];
      // Version 1.3.239 of the validation layer wrongly wants the longest arrays so far to match as well.
      if (passing > 3) s.begin(tiles(kind, 'new', passing));
      s.begin(old);
      drawAll(s, old);
      s.set(kind, tiles(kind, 'old', passing));
      s.rasterizer({ scissorEnable: false });
      s.set(kind, fresh);
      drawAll(s, fresh);
    },
  ),

  test('carries-the-depth-range', { params: { count: COUNTS } }, (s, { count }) => {
    const places = deepTiles('old', count);
    s.withDepth();
    s.begin(places);
    drawAll(s, places, ELL);
  }),

  test(
    'changes-only-the-depth-range',
    { params: { count: [1, SLOT_COUNT], end: ['near', 'far'] } },
    (s, { count, end }) => {
      const old = deepTiles('old', count);
      const { minDepth, maxDepth } = old.at(-1)!.viewport;
      const fresh = old.with(-1, withRange(old.at(-1)!, end === 'near' ? 1 : minDepth, end === 'far' ? 1 : maxDepth));
      s.withDepth();
      s.begin(old);
      drawAll(s, old);
      s.set('viewport', fresh);
      drawAll(s, fresh, ELL);
    },
  ),
];
