// Metal's undocumented corners, each the other way from the plain model.
import { clamp, EDGES, edgesOf, fullRect, isEmptyRect, isEmptyViewport, mapFields, RANGE } from '../model/terms.js';
import { SLOTS, ZERO } from '../model/terms.js';
import { altering, viewportAs } from '../faults/fault.js';
import { freedom } from './freedom.js';

const METAL = ['metal'];

const refusing = (step, isBad) => () => altering(step, (valid, layer, entry) => valid && !isBad(entry, layer));
freedom('metal-stray-index-draws-nothing', METAL, () => ({ outOfRangeSlot: () => SLOTS }));
freedom('metal-stray-index-clamped', METAL, () => ({
  outOfRangeSlot() {
    return this.state.viewports.length - 1;
  },
}));
freedom('metal-unwritten-index-takes-the-last', METAL, () => ({
  unwrittenIndex() {
    return this.state.viewports.length - 1;
  },
}));
freedom('metal-index-from-the-last-vertex', METAL, () => ({ leadingIndex: ({ indices }) => indices.at(-1) }));
freedom('metal-doubtful-draws-rejected', METAL, () => ({
  validateDraw(command) {
    const { vertices, viewportIndices: indices } = command;
    const { length } = this.state.viewports;
    const isStray = indices ? indices.some((index) => index >= length) : length > 1;
    if (isStray || vertices.length === 0) this.reject('no vertices, or no index among the viewports');
    super.validateDraw(command);
  },
}));
freedom('metal-count-0-accepted', METAL, () => ({ isValidCount: (_, count) => count <= SLOTS }));
freedom('metal-count-0-ignored', METAL, () => ({
  setArray(kind, list) {
    if (list.length > 0) super.setArray(kind, list);
  },
}));
freedom('metal-more-than-16-slots', METAL, () => ({ isValidCount: (_, count) => count > 0 }));
freedom('metal-wide-range-clamped', METAL, () =>
  altering('receive', (entry, _, kind) =>
    kind === 'rects' ? entry : mapFields(entry, RANGE, (depth) => clamp(depth, 0, 1)),
  ),
);
freedom('metal-empty-rect-rejected', METAL, refusing('isValidRect', isEmptyRect));
freedom('metal-empty-viewport-rejected', METAL, refusing('isValidViewport', isEmptyViewport));
freedom(
  'metal-negative-size-rejected',
  METAL,
  refusing('isValidViewport', ({ width, height }) => width < 0 || height < 0),
);
freedom('metal-negative-size-draws-nothing', METAL, () =>
  viewportAs(({ width, height }) => (width < 0 || height < 0) && ZERO.viewports),
);
freedom(
  'metal-oversize-viewport-rejected',
  METAL,
  refusing('isValidViewport', (viewport, { surface }) => {
    const [{ left, top, right, bottom }, target] = [edgesOf(viewport), fullRect(surface)];
    return left < 0 || top < 0 || right > target.right || bottom > target.bottom;
  }),
);
freedom('metal-rects-checked-at-a-draw', METAL, () => ({
  isValidRect: () => true,
  validateDraw(command) {
    if (!this.state.rects.every((rect) => super.isValidRect(rect))) this.reject('a rect leaves the attachment');
    super.validateDraw(command);
  },
}));
freedom('metal-array-of-one-serves-all', METAL, () => ({
  setScissorRects(command) {
    super.setScissorRects(command);
    this.state.rectServesAll = command.rects.length === 1;
  },
}));

// Its fields are unsigned, so a negative edge is the backend's to deal with.
freedom('metal-negative-edge-clamped', METAL, () =>
  altering('receive', (entry, _, kind) =>
    kind === 'rects' ? mapFields(entry, EDGES, (edge) => Math.max(edge, 0)) : entry,
  ),
);
freedom('metal-shader-depth-not-clamped', METAL, () =>
  altering('depthBounds', (bounds, { drawCall }) => (drawCall.depth === undefined ? bounds : [-Infinity, Infinity])),
);
