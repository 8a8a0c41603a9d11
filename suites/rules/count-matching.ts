import {
  band,
  DIRECT3D,
  ELL,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  mixed,
  namesOf,
  otherKind,
  rect,
  rejection,
  seen,
  test,
  tiles,
  toSlots,
  WHOLE_PLACE,
  WHOLE_RECT,
} from '../kit/index.js';

/** Viewport and rectangle counts. */
const UNEQUAL = {
  '1-2': [1, 2],
  '2-3': [2, 3],
  '3-2': [3, 2],
  '2-4': [2, 4],
  '4-2': [4, 2],
  '2-16': [2, 16],
  '16-2': [16, 2],
  '15-16': [15, 16],
  '16-15': [16, 15],
} as const;
const UNEQUAL_IN_DIRECT3D = { ...UNEQUAL, '2-1': [2, 1], '16-1': [16, 1], '1-16': [1, 16] } as const;
const METAL = ['metal'] as const;

export default [
  test(
    'unequal-accepted',
    { profiles: DIRECT3D, params: { counts: namesOf(UNEQUAL_IN_DIRECT3D), tiled: KINDS_AND_BOTH } },
    (s, { counts, tiled }) => {
      const [viewports, rects] = UNEQUAL_IN_DIRECT3D[counts];
      const most = Math.max(viewports, rects);
      const [old, fresh] = [tiles(tiled, 'old', most), tiles(tiled, 'new', most)];
      s.begin(old);
      s.drawEach(old);
      s.set('viewport', fresh.slice(0, viewports));
      s.set('scissor', fresh.slice(0, rects));
      s.drawEach(fresh.slice(0, Math.min(viewports, rects)), FULL, most);
    },
  ),

  test('unequal-with-unwritten-index', { profiles: DIRECT3D, params: { longer: KINDS } }, (s, { longer }) => {
    const places = tiles('both', 'old', 3);
    s.begin(places.slice(0, 1));
    s.set(longer, places);
    s.drawIn(places[0]!, ELL);
  }),

  test('other-count-catches-up', { profiles: DIRECT3D, params: { longer: KINDS } }, (s, { longer }) => {
    const places = tiles('both', 'old', 4);
    s.begin(places.slice(0, 1));
    s.set(longer, places);
    s.drawEach(places.slice(0, 1), FULL, 4);
    s.set(otherKind(longer), places);
    s.drawEach(places, ELL);
  }),

  rejection(
    'unequal-rejected',
    { profiles: METAL, params: { counts: namesOf(UNEQUAL), first: KINDS } },
    (s, { counts, first, valid }) => {
      const [viewports, rects] = UNEQUAL[counts];
      const count = { viewport: viewports, scissor: valid ? viewports : rects };
      for (const kind of [first, otherKind(first)]) s.set(kind, tiles('both', 'old', count[kind]));
      s.drawEach(tiles('both', 'old', 1), ELL);
    },
  ),

  rejection(
    'unequal-at-a-later-draw',
    { profiles: METAL, params: { kind: KINDS, count: [2, 4] } },
    (s, { kind, count, valid }) => {
      const [old, fresh] = [tiles('both', 'old', 3), tiles('both', 'old', count)];
      s.begin(old);
      s.drawEach(old);
      s.set(valid ? 'both' : kind, fresh);
      s.drawEach(fresh.slice(0, 2), ELL);
    },
  ),

  rejection('unequal-and-then-mended', { profiles: METAL, params: { by: ['call', 'restart'] } }, (s, { by, valid }) => {
    const places = tiles('both', 'old', 3);
    s.set('viewport', places);
    s.set('scissor', valid ? places : places.slice(0, 2));
    s.drawEach(places.slice(0, 2));
    if (by === 'restart') s.restart();
    s.set('both', places);
    s.drawEach(places, ELL);
  }),

  rejection(
    'array-beside-singular-viewport',
    { profiles: METAL, params: { index: ['written', 'unwritten'] } },
    (s, { index, valid }) => {
      const places = tiles('both', 'old', 2);
      s.begin(places);
      s.drawEach(places);
      s.viewport(places[0]!.viewport);
      if (valid) s.set('scissor', places.slice(0, 1));
      s.draw(index === 'written' ? toSlots([0], ELL) : ELL, seen(ELL, places[0]!));
    },
  ),

  rejection('array-after-singular-scissor', { profiles: METAL }, (s, { valid }) => {
    const places = tiles('viewport', 'old', 3);
    s.set('viewport', places);
    s.rect(WHOLE_RECT);
    s.drawEach(places);
    s.set('scissor', valid ? places : places.slice(0, 2));
    s.drawEach(places.slice(0, 2), ELL);
  }),

  rejection('equal-rectangles-still-count', { profiles: METAL }, (s, { valid }) => {
    const places = tiles('viewport', 'old', 3);
    s.set('viewport', places);
    s.set('scissor', valid ? places : places.slice(0, 2));
    s.drawEach(places.slice(0, 2));
  }),

  test(
    'unequal-between-draws',
    { profiles: ['metal', 'vulkan'], params: { first: KINDS, count: [2, 5] } },
    (s, { first, count }) => {
      const [old, fresh] = [tiles('both', 'old', 3), tiles('both', 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.set(first, fresh);
      s.rasterizer({ scissorEnable: false });
      s.set(otherKind(first), fresh);
      s.drawEach(fresh);
    },
  ),

  test(
    'unequal-after-the-last-draw',
    { profiles: ['metal', 'vulkan'], params: { kind: KINDS, then: ['end', 'restart'] } },
    (s, { kind, then }) => {
      const places = tiles('both', 'old', 3);
      s.begin(places);
      s.drawEach(places);
      s.set(kind, places.slice(0, 2));
      if (then === 'end') return;
      s.restart();
      if (s.api.needsState) s.begin(WHOLE_PLACE);
      s.drawIn(WHOLE_PLACE, band(3, 4));
    },
  ),

  test(
    'singular-scissor-serves-all',
    { profiles: ['metal', 'opengl'], params: { count: [2, 3, 16], set: ['before', 'after', 'over-array'] } },
    (s, { count, set }) => {
      const shared = rect(3, 4, 52, 41);
      const places = tiles('both', 'old', count);
      s.enableScissor();
      if (set === 'before') s.rect(shared);
      s.set('viewport', places);
      if (set === 'over-array') {
        s.set('scissor', places);
        s.drawEach(places);
      }
      if (set !== 'before') s.rect(shared);
      s.drawEach(places.map(({ viewport }) => ({ viewport, rect: shared })));
    },
  ),

  test('singular-scissor-outlasts-a-new-count', { profiles: ['metal', 'opengl'] }, (s) => {
    const shared = rect(3, 4, 52, 41);
    s.enableScissor();
    s.rect(shared);
    for (const places of [tiles('both', 'old', 2), tiles('both', 'new', 16)]) {
      s.set('viewport', places);
      s.drawEach(places.map(({ viewport }) => ({ viewport, rect: shared })));
    }
  }),

  test('singular-scissor-equal-to-slot-0', { profiles: ['metal', 'opengl'] }, (s) => {
    const places = tiles('scissor', 'old', 3);
    s.begin(places);
    s.drawEach(places);
    s.rect(places[0]!.rect);
    s.draw(toSlots([2]), seen(FULL, places[0]!));
  }),

  test('default-scissor-serves-all', { profiles: ['metal', 'opengl'], params: { count: [2, 16] } }, (s, { count }) => {
    const places = tiles('viewport', 'old', count);
    s.enableScissor();
    s.set('viewport', places);
    s.drawEach(places, ELL);
  }),

  rejection('unequal-in-a-later-pass', { profiles: METAL }, (s, { valid }) => {
    const places = tiles('both', 'old', 3);
    s.drawIn(WHOLE_PLACE, band(3, 4));
    s.restart();
    s.set('viewport', places);
    s.set('scissor', valid ? places : places.slice(0, 2));
    s.rasterizer({ scissorEnable: true });
    s.drawEach(places.slice(0, 2));
  }),

  test(
    'unequal-leaves-the-defaults',
    { profiles: ['opengl'], params: { longer: KINDS, count: [2, 16] } },
    (s, { longer, count }) => {
      const places = tiles('both', 'old', count);
      s.begin(places.slice(0, 1));
      s.set(longer, places);
      s.drawEach(places.map((place, slot) => (slot === 0 ? place : mixed(longer, place, WHOLE_PLACE))));
    },
  ),
];
