// Correct backends, each of which uses a freedom that the documents leave. The suite must fail none of them.
import { variant } from './model/backend.js';
import { depthPlane, isTopLeft, rectangleRound, signedArea } from './model/coverage.js';
import { ALL, clamp, D3D, D3D11_12, edgesOf, EVERYWHERE, fullRect, intersect, isEmptyRect } from './model/terms.js';
import { isEmptyViewport, isInverted, mapFields, PASSES, PLACE, RANGE, SLOTS, ZERO } from './model/terms.js';
import { altering, forKind, rectAs, storing, viewportAs } from './faults/fault.js';

const METAL = ['metal'];
const D3D12 = ['d3d12'];

/** `make` gives fresh overrides each time, so that a freedom can serve alone and in combination. */
const FREEDOMS = new Map();
const freedom = (name, profiles, make) => FREEDOMS.set(name, { profiles, make });

// Ties and precision.
for (const [name, ownsTies] of Object.entries({
  'bottom-left': (dx, dy) => isTopLeft(-dx, dy),
  'top-right': (dx, dy) => isTopLeft(dx, -dy),
  'bottom-right': (dx, dy) => isTopLeft(-dx, -dy),
  'all-in': () => true,
  'all-out': () => false,
})) {
  freedom(`ties-${name}`, PASSES, () => ({ ownsTies }));
}
for (const subPixelBits of [4, 5, 12]) freedom(`${subPixelBits}-bits`, PASSES, () => ({ subPixelBits }));
freedom('4-bits-truncated', PASSES, () => ({ subPixelBits: 4, roundSubPixel: Math.floor }));
for (const subPixelBits of [9, 12]) freedom(`d3d10-${subPixelBits}-bits`, ['d3d10'], () => ({ subPixelBits }));
freedom('d3d10-truncation', ['d3d10'], () => ({ roundSubPixel: Math.floor }));
freedom('sub-pixel-halves-rounded-up', ALL, () => ({ roundSubPixel: Math.round }));
freedom('transform-by-scale-and-offset', ALL, () => ({
  transform(vertex, viewport) {
    const [x, y, z] = this.divide(vertex).map(Math.fround);
    const place = (ndc, origin, half) => this.snap(Math.fround(Math.fround(ndc * half) + Math.fround(origin + half)));
    const depth = Math.fround(this.mapDepth(z, viewport));
    return { x: place(x, viewport.x, viewport.width / 2), y: place(-y, viewport.y, viewport.height / 2), z: depth };
  },
}));

// Direct3D allows an error of 0.6 of a step.
for (const bias of [-0.09, 0.09]) {
  freedom(`sub-pixels-biased-by-${bias}`, ALL, () => ({ roundSubPixel: (steps) => Math.round(steps + bias) }));
}
freedom('transform-in-doubles', ALL, () => ({
  transform(vertex, viewport) {
    const [x, y, z] = this.divide(vertex);
    return {
      x: this.snap(viewport.x + (viewport.width * (x + 1)) / 2),
      y: this.snap(viewport.y + (viewport.height * (1 - y)) / 2),
      z: this.mapDepth(z, viewport),
    };
  },
}));
freedom('divide-by-a-float32-reciprocal', ALL, () => ({
  divide: ([x, y, z, w]) => [x, y, z].map((value) => Math.fround(Math.fround(value) * Math.fround(1 / w))),
}));
freedom('depth-from-unsnapped-vertices', ALL, () => ({
  transform(vertex, viewport) {
    const unsnapped = super.transform.call(Object.create(this, { snap: { value: (at) => at } }), vertex, viewport);
    return { ...super.transform(vertex, viewport), unsnapped };
  },
  fillTriangle(corners, ...rest) {
    const exact = corners.map((corner) => corner.unsnapped ?? corner);
    const depthAt = signedArea(...exact) === 0 ? () => exact[0].z : depthPlane(...exact);
    super.fillTriangle(
      corners.map((corner) => ({ ...corner, z: depthAt(corner.x, corner.y) })),
      ...rest,
    );
  },
}));

// Clipping, and the strip beside a fractional edge.
freedom('geometric-clipping', ALL, () => ({ guardBand: () => 1 }));
freedom('small-guard-band', ALL, () => ({ guardBand: () => 2 }));
freedom('huge-guard-band', ALL, () => ({ guardBand: (size) => 2 ** 23 / size }));
freedom('planes-in-reverse-order', ALL, () => altering('clipPlanes', (planes) => planes.toReversed()));
freedom('w-clipped-at-a-coarse-epsilon', ALL, () =>
  altering('clipPlanes', (planes) => [...planes, ([, , , w]) => w - 1e-5]),
);
freedom('clipping-in-float32', ALL, () => ({
  clip(vertices, planes) {
    const narrow = (all) => all.map((vertex) => vertex.map(Math.fround));
    const cut = (kept, plane) =>
      kept.length < vertices.length ? [] : narrow(super.clip(kept, [(vertex) => Math.fround(plane(vertex))]));
    return planes.reduce(cut, narrow(vertices));
  },
}));
// Only the clipper and the scissors keep a triangle in its viewport.
freedom('geometric-clipping-alone', ALL, () => ({
  guardBand: () => 1,
  viewportBox(...given) {
    return this.topology.startsWith('triangle') ? EVERYWHERE : super.viewportBox(...given);
  },
}));
freedom('strip-lit', D3D11_12, () => ({ viewportBox: () => EVERYWHERE }));

