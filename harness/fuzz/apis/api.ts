/** The values that the fuzzer may try on one API, all of which have a documented result there. */
export interface FuzzSpace {
  fractionalViewports: boolean;
  /** A viewport may be empty, or leave the target. */
  viewportsAnywhere: boolean;
  /** A scissor rectangle may be empty, or leave the target. */
  rectsAnywhere: boolean;
  reversedDepth: boolean;
  /** `any` is every 32-bit value, with another on each vertex. `low` is one of the first slots for each primitive. */
  indices: 'any' | 'low' | 'none';
}
