import type { Profile } from '../../spec/profiles.js';
import {
  atDepth,
  band,
  DIRECT3D,
  ELL,
  FULL,
  hasOp,
  IDIOMS,
  KINDS,
  mixed,
  NOTHING,
  OTHER_ROOM,
  profilesWithFeature,
  range,
  rect,
  ROOM,
  scissorModes,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  WHOLE_PLACE,
  withRange,
  withZ,
} from '../kit/index.js';

const kindsOf = (profile: Profile): ('indexed' | 'instanced' | 'indirect')[] =>
  (['indexed', 'instanced', 'indirect'] as const).filter((via) => profilesWithFeature(via).includes(profile));
const eachKind = (profile: Profile): { via: ReturnType<typeof kindsOf> } => ({ via: kindsOf(profile) });
const hasSlots = (_: unknown, profile: Profile): boolean => IDIOMS[profile].slots > 1;

export default [
  test(
    'as-the-first-draw',
    { params: (profile) => ({ via: kindsOf(profile), scissor: scissorModes(profile) }) },
    (s, { via, scissor }) => {
      s.begin(ROOM, scissor);
      s.draw({ ...ELL, via }, seen(ELL, scissor === 'on' ? ROOM : unscissored(ROOM)));
    },
  ),

  // A layer may batch draws of one kind, or flush its state on the path of a plain draw only.
  test(
    'after-a-change',
    {
      params: (profile) => ({
        via: kindsOf(profile),
        kind: KINDS,
        order: ['after-its-own-kind', 'after-a-plain-draw', 'before-a-plain-draw'],
      }),
    },
    (s, { via, kind, order }) => {
      const [first, second] = [ROOM, OTHER_ROOM].map((place) => mixed(kind, place, WHOLE_PLACE));
      s.begin(first!);
      s.draw(order === 'after-a-plain-draw' ? ELL : { ...ELL, via }, seen(ELL, first!));
      s.set(kind, [second!]);
      s.draw(order === 'before-a-plain-draw' ? ELL : { ...ELL, via }, seen(ELL, second!));
    },
  ),

  test('leaves-the-state', { params: eachKind }, (s, { via }) => {
    s.begin(ROOM);
    s.draw({ ...band(0, 3), via }, seen(band(0, 3), ROOM));
    s.drawIn(ROOM, band(1, 3));
    s.draw({ ...band(2, 3), via }, seen(band(2, 3), ROOM));
  }),

  test(
    'after-the-test-is-switched',
    { params: eachKind, when: (_, profile) => IDIOMS[profile].scissorSwitch },
    (s, { via }) => {
      s.begin(ROOM, 'off');
      [false, true, false].forEach((scissorEnable, at) => {
        s.rasterizer({ scissorEnable });
        s.draw({ ...band(at, 3), via }, seen(band(at, 3), scissorEnable ? ROOM : unscissored(ROOM)));
      });
    },
  ),

  test('after-a-restart', { params: eachKind, when: (_, profile) => hasOp(profile, 'restart') }, (s, { via }) => {
    s.begin(ROOM);
    s.draw({ ...FULL, via }, seen(FULL, ROOM));
    s.restart();
    s.begin(ROOM);
    s.draw({ ...ELL, via }, seen(ELL, ROOM));
  }),

  test('empty-scissor', { params: eachKind, when: (_, profile) => IDIOMS[profile].emptyRects }, (s, { via }) => {
    s.begin(ROOM);
    s.draw({ ...ELL, via }, seen(ELL, ROOM));
    s.rect(rect(0, 0, 0, 0));
    s.draw({ ...FULL, via }, NOTHING);
  }),

  test('depth-range-and-clip', { params: eachKind }, (s, { via }) => {
    const place = withRange(ROOM, 0.5, 0.75);
    s.withDepth();
    s.begin(place);
    s.draw({ ...ELL, via }, atDepth(0.5625, seen(ELL, place)));
    s.draw({ ...withZ(FULL, 1.5), via }, NOTHING);
  }),

  test('selects-every-slot', { params: eachKind, when: hasSlots }, (s, { via }) => {
    for (const age of ['old', 'new'] as const) {
      const places = tiles('both', age);
      s.begin(places);
      s.draw({ ...toSlots(range(0, 16), ELL), via }, seen(ELL, ...places));
    }
  }),

  test(
    'unset-slot',
    { profiles: DIRECT3D, params: (profile) => ({ via: kindsOf(profile), kind: KINDS }) },
    (s, { via, kind }) => {
      const places = tiles('both', 'old', 2);
      s.begin(places);
      s.draw({ ...toSlots([0, 1], ELL), via }, seen(ELL, ...places));
      s.set(kind, places.slice(0, 1));
      s.draw({ ...toSlots([1]), via }, NOTHING);
    },
  ),

  test('selects-only-its-own-slot', { params: eachKind, when: hasSlots }, (s, { via }) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw({ ...toSlots([1], ELL), via }, seen(ELL, places[1]!));
  }),

  test('index-out-of-range', { profiles: DIRECT3D, params: eachKind }, (s, { via }) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw({ ...toSlots([17], ELL), via }, seen(ELL, places[0]!));
  }),

  test('leading-vertex', { profiles: DIRECT3D, params: eachKind }, (s, { via }) => {
    const places = tiles('both', 'old', 4);
    s.begin(places);
    s.draw({ vertices: ELL.vertices, viewportIndices: [3, 1, 2, 3, 2, 0], via }, seen(ELL, places[3]!));
  }),
];
