// The tests that a clear, a blit and a resolve share in the OpenGL family, where each is a fill that scissor 0 cuts.
import { intersect, isEmpty, wholeOf } from '../../spec/rect.js';
import type { Rect } from '../../spec/scene.js';
import { enableSlot, scissorBox } from './gl-state.js';
import { EMPTY_PLACE, OTHER_ROOM, ROOM, TARGET, tiles, unscissored, WHOLE_PLACE, WHOLE_RECT } from './places.js';
import type { Script } from './script.js';
import { ELL, rect, viewport } from './shapes.js';
import { namesOf, test, type Test } from './test.js';

/** Makes the call, and says that it writes these rectangles, or else the whole target. */
export type Fill = (s: Script, writes?: Rect[]) => void;

const RECTS = {
  inside: ROOM.rect,
  'one-pixel': rect(37, 13, 38, 14),
  // Layers take a faster path for a rectangle that they think covers the target.
  'all-but-the-left': rect(1, 0, 64, 48),
  'all-but-the-top': rect(0, 1, 64, 48),
  'all-but-the-right': rect(0, 0, 63, 48),
  'all-but-the-bottom': rect(0, 0, 64, 47),
  'target-size-moved-on': scissorBox(5, 3, 64, 48),
  'target-size-moved-back': scissorBox(-5, -3, 64, 48),
  'larger-than-the-target': rect(-7, -9, 100, 90),
  'no-width': rect(20, 5, 20, 30),
  'no-height': rect(5, 20, 30, 20),
  zeros: EMPTY_PLACE.rect,
  'before-the-target': rect(-30, 5, -4, 30),
  'beyond-the-target': rect(5, 50, 30, 70),
};

const VIEWPORTS = {
  small: OTHER_ROOM.viewport,
  empty: EMPTY_PLACE.viewport,
  'off-target': viewport(-40, 60, 30, 20),
};

/** The part of a rectangle that is on a target of this size, if any is. */
export function onTarget(cut: Rect, size = TARGET): Rect[] {
  return [intersect(cut, wholeOf(size))].filter((part) => !isEmpty(part));
}

/** Shows that the backend draws at all, in a corner that no rectangle here has an edge in. */
export function drawControl(s: Script): void {
  const corner = { viewport: viewport(2, 2, 2, 2), rect: WHOLE_RECT };
  s.begin(corner, 'off');
  s.drawIn(corner);
}

/** Each test's name starts with `name`. */
export function fillTests(name: string, fill: Fill): Test[] {
  return [
    test(`${name}-obeys-the-scissor`, { params: { rect: namesOf(RECTS) } }, (s, row) => {
      s.begin(OTHER_ROOM);
      s.drawIn(OTHER_ROOM);
      s.rect(RECTS[row.rect]);
      fill(s, onTarget(RECTS[row.rect]));
      drawControl(s);
    }),

    test(
      `${name}-ignores-the-viewport`,
      { params: { viewport: namesOf(VIEWPORTS), scissor: ['on', 'off'] } },
      (s, row) => {
        s.begin({ viewport: VIEWPORTS[row.viewport], rect: ROOM.rect }, row.scissor);
        fill(s, row.scissor === 'on' ? [ROOM.rect] : undefined);
        drawControl(s);
      },
    ),

    test(`${name}-follows-the-switch`, { params: { to: ['on', 'off'] } }, (s, { to }) => {
      s.begin(ROOM, to === 'on' ? 'off' : 'on');
      s.drawIn(to === 'on' ? unscissored(ROOM) : ROOM);
      s.rasterizer({ scissorEnable: to === 'on' });
      fill(s, to === 'on' ? [ROOM.rect] : undefined);
      drawControl(s);
    }),

    // Layers put a fill off, and must then use the rectangle of its own moment.
    test(`${name}-several-in-a-row`, { params: { first: ['whole', 'cut'] } }, (s, { first }) => {
      if (first === 'whole') fill(s);
      s.enableScissor();
      for (const cut of [ROOM.rect, OTHER_ROOM.rect, rect(20, 10, 40, 35)]) {
        s.rect(cut);
        fill(s, [cut]);
      }
      s.rasterizer({ scissorEnable: false });
      drawControl(s);
    }),

    test(
      `${name}-keeps-the-state`,
      { params: { state: ['used', 'pending'], scissor: ['on', 'off'] } },
      (s, { state, scissor }) => {
        const [old, fresh] = [tiles('both', 'old', s.api.slots), tiles('both', 'new', s.api.slots)];
        const shown = scissor === 'on' ? fresh : fresh.map(unscissored);
        s.begin(old, scissor);
        s.drawEach(scissor === 'on' ? old : old.map(unscissored));
        s.set('both', fresh);
        if (state === 'used') s.drawEach(shown);
        fill(s, scissor === 'on' ? [fresh[0]!.rect] : undefined);
        s.drawEach(shown, ELL);
      },
    ),

    test(`${name}-on-a-large-target`, { params: { rect: ['small', 'nearly-all'] } }, (s, row) => {
      const cut = row.rect === 'small' ? rect(258, 2, 262, 6) : rect(1, 0, 300, 269);
      s.targets({ width: 300, height: 270 });
      s.begin({ ...WHOLE_PLACE, rect: cut });
      fill(s, [cut]);
      drawControl(s);
    }),

    test(`${name}-takes-slot-0`, { profiles: ['opengl'], params: { first: ['small', 'whole'] } }, (s, { first }) => {
      const places = tiles('both', 'old').with(0, { ...ROOM, rect: first === 'small' ? ROOM.rect : WHOLE_RECT });
      s.begin(places);
      s.drawEach(places);
      fill(s, [places[0]!.rect]);
      drawControl(s);
    }),

    test(
      `${name}-takes-the-switch-of-slot-0`,
      { profiles: ['opengl'], params: { first: ['on', 'off'] } },
      (s, { first }) => {
        s.begin(tiles('both', 'old').with(0, ROOM), first === 'on' ? 'off' : 'on');
        enableSlot(s, 0, first === 'on');
        fill(s, first === 'on' ? [ROOM.rect] : undefined);
        drawControl(s);
      },
    ),

    test(`${name}-keeps-each-switch`, { profiles: ['opengl'], params: { first: ['on', 'off'] } }, (s, { first }) => {
      const places = tiles('both', 'old');
      const isOn = (slot: number): boolean => (slot % 3 === 0) === (first === 'on');
      s.set('both', places);
      for (const slot of places.keys()) if (isOn(slot)) enableSlot(s, slot, true);
      fill(s, isOn(0) ? [places[0]!.rect] : undefined);
      s.drawEach(places.map((place, slot) => (isOn(slot) ? place : unscissored(place))));
    }),
  ];
}
