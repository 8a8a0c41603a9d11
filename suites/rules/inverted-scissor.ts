import { AXES, DIRECT3D, FULL, namesOf, rect, rejection, ROOM, test, tiles } from '../kit/index.js';

const INVERTED = { x: rect(12, 2, 4, 16), y: rect(2, 12, 16, 4), both: rect(14, 12, 4, 2) };

export default [
  test('is-empty', { profiles: DIRECT3D, params: { axis: namesOf(INVERTED) } }, (s, { axis }) => {
    const [old, fresh] = [tiles('scissor', 'old', 2), tiles('scissor', 'new', 2)];
    s.begin(old);
    s.drawEach(old);
    s.rects([INVERTED[axis], fresh[1]!.rect]);
    s.drawEach(fresh.slice(1), FULL, 2);
  }),

  rejection('is-refused', { profiles: ['metal'], params: { axis: AXES } }, (s, { axis, valid }) => {
    s.rect(valid ? ROOM.rect : INVERTED[axis]);
    s.draw(FULL, [ROOM.rect]);
  }),
];
