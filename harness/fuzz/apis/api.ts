/** The values that the fuzzer may try on one API, all of which have a documented result there. */
export interface FuzzSpace {
  fractionalViewports: boolean;
  /** A viewport may be empty, or leave the target. */
  viewportsAnywhere: boolean;
  /** A scissor rectangle may be empty, or leave the target. */
  rectsAnywhere: boolean;
  /** Even so, it may not start left of the target or above it. */
  rectsFromZero?: boolean;
  /** A draw among several viewports must write an index. */
  needsIndex?: boolean;
  reversedDepth: boolean;
  /** A viewport may have a negative height. */
  flippedViewports?: boolean;
  /** A negative size is an error with a documented result. */
  negativeSizes?: boolean;
  /** Where clip-space z starts, in multiples of w. 0 when absent. */
  nearZ?: -1;
  /** `any` is every 32-bit value, with another on each vertex. `low` is one of the first slots for each primitive. */
  indices: 'any' | 'low' | 'none';
}
