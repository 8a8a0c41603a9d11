// What several rules have to say alike.

export const METAL_REFUSES =
  'Metal refuses a scene only with its API validation layer on (`MTL_DEBUG_LAYER=1`), so a backend must run with it.';
