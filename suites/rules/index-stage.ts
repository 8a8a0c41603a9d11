import {
  band,
  DIRECT3D,
  ELL,
  KINDS_AND_BOTH,
  NOTHING,
  profilesWithFeature,
  range,
  scissorModes,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  atDepth,
  withRange,
} from '../kit/index.js';
import type { Profile } from '../../spec/profiles.js';

const stagesOf = (profile: Profile): ('vertex' | 'geometry')[] =>
  (['vertex', 'geometry'] as const).filter((stage) => profilesWithFeature(`${stage}-index`).includes(profile));

export default [
  test(
    'selects-every-slot',
    { params: (profile) => ({ stage: stagesOf(profile), tiled: KINDS_AND_BOTH }) },
    (s, { stage, tiled }) => {
      const places = tiles(tiled, 'old');
      s.begin(places);
      for (const slot of range(0, 16)) s.draw({ ...toSlots([slot], ELL), indexStage: stage }, seen(ELL, places[slot]!));
    },
  ),

  test(
    'in-one-draw',
    { params: (profile) => ({ stage: stagesOf(profile), scissor: scissorModes(profile) }) },
    (s, { stage, scissor }) => {
      const places = tiles('both', 'old', 5);
      s.begin(places, scissor);
      const shown = [4, 1, 2].map((slot) => (scissor === 'on' ? places[slot]! : unscissored(places[slot]!)));
      s.draw({ ...toSlots([4, 1, 2], ELL), indexStage: stage }, seen(ELL, ...shown));
    },
  ),

  // A layer that uploads only slot 0 while no shader writes an index has to notice each kind of shader.
  test(
    'after-another-shader',
    { params: (profile) => ({ stage: stagesOf(profile), before: ['no-index', 'usual-index'] }) },
    (s, { stage, before }) => {
      const [old, fresh] = [tiles('both', 'old', 3), tiles('both', 'new', 3)];
      const other = (places: typeof old, at: number): void =>
        before === 'no-index'
          ? s.drawIn(places[0]!, band(at, 2))
          : s.draw(toSlots([1], band(at, 2)), seen(band(at, 2), places[1]!));
      s.begin(old);
      other(old, 0);
      s.draw({ ...toSlots([2]), indexStage: stage }, seen(band(0, 1), old[2]!));
      other(old, 1);
      s.set('both', fresh);
      other(fresh, 0);
      s.draw({ ...toSlots([2]), indexStage: stage }, seen(band(0, 1), fresh[2]!));
    },
  ),

  test(
    'after-a-change',
    { params: (profile) => ({ stage: stagesOf(profile), kind: KINDS_AND_BOTH }) },
    (s, { stage, kind }) => {
      const [old, fresh] = [tiles(kind, 'old', 3), tiles(kind, 'new', 3)];
      s.begin(old);
      s.draw({ ...toSlots([0, 2], ELL), indexStage: stage }, seen(ELL, old[0]!, old[2]!));
      s.set(kind, fresh);
      s.draw({ ...toSlots([0, 2], ELL), indexStage: stage }, seen(ELL, fresh[0]!, fresh[2]!));
    },
  ),

  test('own-depth-range', { params: (profile) => ({ stage: stagesOf(profile) }) }, (s, { stage }) => {
    const places = tiles('both', 'old', 3).map((place, slot) => withRange(place, slot / 4, slot / 4 + 0.5));
    s.withDepth();
    s.begin(places);
    const lit = places.flatMap((place, slot) => atDepth(slot / 4 + 0.125, seen(ELL, place)));
    s.draw({ ...toSlots([0, 1, 2], ELL), indexStage: stage }, lit);
  }),

  test('unset-slot', { profiles: DIRECT3D }, (s) => {
    const places = tiles('both', 'old', 3);
    s.begin(places);
    s.draw({ ...toSlots([2], ELL), indexStage: 'vertex' }, seen(ELL, places[2]!));
    s.set('both', places.slice(0, 2));
    s.draw({ ...toSlots([2]), indexStage: 'vertex' }, NOTHING);
  }),

  test('out-of-range', { profiles: DIRECT3D, params: { index: [16, 17, 257, 4294967295] } }, (s, { index }) => {
    const places = tiles('both', 'old');
    s.begin(places);
    s.draw({ ...toSlots([index], ELL), indexStage: 'vertex' }, seen(ELL, places[0]!));
  }),

  test('leading-vertex', { profiles: DIRECT3D }, (s) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw(
      { vertices: ELL.vertices, viewportIndices: [3, 1, 2, 3, 2, 0], indexStage: 'vertex' },
      seen(ELL, places[3]!),
    );
  }),
];
