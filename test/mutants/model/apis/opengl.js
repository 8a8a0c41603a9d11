// OpenGL, OpenGL ES and WebGL 2. Every slot always holds a value, and a call that is in error changes nothing.
import { clamp, EDGES, fullRect, fullViewport, intersect, isInverted, mapFields, PLACE, RANGE } from '../terms.js';

function pick(entry, fields) {
  const picked = {};
  for (const field of fields) picked[field] = entry[field];
  return picked;
}

export const gl = {
  /** `slotEnables` holds what `glEnablei` and `glDisablei` have set since the last call for all slots. */
  defaultState() {
    return {
      ...super.defaultState(),
      viewports: Array(this.slotCount()).fill(fullViewport(this.surface)),
      rects: Array(this.slotCount()).fill(fullRect(this.surface)),
      slotEnables: {},
      clipOrigin: 'lower-left',
      clipDepth: 'negative-one-to-one',
      errors: [],
    };
  },

  slotCount() {
    return this.caps.viewports;
  },

  setViewport({ viewport }) {
    this.setEverySlot('viewports', viewport);
  },

  setScissorRect({ rect }) {
    this.setEverySlot('rects', rect);
  },

  setEverySlot(kind, entry) {
    this.setRange(kind, 0, Array(this.slotCount()).fill(entry));
  },

  setArray(kind, given) {
    this.setRange(kind, 0, given);
  },

  setRange(kind, first, given) {
    const list = given.map((entry) => this.receive(kind, entry));
    if (!this.isValidSlotRange(first, list.length)) return this.invalidCall(kind, list, first);
    const fields = this.acceptedFields(kind, list, first);
    const changes = list.map((entry) => pick(kind === 'rects' ? entry : this.clampViewport(entry), fields));
    if (fields.length > 0) this.store(kind, this.merge(kind, first, changes));
  },

  /** A viewport's place and its range come in two calls, and an error in one does not stop the other. */
  acceptedFields(kind, list, first) {
    const isValid = this.isValidCall(kind, list);
    if (!isValid) this.invalidCall(kind, list, first);
    if (kind === 'rects') return isValid ? EDGES : [];
    const isValidRange = list.every(({ minDepth, maxDepth }) => this.isValidRange(minDepth, maxDepth));
    if (!isValidRange) this.raise('INVALID_OPERATION');
    return [...(isValid ? PLACE : []), ...(isValidRange ? RANGE : [])];
  },

  limits() {
    return { lowest: -Infinity, highest: Infinity, smallest: 0, largest: Infinity };
  },

  isValidViewport({ x, y, width, height }) {
    return this.isValidSpan(x, width, this.limits('x')) && this.isValidSpan(y, height, this.limits('y'));
  },

  isValidRect: (rect) => !isInverted(rect),
  isValidDepth: () => true,
  allowsReversedRange: () => true,

  invalidCall() {
    this.raise('INVALID_VALUE');
  },

  raise(error) {
    this.state.errors.push(error);
  },

  clampViewport(viewport) {
    return {
      x: this.clampOrigin(viewport.x, 'x'),
      y: this.clampOrigin(viewport.y, 'y'),
      width: this.clampSize(viewport.width, 'x'),
      height: this.clampSize(viewport.height, 'y'),
      minDepth: this.clampDepth(viewport.minDepth),
      maxDepth: this.clampDepth(viewport.maxDepth),
    };
  },

  clampOrigin(origin) {
    return clamp(origin, ...this.caps.viewportBounds);
  },

  clampSize(size, axis) {
    return Math.min(size, this.caps.viewportSize[axis === 'x' ? 0 : 1]);
  },

  clampDepth: (depth) => clamp(depth, 0, 1),

  setRasterizer(command) {
    this.state.slotEnables = {};
    super.setRasterizer(command);
  },

  setScissorEnable({ slot, enabled }) {
    if (!this.isValidSlotRange(slot, 1)) return this.raise('INVALID_VALUE');
    this.state.slotEnables = { ...this.state.slotEnables, [slot]: enabled };
    this.invalidate('rects', 'setScissorEnable');
  },

  isEnabled(slot) {
    return this.state.slotEnables[slot] ?? this.state.scissorEnable;
  },

  isScissoring(slot) {
    return this.isEnabled(slot);
  },

  setClipControl({ origin, depth }) {
    Object.assign(this.state, { clipOrigin: origin, clipDepth: depth });
  },

  toDevice([x, y, z, w]) {
    const { clipOrigin, clipDepth } = this.state;
    return [x, clipOrigin === 'upper-left' ? y : -y, clipDepth === 'zero-to-one' ? z : (z + w) / 2, w];
  },

  depthBounds(viewport) {
    return this.state.depthClip ? [0, 1] : super.depthBounds(viewport);
  },

  /** What slot 0 leaves of a box that `work` writes: a clear, a blit or a resolve. */
  scissored(box) {
    return this.isScissoring(0) ? intersect(box, this.rectFor(0)) : box;
  },

  clearBox(aspect) {
    return this.scissored(super.clearBox(aspect), 'clear');
  },

  transferBox(command) {
    const box = super.transferBox(command);
    return command.by === 'blit' || command.by === 'resolve' ? this.scissored(box, command.by) : box;
  },

  readState(command) {
    super.readState(command);
    const scissorEnables = Array.from({ length: command.capacity }, (_, slot) => this.readEnable(slot));
    Object.assign(this.readbacks.at(-1), { scissorEnables, error: this.readError() });
  },

  readCount: (_kind, capacity) => capacity,

  readEnable(slot) {
    return this.isEnabled(slot);
  },

  readError() {
    return this.state.errors.splice(0)[0] ?? 'NO_ERROR';
  },
};

/** OpenGL ES, which has one slot of integers and states no bounds for its origin. */
export const oneSlot = {
  slotCount: () => 1,

  receive: (kind, entry) => (kind === 'rects' ? entry : mapFields(entry, RANGE, Math.fround)),

  clampOrigin: (origin) => origin,
};

export const webgl = {
  allowsReversedRange: () => false,
};
