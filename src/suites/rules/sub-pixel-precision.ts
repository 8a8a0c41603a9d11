import { along, AXES, boxAt, test, viewport, WHOLE_RECT, type Script } from '../kit/index.js';

const VIEW = viewport(8, 6, 32, 32);
const STEP = 1 / 256;

/** A box whose two edges along the axis lie this far past pixel centres, and the pixels that it then lights. */
function drawPastCentres(s: Script, axis: 'x' | 'y', past: number): void {
  s.begin({ viewport: VIEW, rect: WHOLE_RECT });
  s.draw({ vertices: boxAt(VIEW, along(axis, 12.5 + past, 28.5 + past, 10, 22)) }, [along(axis, 13, 29, 10, 22)]);
}

export default [
  test('one-step-past-a-centre', { params: { axis: AXES }, subPixelBits: 8 }, (s, { axis }) => {
    drawPastCentres(s, axis, STEP);
  }),

  // The specification's tolerance is 0.6 of a step, which leaves three quarters only one way to go.
  test(
    'rounds-to-nearest',
    { profiles: ['d3d11', 'd3d12'], params: { axis: AXES }, subPixelBits: 8 },
    (s, { axis }) => {
      drawPastCentres(s, axis, 0.75 * STEP);
    },
  ),
];
