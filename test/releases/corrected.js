/** Released cases whose scenes were wrong, by id or prefix, each with the reason. No other released scene may change. */
export const CORRECTED = {};
