import { ELL, KINDS, OTHER_ROOM, ROOM, test } from '../kit/index.js';

export default [
  test('inside-and-after', { params: { kind: KINDS } }, (s, { kind }) => {
    s.begin(ROOM);
    s.bundle(() => {
      s.set(kind, [OTHER_ROOM]);
      s.drawIn(ROOM);
    });
    s.drawIn(ROOM, ELL);
  }),
];
