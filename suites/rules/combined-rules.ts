import { COMBINATIONS } from '../combinations/index.js';
import { namesOf, profilesWithFeature, range, test } from '../kit/index.js';
import { drawSampler, type Setting } from '../kit/sampler.js';
import { randomWalk } from '../kit/walk.js';

const WIDE = { width: 75, height: 51 };
const TALL = { width: 51, height: 75 };
const LONG = { width: 291, height: 14 };
const MIXED_W = [2, 0.5, 4, 1];

/** Between them, these pair each value of a field with the scissor test on and with each use of depth. */
const SETTINGS = {
  'no-index': { target: TALL, extraRect: true, scissorEnable: true, depth: 'clip', after: 'restart', ws: MIXED_W },
  'no-index-clamped': { target: LONG, scissorEnable: true, depth: 'clamp', after: 'clear' },
  'no-index-unscissored': { target: WIDE, scissorEnable: false, depth: 'clamp', ws: MIXED_W },
  'only-slot': { target: WIDE, slots: [0, 1], scissorEnable: true, depth: 'none', after: 'clear' },
  'second-slot-unscissored': { target: TALL, slots: [1, 2], scissorEnable: false, depth: 'clip', ws: MIXED_W },
  'middle-slot': {
    target: LONG,
    slots: [5, 7],
    extraRect: true,
    scissorEnable: true,
    depth: 'none',
    after: 'restart',
    ws: MIXED_W,
  },
  'last-slot': { target: LONG, slots: [15, 16], scissorEnable: true, depth: 'clip', after: 'clear', ws: [4] },
  'last-slot-clamped': {
    target: TALL,
    slots: [15, 16],
    scissorEnable: true,
    depth: 'clamp',
    after: 'restart',
    ws: MIXED_W,
  },
} satisfies Record<string, Setting>;

const WITHIN = ['multisample', 'subresources', 'targets', 'bundles', 'deferred'] as const;

const hasSeveral = ({ slots }: Setting): boolean => (slots?.[1] ?? 1) > 1;

export default [
  test('random-walk', { anySlots: true, params: { seed: range(1, 25) } }, (s, { seed }) => randomWalk(s, seed, false)),
  test('random-walk-with-depth', { anySlots: true, params: { seed: range(1, 9) } }, (s, { seed }) => {
    // Where clamping is an extension, half of the walks do without it.
    const isExtension = profilesWithFeature('depth-clamp').includes(s.profile);
    randomWalk(s, 100 + seed, true, !isExtension || seed % 2 === 0);
  }),
  test(
    'sampler',
    {
      anySlots: true,
      when: (row) => row.slots !== 'several' || hasSeveral(SETTINGS[row.setting]),
      params: { setting: namesOf(SETTINGS) },
    },
    (s, { setting }) => drawSampler(s, SETTINGS[setting]),
  ),

  test(
    'sampler-with',
    { params: (profile) => ({ feature: WITHIN.filter((feature) => profilesWithFeature(feature).includes(profile)) }) },
    (s, { feature }) => drawSampler(s, { target: WIDE, scissorEnable: true, depth: 'none', within: feature }),
  ),
  ...COMBINATIONS,
];
