import { DIRECT3D, ELL, range, seen, showingIndex, test, tiles, toSlots } from '../kit/index.js';

export default [
  test('is-the-one-written', { params: { draws: ['one', 'many'] } }, (s, { draws }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    for (const slots of draws === 'one' ? [range(0, 16)] : [[9], [0], [15], [1]]) {
      const lit = slots.flatMap((slot) => showingIndex(slot, seen(ELL, places[slot]!)));
      s.draw({ ...toSlots(slots, ELL), shade: 'index' }, lit);
    }
  }),

  test(
    'out-of-range-is-unchanged',
    { profiles: DIRECT3D, params: { index: [16, 17, 300, 65537, 4294967295] } },
    (s, { index }) => {
      const places = tiles('both', 'old', 2);
      s.begin(places);
      s.draw({ ...toSlots([index], ELL), shade: 'index' }, showingIndex(index, seen(ELL, places[0]!)));
    },
  ),

  test('of-the-leading-vertex', { profiles: DIRECT3D }, (s) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw(
      { vertices: ELL.vertices, viewportIndices: [3, 1, 2, 3, 2, 0], shade: 'index' },
      showingIndex(3, seen(ELL, places[3]!)),
    );
  }),

  test('from-the-vertex-shader', { profiles: ['d3d11', 'd3d12', 'vulkan', 'opengl'] }, (s) => {
    const places = tiles('both', 'old', 6);
    s.begin(places);
    const lit = [5, 2].flatMap((slot) => showingIndex(slot, seen(ELL, places[slot]!)));
    s.draw({ ...toSlots([5, 2], ELL), shade: 'index', indexStage: 'vertex' }, lit);
  }),
];
