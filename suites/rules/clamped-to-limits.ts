import type { Profile } from '../../spec/profiles.js';
import type { Viewport } from '../../spec/scene.js';
import { INT_MAX, INT_MIN, readSlots } from '../kit/gl-state.js';
import {
  along,
  atDepth,
  AXES,
  box,
  boxAt,
  ELL,
  FULL,
  IDIOMS,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  viewportOver,
  WHOLE_RECT,
  withRange,
  Z,
  type Script,
} from '../kit/index.js';

type Axis = (typeof AXES)[number];

/** A viewport that has this origin and size along the axis, and covers 4 to 36 across it. */
const lying = (axis: Axis, origin: number, size: number): Viewport =>
  viewportOver(along(axis, origin, origin + size, 4, 36));
const limitOf = (s: Script, axis: Axis): number => s.limits.viewportSize[axis === 'x' ? 0 : 1];

/** The range that is given, and the one that is kept. */
const RANGES = {
  'near-below': [-0.5, 0.5, 0, 0.5],
  'far-above': [0.5, 3, 0.5, 1],
  'both-outside': [-2, 2, 0, 1],
  'both-below': [-0.5, -0.25, 0, 0],
  'both-above': [1.25, 1.5, 1, 1],
  reversed: [2, -1, 1, 0],
} as const;

/** Each would land on the target if it wrapped at 16 bits, or if its far edge wrapped at 32. */
const FAR_ORIGINS = { highest: INT_MAX, lowest: INT_MIN, 'wraps-high': 2 ** 16 + 8, 'wraps-low': 8 - 2 ** 16 };

const CALLS = ['singular', 'array'] as const;
const hasCall = ({ call }: { call: string }, profile: Profile): boolean =>
  call === 'singular' || IDIOMS[profile].slots > 1;

function setBy(s: Script, call: (typeof CALLS)[number], view: Viewport): void {
  if (call === 'singular') s.viewport(view);
  else s.viewports([view]);
}

