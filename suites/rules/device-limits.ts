import { intersect } from '../../spec/rect.js';
import type { Viewport } from '../../spec/scene.js';
import {
  along,
  AXES,
  boxAt,
  ELL,
  FULL,
  NOTHING,
  range,
  rect,
  ROOM,
  test,
  tiles,
  toSlots,
  viewportOver,
  WHOLE_RECT,
  type Place,
} from '../kit/index.js';
import { litIn, startWith, upsideDown, WAYS } from '../kit/pipelines.js';

const INT32_MAX = 2 ** 31 - 1;
const MARK = rect(14, 12, 22, 17);
/** A viewport's height may have either sign. */
const DIRECTIONS = ['x', 'y', 'negative-y'] as const;

function spanning(
  direction: (typeof DIRECTIONS)[number],
  from: number,
  to: number,
): { view: Viewport; area: Place['rect'] } {
  const area = along(direction === 'x' ? 'x' : 'y', from, to, 6, 38);
  const upright = { viewport: viewportOver(area), rect: area };
  return { view: (direction === 'negative-y' ? upsideDown(upright) : upright).viewport, area };
}

export default [
  test(
    'largest-viewport',
    { params: { along: DIRECTIONS, shows: ['start', 'middle', 'end'] }, probes: ['viewportSize', 'viewportBounds'] },
    (s, row) => {
      const size = s.limits.viewportSize[row.along === 'x' ? 0 : 1];
      const from = { start: 9, middle: 20 - Math.floor(size / 2), end: 31 - size }[row.shows];
      const { view, area } = spanning(row.along, from, from + size);
      s.begin({ viewport: view, rect: WHOLE_RECT });
      s.draw(FULL, [intersect(area, WHOLE_RECT)]);
      s.draw({ vertices: boxAt(view, MARK) }, [MARK]);
    },
  ),

  test(
    'largest-in-both-directions',
    { params: { way: WAYS }, probes: ['viewportSize', 'viewportBounds'] },
    (s, { way }) => {
      const [width, height] = s.limits.viewportSize;
      const view = viewportOver(rect(41 - width, 5, 41, 5 + height));
      startWith(s, way, [{ viewport: view, rect: rect(3, 0, 60, 43) }]);
      s.draw(FULL, [rect(3, 5, 41, 43)]);
      s.draw({ vertices: boxAt(view, MARK) }, [MARK]);
    },
  ),

  // The bounds are at least twice the largest size away, so a viewport that touches them is far from the target.
  test(
    'viewport-at-the-bounds',
    {
      params: { along: DIRECTIONS, bound: ['low', 'high'], size: ['small', 'largest'] },
      probes: ['viewportSize', 'viewportBounds'],
    },
    (s, row) => {
      const [low, high] = s.limits.viewportBounds;
      const size = row.size === 'small' ? 40 : s.limits.viewportSize[row.along === 'x' ? 0 : 1];
      const from = row.bound === 'low' ? Math.ceil(low) : Math.floor(high) - size;
      s.begin({ ...ROOM, rect: WHOLE_RECT });
      s.draw(ELL, ELL.covers(ROOM.viewport));
      s.viewport(spanning(row.along, from, from + size).view);
      s.draw(FULL, NOTHING);
    },
  ),

  test(
    'scissor-ends-at-the-largest-integer',
    { params: { axis: AXES, from: [0, 13], way: WAYS } },
    (s, { axis, from, way }) => {
      const place = { ...ROOM, rect: along(axis, from, INT32_MAX, 11, 25) };
      startWith(s, way, [place]);
      s.drawIn(place);
    },
  ),

  test('scissor-starts-near-the-largest-integer', { params: { axis: AXES, size: [0, 40] } }, (s, { axis, size }) => {
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    s.rect(along(axis, INT32_MAX - size, INT32_MAX, 0, 48));
    s.draw(FULL, NOTHING);
  }),

  test('every-slot', { params: { way: WAYS }, probes: ['viewports'] }, (s, { way }) => {
    // Past sixteen the tiles repeat, so each slot gets a draw and a colour of its own, and the last one a new tile.
    const count = s.limits.viewports;
    const places = tiles('both', 'old', count).with(-1, tiles('both', 'new', 1)[0]!);
    startWith(s, way, places);
    for (const slot of range(0, count)) s.draw(count === 1 ? ELL : toSlots([slot], ELL), litIn([places[slot]!], ELL));
  }),
];
