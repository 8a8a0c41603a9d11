import { along, AXES, boxAt, DIRECT3D, KHRONOS, test, viewport, WHOLE_RECT, type Script } from '../kit/index.js';

const VIEW = viewport(8, 6, 32, 32);
const STEP = 1 / 256;

/** A box whose two edges along the axis lie this far past the centres of 12 and 28, and the first pixel that it lights. */
function drawPastCentres(s: Script, axis: 'x' | 'y', past: number, first: number): void {
  s.begin({ viewport: VIEW, rect: WHOLE_RECT });
  s.draw({ vertices: boxAt(VIEW, along(axis, 12.5 + past, 28.5 + past, 10, 22)) }, [
    along(axis, first, first + 16, 10, 22),
  ]);
}

const EXACTLY_8_BITS = ['d3d11', 'd3d12'] as const;

export default [
  test('one-step-past-a-centre', { profiles: DIRECT3D, params: { axis: AXES }, subPixelBits: 8 }, (s, { axis }) => {
    drawPastCentres(s, axis, STEP, 13);
  }),

  // The specification's tolerance is 0.6 of a step, which leaves each of these only one way to go.
  test(
    'rounds-to-nearest',
    { profiles: EXACTLY_8_BITS, params: { axis: AXES, steps: [0.25, 0.75] }, subPixelBits: 8 },
    (s, { axis, steps }) => {
      drawPastCentres(s, axis, steps * STEP, steps < 0.5 ? 12 : 13);
    },
  ),

  test(
    'viewport-one-step-along',
    { profiles: EXACTLY_8_BITS, params: { axis: AXES }, subPixelBits: 8 },
    (s, { axis }) => {
      s.begin({ viewport: { ...VIEW, [axis]: VIEW[axis] + STEP }, rect: WHOLE_RECT });
      s.draw({ vertices: boxAt(VIEW, along(axis, 12.5, 28.5, 10, 22)) }, [along(axis, 13, 29, 10, 22)]);
    },
  ),

  // Two steps of the coarsest grid, which leaves room for truncating.
  test(
    'an-eighth-from-a-centre',
    { profiles: KHRONOS, params: { axis: AXES, side: ['before', 'past'] }, subPixelBits: 4 },
    (s, { axis, side }) => {
      drawPastCentres(s, axis, side === 'past' ? 1 / 8 : -1 / 8, side === 'past' ? 13 : 12);
    },
  ),
];
