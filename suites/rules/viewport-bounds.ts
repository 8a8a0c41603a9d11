import { boundariesOf } from '../kit/bounds.js';
import {
  along,
  AXES,
  boxAt,
  DIRECT3D,
  FULL,
  IDIOMS,
  namesOf,
  rect,
  seen,
  test,
  tiles,
  toSlots,
  viewportOver,
  WHOLE_RECT,
} from '../kit/index.js';

export default [
  // The viewport at the limit is mostly off the target, so its neighbours show that the call was accepted.
  test(
    'last-valid-value',
    {
      params: (profile) => ({ bound: namesOf(boundariesOf(profile)) }),
      when: ({ bound }, profile) =>
        boundariesOf(profile)[bound]![0].width > 0 || IDIOMS[profile].emptySizes.includes('width'),
    },
    (s, { bound }) => {
      const [old, fresh] = [tiles('viewport', 'old', 3), tiles('viewport', 'new', 3)];
      s.begin(old);
      s.drawEach(old);
      s.viewports([fresh[0]!.viewport, boundariesOf(s.profile)[bound]![0], fresh[2]!.viewport]);
      s.draw(toSlots([0, 2]), seen(FULL, fresh[0]!, fresh[2]!));
    },
  ),

  test('from-bound-to-bound', { profiles: DIRECT3D, params: { axis: AXES } }, (s, { axis }) => {
    const bound = s.api.viewportBound!;
    const view = viewportOver(along(axis, -bound, bound - 1, 4, 36));
    s.begin({ viewport: view, rect: WHOLE_RECT });
    s.draw({ vertices: boxAt(view, rect(7, 9, 29, 21)) }, [rect(7, 9, 29, 21)]);
  }),
];
