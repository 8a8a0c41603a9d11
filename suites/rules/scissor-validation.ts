import type { Profile } from '../../spec/profiles.js';
import {
  along,
  AXES,
  ELL,
  FULL,
  IDIOMS,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  rect,
  rejection,
  ROOM,
  SLOT_COUNT,
  tiles,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
} from '../kit/index.js';

/** The last valid rectangle on the 64x48 target, and an invalid one. */
const LIMITS = {
  right: [rect(0, 5, 64, 30), rect(0, 5, 65, 30)],
  bottom: [rect(5, 0, 30, 48), rect(5, 0, 30, 49)],
  'right-by-offset': [rect(40, 5, 64, 30), rect(41, 5, 65, 30)],
  'bottom-by-offset': [rect(5, 30, 30, 48), rect(5, 31, 30, 49)],
  'twelve-wider': [WHOLE_RECT, rect(0, 0, 76, 48)],
  left: [rect(0, 5, 20, 30), rect(-1, 5, 20, 30)],
  top: [rect(5, 0, 30, 20), rect(5, -1, 30, 20)],
  'wholly-outside': [rect(63, 47, 64, 48), rect(64, 48, 65, 49)],
  'width-wraps-16-bits': [rect(1, 5, 21, 30), rect(1, 5, 65536 + 21, 30)],
  'width-wraps-32-bits': [rect(1, 1, 64, 30), rect(1, 1, 2 ** 32, 30)],
  'height-wraps-32-bits': [rect(1, 1, 30, 48), rect(1, 1, 30, 2 ** 32)],
  'size-wraps-32-bits': [rect(1, 1, 64, 48), rect(1, 1, 2 ** 32, 2 ** 32)],
} as const;

/** Metal's documents say nothing of empty or inverted rectangles. */
const WEBGPU_LIMITS = {
  'empty-past-right': [rect(64, 5, 64, 30), rect(65, 5, 65, 30)],
  'empty-past-bottom': [rect(5, 48, 30, 48), rect(5, 49, 30, 49)],
  'negative-width': [rect(12, 5, 12, 30), rect(12, 5, 11, 30)],
  'negative-height': [rect(5, 12, 30, 12), rect(5, 12, 30, 11)],
} as const;

function unlessItFits({ bound }: { bound: keyof typeof LIMITS }, profile: Profile): string | false {
  const { left, top } = LIMITS[bound][1];
  const fits = Math.min(left, top) >= 0 || IDIOMS[profile].takesNegativeRects;
  return !fits && "The fields of Metal's rectangle are unsigned, so a backend cannot pass on an edge of -1 as it is.";
}

export default [
  rejection('limit', { params: { bound: namesOf(LIMITS) }, advisory: unlessItFits }, (s, { bound, valid }) => {
    const scissor = LIMITS[bound][valid ? 0 : 1];
    s.rect(scissor);
    s.draw(FULL, [scissor]);
  }),

  rejection(
    'limit-in-an-array',
    {
      profiles: ['metal'],
      params: { bound: ['right', 'bottom', 'left', 'top'], slot: [0, 1, 15] },
      advisory: unlessItFits,
    },
    (s, { bound, slot, valid }) => {
      const places = tiles('scissor', 'old', slot === 0 ? 1 : SLOT_COUNT).with(slot, {
        viewport: WHOLE_VIEWPORT,
        rect: LIMITS[bound][valid ? 0 : 1],
      });
      s.begin(places);
      s.drawEach(places);
    },
  ),

  rejection('in-a-slot-that-is-not-drawn-to', { profiles: ['metal'] }, (s, { valid }) => {
    s.begin([ROOM, { viewport: WHOLE_VIEWPORT, rect: LIMITS.right[valid ? 0 : 1] }]);
    s.drawEach([ROOM]);
  }),

  rejection('after-a-draw', {}, (s, { valid }) => {
    const places = tiles('viewport', 'old', s.slotsUpTo(3));
    const shared = rect(3, 4, valid ? 64 : 65, 41);
    s.begin(places);
    s.drawEach(places);
    s.rect(shared);
    s.drawEach(places.map(({ viewport }) => ({ viewport, rect: shared })));
  }),

  rejection('against-the-target-not-the-viewport', { params: { axis: AXES } }, (s, { axis, valid }) => {
    const whole = along(axis, 0, 22, 0, 70);
    s.targets({ width: whole.right, height: whole.bottom });
    s.begin({ viewport: viewport(4, 6, 12, 10), rect: along(axis, 7, valid ? 22 : 23, 0, 70) });
    s.draw(FULL, [axis === 'x' ? rect(7, 6, 16, 16) : rect(4, 7, 16, 16)]);
  }),

  rejection('in-one-pass-of-two', { params: { pass: [1, 2] } }, (s, { pass, valid }) => {
    const places = [ROOM, OTHER_ROOM];
    places.forEach((place, at) => {
      if (at > 0) s.restart();
      s.begin(valid || at + 1 !== pass ? place : { ...place, rect: { ...place.rect, right: 65 } });
      s.drawIn(place);
    });
  }),

  rejection(
    'degenerate',
    { profiles: ['webgpu'], params: { bound: namesOf(WEBGPU_LIMITS) } },
    (s, { bound, valid }) => {
      s.drawIn(WHOLE_PLACE, ELL);
      s.rect(WEBGPU_LIMITS[bound][valid ? 0 : 1]);
      s.draw(FULL, NOTHING);
    },
  ),

  rejection('at-the-call', { profiles: ['webgpu'], params: { then: ['end', 'valid-call'] } }, (s, { then, valid }) => {
    s.drawIn(WHOLE_PLACE, ELL);
    s.rect(LIMITS.right[valid ? 0 : 1]);
    if (then === 'end') return;
    s.rect(ROOM.rect);
    s.draw(FULL, [ROOM.rect]);
  }),
];
