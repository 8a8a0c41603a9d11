// What Vulkan and the GL family leave to the device, and what they leave undefined.
import { ALL, clamp, ES, GL, intersect, KHRONOS, KINDS, mapFields, PLACE, sortedRange } from '../model/terms.js';
import { altering, same } from '../faults/fault.js';
import { freedom } from './freedom.js';

const VULKAN = ['vulkan'];
const INDEXED = ['vulkan', 'opengl'];

// Limits. The least that each API allows, and more than any case assumes.
const device = (name, profiles, caps) => freedom(name, profiles, () => ({ caps }));
const LEAST = {
  vulkan: { viewports: 16, viewportSize: [4096, 4096], viewportBounds: [-8192, 8191], targetSize: 4096 },
  gles: { viewports: 1, viewportSize: [2048, 2048], viewportBounds: [-32768, 32767], targetSize: 2048 },
};
const LARGE = { viewports: 32, viewportSize: [32768, 20000], viewportBounds: [-65536, 65535], targetSize: 20000 };
device('least-vulkan-limits', VULKAN, LEAST.vulkan);
device('one-viewport', VULKAN, { ...LEAST.vulkan, viewports: 1 });
device('least-es-limits', ES, LEAST.gles);
device('large-unequal-limits', KHRONOS, LARGE);

const undeclared = () => ({ declaration: () => ({}) });
freedom('least-vulkan-limits-undeclared', VULKAN, () => [{ caps: LEAST.vulkan }, undeclared()]);
freedom('least-es-limits-undeclared', ES, () => [{ caps: LEAST.gles }, undeclared()]);
freedom('large-limits-undeclared', KHRONOS, () => [{ caps: LARGE }, undeclared()]);
freedom('es-origin-clamped-as-on-the-desktop', ES, () => ({ clampOrigin: (origin) => clamp(origin, -32768, 32767) }));

const CORE_OPS = [
  'setViewports',
  'setScissorRects',
  'setViewport',
  'setScissorRect',
  'setRasterizer',
  'clear',
  'restart',
];
const CORE_FIELDS = ['op', 'vertices', 'color', 'viewportIndices'];

// It refuses whatever belongs to a feature, so a scene that fails to list one fails here.
freedom('no-features', ALL, () => ({
  declaration() {
    return { ...super.declaration(), features: [] };
  },
  execute(command) {
    const { op, depthClip = true } = command;
    const isCoreField = ([field, value]) => CORE_FIELDS.includes(field) || value === undefined;
    const isCore = op === 'draw' ? Object.entries(command).every(isCoreField) : CORE_OPS.includes(op);
    if (!isCore || !depthClip) this.reject(`${op} needs a feature`);
    super.execute(command);
  },
}));

// Undefined indices. A backend that draws nothing for them fails any case that relies on one.
freedom('doubtful-index-draws-nothing', INDEXED, () => ({
  leadingIndex: ({ indices }) => (new Set(indices).size === 1 ? indices[0] : Infinity),
  outOfRangeSlot: () => Infinity,
}));
freedom('stray-index-wraps', INDEXED, () => ({
  leadingIndex: ({ indices }) => indices.at(-1),
  outOfRangeSlot(index) {
    return index % this.indexLimit();
  },
}));

// GL.
freedom('fractions-dropped-when-set', ['opengl'], () =>
  altering('clampViewport', (v) => mapFields(v, PLACE, Math.trunc)),
);
freedom('last-error-read-first', GL, () => ({
  readError() {
    return this.state.errors.splice(0).at(-1) ?? 'NO_ERROR';
  },
}));

// Vulkan's depth outside the range is undefined unless it is clamped.
freedom('shader-depth-always-clamped', VULKAN, () =>
  altering('depthBounds', (_, __, viewport) => sortedRange(viewport)),
);
freedom('unclamped-shader-depth-is-rubbish', VULKAN, () =>
  altering('shaderDepth', (depth, { state }, _, { viewport: { minDepth, maxDepth } }) =>
    state.depthClip && (depth - minDepth) * (depth - maxDepth) > 0 ? 0.4321 : depth,
  ),
);

/** Refuses what the valid-usage statements forbid, beyond the values that the plain model checks. */
freedom('invalid-usage-rejected', VULKAN, () => ({
  defaultState() {
    return { ...super.defaultState(), isSet: { viewports: [], rects: [] }, counts: {}, isOverridden: false };
  },
  execute(command) {
    const { state } = this;
    const kind = KINDS.find((one) => one in command);
    if (kind && command.op.startsWith('set')) {
      command[kind].forEach((_, at) => (state.isSet[kind][(command.first ?? 0) + at] = true));
      if (command.first === undefined) state.counts[kind] = command[kind].length;
      state.isOverridden ||= Array.isArray(state.pipeline[kind]);
    }
    super.execute(command);
  },
  usePipeline(pipeline, cause) {
    super.usePipeline(pipeline, cause);
    this.state.isOverridden = false;
    for (const kind of KINDS.filter((one) => Array.isArray(pipeline[one]))) this.state.isSet[kind] = [];
    for (const kind of KINDS.filter((one) => pipeline[one] !== undefined)) this.state.counts[kind] = undefined;
  },
  validateDraw() {
    const { pipeline, isSet, counts, isOverridden } = this.state;
    const countOf = (kind) => pipeline[kind]?.length ?? pipeline[kind] ?? counts[kind];
    const isReady = (kind) =>
      Array.isArray(pipeline[kind]) ||
      Array.from({ length: countOf(kind) }, (_, slot) => isSet[kind][slot]).every(Boolean);
    if (isOverridden) this.reject('static state was set since its pipeline was bound');
    if (pipeline.discard) return;
    if (!countOf('viewports') || countOf('viewports') !== countOf('rects'))
      this.reject('the counts are unset or differ');
    if (!KINDS.every(isReady)) this.reject('a slot is unset');
  },
  targetBox() {
    const { width, height } = this.surface;
    return { left: -1, top: -1, right: width + 1, bottom: height + 1 };
  },
  writableBox({ viewport, scissor }, position) {
    return intersect(scissor, this.viewportBox(viewport, position));
  },
  spanWriter(plane, pen, depthAt) {
    const write = super.spanWriter(plane, pen, depthAt);
    return (y, left, right) => {
      this.requireInArea({ left, top: y, right, bottom: y + 1 }, 'a draw');
      write(y, left, right);
    };
  },
  clearBox(aspect) {
    return this.requireInArea(super.clearBox(aspect), 'a clear');
  },
  clearedRects(rects) {
    return rects.map((rect) => this.requireInArea(rect, 'a clear'));
  },
  requireInArea(box, work) {
    return same(intersect(box, this.renderArea), intersect(box, box))
      ? box
      : this.reject(`${work} leaves the render area`);
  },
}));
