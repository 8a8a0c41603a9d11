import { intersect } from '../../spec/rect.js';
import { fillTests } from '../kit/gl-fills.js';
import { blit } from '../kit/gl-state.js';
import { band, namesOf, NOTHING, rect, ROOM, test, WHOLE_PLACE } from '../kit/index.js';

const DESTINATIONS = {
  across: rect(4, 14, 30, 40),
  within: rect(14, 6, 33, 20),
  // As large as the source, so that a layer may copy.
  unstretched: rect(10, 24, 12, 26),
  apart: rect(2, 30, 20, 44),
};

export default [
  ...fillTests('blit', (s, writes) => blit(s, 'blit', writes)),
  ...fillTests('resolve', (s, writes) => blit(s, 'resolve', writes)),

  test('to-a-rectangle', { params: { to: namesOf(DESTINATIONS) } }, (s, { to }) => {
    s.begin({ ...WHOLE_PLACE, rect: ROOM.rect });
    blit(s, 'blit', to === 'apart' ? NOTHING : [intersect(DESTINATIONS[to], ROOM.rect)], DESTINATIONS[to]);
    s.drawIn({ ...WHOLE_PLACE, rect: ROOM.rect }, band(1, 6));
  }),
];
