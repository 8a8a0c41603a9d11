// Vulkan. Invalid values are rejected, as a validation layer would. State that is undefined is empty.
import { isInverted, KINDS } from '../terms.js';

const INT32_MAX = 2 ** 31 - 1;

export const vulkan = {
  defaultState() {
    return { ...super.defaultState(), pipeline: {} };
  },

  slotCount() {
    return this.caps.viewports;
  },

  limits(axis) {
    const [lowest, highest] = this.caps.viewportBounds;
    const largest = this.caps.viewportSize[axis === 'x' ? 0 : 1];
    return { lowest, highest, largest, smallest: axis === 'x' ? Number.MIN_VALUE : -largest };
  },

  isValidSpan(start, size, limits) {
    return super.isValidSpan(start, size, limits) && start + size >= limits.lowest && start <= limits.highest;
  },

  isValidCount(kind, count) {
    return count > 0 && super.isValidCount(kind, count);
  },

  isValidRect(rect) {
    return !isInverted(rect) && Math.min(rect.left, rect.top) >= 0 && Math.max(rect.right, rect.bottom) <= INT32_MAX;
  },

  allowsReversedRange: () => true,

  setRange(kind, first, given) {
    const list = given.map((entry) => this.receive(kind, entry));
    if (!this.isValidSlotRange(first, list.length) || !this.isValidCall(kind, list)) this.invalidCall(kind, list);
    else this.store(kind, this.merge(kind, first, list));
  },

  setRasterizer(command) {
    super.setRasterizer(command);
    this.usePipeline({}, 'setRasterizer');
  },

  bindPipeline(pipeline) {
    this.usePipeline(pipeline, 'bindPipeline');
  },

  /** Static values replace the command buffer's. Dynamic ones stay as they were set. */
  usePipeline(pipeline, cause) {
    this.state.pipeline = pipeline;
    for (const kind of KINDS) {
      if (Array.isArray(pipeline[kind])) this.applyStatic(kind, pipeline[kind]);
      this.invalidate(kind, cause);
    }
  },

  applyStatic(kind, list) {
    this.setArray(kind, list);
  },

  activeCount() {
    const { viewports = this.state.viewports } = this.state.pipeline;
    return viewports.length ?? viewports;
  },

  indexLimit() {
    return this.activeCount();
  },

  discards() {
    return this.state.pipeline.discard ?? false;
  },

  /** A secondary command buffer inherits nothing, and leaves nothing. */
  executeBundle({ commands }) {
    const blank = () => ({ ...this.defaultState(), depthClip: this.state.depthClip });
    this.switchState(blank(), 'beginBundle');
    for (const command of commands) this.executeBundled(command);
    this.switchState(blank(), 'endBundle');
  },

  executeBundled(command) {
    this.execute(command);
  },

  toDevice: ([x, y, z, w]) => [x, -y, z, w],

  depthBounds(viewport) {
    return this.state.depthClip ? [0, 1] : super.depthBounds(viewport);
  },
};
