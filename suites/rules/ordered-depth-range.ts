import { readSlots } from '../kit/gl-state.js';
import { atDepth, ELL, namesOf, OTHER_ROOM, ROOM, seen, test, withRange } from '../kit/index.js';

const REVERSED = {
  whole: [1, 0],
  barely: [0.5 + 2 ** -24, 0.5],
  // The values are compared as they are given, and would be equal once clamped.
  'both-above': [3, 2],
  'both-below': [-2, -3],
} as const;

const OLD = withRange(ROOM, 0.25, 0.5);

export default [
  test('old-range-stays', { params: { range: namesOf(REVERSED) } }, (s, { range }) => {
    const [near, far] = REVERSED[range];
    s.withDepth();
    s.begin(OLD);
    s.viewport(withRange(ROOM, near, far).viewport);
    s.draw(ELL, atDepth(0.3125, seen(ELL, ROOM)));
  }),

  // The op is two calls, and only the second is refused.
  test('viewport-is-still-set', {}, (s) => {
    s.begin({ ...OTHER_ROOM, rect: ROOM.rect });
    s.viewport(withRange(ROOM, 1, 0).viewport);
    s.drawIn(ROOM, ELL);
  }),

  test('equal-values-are-valid', {}, (s) => {
    s.withDepth();
    s.begin(OLD);
    s.viewport(withRange(ROOM, 0.75, 0.75).viewport);
    s.draw(ELL, atDepth(0.75, seen(ELL, ROOM)));
  }),

  test('read-back', { params: { range: namesOf(REVERSED) } }, (s, { range }) => {
    const [near, far] = REVERSED[range];
    s.begin(OLD);
    s.viewport(withRange(ROOM, near, far).viewport);
    readSlots(s, [OLD], true, 'INVALID_OPERATION');
    readSlots(s, [OLD]);
    s.drawIn(ROOM);
  }),
];
