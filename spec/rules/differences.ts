import type { Profile } from '../profiles.js';

/** Where the five APIs disagree: a question, the rule that tests it, and each API's answer. */
export interface Disagreement {
  topic: string;
  rule: string;
  answers: Record<Profile, string>;
}

function row(
  topic: string,
  rule: string,
  ...[d3d10, d3d11, d3d12, metal, webgpu]: [string, string, string, string, string]
): Disagreement {
  return { topic, rule, answers: { d3d10, d3d11, d3d12, metal, webgpu, vulkan: '', opengl: '', gles: '', webgl2: '' } };
}

const OPEN = 'undocumented';
const NONE = 'n/a';

export const DISAGREEMENTS: Disagreement[] = [
  row('Slots', 'slot-selection', '16', '16', '16', 'depends on the device', '1'),
  row('Default viewport', 'default-state', 'empty', 'empty', 'empty', 'the target', 'the target'),
  row('No scissor set', 'default-state', 'test is off', 'test is off', 'nothing drawn', 'the target', 'the target'),
  row('Scissor switch', 'scissor-enable', 'one bit', 'one bit', 'always on', 'always on', 'always on'),
  row('Unequal counts', 'count-matching', 'accepted', 'accepted', 'accepted', 'refused', NONE),
  row('Index unwritten', 'default-first-slot', 'slot 0', 'slot 0', 'slot 0', OPEN, NONE),
  row(
    'Index from the count to 15',
    'unset-slots-disabled',
    'nothing drawn',
    'nothing drawn',
    'nothing drawn',
    OPEN,
    NONE,
  ),
  row('Index from 16 up', 'index-out-of-range', 'slot 0', 'slot 0', 'slot 0', OPEN, NONE),
  row(
    'Indices differ in a primitive',
    'leading-vertex',
    'first vertex',
    'first vertex',
    'first vertex',
    'forbidden',
    NONE,
  ),
  row('Viewport edges', 'viewport-bounds', '-16384..16383', '-32768..32767', '-32768..32767', OPEN, '-16384..16383'),
  row(
    'Fractional viewport',
    'fractional-viewport',
    'integers only',
    'exact, cut by floor',
    'exact, cut by floor',
    'rounding undocumented',
    'may be rounded',
  ),
  row('Invalid viewport', 'invalid-viewport-skipped', 'call skipped', 'call skipped', OPEN, OPEN, 'refused'),
  row(
    'Reversed depth range',
    'reversed-depth',
    'call skipped',
    'call skipped',
    'depends on the device',
    'valid',
    'refused',
  ),
  row('Scissor beyond the target', 'oversize-scissor', 'cut', 'cut', 'cut', 'refused', 'refused'),
  row('Empty scissor', 'empty-scissor', 'valid', 'valid', 'valid', OPEN, 'valid'),
  row('Inverted scissor', 'inverted-scissor', OPEN, OPEN, OPEN, OPEN, 'refused'),
  row('Pixel centre on an edge', 'fill-rule', 'top-left', 'top-left', 'top-left', OPEN, 'either way'),
  row('Sub-pixel bits', 'sub-pixel-precision', '8 or more', '8', '8', OPEN, OPEN),
  row('Another target', 'target-change', 'state stays', 'state stays', 'state stays', 'defaults', 'defaults'),
];
