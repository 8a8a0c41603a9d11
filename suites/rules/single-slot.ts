import { ELL, KINDS, KINDS_AND_BOTH, mixed, rect, ROOM, test, tiles, viewport } from '../kit/index.js';

export default [
  test('call-replaces-its-own', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 1), tiles(kind, 'new', 1)];
    s.begin(old);
    s.drawEach(old);
    s.set(kind, fresh);
    s.drawEach(fresh);
  }),

  test('call-keeps-the-other', { params: { kind: KINDS } }, (s, { kind }) => {
    const wider = { viewport: viewport(4, 2, 52, 40), rect: rect(5, 9, 59, 44) };
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set(kind, [wider]);
    s.drawIn(mixed(kind, wider, ROOM), ELL);
  }),
];
