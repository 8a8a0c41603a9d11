import type { Profile } from '../../spec/profiles.js';
import {
  along,
  areaOf,
  AXES,
  boxAt,
  ELL,
  FULL,
  IDIOMS,
  namesOf,
  NOTHING,
  rect,
  ROOM,
  scissorModes,
  test,
  tiles,
  unscissored,
  viewport,
  viewportOver,
  WHOLE_RECT,
  WHOLE_VIEWPORT,
  WITH_SLOTS,
} from '../kit/index.js';

const PARTLY = {
  left: viewport(-10, 8, 32, 24),
  top: viewport(12, -7, 32, 24),
  right: viewport(41, 8, 32, 24),
  bottom: viewport(12, 31, 32, 24),
  all: viewport(-22, -6, 100, 80),
};
const WHOLLY = {
  left: viewport(-32, 8, 32, 24),
  top: viewport(12, -24, 32, 24),
  right: viewport(64, 8, 32, 24),
  bottom: viewport(12, 48, 32, 24),
  far: viewport(8200, -8180, 32, 24),
};

/** An API that documents no bounds gets the smaller size only. */
function sizesOn(profile: Profile): number[] {
  const { viewportBound = 8192, viewportSize = viewportBound } = IDIOMS[profile];
  return viewportSize < 8192 ? [viewportSize] : [8192, 16384].filter((size) => size <= viewportSize);
}

export default [
  test(
    'partly',
    { params: (profile) => ({ edge: namesOf(PARTLY), scissor: scissorModes(profile) }) },
    (s, { edge, scissor }) => {
      const place = { viewport: PARTLY[edge], rect: WHOLE_RECT };
      s.begin(place, scissor);
      s.drawIn(place);
      s.drawIn(place, ELL);
    },
  ),

  test('wholly', { params: { edge: namesOf(WHOLLY) } }, (s, { edge }) => {
    s.begin({ ...ROOM, rect: WHOLE_RECT });
    s.drawIn(unscissored(ROOM));
    const view = WHOLLY[edge];
    s.viewport({ ...view, x: Math.min(view.x, (s.api.viewportBound ?? Infinity) - 1 - view.width) });
    s.draw(FULL, NOTHING);
  }),

  test('among-live-slots', { profiles: WITH_SLOTS, params: { slot: [0, 1] } }, (s, { slot }) => {
    const [old, fresh] = [tiles('viewport', 'old', 3), tiles('viewport', 'new', 3)];
    s.begin(old);
    s.drawEach(old);
    s.set('viewport', fresh.with(slot, { viewport: WHOLLY.right, rect: WHOLE_RECT }));
    s.drawEach(fresh.toSpliced(slot, 1), FULL, 3);
  }),

  test(
    'much-larger-than-the-target',
    { params: (profile) => ({ axis: AXES, size: sizesOn(profile) }) },
    (s, { axis, size }) => {
      const view = viewportOver(along(axis, 40 - size, 40, 4, 36));
      s.begin({ viewport: view, rect: WHOLE_RECT });
      s.draw(FULL, [areaOf(view)]);
      s.draw({ vertices: boxAt(view, rect(7, 9, 29, 21)) }, [rect(7, 9, 29, 21)]);
    },
  ),

  test('as-large-as-the-target', { params: { axis: AXES, by: [-6, 6] } }, (s, { axis, by }) => {
    const place = { viewport: { ...WHOLE_VIEWPORT, [axis]: by }, rect: WHOLE_RECT };
    s.begin(place);
    s.drawIn(place);
    s.drawIn(place, ELL);
  }),

  test('longer-than-the-target-from-inside-it', { params: { axis: AXES, size: [80, 200] } }, (s, { axis, size }) => {
    const view = viewportOver(along(axis, 4, 4 + size, 4, 36));
    s.begin({ viewport: view, rect: WHOLE_RECT });
    s.draw(FULL, [areaOf(view)]);
    s.draw({ vertices: boxAt(view, rect(7, 9, 29, 21)) }, [rect(7, 9, 29, 21)]);
  }),
];
