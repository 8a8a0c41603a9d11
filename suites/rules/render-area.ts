import { intersect } from '../../spec/rect.js';
import {
  ELL,
  FULL,
  KINDS,
  mixed,
  namesOf,
  rect,
  ROOM,
  TARGET,
  test,
  tiles,
  viewportOver,
  WHOLE_PLACE,
  WHOLE_RECT,
  type Place,
  type Script,
} from '../kit/index.js';
import { beginPass, drawAll, HALF, startWith, upsideDown, USES, WAYS } from '../kit/pipelines.js';

/** No edge is a multiple of a tile's size. */
const AREA = rect(5, 3, 47, 35);
const ELSEWHERE = rect(27, 21, 61, 45);
const AREAS = {
  inner: AREA,
  origin: rect(0, 0, 21, 13),
  corner: rect(41, 29, 64, 48),
  row: rect(0, 17, 64, 18),
  pixel: rect(33, 9, 34, 10),
};

const over = (area: typeof AREA): Place => ({ viewport: viewportOver(area), rect: area });

/** Only the value of this kind keeps a draw in the area. The other reaches beyond it. */
function confinedBy(kind: 'viewport' | 'scissor', area: typeof AREA): Place {
  return mixed(kind, over(area), over(rect(2, 2, 62, 46)));
}

/** Ways to a pass whose area is the whole target. */
const WIDENINGS: Record<string, (s: Script) => void> = {
  pass: (s) => beginPass(s, WHOLE_RECT),
  target: (s) => {
    s.targets(TARGET, { width: 70, height: 50 });
    s.setTarget(1);
  },
};

export default [
  test('moves-nothing', { params: { set: ['before', 'inside'], way: WAYS } }, (s, { set, way }) => {
    if (set === 'before') startWith(s, way, [ROOM]);
    beginPass(s, AREA);
    if (set === 'inside') startWith(s, way, [ROOM]);
    s.drawIn(ROOM, ELL);
  }),

  test('is-drawn-to-its-edges', { params: { area: namesOf(AREAS), by: KINDS } }, (s, { area, by }) => {
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE, ELL);
    beginPass(s, AREAS[area]);
    s.begin(mixed(by, over(AREAS[area]), WHOLE_PLACE));
    s.draw(FULL, [AREAS[area]]);
  }),

  test('does-not-scale-a-larger-viewport', { params: { height: ['positive', 'negative'] } }, (s, { height }) => {
    const upright = confinedBy('scissor', AREA);
    const place = height === 'positive' ? upright : upsideDown(upright);
    beginPass(s, AREA);
    s.begin(place);
    drawAll(s, [place], ELL);
  }),

  // Drivers cut the scissor to the area. They must do it afresh for each pass, from the value that was set.
  test(
    'does-not-cut-the-state',
    { params: { kept: KINDS, next: ['elsewhere', ...namesOf(WIDENINGS)], state: USES } },
    (s, { kept, next, state }) => {
      const changed = kept === 'viewport' ? 'scissor' : 'viewport';
      const [old, fresh] = [confinedBy(changed, AREA), confinedBy(changed, ELSEWHERE)];
      beginPass(s, AREA);
      s.begin(old);
      if (state === 'used') drawAll(s, [old]);
      if (next === 'elsewhere') beginPass(s, ELSEWHERE);
      else WIDENINGS[next]!(s);
      s.set(changed, [fresh]);
      drawAll(s, [fresh], ELL);
    },
  ),

  test('grows-with-no-call-to-follow', { params: { way: WAYS, next: namesOf(WIDENINGS) } }, (s, { way, next }) => {
    // The first slot lies in the small area, and the others do not.
    const places = tiles('both', 'old', 7);
    beginPass(s, rect(0, 0, 13, 11));
    startWith(s, way, places);
    s.drawEach(places.slice(0, 1));
    WIDENINGS[next]!(s);
    drawAll(s, places, ELL);
  }),

  test('does-not-cut-pending-state', { params: { way: WAYS } }, (s, { way }) => {
    beginPass(s, AREAS.origin);
    startWith(s, way, [ROOM]);
    beginPass(s, WHOLE_RECT);
    s.drawIn(ROOM, ELL);
  }),

  test('ends-with-the-command-buffer', {}, (s) => {
    const small = confinedBy('viewport', AREAS.origin);
    beginPass(s, AREAS.origin);
    s.begin(small);
    drawAll(s, [small]);
    s.restart();
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
  }),

  test(
    'bounds-the-opening-clear',
    {
      params: { area: namesOf(AREAS), clears: ['color', 'depth', 'both'] },
      when: ({ area, clears }) => area === 'inner' || clears === 'color',
    },
    (s, { area, clears }) => {
      const place = { ...ROOM, rect: rect(11, 9, 37, 25) };
      s.begin(WHOLE_PLACE);
      s.drawIn(WHOLE_PLACE, ELL);
      s.begin(place);
      s.drawIn(place);
      beginPass(s, AREAS[area], clears);
      if (area === 'inner') s.drawIn(place, HALF);
    },
  ),

  test(
    'is-cleared-whatever-the-last-one-was',
    { params: { next: ['whole', 'larger', 'elsewhere'] } },
    (s, { next }) => {
      const [small, later] = [confinedBy('scissor', AREAS.origin), confinedBy('scissor', rect(29, 23, 45, 33))];
      beginPass(s, AREAS.origin, 'color');
      s.begin(small);
      drawAll(s, [small], ELL);
      beginPass(s, { whole: undefined, larger: AREA, elsewhere: ELSEWHERE }[next], 'color');
      s.rect(later.rect);
      drawAll(s, [later], ELL);
    },
  ),

  test('does-not-move-a-clear', { params: { clears: ['area', 'parts'] } }, (s, { clears }) => {
    const rects = clears === 'area' ? [AREA] : [rect(5, 3, 19, 11), rect(31, 20, 47, 35)];
    const color = s.takeColor();
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE, ELL);
    beginPass(s, AREA);
    s.begin(ROOM);
    s.call({ op: 'clearRects', color, rects }, { color, rects });
    s.drawIn(ROOM, ELL);
  }),

  test('does-not-bound-a-transfer', { params: { by: ['copy', 'blit', 'resolve'] } }, (s, { by }) => {
    const color = s.takeColor();
    beginPass(s, AREA);
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.call({ op: 'transfer', by, color }, { color });
    s.drawIn(ROOM, ELL);
  }),

  test('multisampled', {}, (s) => {
    const place = confinedBy('viewport', intersect(AREA, ELSEWHERE));
    s.multisampled();
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE, ELL);
    beginPass(s, AREA, 'color');
    s.begin(place);
    drawAll(s, [place], ELL);
  }),
];
