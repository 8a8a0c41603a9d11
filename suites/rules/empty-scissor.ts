import {
  EMPTY_PLACE,
  FULL,
  namesOf,
  NOTHING,
  rect,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
} from '../kit/index.js';

const EMPTY = {
  'no-width': rect(20, 10, 20, 30),
  'no-height': rect(20, 10, 44, 10),
  zeros: EMPTY_PLACE.rect,
  'far-corner': rect(64, 48, 64, 48),
};

export default [
  test('alone', { params: { rect: namesOf(EMPTY) } }, (s, row) => {
    const [old, fresh] = [tiles('scissor', 'old', 1), tiles('scissor', 'new', 1)];
    s.begin(old);
    s.drawEach(old);
    s.rect(EMPTY[row.rect]);
    s.draw(FULL, NOTHING);
    s.set('scissor', fresh);
    s.drawEach(fresh);
  }),

  test(
    'among-live-slots',
    { profiles: WITH_SLOTS, params: { rect: ['no-width', 'no-height', 'zeros'], slot: [0, 1, 15] } },
    (s, row) => {
      const [old, fresh] = [tiles('scissor', 'old'), tiles('scissor', 'new')];
      s.begin(old);
      s.drawEach(old);
      s.set('scissor', fresh.with(row.slot, { viewport: WHOLE_VIEWPORT, rect: EMPTY[row.rect] }));
      s.drawEach(fresh.toSpliced(row.slot, 1), FULL, SLOT_COUNT);
      // Alone, so that it would show even in the place of a live slot.
      s.draw(toSlots([row.slot]), NOTHING);
    },
  ),
];
