// The viewport's transform and bounds: axes, origins, integer widths, clamping and clipping.
import { ALL, BUT_METAL, clamp, D3D, D3D11_12, EVERYWHERE, except, fullViewport } from '../model/terms.js';
import { isEmptyViewport, SLOTTED, SWITCHED, ZERO } from '../model/terms.js';
import { altering, AXES, each, fault, implicitAs, transformingAs, viewportAs } from './fault.js';

const upsideDown = ({ y, height }, { surface }) => ({ y: surface.height - y - height });

export default [
  fault('viewport-origin-at-the-bottom', ALL, viewportAs(upsideDown)),
  fault(
    'viewport-origin-at-the-bottom-past-slot-0',
    SLOTTED,
    viewportAs((viewport, layer, slot) => slot > 0 && upsideDown(viewport, layer)),
  ),
  fault('y-flipped-only-in-slot-0', SLOTTED, {
    drawPrimitive(primitive, slot) {
      const vertices = primitive.vertices.map(([x, y, z, w]) => [x, slot > 0 ? -y : y, z, w]);
      super.drawPrimitive({ ...primitive, vertices }, slot);
    },
  }),
  fault(
    'y-flipped-only-without-an-index',
    SLOTTED,
    altering('assemble', (all) =>
      all.map((one) => (one.indices ? { ...one, vertices: one.vertices.map(([x, y, z, w]) => [x, -y, z, w]) } : one)),
    ),
  ),
  fault(
    'viewport-size-transposed',
    ALL,
    viewportAs(({ width, height }) => ({ width: height, height: width })),
  ),
  fault(
    'viewport-acts-only-as-a-scissor',
    ALL,
    transformingAs((_, { surface }) => ({ x: 0, y: 0, width: surface.width, height: surface.height })),
  ),
  fault(
    'every-slot-has-the-scale-of-slot-0',
    SLOTTED,
    transformingAs((_, { state }) => ({ width: state.viewports[0].width, height: state.viewports[0].height })),
  ),
  fault('no-perspective-divide', ALL, { divide: (vertex) => vertex }),
  fault('negative-w-not-clipped', ALL, {
    clip(vertices, planes) {
      return super.clip(
        vertices.map((vertex) => (vertex[3] < 0 ? vertex.map((value) => -value) : vertex)),
        planes,
      );
    },
  }),
  fault(
    'primitive-with-a-negative-w-dropped',
    ALL,
    altering('clip', (kept, _, given) => (given.some(([, , , w]) => w <= 0) ? [] : kept)),
  ),
  fault(
    'primitive-with-every-vertex-outside-dropped',
    ALL,
    altering('clip', (kept, _, given) =>
      given.every(([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) > w) ? [] : kept,
    ),
  ),
  fault(
    'vertices-clamped-to-the-guard-band',
    ALL,
    altering('assemble', (all) =>
      all.map((one) => ({
        ...one,
        vertices: one.vertices.map(([x, y, z, w]) => [clamp(x, -256, 256), clamp(y, -256, 256), z, w]),
      })),
    ),
  ),
  fault('guard-band-shows', ALL, { viewportBox: () => EVERYWHERE, implicitScissor: () => EVERYWHERE }),
  fault(
    'guard-band-shows-with-scissoring-on',
    SWITCHED,
    altering('viewportBox', (box, { state }) => (state.scissorEnable ? EVERYWHERE : box)),
    implicitAs((_v, _slot, { state }) => state.scissorEnable && EVERYWHERE),
  ),
  fault(
    'empty-viewport-is-the-target',
    BUT_METAL,
    viewportAs((viewport, { surface }) => isEmptyViewport(viewport) && fullViewport(surface)),
  ),
  fault(
    'viewport-as-large-as-the-target-taken-as-full',
    BUT_METAL,
    viewportAs(
      ({ width, height }, { surface }) => width === surface.width && height === surface.height && { x: 0, y: 0 },
    ),
  ),
  fault(
    'viewport-that-covers-the-target-taken-as-full',
    BUT_METAL,
    viewportAs(
      ({ x, y, width, height }, { surface }) =>
        x <= 0 &&
        y <= 0 &&
        x + width >= surface.width &&
        y + height >= surface.height && { x: 0, y: 0, width: surface.width, height: surface.height },
    ),
  ),

  ...each(AXES, ({ axis, size, low, high }) => [
    fault(
      `clip-space-${axis}-flipped`,
      ALL,
      transformingAs((v) => ({ [axis]: v[axis] + v[size], [size]: -v[size] })),
    ),
    fault(
      `viewport-${axis}-ignored`,
      ALL,
      viewportAs(() => ({ [axis]: 0 })),
    ),
    fault(
      `viewport-${size}-read-as-${high}`,
      ALL,
      viewportAs((v) => ({ [size]: Math.max(0, v[size] - v[axis]) })),
    ),
    fault(
      `viewport-${size}-one-short`,
      ALL,
      transformingAs((v) => ({ [size]: v[size] - 1 })),
    ),
    fault(
      `half-${size}-rounded-down`,
      ALL,
      transformingAs((v) => Number.isInteger(v[size]) && { [size]: v[size] & ~1 }),
    ),
    ...each([-0.5, 0.5], (shift) =>
      fault(
        `pixel-centres-off-by-${shift}-in-${axis}`,
        ALL,
        transformingAs((v) => ({ [axis]: v[axis] + shift })),
      ),
    ),
    fault(
      `zero-${size}-raised-to-1`,
      except(BUT_METAL, axis === 'x' ? 'vulkan' : []),
      viewportAs((v) => v[size] === 0 && { [size]: 1 }),
    ),
    fault(
      `negative-${axis}-clamped`,
      BUT_METAL,
      viewportAs((v) => ({ [axis]: Math.max(0, v[axis]) })),
    ),
    fault(
      `negative-${axis}-draws-nothing`,
      BUT_METAL,
      viewportAs((v) => v[axis] < 0 && ZERO.viewports),
    ),
    fault(
      `viewport-squeezed-to-the-target-${low}`,
      BUT_METAL,
      viewportAs((v) => v[axis] < 0 && { [axis]: 0, [size]: Math.max(0, v[size] + v[axis]) }),
    ),
    fault(
      `viewport-squeezed-to-the-target-${high}`,
      BUT_METAL,
      viewportAs((v, { surface }) => ({ [size]: clamp(surface[size] - v[axis], 0, v[size]) })),
    ),
    fault(
      `viewport-${size}-clamped-to-the-target`,
      BUT_METAL,
      viewportAs((v, { surface }) => ({ [size]: Math.min(v[size], surface[size]) })),
    ),
    fault(
      `off-target-${axis}-pulled-back`,
      BUT_METAL,
      viewportAs((v, { surface }) => ({ [axis]: Math.min(v[axis], surface[size] - 1) })),
    ),
    fault(
      `viewport-${size}-clamped-to-4096`,
      BUT_METAL,
      viewportAs((v) => ({ [size]: Math.min(v[size], 4096) })),
    ),
    fault(
      `viewport-${size}-clamped-to-16384`,
      D3D,
      viewportAs((v) => ({ [size]: Math.min(v[size], 16384) })),
    ),
    fault(
      `viewport-${axis}-clamped-to-minus-8192`,
      [...D3D, 'vulkan', 'opengl'],
      viewportAs((v) => ({ [axis]: Math.max(v[axis], -8192) })),
    ),
    fault(
      `viewport-${size}-kept-in-int16`,
      D3D11_12,
      viewportAs((v) => v[size] > 32767 && { [size]: 0 }),
    ),
    fault(
      `viewport-${axis}-kept-in-8-bits`,
      ALL,
      viewportAs((v) => v[axis] > 255 && { [axis]: v[axis] % 256 }),
    ),
    fault(
      `viewport-${axis}-kept-in-half-floats`,
      ALL,
      viewportAs((v) => v[axis] > 2048 && { [axis]: v[axis] & ~1 }),
    ),
  ]),
];