// Viewports that WebGPU and Metal may round.
for (const round of [Math.floor, Math.ceil, Math.round, Math.trunc]) {
  freedom(`viewport-${round.name}`, PASSES, () => viewportAs((viewport) => mapFields(viewport, PLACE, round)));
}
for (const [origin, size] of [
  [Math.floor, Math.ceil],
  [Math.ceil, Math.floor],
]) {
  freedom(`origin-${origin.name}-size-${size.name}`, PASSES, () =>
    viewportAs((viewport) => mapFields(mapFields(viewport, ['x', 'y'], origin), ['width', 'height'], size)),
  );
}

freedom('viewport-cut-as-in-direct3d', PASSES, () =>
  altering('scissorFor', (box, layer, slot) => {
    const viewport = layer.viewportFor(slot);
    return viewport.height < 0 ? box : intersect(box, layer.implicitScissor(viewport));
  }),
);

// Direct3D's inverted rects, which the plain model takes as empty, and its calls with too many rects.
const inOrder = ({ left, top, right, bottom }) =>
  edgesOf({ x: left, y: top, width: right - left, height: bottom - top });
freedom('inverted-rect-keeps-the-previous', D3D, () =>
  storing('rects', (list, old) => list.map((rect, slot) => (isInverted(rect) ? (old[slot] ?? ZERO.rects) : rect))),
);
freedom('inverted-rect-swapped', D3D, () => rectAs(inOrder));
freedom('inverted-rect-skips-the-call', D3D, () => ({ isValidRect: (rect) => !isInverted(rect) }));
freedom('17-rects-applied', D3D, () =>
  forKind('rects', 'invalidCall', (layer, _, list) => layer.store('rects', list.slice(0, SLOTS))),
);

// Direct3D 12's invalid calls, which the plain model skips.
freedom('d3d12-invalid-calls-applied', D3D12, () => ({ isValidCall: () => true }));
freedom('d3d12-invalid-calls-rejected', D3D12, () => ({
  invalidCall() {
    this.reject('Close failed');
  },
}));
freedom('d3d12-inverted-viewport-caps', D3D12, () => ({
  isValidViewport({ y, height, minDepth, maxDepth, ...rest }) {
    const [nearest, farthest] = this.depthBounds({ minDepth, maxDepth });
    return super.isValidViewport({
      ...rest,
      y: Math.min(y, y + height),
      height: Math.abs(height),
      minDepth: nearest,
      maxDepth: farthest,
    });
  },
  implicitScissor(viewport) {
    return super.implicitScissor({ ...viewport, y: edgesOf(viewport).top, height: Math.abs(viewport.height) });
  },
}));
freedom('d3d12-bundle-calls-leak', D3D12, () => ({
  executeBundled(command) {
    this.execute(command);
  },
}));
freedom('d3d12-bundle-calls-rejected', D3D12, () => ({
  executeBundled(command) {
    if (command.op !== 'draw') this.reject('not allowed in a bundle');
    this.draw(command);
  },
}));

// Lines, whose algorithm only Direct3D fixes.
freedom('lines-with-both-ends', PASSES, () => ({ lightsStep: ({ passes, starts, ends }) => passes || starts || ends }));
freedom('lines-with-neither-end', PASSES, () => ({
  lightsStep: ({ passes, starts, ends }) => passes && !starts && !ends,
}));
freedom('lines-as-rectangles', PASSES, () => ({
  fillLine(ends, pen) {
    this.fillPolygon(rectangleRound(ends, 1), pen);
  },
}));

// Metal's undocumented corners, each the other way from the plain model.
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

/** One backend with all of these freedoms, each on the profiles that allow it. */
function combining(name, names) {
  const chosen = names.map((each) => FREEDOMS.get(each));
  return ALL.map((profile) => {
    const allowed = chosen.filter(({ profiles }) => profiles.includes(profile));
    return variant(`${name} on ${profile}`, [profile], ...allowed.map(({ make }) => make()));
  });
}

export const LAWFUL = [
  ...[...FREEDOMS].map(([name, { profiles, make }]) => variant(name, profiles, make())),
  ...combining('coarse arithmetic', [
    '4-bits-truncated',
    'd3d10-truncation',
    'divide-by-a-float32-reciprocal',
    'transform-by-scale-and-offset',
    'geometric-clipping-alone',
    'clipping-in-float32',
    'planes-in-reverse-order',
  ]),
  ...combining('exact arithmetic', ['transform-in-doubles', 'huge-guard-band', 'ties-all-out', '4-bits']),
  ...combining('depth apart from coverage', [
    '4-bits-truncated',
    'd3d10-truncation',
    'geometric-clipping',
    'depth-from-unsnapped-vertices',
  ]),
  ...combining('many freedoms', [
    'ties-bottom-right',
    '4-bits-truncated',
    'd3d10-12-bits',
    'd3d10-truncation',
    'transform-by-scale-and-offset',
    'geometric-clipping',
    'origin-ceil-size-floor',
    'inverted-rect-keeps-the-previous',
    'd3d12-inverted-viewport-caps',
    'd3d12-invalid-calls-rejected',
    'd3d12-bundle-calls-leak',
    'lines-as-rectangles',
    'metal-stray-index-draws-nothing',
    'metal-index-from-the-last-vertex',
    'metal-empty-rect-rejected',
    'metal-oversize-viewport-rejected',
    'metal-array-of-one-serves-all',
  ]),
];
