// What each API accepts, and what it does with the rest.
import { FIELDS, isInverted, mapFields, PLACE, Refusal, SLOTS } from './terms.js';

const WEBGPU_MAX_SIDE = 8192;

const LIMITS = {
  d3d10: { lowest: -16384, highest: 16383, smallest: 0, largest: Infinity },
  d3d11: { lowest: -32768, highest: 32767, smallest: 0, largest: Infinity },
  d3d12: { lowest: -32768, highest: 32767, smallest: 0, largest: Infinity },
  metal: { lowest: -Infinity, highest: Infinity, smallest: -Infinity, largest: Infinity },
  webgpu: { lowest: -2 * WEBGPU_MAX_SIDE, highest: 2 * WEBGPU_MAX_SIDE - 1, smallest: 0, largest: WEBGPU_MAX_SIDE },
};

export const validation = {
  /** An argument as the API's own types hold it. */
  receive(kind, entry) {
    if (kind === 'rects' || this.profile === 'metal') return entry;
    if (this.profile === 'd3d10' && !PLACE.every((field) => Number.isInteger(entry[field]))) {
      throw new Refusal('unsupported', 'D3D10_VIEWPORT holds integers');
    }
    return mapFields(entry, FIELDS.viewports, Math.fround);
  },

  isValidCall(kind, list) {
    return this.isValidCount(kind, list.length) && list.every((entry) => this.isValidEntry(kind, entry));
  },

  isValidCount(kind, count) {
    return count <= SLOTS && (count > 0 || this.profile !== 'metal');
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

  /** Takes the axis, though no API has limits that differ between the two. */
  limits() {
    return LIMITS[this.profile];
  },

  isValidSpan(start, size, { lowest, highest, smallest, largest }) {
    return start >= lowest && start + size <= highest && size >= smallest && size <= largest;
  },

  isValidRange(min, max) {
    return this.isValidDepth(min) && this.isValidDepth(max) && (min <= max || this.profile === 'metal');
  },

  isValidDepth(depth) {
    return depth >= 0 && depth <= 1;
  },

  isValidRect(rect) {
    if (!this.hasPasses) return true;
    const { width, height } = this.attachmentSize();
    return !isInverted(rect) && rect.left >= 0 && rect.top >= 0 && rect.right <= width && rect.bottom <= height;
  },

  attachmentSize() {
    return this.surface;
  },

  /** Direct3D skips the call and goes on. */
  invalidCall(kind) {
    if (this.hasPasses) this.reject(`invalid ${kind}`);
  },

  validateDraw({ viewportIndices }) {
    if (this.profile === 'webgpu' && viewportIndices?.some((index) => index !== 0)) {
      throw new Refusal('unsupported', 'WebGPU has one viewport');
    }
    if (this.profile === 'metal' && !this.countsMatch()) this.reject('the viewport and scissor counts differ');
  },

  countsMatch() {
    const { viewports, rects, rectServesAll } = this.state;
    return rectServesAll || rects.length === viewports.length;
  },

  reject(message) {
    throw new Refusal('rejected', message);
  },
};
