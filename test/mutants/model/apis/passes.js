// What Metal and WebGPU share: state that lasts for one pass, singular calls, and rects that must fit the target.
import { fullRect, fullViewport, isInverted } from '../terms.js';

export const passes = {
  defaultState() {
    const [viewports, rects] = [[fullViewport(this.surface)], [fullRect(this.surface)]];
    return { ...super.defaultState(), viewports, rects, rectServesAll: true };
  },

  breakPass(cause) {
    this.resetState(cause);
  },

  setScissorRects(command) {
    super.setScissorRects(command);
    this.state.rectServesAll = false;
  },

  setViewport({ viewport }) {
    this.setArray('viewports', [viewport]);
  },

  setScissorRect({ rect }) {
    this.setArray('rects', [rect]);
    this.state.rectServesAll = true;
  },

  isValidRect(rect) {
    const { width, height } = this.attachmentSize();
    return !isInverted(rect) && rect.left >= 0 && rect.top >= 0 && rect.right <= width && rect.bottom <= height;
  },

  attachmentSize() {
    return this.surface;
  },
};
