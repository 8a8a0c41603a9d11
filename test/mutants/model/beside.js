// Work beside draws: clears, the start of a pass, and transfers. Each asks a step for the box that it writes.
import { fillBox, fillDepth } from './surface.js';
import { fullRect } from './terms.js';

export const beside = {
  clear({ color }) {
    fillBox(this.surface, this.clearBox('color'), color);
  },

  clearDepth({ depth }) {
    fillDepth(this.surface, this.clearBox('depth'), depth);
  },

  /** Takes the aspect, as `loadBox` and `freshBox` do. */
  clearBox() {
    return fullRect(this.surface);
  },

  clearRects({ color, rects }) {
    for (const box of this.clearedRects(rects)) fillBox(this.surface, box, color);
  },

  clearedRects(rects) {
    return rects;
  },

  beginPass({ area = fullRect(this.surface), color, depth }) {
    this.renderArea = area;
    if (color) fillBox(this.surface, this.loadBox('color'), color);
    if (depth !== undefined) fillDepth(this.surface, this.loadBox('depth'), depth);
    this.invalidate('rects', 'beginPass');
    this.breakPass('beginPass');
  },

  loadBox() {
    return this.renderArea;
  },

  transfer(command) {
    fillBox(this.surface, this.transferBox(command), command.color);
    this.breakPass('transfer');
  },

  transferBox({ rect = fullRect(this.surface) }) {
    return rect;
  },

  /** The texture holds whatever was in its memory, until the layer zeroes it. */
  copyFresh({ aspect = 'color' }) {
    const [fill, stale, zero] =
      aspect === 'depth' ? [fillDepth, 0.8125, 0] : [fillBox, [205, 205, 205, 205], [0, 0, 0, 0]];
    fill(this.surface, fullRect(this.surface), stale);
    fill(this.surface, this.freshBox(aspect), zero);
    this.breakPass('copyFresh');
  },

  freshBox() {
    return fullRect(this.surface);
  },
};
