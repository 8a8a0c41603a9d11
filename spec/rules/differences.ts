import { PROFILES, type Profile } from '../profiles.js';

/** Where the APIs disagree: a question, the rule that tests it, and each API's answer. */
export interface Disagreement {
  topic: string;
  rule: string;
  answers: Record<Profile, string>;
}

/** One answer for a whole family, or one for each of its three profiles. */
type Family = string | [string, string, string];
type Answers = [direct3d: Family, metal: string, webgpu: string, vulkan: string, gl: Family];

function row(topic: string, rule: string, ...[direct3d, metal, webgpu, vulkan, gl]: Answers): Disagreement {
  const each = (family: Family): string[] => (Array.isArray(family) ? family : [family, family, family]);
  const all = [...each(direct3d), metal, webgpu, vulkan, ...each(gl)];
  const answers = Object.fromEntries(PROFILES.map((profile, at) => [profile, all[at]!]));
  return { topic, rule, answers: answers as Disagreement['answers'] };
}

const OPEN = 'undocumented';
const NONE = 'n/a';
const INVALID = 'invalid usage';
const ERROR = 'error, call skipped';
const DEVICE = 'depends on the device';

export const DISAGREEMENTS: Disagreement[] = [
  row('Slots', 'slot-selection', '16', DEVICE, '1', '1, or 16 or more', ['16 or more', '1', '1']),
  row('A shorter array', 'atomic-set', 'empties the rest', 'sets the count', NONE, 'sets the count', [
    'keeps the rest',
    NONE,
    NONE,
  ]),
  row('Default viewport', 'default-state', 'empty', 'the target', 'the target', 'must be set', 'the window'),
  row(
    'No scissor set',
    'default-state',
    ['test is off', 'test is off', 'nothing drawn'],
    'the target',
    'the target',
    INVALID,
    'test is off',
  ),
  row('Scissor switch', 'scissor-enable', ['one bit', 'one bit', 'always on'], 'always on', 'always on', 'always on', [
    'one for each slot',
    'one bit',
    'one bit',
  ]),
  row('Unequal counts', 'count-matching', 'accepted', 'refused', NONE, INVALID, ['no counts', NONE, NONE]),
  row('Index unwritten', 'default-first-slot', 'slot 0', OPEN, NONE, 'slot 0', ['slot 0', NONE, NONE]),
  row('Index from the count to 15', 'unset-slots-disabled', 'nothing drawn', OPEN, NONE, 'undefined', [
    'that slot',
    NONE,
    NONE,
  ]),
  row('Index beyond the last slot', 'index-out-of-range', 'slot 0', OPEN, NONE, 'undefined', ['undefined', NONE, NONE]),
  row('Indices differ in a primitive', 'leading-vertex', 'first vertex', 'forbidden', NONE, 'forbidden', [
    DEVICE,
    NONE,
    NONE,
  ]),
  row('Clip-space y = 1', 'viewport-transform', 'first row', 'first row', 'first row', 'last row', 'last row'),
  row('Clip-space z', 'depth-clip', '0 to w', '0 to w', '0 to w', '0 to w', '-w to w'),
  row(
    'Viewport edges',
    'viewport-bounds',
    ['-16384..16383', '-32768..32767', '-32768..32767'],
    OPEN,
    '-16384..16383',
    '-8192..8191 or more',
    ['-32768..32767 or more', OPEN, OPEN],
  ),
  row(
    'Fractional viewport',
    'fractional-viewport',
    ['integers only', 'exact, cut by floor', 'exact, cut by floor'],
    'rounding undocumented',
    'may be rounded',
    'may be rounded',
    ['may be rounded', 'integers only', 'integers only'],
  ),
  row('Viewport of no width', 'empty-viewport', 'valid', OPEN, 'valid', INVALID, 'valid'),
  row(
    'Viewport of negative height',
    'flipped-viewport',
    [NONE, 'call skipped', DEVICE],
    OPEN,
    'refused',
    'flips',
    ERROR,
  ),
  row('Viewport out of bounds', 'invalid-viewport-skipped', [OPEN, 'call skipped', OPEN], OPEN, 'refused', INVALID, [
    'clamped',
    'size clamped',
    'size clamped',
  ]),
  row('Reversed depth range', 'reversed-depth', ['call skipped', 'call skipped', DEVICE], 'valid', 'refused', 'valid', [
    'valid',
    'valid',
    ERROR,
  ]),
  row('Scissor beyond the target', 'oversize-scissor', 'cut', 'refused', 'refused', 'valid', 'cut'),
  row('Scissor with a negative edge', 'negative-scissor', 'cut', NONE, 'refused', INVALID, 'cut'),
  row('Empty scissor', 'empty-scissor', 'valid', OPEN, 'valid', 'valid', 'valid'),
  row('Inverted scissor', 'inverted-scissor', OPEN, OPEN, 'refused', NONE, ERROR),
  row('Pixel centre on an edge', 'fill-rule', 'top-left', OPEN, 'either way', 'either way', 'either way'),
  row('Sub-pixel bits', 'sub-pixel-precision', ['8 or more', '8', '8'], OPEN, OPEN, '4 or more', '4 or more'),
  row('A point beyond the viewport', 'points-lines', 'cut', 'cut', 'cut', DEVICE, [
    'may be drawn',
    'may be drawn',
    'cut',
  ]),
  row(
    'A clear inside a pass',
    'clear-ignores-state',
    'ignores the scissor',
    NONE,
    NONE,
    'ignores the scissor',
    'obeys the scissor',
  ),
  row('Another target', 'target-change', 'state stays', 'defaults', 'defaults', 'state stays', 'state stays'),
];