export default [
  // The shape starts within a quarter of a pixel of the clamped viewport's edge, and far off the target otherwise.
  test(
    'largest-size',
    { exceeds: ['viewportSize', 'viewportBounds'], params: { axis: AXES, call: CALLS }, when: hasCall },
    (s, { axis, call }) => {
      const start = 2 ** -22;
      const shape = axis === 'x' ? box(start, -0.5, 1.5, 1.5) : box(-0.5, start, 1.5, 1.5);
      s.begin({ ...OTHER_ROOM, rect: WHOLE_RECT });
      setBy(s, call, lying(axis, 8, INT_MAX));
      s.draw(shape, [along(axis, 8, axis === 'x' ? 64 : 48, 4, 36)]);
    },
  ),

  // Every device's limit reaches past the target. The size's low 16 bits do not.
  test(
    'size-past-16-bits',
    { exceeds: ['viewportSize', 'viewportBounds'], params: { axis: AXES, call: CALLS }, when: hasCall },
    (s, { axis, call }) => {
      s.begin({ ...OTHER_ROOM, rect: WHOLE_RECT });
      setBy(s, call, lying(axis, 8, 2 ** 16 + 20));
      s.draw(FULL, [along(axis, 8, axis === 'x' ? 64 : 48, 4, 36)]);
    },
  ),

  // The clamped viewport ends on the target, and its far edge shows the limit to the pixel.
  test(
    'size',
    {
      probes: ['viewportSize'],
      exceeds: ['viewportBounds'],
      params: { axis: AXES, size: ['at-the-limit', 'one-more', 'double'], call: CALLS },
      when: hasCall,
    },
    (s, { axis, size, call }) => {
      const limit = limitOf(s, axis);
      const given = { 'at-the-limit': limit, 'one-more': limit + 1, double: 2 * limit }[size];
      const origin = Math.max(30 - limit, -32768);
      const clamped = lying(axis, origin, limit);
      s.begin({ ...OTHER_ROOM, rect: WHOLE_RECT });
      setBy(s, call, lying(axis, origin, given));
      s.draw(FULL, [along(axis, 0, Math.min(origin + limit, axis === 'x' ? 64 : 48), 4, 36)]);
      s.draw({ vertices: boxAt(clamped, along(axis, 7, 21, 12, 28)) }, [along(axis, 7, 21, 12, 28)]);
    },
  ),

  test(
    'size-read-back',
    {
      probes: ['viewportSize'],
      exceeds: ['viewportBounds'],
      params: { axis: AXES, size: ['one-more', 'largest'], call: CALLS },
      when: hasCall,
    },
    (s, { axis, size, call }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      setBy(s, call, lying(axis, -3, size === 'largest' ? INT_MAX : limitOf(s, axis) + 1));
      readSlots(s, [{ ...ROOM, viewport: lying(axis, -3, limitOf(s, axis)) }]);
    },
  ),

  test(
    'other-slots-are-set',
    { profiles: ['opengl'], exceeds: ['viewportSize', 'viewportBounds'], params: { beyond: ['size', 'origin'] } },
    (s, { beyond }) => {
      const [old, fresh] = [tiles('viewport', 'old', 3), tiles('viewport', 'new', 3)];
      const far = beyond === 'size' ? lying('x', 70, 2 ** 30) : lying('x', 2 ** 30, 128);
      s.begin(old);
      s.drawEach(old);
      s.viewports([fresh[0]!.viewport, far, fresh[2]!.viewport]);
      s.draw(toSlots([0, 1, 2]), seen(FULL, fresh[0]!, fresh[2]!));
    },
  ),

  test(
    'far-origin',
    { exceeds: ['viewportBounds'], params: { axis: AXES, origin: namesOf(FAR_ORIGINS) } },
    (s, { axis, origin }) => {
      s.begin({ ...ROOM, rect: WHOLE_RECT });
      s.drawIn({ ...ROOM, rect: WHOLE_RECT }, ELL);
      s.viewport(lying(axis, FAR_ORIGINS[origin], 40));
      s.draw(FULL, NOTHING);
    },
  ),

  test(
    'origin-read-back',
    { profiles: ['opengl'], probes: ['viewportBounds'], params: { axis: AXES, end: ['low', 'high'], call: CALLS } },
    (s, { axis, end, call }) => {
      const [bound, step] = end === 'low' ? [s.limits.viewportBounds[0], -1] : [s.limits.viewportBounds[1], 1];
      s.begin(ROOM);
      s.drawIn(ROOM);
      for (const beyond of [0, 1, 2 ** 24]) {
        setBy(s, call, lying(axis, Math.trunc(bound) + step * beyond, 40));
        readSlots(s, [{ ...ROOM, viewport: lying(axis, beyond === 0 ? Math.trunc(bound) : bound, 40) }]);
      }
    },
  ),

  test(
    'depth-range',
    {
      params: { range: namesOf(RANGES), call: CALLS },
      when: (row, profile) => hasCall(row, profile) && (row.range !== 'reversed' || IDIOMS[profile].reversedDepth),
    },
    (s, { range, call }) => {
      const [near, far, low, high] = RANGES[range];
      s.withDepth();
      s.begin(withRange(ROOM, 0.125, 0.25));
      setBy(s, call, withRange(ROOM, near, far).viewport);
      s.draw(ELL, atDepth(low + Z * (high - low), seen(ELL, ROOM)));
    },
  ),

  test('depth-range-does-not-refuse-the-viewport', { params: { call: CALLS }, when: hasCall }, (s, { call }) => {
    s.begin({ ...OTHER_ROOM, rect: ROOM.rect });
    setBy(s, call, withRange(ROOM, -2, 2).viewport);
    s.drawIn(ROOM, ELL);
  }),

  test('depth-range-read-back', { params: { call: CALLS }, when: hasCall }, (s, { call }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    for (const [near, far, low, high] of Object.values(RANGES)) {
      if (near > far && !s.api.reversedDepth) continue;
      setBy(s, call, withRange(ROOM, near, far).viewport);
      readSlots(s, [withRange(ROOM, low, high)]);
    }
  }),
];
