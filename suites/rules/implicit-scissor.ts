import {
  along,
  AXES,
  FULL,
  namesOf,
  rect,
  scissorModes,
  test,
  tiles,
  viewport,
  viewportOver,
  WHOLE_RECT,
} from '../kit/index.js';

/** Along one axis: the viewport's origin and size, the pixels that it lights, and the one that is left open. */
const SPANS: Record<string, { origin: number; size: number; lit: [number, number]; open?: number }> = {
  quarter: { origin: 4.25, size: 10, lit: [4, 14] },
  half: { origin: 4.5, size: 10, lit: [5, 14], open: 4 },
  'three-quarters': { origin: 1.75, size: 32, lit: [2, 33], open: 1 },
  'first-pixel': { origin: 0.625, size: 16, lit: [1, 16], open: 0 },
  'size-only': { origin: 4, size: 10.75, lit: [4, 14] },
  'sum-carries': { origin: 4.75, size: 10.5, lit: [5, 15], open: 4 },
  'sum-is-whole': { origin: 4.25, size: 10.75, lit: [4, 15] },
  'sum-falls-short': { origin: 4.25, size: 10.625, lit: [4, 14] },
  'negative-origin': { origin: -3.25, size: 12, lit: [0, 8] },
  'a-step-short': { origin: 4, size: 16 - 1 / 256, lit: [4, 19] },
  'to-the-next-pixel': { origin: 4.25, size: 0.75, lit: [4, 5] },
  'under-a-pixel': { origin: 4.25, size: 0.5, lit: [4, 4] },
};

export default [
  test(
    'edges-round-down',
    { params: (profile) => ({ axis: AXES, span: namesOf(SPANS), scissor: scissorModes(profile) }) },
    (s, { axis, span, scissor }) => {
      const { origin, size, lit, open } = SPANS[span]!;
      s.begin({ viewport: viewport(50, 38, 8, 6), rect: WHOLE_RECT }, scissor);
      s.draw(FULL, [rect(50, 38, 58, 44)]);
      s.viewport(viewportOver(along(axis, origin, origin + size, 6, 30)));
      s.draw(FULL, [along(axis, ...lit, 6, 30)]);
      if (open !== undefined) s.leaveOpen(along(axis, open, open + 1, 6, 30));
    },
  ),

  test('in-every-slot', { params: (profile) => ({ scissor: scissorModes(profile) }) }, (s, { scissor }) => {
    const whole = tiles('viewport', 'old');
    const larger = whole.map(({ viewport: view }) => ({
      ...view,
      width: view.width + 0.75,
      height: view.height + 0.75,
    }));
    s.begin(
      larger.map((view) => ({ viewport: view, rect: WHOLE_RECT })),
      scissor,
    );
    s.drawEach(whole);
  }),

  test('together-with-the-scissor', {}, (s) => {
    s.begin({ viewport: viewport(8, 6, 32.75, 24.75), rect: rect(11, 9, 50, 40) });
    s.draw(FULL, [rect(11, 9, 40, 30)]);
  }),

  test('beside-an-oversize-scissor', { params: { to: [16384, 2 ** 31 - 1] } }, (s, { to }) => {
    s.begin({ viewport: viewport(8, 6, 32.75, 24.75), rect: rect(0, 0, to, to) });
    s.draw(FULL, [rect(8, 6, 40, 30)]);
  }),

  // As large as the target, and yet it loses the last column and row.
  test('a-fraction-off-the-target', { params: (profile) => ({ scissor: scissorModes(profile) }) }, (s, { scissor }) => {
    s.begin({ viewport: viewport(-0.25, -0.25, 64, 48), rect: WHOLE_RECT }, scissor);
    s.draw(FULL, [rect(0, 0, 63, 47)]);
  }),
];
