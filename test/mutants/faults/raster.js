// Direct3D's tie rule and precision, which the other APIs leave open.
import { isTopLeft, signedArea } from '../model/coverage.js';
import { ALL, D3D, D3D11_12 } from '../model/terms.js';
import { altering, AXES, each, fault } from './fault.js';

const TIES = {
  'bottom-left': (dx, dy) => isTopLeft(-dx, dy),
  'top-right': (dx, dy) => isTopLeft(dx, -dy),
  'bottom-right': (dx, dy) => isTopLeft(-dx, -dy),
  'every-edge': () => true,
  'no-edge': () => false,
  'left-and-horizontal-edges': (_, dy) => dy <= 0,
  'left-edges-only': (_, dy) => dy < 0,
  'any-edge-that-faces-up': (dx, dy) => dx > 0 || (dx === 0 && dy < 0),
  'the-other-side-on-back-faces': (dx, dy, winding) => isTopLeft(dx * winding, dy * winding),
};

export default [
  ...each(Object.entries(TIES), ([name, ownsTies]) => fault(`ties-go-to-${name}`, D3D, { ownsTies })),
  ...each([4, 6, 7], (subPixelBits) => fault(`${subPixelBits}-sub-pixel-bits`, D3D, { subPixelBits })),
  fault('12-sub-pixel-bits', D3D11_12, { subPixelBits: 12 }),
  fault('sub-pixels-truncated', D3D11_12, { roundSubPixel: Math.floor }),
  fault('sub-pixels-rounded-up', D3D11_12, { roundSubPixel: Math.ceil }),
  ...each(AXES, ({ axis }) => [
    fault(
      `vertices-snapped-to-pixels-in-${axis}`,
      ALL,
      altering('transform', (point) => ({ ...point, [axis]: Math.round(point[axis]) })),
    ),
    fault(
      `4-sub-pixel-bits-in-${axis}`,
      D3D,
      altering('snap', (snapped, _, position, given) => (given === axis ? Math.round(position * 16) / 16 : snapped)),
    ),
    fault(
      `vertices-nudged-in-${axis}`,
      D3D,
      altering('transform', (point) => ({ ...point, [axis]: point[axis] - 1 / 128 })),
    ),
  ]),
  ...each([1, -1], (culled) =>
    fault(`${culled > 0 ? 'clockwise' : 'anticlockwise'}-triangles-culled`, ALL, {
      fillTriangle(corners, isOuter, pen) {
        if (Math.sign(signedArea(...corners)) !== culled) super.fillTriangle(corners, isOuter, pen);
      },
    }),
  ),
];
