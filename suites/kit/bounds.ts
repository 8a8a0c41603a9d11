// Viewports on either side of each limit, for the rules that accept, skip or refuse them.
import type { Profile } from '../../spec/profiles.js';
import type { Viewport } from '../../spec/scene.js';
import { IDIOMS } from './apis/index.js';
import { viewport } from './shapes.js';

/** The last valid viewport and the first invalid one. */
export type Boundary = [valid: Viewport, invalid: Viewport];

/** The float32 neighbours of 1 and 0.5, and the smallest normal float32. */
const [ABOVE_ONE, ABOVE_HALF, TINY] = [1 + 2 ** -23, 0.5 + 2 ** -24, 2 ** -126];

const ranged = (minDepth: number, maxDepth: number): Viewport => viewport(40, 20, 8, 6, minDepth, maxDepth);

export const UNIT_RANGE = {
  'min-depth-low': [ranged(0, 0.5), ranged(-TINY, 0.5)],
  'max-depth-high': [ranged(0.5, 1), ranged(0.5, ABOVE_ONE)],
  'both-depths-low': [ranged(0, 0), ranged(-0.5, -0.25)],
  'both-depths-high': [ranged(1, 1), ranged(1.25, 1.5)],
} satisfies Record<string, Boundary>;

const known: Partial<Record<Profile, Record<string, Boundary>>> = {};

export function boundariesOf(profile: Profile): Record<string, Boundary> {
  return (known[profile] ??= listBoundaries(profile));
}

function listBoundaries(profile: Profile): Record<string, Boundary> {
  const { viewportBound, fractionalViewports } = IDIOMS[profile];
  if (viewportBound === undefined) return UNIT_RANGE;
  const low = -viewportBound;
  const high = -low - 1;
  const boundaries: Record<string, Boundary> = {
    left: [viewport(low, 20, 8, 6), viewport(low - 1, 20, 8, 6)],
    top: [viewport(40, low, 8, 6), viewport(40, low - 1, 8, 6)],
    right: [viewport(high - 8, 20, 8, 6), viewport(high - 8, 20, 9, 6)],
    bottom: [viewport(40, high - 6, 8, 6), viewport(40, high - 6, 8, 7)],
    'x-high': [viewport(high, 20, 0, 6), viewport(high + 1, 20, 0, 6)],
    'y-high': [viewport(40, high, 8, 0), viewport(40, high + 1, 8, 0)],
    'right-wraps-int32': [viewport(high - 9, 20, 8, 6), viewport(2 ** 31 - 128, 20, 256, 6)],
    ...UNIT_RANGE,
    'depths-barely-reversed': [ranged(0.5, 0.5), ranged(ABOVE_HALF, 0.5)],
    'depths-reversed': [ranged(0, 1), ranged(1, 0)],
    'depths-of-an-empty-viewport': [viewport(40, 20, 0, 0, 0.25, 0.75), viewport(40, 20, 0, 0, 0.75, 0.25)],
  };
  // A viewport of integers has no signed sizes either.
  if (!fractionalViewports) return boundaries;
  return {
    ...boundaries,
    'left-fraction': [viewport(low, 20, 8.5, 6), viewport(low - 0.5, 20, 8, 6)],
    'top-fraction': [viewport(40, low, 8, 6.5), viewport(40, low - 0.5, 8, 6)],
    'right-fraction': [viewport(high - 8.5, 20, 8.5, 6), viewport(high - 8, 20, 8.5, 6)],
    'bottom-fraction': [viewport(40, high - 6.5, 8, 6.5), viewport(40, high - 6, 8, 6.5)],
    width: [viewport(40, 20, 0, 6), viewport(40, 20, -1, 6)],
    height: [viewport(40, 20, 8, 0), viewport(40, 20, 8, -1)],
    'both-sizes': [viewport(40, 20, 0, 0), viewport(40, 20, -8, -6)],
    'width-fraction': [viewport(80, 20, 0.25, 6), viewport(80, 20, -0.25, 6)],
    'height-fraction': [viewport(40, 60, 8, 0.25), viewport(40, 60, 8, -0.25)],
    'origin-wraps-32-bits': [viewport(0, 0, 8, 6), viewport(2 ** 32, 2 ** 32, 8, 6)],
    'size-wraps-32-bits': [viewport(1, 1, 8, 6), viewport(1, 1, 2 ** 32, 2 ** 32)],
  };
}
