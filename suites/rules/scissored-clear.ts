import { drawControl, fillTests } from '../kit/gl-fills.js';
import { clearDepth } from '../kit/gl-state.js';
import { atDepth, ELL, NOTHING, OTHER_ROOM, ROOM, seen, test, WHOLE_PLACE, withRange, withZ } from '../kit/index.js';

/** A depth of its own for each clear of a scene, from the colour that it would have had. */
const depthOf = ([red]: readonly number[]): number => 0.375 + red! / 512;

export default [
  ...fillTests('color', (s, writes) => s.clear(writes)),
  ...fillTests('depth', (s, writes) => clearDepth(s, depthOf(s.takeColor()), writes)),

  test('multisampled', { params: { after: ['draw', 'clear-and-draw'] } }, (s, { after }) => {
    s.multisampled();
    if (after === 'clear-and-draw') s.clear();
    s.drawIn(WHOLE_PLACE, ELL);
    s.enableScissor();
    s.rect({ ...ROOM.rect, bottom: 33 });
    s.clear([{ ...ROOM.rect, bottom: 33 }]);
  }),

  // A layer that clears with a draw must not map its depth, nor leave its own range behind.
  test(
    'depth-ignores-the-range',
    { params: { scissor: ['on', 'off'], depth: [0, 0.875] } },
    (s, { scissor, depth }) => {
      const place = withRange({ ...ROOM, viewport: { ...ROOM.viewport, x: 12, height: 18 } }, 0.25, 0.5);
      s.begin(place, scissor);
      clearDepth(s, depth, scissor === 'on' ? [ROOM.rect] : undefined);
      s.draw(ELL, atDepth(0.3125, seen(ELL, place)));
    },
  ),

  test('color-and-depth-in-different-rectangles', { params: { first: ['color', 'depth'] } }, (s, { first }) => {
    s.enableScissor();
    [ROOM.rect, OTHER_ROOM.rect].forEach((cut, at) => {
      s.rect(cut);
      if ((at === 0) === (first === 'color')) s.clear([cut]);
      else clearDepth(s, 0.5, [cut]);
    });
    drawControl(s);
  }),

  test('keeps-the-depth-clamp', { params: { of: ['color', 'depth'], clamp: ['on', 'off'] } }, (s, { of, clamp }) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.25, 0.5));
    s.rasterizer({ scissorEnable: true, depthClip: clamp === 'off' });
    if (of === 'color') s.clear([ROOM.rect]);
    else clearDepth(s, 0.75, [ROOM.rect]);
    s.draw(withZ(ELL, 2), clamp === 'on' ? atDepth(0.5, seen(ELL, ROOM)) : NOTHING);
    drawControl(s);
  }),
];
