// What Direct3D's documents leave open.
import { clamp, D3D, D3D10_11, EDGES, edgesOf, EVERYWHERE, isInverted, mapFields, SLOTS } from '../model/terms.js';
import { ZERO } from '../model/terms.js';
import { altering, forKind, rectAs, storing, viewportAs } from '../faults/fault.js';
import { freedom } from './freedom.js';

const D3D12 = ['d3d12'];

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

freedom('inverted-rect-is-no-limit', D3D, () => rectAs((rect) => isInverted(rect) && EVERYWHERE));

// Edges below -32768, for which there is no source.
const isFarOut = ({ left, top, right, bottom }) => Math.min(left, top, right, bottom) < -32768;
freedom('far-negative-rect-is-empty', D3D, () => rectAs((rect) => isFarOut(rect) && ZERO.rects));
freedom('far-negative-edge-wraps-in-16-bits', D3D, () =>
  rectAs((rect) => mapFields(rect, EDGES, (edge) => (edge < -32768 ? (edge << 16) >> 16 : edge))),
);

// Direct3D 10's page gives no result for a viewport out of bounds.
const unbounded = () => altering('limits', (limits) => ({ ...limits, lowest: -Infinity, highest: Infinity }));
freedom('d3d10-bounds-unchecked', ['d3d10'], unbounded);
freedom('d3d10-origin-clamped-to-the-bounds', ['d3d10'], () => [
  unbounded(),
  viewportAs((viewport) => mapFields(viewport, ['x', 'y'], (origin) => clamp(origin, -16384, 16383))),
]);

// The count that a getter leaves for an array that is too short, or in Direct3D 10 for rects at all.
const leaving = (kind, count) => () =>
  forKind(kind, 'readArrayCount', ({ state }, _, capacity) => count(state[kind].length, capacity));
freedom(
  'short-array-leaves-the-bound-rects',
  D3D10_11,
  leaving('rects', (bound) => bound),
);
freedom(
  'short-array-leaves-the-bound-viewports',
  D3D10_11,
  leaving('viewports', (bound, capacity) => capacity && bound),
);
freedom(
  'd3d10-rects-leave-the-capacity',
  ['d3d10'],
  leaving('rects', (_, capacity) => capacity),
);
