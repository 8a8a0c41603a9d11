// Arithmetic that holds for flat triangles with w = 1 on a target of a round size, and not beyond.
import { depthPlane } from '../model/coverage.js';
import { ALL, clamp, GL, PASSES } from '../model/terms.js';
import { altering, fault, needing } from './fault.js';

/** Interpolates depth as a shader's input is, where it should be linear on the target. */
const perspectiveDepth = {
  transform(vertex, viewport) {
    return { ...super.transform(vertex, viewport), w: vertex[3] };
  },
  fillTriangle(corners, ...rest) {
    const planeOf = (value) => depthPlane(...corners.map((one) => ({ ...one, z: value(one) / (one.w ?? 1) })));
    this.planes = [planeOf(({ z }) => z), planeOf(() => 1)];
    super.fillTriangle(corners, ...rest);
  },
  spanWriter(plane, pen, depthAt) {
    const [weighted, weight] = this.planes ?? [depthAt, () => 1];
    return super.spanWriter(plane, pen, (x, y) => weighted(x, y) / weight(x, y));
  },
};

export default [
  fault(
    'triangle-with-a-small-w-dropped',
    ALL,
    altering('clip', (kept, _, given) => (given.some(([, , , w]) => w > 0 && w < 1e-3) ? [] : kept)),
  ),
  fault('positions-wrap-in-32-bits', ALL, {
    guardBand: () => 2 ** 40,
    snap(position) {
      return ((super.snap(position) * 256) | 0) / 256;
    },
  }),
  fault('depth-planes-measured-after-the-divide', ALL, {
    nearPlane:
      () =>
      ([, , z, w]) =>
        z / w,
    farPlane:
      () =>
      ([, , z, w]) =>
        1 - z / w,
  }),
  ...needing('depth', [
    fault('depth-interpolated-with-perspective', ALL, perspectiveDepth),
    fault(
      'depth-rows-padded-to-256-bytes',
      ALL,
      altering('endScene', (outcome, { surfaces: [{ width }] }) => {
        const pitch = Math.ceil(width / 64) * 64;
        const padded = (_, at) =>
          at % pitch < width ? outcome.depth[Math.floor(at / pitch) * width + (at % pitch)] : 0;
        return { ...outcome, depth: outcome.depth?.map(padded) };
      }),
    ),
    fault(
      'depth-clip-off-drops-a-triangle-through-the-eye-plane',
      ALL,
      altering('clip', (kept, layer, given) => (!layer.clipsDepth() && given.some(([, , , w]) => w <= 0) ? [] : kept)),
    ),
    fault('depth-clip-off-clamps-z-to-1-not-w', ALL, {
      divide([x, y, z, w]) {
        return super.divide([x, y, this.clipsDepth() || w === 1 ? z : clamp(z, 0, 1), w]);
      },
    }),
    fault(
      'depth-clip-off-only-widens-the-planes',
      ALL,
      altering('clipPlanes', (planes) => [...planes, ([, , z, w]) => 100 * w + z, ([, , z, w]) => 100 * w - z]),
    ),
    fault(
      'depth-of-a-clipped-triangle-is-flat',
      ALL,
      altering('clip', (kept, layer, given) =>
        layer.clipsDepth() && given.some(([, , z, w]) => z < 0 || z > w)
          ? kept.map((vertex) => vertex.with(2, (kept[0][2] / kept[0][3]) * vertex[3]))
          : kept,
      ),
    ),
    fault(
      'default-viewport-does-not-clamp-depth',
      [...PASSES, ...GL],
      altering('defaultState', (state) => ({
        ...state,
        viewports: state.viewports.map((v) => ({ ...v, isDefault: true })),
      })),
      altering('depthBounds', (bounds, _, { isDefault }) => (isDefault ? [-Infinity, Infinity] : bounds)),
    ),
  ]),
];
