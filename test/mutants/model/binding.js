// The back of the layer: before a draw, stale state is translated to a device that has a viewport and an
// always-on scissor in each slot.
import { EVERYWHERE, intersect, KINDS, times, ZERO } from './terms.js';

export const binding = {
  invalidate(kind) {
    this.dirty[kind] = true;
  },

  flush() {
    for (const kind of KINDS) {
      if (this.dirty[kind]) this.upload(kind, this.translate(kind));
      this.dirty[kind] = false;
    }
  },

  upload(kind, list) {
    this.device[kind] = list;
  },

  translate(kind) {
    return times(this.activeCount(), (slot) => (kind === 'viewports' ? this.viewportFor(slot) : this.scissorFor(slot)));
  },

  activeCount() {
    return this.state.viewports.length;
  },

  entryAt(kind, slot) {
    const shared = kind === 'rects' && this.state.rectServesAll;
    return this.state[kind][shared ? 0 : slot] ?? this.unsetEntry(kind, slot);
  },

  unsetEntry(kind) {
    return ZERO[kind];
  },

  viewportFor(slot) {
    return this.entryAt('viewports', slot);
  },

  rectFor(slot) {
    return this.entryAt('rects', slot);
  },

  scissorFor(slot) {
    const rect = this.isScissoring(slot) ? this.rectFor(slot) : EVERYWHERE;
    const implicit = this.hasImplicitScissor() ? this.implicitScissor(this.viewportFor(slot), slot) : EVERYWHERE;
    return intersect(intersect(rect, implicit), this.targetBox());
  },

  isScissoring: () => true,

  hasImplicitScissor: () => false,

  implicitScissor({ x, y, width, height }) {
    const [right, bottom] = [x + width, y + height].map(Math.fround);
    return { left: Math.floor(x), top: Math.floor(y), right: Math.floor(right), bottom: Math.floor(bottom) };
  },

  targetBox() {
    return this.renderArea;
  },
};
