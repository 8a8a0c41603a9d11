import { hasOp } from '../../spec/apis/index.js';
import type { Target } from '../../spec/scene.js';
import { resets } from '../kit/beside.js';
import {
  DIRECT3D,
  ELL,
  GL,
  IDIOMS,
  KINDS,
  mixed,
  namesOf,
  PASS_BASED,
  rect,
  rejection,
  ROOM,
  scissorModes,
  seen,
  TARGET,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
} from '../kit/index.js';

const PARTS = {
  'level-1': { level: 1 },
  'level-3': { level: 3 },
  'layer-2': { layer: 2 },
  'level-2-layer-1': { level: 2, layer: 1 },
} satisfies Record<string, Partial<Target>>;
const NOT_METAL = [...DIRECT3D, 'webgpu', 'vulkan', ...GL] as const;
const part = namesOf(PARTS);

export default [
  test(
    'is-in-its-own-pixels',
    { params: (profile) => ({ part, scissor: scissorModes(profile) }) },
    (s, { part, scissor }) => {
      s.targets({ ...TARGET, ...PARTS[part] });
      s.begin(ROOM, scissor);
      s.drawIn(scissor === 'on' ? ROOM : unscissored(ROOM), ELL);
    },
  ),

  test('reaches-its-far-corner', { params: { part } }, (s, { part }) => {
    const place = { viewport: viewport(24, 16, 40, 32), rect: rect(27, 13, 64, 48) };
    s.targets({ ...TARGET, ...PARTS[part] });
    s.begin(place);
    s.drawIn(place, ELL);
  }),

  test(
    'defaults-cover-the-level',
    { params: { part }, when: (_, profile) => IDIOMS[profile].startsCovering },
    (s, { part }) => {
      s.targets({ ...TARGET, ...PARTS[part] });
      s.enableScissor();
      s.drawIn(WHOLE_PLACE, ELL);
    },
  ),

  // These reach beyond the level, but not beyond the texture's base.
  test(
    'state-beyond-the-level',
    { profiles: [...DIRECT3D, 'vulkan', ...GL], params: { kind: KINDS } },
    (s, { kind }) => {
      const beyond = { viewport: viewport(20, 12, 88, 60), rect: rect(23, 9, 120, 90) };
      const place = mixed(kind, beyond, { viewport: viewport(20, 12, 44, 36), rect: rect(23, 9, 64, 48) });
      s.targets({ ...TARGET, level: 1 });
      s.begin(place);
      s.drawIn(place, ELL);
    },
  ),

  rejection(
    'scissor-beyond-the-level',
    { profiles: PASS_BASED, params: { edge: ['right', 'bottom'] } },
    (s, { edge, valid }) => {
      const whole = rect(11, 3, 64, 48);
      const place = { viewport: ROOM.viewport, rect: { ...whole, [edge]: whole[edge] + (valid ? 0 : 1) } };
      s.targets({ ...TARGET, level: 1 });
      s.begin(place);
      s.drawIn(place, ELL);
    },
  ),

  test(
    'every-slot',
    { params: { part: ['level-1', 'layer-2'] }, when: (_, profile) => IDIOMS[profile].slots > 1 },
    (s, { part }) => {
      const places = tiles('both', 'old');
      s.targets({ ...TARGET, ...PARTS[part] });
      s.begin(places);
      s.drawEach(places, ELL);
    },
  ),

  test('position-is-in-its-own-pixels', { profiles: NOT_METAL, params: { part } }, (s, { part }) => {
    s.targets({ ...TARGET, ...PARTS[part] });
    s.begin(ROOM);
    s.draw({ ...ELL, shade: 'position' }, seen(ELL, ROOM));
  }),

  test('clear', { params: { part }, when: (_, profile) => hasOp(profile, 'clear') }, (s, { part }) => {
    s.targets({ ...TARGET, ...PARTS[part] });
    s.begin(ROOM, 'off');
    s.clear();
    s.drawIn(s.api.scissorSwitch ? unscissored(ROOM) : ROOM, ELL);
  }),

  test('scissored-clear', { profiles: GL, params: { part } }, (s, { part }) => {
    s.targets({ ...TARGET, ...PARTS[part] });
    s.begin(ROOM);
    s.clear([ROOM.rect]);
    s.drawIn(ROOM, ELL);
  }),

  test('scissor-outlasts-a-smaller-level', { when: (_, profile) => !resets(profile) }, (s) => {
    const [small, large] = [viewport(20, 12, 44, 36), viewport(20, 12, 88, 60)];
    const cut = rect(23, 9, 100, 66);
    s.targets({ ...TARGET, level: 1 }, { width: 128, height: 96 });
    s.begin({ viewport: small, rect: cut });
    s.drawIn({ viewport: small, rect: cut }, ELL);
    s.setTarget(1);
    s.viewport(large);
    s.drawIn({ viewport: large, rect: cut }, ELL);
  }),

  test('between-levels', { params: { first: ['base', 'level'] } }, (s, { first }) => {
    const [base, level] = [
      { width: 128, height: 96 },
      { ...TARGET, level: 1 },
    ];
    if (first === 'base') s.targets(base, level);
    else s.targets(level, base);
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    s.setTarget(1);
    if (resets(s.profile)) s.begin(ROOM);
    s.drawIn(ROOM, ELL);
  }),
];
