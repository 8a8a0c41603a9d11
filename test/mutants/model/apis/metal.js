// Metal, with its validation layer on.
export const metal = {
  /** Its viewports are doubles. */
  receive: (_kind, entry) => entry,

  limits() {
    return { lowest: -Infinity, highest: Infinity, smallest: -Infinity, largest: Infinity };
  },

  isValidCount(kind, count) {
    return count > 0 && super.isValidCount(kind, count);
  },

  allowsReversedRange: () => true,

  validateDraw() {
    if (!this.countsMatch()) this.reject('the viewport and scissor counts differ');
  },

  indexLimit() {
    return this.state.viewports.length;
  },
};
