import { ELL, KINDS, mixed, otherKind, SLOT_COUNT, test, tiles } from '../kit/index.js';
import {
  beginPass,
  bindFor,
  deepTiles,
  drawAll,
  DYNAMIC_WAYS,
  HALF,
  setFor,
  startWith,
  switchTo,
  USES,
} from '../kit/pipelines.js';

const COUNTS = [1, 3];
/** Whether values are set before or after the bind of the pipeline that uses them. */
const ORDERS = ['before', 'after'] as const;

export default [
  test(
    'outlasts-a-dynamic-pipeline',
    { params: { way: DYNAMIC_WAYS, count: [1, SLOT_COUNT], state: USES } },
    (s, { way, count, state }) => {
      const places = tiles('both', 'old', count);
      startWith(s, way, places);
      if (state === 'used') drawAll(s, places);
      if (way === 'counted') s.rasterizer({ scissorEnable: false });
      else bindFor(s, way, tiles('both', 'old', count === 1 ? 1 : 2));
      bindFor(s, way, places);
      drawAll(s, places, ELL);
    },
  ),

  test(
    'is-set-under-a-static-pipeline',
    { params: { way: DYNAMIC_WAYS, count: COUNTS, state: USES } },
    (s, { way, count, state }) => {
      const [fixed, fresh] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      bindFor(s, 'static', fixed);
      if (state === 'used') drawAll(s, fixed);
      setFor(s, way, fresh);
      bindFor(s, way, fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test(
    'is-set-after-a-static-pipeline',
    { params: { way: DYNAMIC_WAYS, from: COUNTS, to: COUNTS } },
    (s, { way, from, to }) => {
      const [fixed, fresh] = [deepTiles('old', from), deepTiles('new', to)];
      s.withDepth();
      bindFor(s, 'static', fixed);
      drawAll(s, fixed);
      switchTo(s, way, fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  // These two catch a filter of redundant calls that loses track of what a static pipeline did.
  test(
    'is-set-to-what-it-was',
    { params: { way: DYNAMIC_WAYS, count: COUNTS, set: ORDERS } },
    (s, { way, count, set }) => {
      const [own, fixed] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      startWith(s, way, own);
      drawAll(s, own);
      bindFor(s, 'static', fixed);
      drawAll(s, fixed);
      if (set === 'before') setFor(s, way, own);
      bindFor(s, way, own);
      if (set === 'after') setFor(s, way, own);
      drawAll(s, own, ELL);
    },
  ),

  test('is-set-to-the-static-values', { params: { way: DYNAMIC_WAYS, set: ORDERS } }, (s, { way, set }) => {
    const [own, fixed] = [tiles('both', 'old', 1), tiles('both', 'new', 1)];
    startWith(s, way, own);
    drawAll(s, own);
    bindFor(s, 'static', fixed);
    drawAll(s, fixed);
    if (set === 'before') setFor(s, way, fixed);
    bindFor(s, way, fixed);
    if (set === 'after') setFor(s, way, fixed);
    drawAll(s, fixed, ELL);
  }),

  test(
    'outlasts-static-state-of-the-other-kind',
    { params: { kind: KINDS, way: DYNAMIC_WAYS, count: COUNTS } },
    (s, { kind, way, count }) => {
      const [places, other] = [tiles(kind, 'old', count), otherKind(kind)];
      // The other array holds the same tiles in the static pipeline, and the whole target before and after it.
      const narrowed = tiles('both', 'old', count).map((tile, slot) => mixed(other, tile, places[slot]!));
      startWith(s, way, places);
      drawAll(s, places);
      bindFor(s, { viewport: way, scissor: way, [other]: 'static' }, narrowed);
      drawAll(s, narrowed, ELL);
      bindFor(s, way, places);
      setFor(s, way, places, other);
      drawAll(s, places, HALF);
    },
  ),

  test(
    'changes-its-kind-of-call',
    { params: { from: DYNAMIC_WAYS, count: COUNTS, to: [1, 4] } },
    (s, { from, count, to }) => {
      const [old, fresh] = [tiles('both', 'old', count), tiles('both', 'new', to)];
      startWith(s, from, old);
      drawAll(s, old);
      switchTo(s, from === 'counted' ? 'ranged' : 'counted', fresh);
      drawAll(s, fresh, ELL);
    },
  ),

  test(
    'outlasts-the-pass',
    { params: { way: DYNAMIC_WAYS, count: COUNTS, state: USES } },
    (s, { way, count, state }) => {
      const [old, fresh] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      startWith(s, way, old);
      drawAll(s, old);
      setFor(s, way, fresh);
      if (state === 'used') drawAll(s, fresh);
      beginPass(s);
      drawAll(s, fresh, ELL);
    },
  ),

  test('is-set-again-in-a-new-command-buffer', { params: { way: DYNAMIC_WAYS } }, (s, { way }) => {
    const places = tiles('both', 'old', 1);
    startWith(s, way, places);
    drawAll(s, places);
    s.restart();
    startWith(s, way, places);
    drawAll(s, places, ELL);
  }),
];
