// Fractional viewports and the implicit scissor, which only Direct3D defines.
import { D3D, D3D11_12, EVERYWHERE, mapFields, PLACE, ZERO } from '../model/terms.js';
import { AXES, each, fault, implicitAs, transformingAs, viewportAs } from './fault.js';

export default [
  ...each(AXES, ({ axis, size, low, high }) => [
    ...each([axis, size], (field) => [
      fault(
        `viewport-${field}-truncated`,
        D3D11_12,
        viewportAs((v) => mapFields(v, [field], Math.trunc)),
      ),
      fault(
        `viewport-${field}-rounded`,
        D3D11_12,
        viewportAs((v) => mapFields(v, [field], Math.round)),
      ),
      fault(
        `transform-floors-${field}`,
        D3D11_12,
        transformingAs((v) => mapFields(v, [field], Math.floor)),
      ),
    ]),
    fault(
      `implicit-${high}-floored-before-adding`,
      D3D11_12,
      implicitAs((v) => ({ [high]: Math.floor(v[axis]) + Math.floor(v[size]) })),
    ),
    fault(
      `implicit-${high}-from-a-ceiled-size`,
      D3D11_12,
      implicitAs((v) => ({ [high]: Math.floor(v[axis]) + Math.ceil(v[size]) })),
    ),
    fault(
      `implicit-${high}-from-a-truncated-origin`,
      D3D11_12,
      implicitAs((v) => v[axis] < 0 && { [high]: Math.floor(Math.trunc(v[axis]) + v[size]) }),
    ),
    fault(
      `implicit-${high}-has-an-epsilon`,
      D3D11_12,
      implicitAs((v) => ({ [high]: Math.floor(v[axis] + v[size] + 1 / 64) })),
    ),
    fault(
      `implicit-${low}-ceiled`,
      D3D11_12,
      implicitAs((v) => ({ [low]: Math.ceil(v[axis]) })),
    ),
    fault(
      `implicit-${high}-one-short`,
      D3D,
      implicitAs((v) => ({ [high]: Math.floor(v[axis] + v[size]) - 1 })),
    ),
    fault(
      `viewport-under-one-pixel-of-${size}-is-empty`,
      D3D11_12,
      viewportAs((v) => v[size] < 1 && ZERO.viewports),
    ),
  ]),
  fault(
    'implicit-scissor-only-in-slot-0',
    D3D11_12,
    implicitAs((_, slot) => slot > 0 && EVERYWHERE),
  ),
  fault(
    'implicit-scissor-only-for-a-fractional-origin',
    D3D11_12,
    implicitAs(({ x, y }) => Number.isInteger(x) && Number.isInteger(y) && EVERYWHERE),
  ),
  fault(
    'implicit-scissor-only-for-a-fractional-size',
    D3D11_12,
    implicitAs(({ width, height }) => Number.isInteger(width) && Number.isInteger(height) && EVERYWHERE),
  ),
  fault(
    'viewport-kept-in-4-fractional-bits',
    D3D11_12,
    transformingAs((v) => mapFields(v, PLACE, (value) => Math.round(value * 16) / 16)),
  ),
  fault(
    'implicit-scissor-lost-when-the-rect-is-oversize',
    D3D11_12,
    implicitAs((_, slot, layer) => layer.rectFor(slot).right > layer.surface.width && EVERYWHERE),
  ),
  fault(
    'implicit-scissor-lost-when-the-rect-cuts-the-viewport',
    D3D11_12,
    implicitAs(
      ({ x, y }, slot, layer) =>
        layer.isScissoring(slot) && (layer.rectFor(slot).left > x || layer.rectFor(slot).top > y) && EVERYWHERE,
    ),
  ),
  fault(
    'implicit-scissor-lost-in-slot-15',
    D3D11_12,
    implicitAs((_, slot) => slot === 15 && EVERYWHERE),
  ),
  fault(
    'fractions-kept-only-in-slot-0',
    D3D11_12,
    viewportAs((v, _, slot) => slot > 0 && mapFields(v, PLACE, Math.trunc)),
  ),
  fault(
    'transform-keeps-fractions-only-in-slot-0',
    D3D11_12,
    transformingAs((v, { device }) => v !== device.viewports[0] && mapFields(v, PLACE, Math.floor)),
  ),
  fault(
    'transform-floors-the-fraction-of-a-negative-origin',
    D3D11_12,
    transformingAs((v) => mapFields(v, ['x', 'y'], (origin) => (origin < 0 ? Math.floor(origin) : origin))),
  ),
];
