// Freedoms of arithmetic, clipping and coverage.
import { depthPlane, isTopLeft, rectangleRound, signedArea } from '../model/coverage.js';
import { ALL, D3D, D3D11_12, ES, EVERYWHERE, except, GL, intersect, mapFields, PASSES, PLACE } from '../model/terms.js';
import { altering, viewportAs } from '../faults/fault.js';
import { freedom } from './freedom.js';

/** These fix neither a tie rule nor the precision. */
const LOOSE = except(ALL, D3D);
const ROUNDING = except(LOOSE, ES);

// Ties and precision.
for (const [name, ownsTies] of Object.entries({
  'bottom-left': (dx, dy) => isTopLeft(-dx, dy),
  'top-right': (dx, dy) => isTopLeft(dx, -dy),
  'bottom-right': (dx, dy) => isTopLeft(-dx, -dy),
})) {
  freedom(`ties-${name}`, LOOSE, () => ({ ownsTies }));
}
// Vulkan and GL give a shared edge to exactly one side.
freedom('ties-all-in', PASSES, () => ({ ownsTies: () => true }));
freedom('ties-all-out', PASSES, () => ({ ownsTies: () => false }));
for (const subPixelBits of [4, 5, 12]) freedom(`${subPixelBits}-bits`, LOOSE, () => ({ subPixelBits }));
freedom('4-bits-truncated', LOOSE, () => ({ subPixelBits: 4, roundSubPixel: Math.floor }));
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

// Viewports that may be rounded.
for (const round of [Math.floor, Math.ceil, Math.round, Math.trunc]) {
  freedom(`viewport-${round.name}`, ROUNDING, () => viewportAs((viewport) => mapFields(viewport, PLACE, round)));
}
for (const [origin, size] of [
  [Math.floor, Math.ceil],
  [Math.ceil, Math.floor],
]) {
  freedom(`origin-${origin.name}-size-${size.name}`, ROUNDING, () =>
    viewportAs((viewport) => mapFields(mapFields(viewport, ['x', 'y'], origin), ['width', 'height'], size)),
  );
}

freedom('viewport-cut-as-in-direct3d', ROUNDING, () =>
  altering('scissorFor', (box, layer, slot) => {
    const viewport = layer.viewportFor(slot);
    return viewport.height < 0 ? box : intersect(box, layer.implicitScissor(viewport));
  }),
);

// Lines, whose algorithm only Direct3D fixes.
freedom('lines-with-both-ends', LOOSE, () => ({ lightsStep: ({ passes, starts, ends }) => passes || starts || ends }));
freedom('lines-with-neither-end', LOOSE, () => ({
  lightsStep: ({ passes, starts, ends }) => passes && !starts && !ends,
}));
freedom('lines-as-rectangles', LOOSE, () => ({
  fillLine(ends, pen) {
    this.fillPolygon(rectangleRound(ends, 1), pen);
  },
}));

// Points and lines at the edge of the viewport.
const isOutside = ([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) > w;
const uncut = (topology) => altering('viewportBox', (box, layer) => (layer.topology === topology ? EVERYWHERE : box));
freedom('points-discarded-by-their-centre', except(LOOSE, 'gles'), () =>
  altering('clip', (kept, _, given) => (given.length === 1 && isOutside(given[0]) ? [] : kept)),
);
freedom('points-not-cut-to-the-viewport', ['vulkan', 'opengl', 'gles'], () => uncut('point-list'));
freedom('lines-not-cut-to-the-viewport', ['vulkan'], () => uncut('line-list'));
freedom('lines-cut-only-by-the-clipper', ['vulkan', 'opengl', 'gles'], () => [
  uncut('line-list'),
  { guardBand: () => 1 },
]);

// The other way up, as a layer with a flipped target has them.
freedom('samples-mirrored', GL, () =>
  altering('createSurface', (surface) => {
    const samples = surface.samples.map(({ plane, position: [x, y] }) => ({ plane, position: [x, 1 - y] }));
    return { ...surface, samples };
  }),
);

freedom('points-and-lines-not-clipped-at-all', ['vulkan'], () => [
  uncut('point-list'),
  uncut('line-list'),
  altering('clipsDepth', (clips, { topology }) => clips && topology.startsWith('triangle')),
]);
