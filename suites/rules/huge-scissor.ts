import { drawControl, onTarget } from '../kit/gl-fills.js';
import { blit, clearDepth, INT_MAX, INT_MIN, readSlots, scissorBox } from '../kit/gl-state.js';
import { along, AXES, FULL, namesOf, OTHER_ROOM, test, tiles, toSlots, WHOLE_VIEWPORT } from '../kit/index.js';

/** An origin and a size. */
const SPANS = {
  'ends-at-the-highest': [0, INT_MAX],
  'ends-one-past-it': [1, INT_MAX],
  'ends-well-past-it': [20, INT_MAX],
  'starts-at-the-highest': [INT_MAX, 1],
  'both-highest': [INT_MAX, INT_MAX],
  // Its far edge would wrap to 16 bits on the target.
  'ends-past-16-bits': [5, 2 ** 16 + 20],
  'starts-past-16-bits': [2 ** 16 + 5, 20],
  'from-the-lowest': [INT_MIN, INT_MAX],
  // No float32 holds either value, and clamping either moves the far edge.
  'from-far-back-to-the-target': [INT_MIN + 30, INT_MAX],
  'from-past-16-bits-to-the-target': [-70001, 70030],
} as const;

const spanning = (axis: 'x' | 'y', span: keyof typeof SPANS): ReturnType<typeof along> =>
  along(axis, SPANS[span][0], SPANS[span][0] + SPANS[span][1], 7, 22);

export default [
  test('cuts', { params: { what: ['draw', 'clear'], axis: AXES, span: namesOf(SPANS) } }, (s, { what, axis, span }) => {
    const cut = spanning(axis, span);
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
    s.begin({ viewport: WHOLE_VIEWPORT, rect: cut });
    if (what === 'draw') s.draw(FULL, onTarget(cut));
    else s.clear(onTarget(cut));
  }),

  test('both-axes', { params: { what: ['draw', 'clear', 'depth-clear', 'blit', 'resolve'] } }, (s, { what }) => {
    const cut = scissorBox(1, 3, INT_MAX, INT_MAX);
    s.begin({ viewport: WHOLE_VIEWPORT, rect: cut });
    if (what === 'draw') s.draw(FULL, onTarget(cut));
    else if (what === 'clear') s.clear(onTarget(cut));
    else if (what === 'depth-clear') clearDepth(s, 0.5, onTarget(cut));
    else blit(s, what, onTarget(cut));
    drawControl(s);
  }),

  test(
    'in-an-array',
    { profiles: ['opengl'], params: { axis: AXES, span: ['ends-well-past-it', 'from-far-back-to-the-target'] } },
    (s, { axis, span }) => {
      const cut = spanning(axis, span);
      s.begin(tiles('scissor', 'old', 4).with(2, { viewport: WHOLE_VIEWPORT, rect: cut }));
      s.draw(toSlots([2]), onTarget(cut));
    },
  ),

  test('read-back', { params: { axis: AXES } }, (s, { axis }) => {
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
    // A layer may shorten a rectangle that ends past 2^31 to keep the sum in range, but no getter may show that.
    for (const span of namesOf(SPANS)) {
      s.rect(spanning(axis, span));
      readSlots(s, [{ ...OTHER_ROOM, rect: spanning(axis, span) }]);
    }
  }),
];
