// The near and far planes, and the switch that removes them.
import { ALL, sortedRange, SWITCHED } from '../model/terms.js';
import { after, altering, each, fault, needing, viewportAs } from './fault.js';

const NO_PLANE = () => 1;

const clippingIf = (plane, applies) => altering(plane, (distance, { state }) => (applies(state) ? distance : NO_PLANE));

const planes = [
  fault('near-plane-at-minus-w', ALL, { nearPlane: () => (vertex) => vertex[2] + vertex[3] }),
  fault('no-near-plane', ALL, { nearPlane: () => NO_PLANE }),
  fault('no-far-plane', ALL, { farPlane: () => NO_PLANE }),
  fault('far-plane-at-1-not-w', ALL, { farPlane: () => (vertex) => 1 - vertex[2] }),
  fault('near-plane-excludes-0', ALL, { nearPlane: () => (vertex) => vertex[2] - 1e-7 }),
  fault('far-plane-excludes-w', ALL, { farPlane: () => (vertex) => vertex[3] - vertex[2] - 1e-7 }),
  fault(
    'depth-clip-off-by-default',
    ALL,
    altering('defaultState', (state) => ({ ...state, depthClip: false })),
  ),
  fault(
    'primitive-across-a-depth-plane-dropped',
    ALL,
    altering('clip', (kept, layer, given) =>
      layer.clipsDepth() && given.some(([, , z, w]) => z < 0 || z > w) ? [] : kept,
    ),
  ),
  fault(
    'clipped-to-the-depth-range',
    ALL,
    altering('clipPlanes', (planes, layer, viewport) => {
      const [nearest, farthest] = sortedRange(viewport);
      return layer.clipsDepth()
        ? [...planes, ([, , z, w]) => z - nearest * w, ([, , z, w]) => farthest * w - z]
        : planes;
    }),
  ),
  fault('clipped-after-the-depth-range', ALL, {
    clipPlanes(viewport) {
      this.mapped = ([, , z, w]) => viewport.minDepth * w + z * (viewport.maxDepth - viewport.minDepth);
      return super.clipPlanes(viewport);
    },
    nearPlane() {
      return this.mapped;
    },
    farPlane() {
      return (vertex) => vertex[3] - this.mapped(vertex);
    },
  }),
  fault(
    'equal-depths-draw-nothing',
    ALL,
    viewportAs(({ minDepth, maxDepth }) => minDepth === maxDepth && { width: 0 }),
  ),
];

const switching = [
  fault('depth-clip-always-on', ALL, { clipsDepth: () => true }),
  ...each(['nearPlane', 'farPlane'], (plane) =>
    fault(
      `depth-clip-off-keeps-the-${plane}`,
      ALL,
      { clipsDepth: () => true },
      clippingIf(plane === 'nearPlane' ? 'farPlane' : 'nearPlane', (state) => state.depthClip),
    ),
  ),
  fault('depth-clip-sticks-off', ALL, {
    setRasterizer(command) {
      super.setRasterizer({ ...command, depthClip: this.state.depthClip && command.depthClip });
    },
  }),
  fault(
    'depth-clip-latched-with-the-viewports',
    ALL,
    after('store', ({ state }, kind) => kind === 'viewports' && (state.latched = state.depthClip)),
    {
      clipsDepth() {
        return this.state.latched ?? this.state.depthClip;
      },
    },
  ),
  fault('rasterizer-filter-ignores-depth-clip', ALL, {
    setRasterizer(command) {
      if (!this.state.hasRasterizer || Boolean(command.scissorEnable) !== this.state.scissorEnable)
        super.setRasterizer(command);
      this.state.hasRasterizer = true;
    },
  }),
  fault(
    'depth-clip-off-stops-scissoring',
    ALL,
    altering('isScissoring', (on, { state }) => on && state.depthClip),
  ),
  fault('depth-clip-off-stops-all-clipping', ALL, {
    writableBox(pen, position) {
      return this.state.depthClip ? super.writableBox(pen, position) : pen.scissor;
    },
    implicitScissor(viewport) {
      return this.state.depthClip ? super.implicitScissor(viewport) : this.targetBox();
    },
  }),
  fault(
    'depth-clip-off-needs-scissoring-off',
    SWITCHED,
    altering('clipsDepth', (clips, { state }) => clips || state.scissorEnable),
  ),
];

export default [...planes, ...needing('depth', switching)];
