import {
  ELL,
  EMPTY_PLACE,
  emptyPlace,
  FULL,
  IDIOMS,
  namesOf,
  NOTHING,
  ROOM,
  scissorModes,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  viewport,
  WHOLE_RECT,
  WITH_SLOTS,
  type Profile,
} from '../kit/index.js';

const EMPTY = {
  'no-width': viewport(20, 10, 0, 16),
  'no-height': viewport(20, 10, 24, 0),
  'no-size': viewport(20, 10, 0, 0),
  zeros: EMPTY_PLACE.viewport,
};

function isValid(row: { viewport: keyof typeof EMPTY }, profile: Profile): boolean {
  return EMPTY[row.viewport].width > 0 || IDIOMS[profile].emptySizes.includes('width');
}

export default [
  test(
    'alone',
    { when: isValid, params: (profile) => ({ viewport: namesOf(EMPTY), scissor: scissorModes(profile) }) },
    (s, row) => {
      const [old, fresh] = [tiles('viewport', 'old', 1), tiles('viewport', 'new', 1)];
      s.begin(old, row.scissor);
      s.drawEach(old);
      s.viewport(EMPTY[row.viewport]);
      s.draw(FULL, NOTHING);
      s.set('viewport', fresh);
      s.drawEach(fresh, ELL);
    },
  ),

  test(
    'among-live-slots',
    { when: isValid, profiles: WITH_SLOTS, params: { viewport: namesOf(EMPTY), slot: [0, 1, 15] } },
    (s, row) => {
      const [old, fresh] = [tiles('viewport', 'old'), tiles('viewport', 'new')];
      s.begin(old);
      s.drawEach(old);
      s.set('viewport', fresh.with(row.slot, { viewport: EMPTY[row.viewport], rect: WHOLE_RECT }));
      s.drawEach(fresh.toSpliced(row.slot, 1), FULL, SLOT_COUNT);
      // Alone, so that it would show even in the place of a live slot.
      s.draw(toSlots([row.slot]), NOTHING);
    },
  ),

  // Layers over APIs with no empty viewport stand an empty scissor in for it, and must put the real one back.
  test('keeps-its-scissor', {}, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.viewport(EMPTY[s.api.emptySizes.includes('width') ? 'no-size' : 'no-height']);
    s.draw(FULL, NOTHING);
    s.viewport(ROOM.viewport);
    s.drawIn(ROOM, ELL);
  }),

  test('at-the-end-of-the-array', { profiles: WITH_SLOTS, params: { live: [1, 14] } }, (s, { live }) => {
    const [old, fresh] = [tiles('viewport', 'old'), tiles('viewport', 'new')];
    s.begin(old);
    s.drawEach(old);
    s.set(
      'viewport',
      fresh.map((place, slot) => (slot < live ? place : emptyPlace(s.profile))),
    );
    s.drawEach(fresh.slice(0, live), FULL, SLOT_COUNT);
  }),
];
