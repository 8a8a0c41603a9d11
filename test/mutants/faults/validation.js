// Validation that is too strict or too lax.
import { ALL, BUT_METAL, clamp, D3D, D3D10_11, except, GL, isEmptyViewport, isInverted } from '../model/terms.js';
import { mapFields, PASSES, PLACE, RANGE, REVERSED_RANGES } from '../model/terms.js';
import { altering, AXES, each, fault } from './fault.js';

/** Where the documents say what becomes of an invalid viewport. */
const CHECKED = [...D3D10_11, 'webgpu'];
const BOUNDED = [...D3D, 'webgpu'];

const limit = (axis, field, change) =>
  altering('limits', (limits, _, given) => (given === axis ? { ...limits, [field]: change(limits[field]) } : limits));

export default [
  ...each(AXES, ({ axis, size, low, high }) => [
    fault(
      `lowest-${axis}-one-too-strict`,
      BOUNDED,
      limit(axis, 'lowest', (bound) => bound + 1),
    ),
    fault(
      `lowest-${axis}-one-too-lax`,
      ['d3d11', 'webgpu'],
      limit(axis, 'lowest', (bound) => bound - 1),
    ),
    fault(
      `highest-${high}-one-too-strict`,
      BOUNDED,
      limit(axis, 'highest', (bound) => bound - 1),
    ),
    fault(
      `highest-${high}-one-too-lax`,
      ['d3d11', 'webgpu'],
      limit(axis, 'highest', (bound) => bound + 1),
    ),
    fault(
      `highest-${high}-compared-after-truncating`,
      ['d3d11', 'webgpu'],
      limit(axis, 'highest', (bound) => bound + 0.99),
    ),
    fault(
      `largest-${size}-one-too-strict`,
      ['webgpu'],
      limit(axis, 'largest', (bound) => bound - 1),
    ),
    fault(
      `largest-${size}-one-too-lax`,
      ['webgpu'],
      limit(axis, 'largest', (bound) => bound + 1),
    ),
    fault(
      `${size}-limited-to-the-largest-texture`,
      D3D,
      limit(axis, 'largest', () => 16384),
    ),
    fault(
      `zero-${size}-is-invalid`,
      except(BUT_METAL, axis === 'x' ? 'vulkan' : []),
      limit(axis, 'smallest', () => Number.MIN_VALUE),
    ),
    fault(
      `${size}-above-minus-1-is-valid`,
      ['d3d11', 'webgpu'],
      limit(axis, 'smallest', () => -0.99),
    ),
    fault(
      `negative-${axis}-is-invalid`,
      BUT_METAL,
      limit(axis, 'lowest', () => 0),
    ),
    fault(
      `viewport-past-the-target-${high}-is-invalid`,
      BUT_METAL,
      altering('isValidViewport', (valid, { surface }, v) => valid && v[axis] + v[size] <= surface[size]),
    ),
    fault(
      `rect-at-the-target-${high}-is-invalid`,
      PASSES,
      altering('attachmentSize', (surface) => mapFields(surface, [size], (side) => side - 1)),
    ),
    fault(
      `rect-one-past-the-target-${high}-is-valid`,
      PASSES,
      altering('attachmentSize', (surface) => mapFields(surface, [size], (side) => side + 1)),
    ),
    fault(
      `rect-validated-by-${size}-alone`,
      PASSES,
      altering(
        'isValidRect',
        (valid, layer, rect) =>
          valid || (rect[low] > 0 && layer.isValidRect({ ...rect, [low]: 0, [high]: rect[high] - rect[low] })),
      ),
    ),
    fault(
      `negative-${low}-is-valid`,
      ['webgpu'],
      altering('isValidRect', (valid, layer, rect) =>
        rect[low] < 0 ? layer.isValidRect({ ...rect, [low]: 0 }) : valid,
      ),
    ),
    fault(
      `empty-rect-at-the-target-${high}-is-invalid`,
      ['webgpu'],
      altering('isValidRect', (valid, { surface }, rect) => valid && rect[low] < surface[size]),
    ),
    fault(
      `rect-of-zero-${size}-is-not-validated`,
      ['webgpu'],
      altering('isValidRect', (valid, _, rect) => valid || rect[low] === rect[high]),
    ),
  ]),
  fault('bounds-apply-to-origin-and-size-apart', ['d3d11', 'webgpu'], {
    isValidSpan(start, size, limits) {
      return (
        super.isValidSpan(start, 0, limits) &&
        size >= 0 &&
        size <= Math.min(limits.largest, limits.highest - limits.lowest)
      );
    },
  }),
  fault(
    'bounds-of-d3d10-apply',
    ['d3d11', 'd3d12'],
    altering('limits', (limits) => ({ ...limits, lowest: -16384, highest: 16383 })),
  ),
  fault(
    'fractional-viewport-is-invalid',
    ['d3d11', 'd3d12', ...PASSES, 'vulkan', 'opengl'],
    altering('isValidViewport', (valid, _, v) => valid && PLACE.every((field) => Number.isInteger(v[field]))),
  ),
  fault(
    'empty-viewport-is-not-validated',
    [...CHECKED, ...GL],
    altering('isValidViewport', (valid, _, v) => valid || isEmptyViewport(v)),
  ),
  fault('negative-depth-is-valid', CHECKED, { isValidDepth: (depth) => depth <= 1 }),
  fault('depth-above-1-is-valid', CHECKED, { isValidDepth: (depth) => depth >= 0 }),
  fault('depth-validated-with-an-epsilon', CHECKED, { isValidDepth: (depth) => depth >= -0.001 && depth <= 1.001 }),
  fault(
    'depth-clamped-before-validation',
    CHECKED,
    altering('receive', (entry, _, kind) =>
      kind === 'viewports' ? mapFields(entry, RANGE, (depth) => clamp(depth, 0, 1)) : entry,
    ),
  ),
  fault(
    'equal-depths-are-invalid',
    ALL,
    altering('isValidRange', (valid, _, min, max) => valid && min !== max),
  ),
  fault(
    'min-depth-1-is-invalid',
    ALL,
    altering('isValidRange', (valid, _, min) => valid && min < 1),
  ),
  fault(
    'reversed-range-is-invalid',
    REVERSED_RANGES,
    altering('isValidRange', (valid, _, min, max) => valid && min <= max),
  ),
  fault(
    'inverted-rect-is-valid',
    ['webgpu', ...GL],
    altering('isValidRect', (valid, _, rect) => valid || isInverted(rect)),
  ),
  fault(
    'rect-validated-against-a-transposed-target',
    PASSES,
    altering('attachmentSize', ({ width, height }) => ({ width: height, height: width })),
  ),
  fault(
    'rect-must-lie-in-the-viewport',
    PASSES,
    altering(
      'isValidRect',
      (valid, { state }, { right }) => valid && state.viewports.some(({ x, width }) => right <= x + width),
    ),
  ),
  fault(
    'range-order-validated-with-an-epsilon',
    CHECKED,
    altering(
      'isValidRange',
      (valid, layer, min, max) => valid || (min - max < 0.001 && layer.isValidDepth(min) && layer.isValidDepth(max)),
    ),
  ),
  // A Direct3D 10 viewport cannot hold such an origin.
  fault('bounds-validated-in-int32', ['d3d11', 'webgpu'], {
    isValidSpan(start, size, limits) {
      return super.isValidSpan(start, size, limits) || (start >= 2 ** 31 && super.isValidSpan(start | 0, size, limits));
    },
  }),
];
