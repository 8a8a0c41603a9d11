/** Released cases whose scenes were wrong, by id or prefix, each with the reason. No other released scene may change. */
export const CORRECTED = {
  'd3d10/combined-rules/sampler':
    'It required that a call with a viewport out of bounds is skipped, which Direct3D 10 does not document.',
};
