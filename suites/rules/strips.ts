import type { Vertex } from '../../spec/scene.js';
import {
  band,
  DIRECT3D,
  FULL,
  profilesWithFeature,
  range,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  WITH_SLOTS,
  Z,
  type Geometry,
} from '../kit/index.js';

/** Two triangles that meet on the viewport's vertical centre line, and overhang the rest. */
const BOTH_HALVES: Vertex[] = [
  [-4, 0, Z, 1],
  [0, 4, Z, 1],
  [0, -4, Z, 1],
  [4, 0, Z, 1],
];

/** A strip in which every triangle covers the viewport, so that each shows in the slot that it selects. */
function overlapping(viewportIndices: number[]): Geometry {
  return {
    topology: 'triangle-strip',
    viewportIndices,
    vertices: viewportIndices.map((_, at) => FULL.vertices[at % 3]!),
  };
}

export default [
  test('cut-like-a-list', {}, (s) => {
    s.begin(ROOM);
    s.draw({ topology: 'triangle-strip', vertices: BOTH_HALVES }, seen(FULL, ROOM));
  }),

  test('selects-a-slot', { profiles: WITH_SLOTS, params: { slot: [1, 15] } }, (s, { slot }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.draw({ ...toSlots([slot], { vertices: BOTH_HALVES }), topology: 'triangle-strip' }, seen(FULL, places[slot]!));
  }),

  test('leading-vertex', { profiles: DIRECT3D, params: { triangles: [2, 5] } }, (s, { triangles }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.draw(overlapping(range(1, triangles + 3)), seen(FULL, ...places.slice(1, triangles + 1)));
  }),

  test('goes-on-after-an-unset-slot', { profiles: DIRECT3D }, (s) => {
    const [old, fresh] = [tiles('both', 'old', 6), tiles('both', 'new', 4)];
    s.begin(old);
    s.drawEach(old);
    s.set('both', fresh);
    s.draw(overlapping([1, 5, 5, 5, 3, 3, 3]), seen(FULL, fresh[1]!, fresh[3]!));
  }),

  test('right-way-up', {}, (s) => {
    s.begin(ROOM);
    // The top half: the two triangles meet on the vertical centre line.
    const vertices = [
      [-4, 0],
      [0, 4],
      [0, 0],
      [4, 0],
    ].map(([x, y]): Vertex => [x!, y!, Z, 1]);
    s.draw({ topology: 'triangle-strip', vertices }, seen(band(0, 2), ROOM));
  }),

  test(
    'leading-vertex-by-any-call',
    {
      profiles: DIRECT3D,
      params: { via: ['indexed', 'instanced', 'indirect'] },
      when: ({ via }, profile) => profilesWithFeature(via).includes(profile),
    },
    (s, { via }) => {
      const places = tiles('both', 'old');
      s.begin(places);
      s.draw({ ...overlapping(range(1, 6)), via }, seen(FULL, ...places.slice(1, 4)));
    },
  ),
];
