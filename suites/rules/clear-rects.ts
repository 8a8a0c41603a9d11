import type { Rect } from '../../spec/scene.js';
import { besideDraws, PATCH, type Work } from '../kit/beside.js';
import { range, rect } from '../kit/index.js';

function clearing(rects: Rect[]): Work {
  return {
    feature: 'clear-rects',
    multisample: true,
    run(s) {
      const color = s.takeColor();
      s.call({ op: 'clearRects', color, rects }, { color, rects });
    },
  };
}

export default besideDraws({
  one: clearing([PATCH]),
  // More than there are scissor slots, for a layer that clears through those.
  many: clearing(range(0, 18).map((at) => rect(3 * at + 1, at, 3 * at + 3, at + 27))),
});
