import type { Vertex } from '../../spec/scene.js';
import {
  along,
  AXES,
  ELL,
  EMPTY_PLACE,
  FULL,
  namesOf,
  NOTHING,
  rect,
  ROOM,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  vertexAt,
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

  // A layer over an API with no empty rectangle may stand in the smallest that it has, and trust that nothing hits it.
  test(
    'stops-points-and-lines',
    { params: { rect: namesOf(EMPTY), topology: ['point-list', 'line-list'] } },
    (s, row) => {
      const empty = EMPTY[row.rect];
      const [x, y] = [Math.min(empty.left, 63) + 0.5, Math.min(empty.top, 47) + 0.5];
      const at = (across: number, down: number): Vertex => vertexAt(WHOLE_VIEWPORT, across, down);
      s.begin(ROOM);
      s.drawIn(ROOM);
      s.set('both', [{ viewport: WHOLE_VIEWPORT, rect: empty }]);
      const vertices =
        row.topology === 'point-list' ? [at(x, y), at(0.5, 0.5)] : [at(0, y), at(64, y), at(x, 48), at(x, 0)];
      s.draw({ topology: row.topology, vertices }, NOTHING);
    },
  ),

  test('in-every-slot-at-once', { profiles: WITH_SLOTS }, (s) => {
    const [old, fresh] = [tiles('both', 'old'), tiles('both', 'new')];
    s.begin(old);
    s.drawEach(old);
    s.set('viewport', fresh);
    s.rects(fresh.map(() => EMPTY.zeros));
    s.drawEach(NOTHING, FULL, SLOT_COUNT);
    s.set('scissor', fresh);
    s.drawEach(fresh, ELL);
  }),

  // An inclusive far edge would be -1.
  test('along-the-first-row-or-column', { params: { axis: AXES } }, (s, { axis }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set('both', [{ viewport: WHOLE_VIEWPORT, rect: along(axis, 4, 20, 0, 0) }]);
    s.draw(FULL, NOTHING);
  }),
];
