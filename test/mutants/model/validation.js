// What an API accepts, and what it does with the rest. Each API gives its own `limits(axis)`.
import { FIELDS, mapFields, Refusal, SLOTS } from './terms.js';

export const validation = {
  /** An argument as the API's own types hold it. */
  receive(kind, entry) {
    return kind === 'rects' ? entry : mapFields(entry, FIELDS.viewports, Math.fround);
  },

  slotCount: () => SLOTS,

  isValidCall(kind, list) {
    return this.isValidCount(kind, list.length) && list.every((entry) => this.isValidEntry(kind, entry));
  },

  isValidCount(_kind, count) {
    return count <= this.slotCount();
  },

  isValidSlotRange(first, count) {
    return first + count <= this.slotCount();
  },

  isValidEntry(kind, entry) {
    return kind === 'viewports' ? this.isValidViewport(entry) : this.isValidRect(entry);
  },

  isValidViewport({ x, y, width, height, minDepth, maxDepth }) {
    return (
      this.isValidSpan(x, width, this.limits('x')) &&
      this.isValidSpan(y, height, this.limits('y')) &&
      this.isValidRange(minDepth, maxDepth)
    );
  },

  isValidSpan(start, size, { lowest, highest, smallest, largest }) {
    return start >= lowest && start + size <= highest && size >= smallest && size <= largest;
  },

  isValidRange(min, max) {
    return this.isValidDepth(min) && this.isValidDepth(max) && (min <= max || this.allowsReversedRange());
  },

  allowsReversedRange: () => false,

  isValidDepth(depth) {
    return depth >= 0 && depth <= 1;
  },

  isValidRect: () => true,

  invalidCall(kind) {
    this.reject(`invalid ${kind}`);
  },

  validateDraw() {},

  countsMatch() {
    const { viewports, rects, rectServesAll } = this.state;
    return rectServesAll || rects.length === viewports.length;
  },

  reject(message) {
    throw new Refusal('rejected', message);
  },
};
