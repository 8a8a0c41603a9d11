import { KINDS, rejection, ROOM, tiles } from '../kit/index.js';

export default [
  rejection('empty-array', { params: { kind: KINDS } }, (s, { kind, valid }) => {
    s.begin(ROOM);
    s.set(kind, valid ? [ROOM] : []);
    s.drawIn(ROOM);
  }),

  rejection('one-rectangle-for-several-viewports', {}, (s, { valid }) => {
    const places = tiles('viewport', 'old', 2);
    s.set('viewport', places);
    s.set('scissor', valid ? places : places.slice(0, 1));
    s.drawEach(places);
  }),

  rejection('several-rectangles-for-the-default-viewport', {}, (s, { valid }) => {
    const places = tiles('scissor', 'old', valid ? 1 : 2);
    s.set('scissor', places);
    s.drawIn(places[0]!);
  }),
];
