import {
  atDepth,
  band,
  DIRECT3D,
  ELL,
  FULL,
  GL,
  KINDS,
  mixed,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  otherKind,
  PASS_BASED,
  range,
  rect,
  rejection,
  ROOM,
  scissorModes,
  seen,
  SLOT_COUNT,
  test,
  tiles,
  toSlots,
  unscissored,
  viewport,
  WHOLE_PLACE,
  WHOLE_RECT,
  WITH_SCISSOR_ENABLE,
  withZ,
} from '../kit/index.js';

const COVERING = [...PASS_BASED, ...GL];
const SIZES = { wide: { width: 64, height: 48 }, tall: { width: 22, height: 70 } };

export default [
  test(
    'no-viewport',
    { profiles: DIRECT3D, params: (profile) => ({ scissor: scissorModes(profile), index: ['written', 'unwritten'] }) },
    (s, { scissor, index }) => {
      if (scissor === 'on') s.enableScissor();
      s.rects(range(0, SLOT_COUNT).map(() => WHOLE_RECT));
      s.draw(index === 'written' ? toSlots(range(0, SLOT_COUNT)) : FULL, NOTHING);
      s.viewport(ROOM.viewport);
      s.drawIn(unscissored(ROOM), ELL);
    },
  ),

  test('no-scissor-rectangle', { profiles: DIRECT3D, params: { index: ['written', 'unwritten'] } }, (s, { index }) => {
    s.enableScissor();
    s.viewports(range(0, SLOT_COUNT).map(() => ROOM.viewport));
    s.draw(index === 'written' ? toSlots(range(0, SLOT_COUNT)) : FULL, NOTHING);
    s.rect(ROOM.rect);
    s.drawIn(ROOM, ELL);
  }),

  test('nothing-set', { profiles: DIRECT3D }, (s) => {
    s.draw(FULL, NOTHING);
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
  }),

  test('scissor-test-is-off', { profiles: WITH_SCISSOR_ENABLE, params: { rect: ['set', 'unset'] } }, (s, { rect }) => {
    s.viewport(ROOM.viewport);
    if (rect === 'set') s.rect(ROOM.rect);
    s.drawIn(unscissored(ROOM), ELL);
  }),

  test('covers-the-target', { profiles: COVERING, params: { target: namesOf(SIZES) } }, (s, { target }) => {
    const { width, height } = SIZES[target];
    const place = { viewport: viewport(0, 0, width, height), rect: rect(0, 0, width, height) };
    s.targets(SIZES[target]);
    s.drawIn(place);
    // The default rectangle shows only with the test on.
    if (s.api.scissorSwitch) s.enableScissor();
    else s.restart();
    s.drawIn(place, ELL);
  }),

  test('only-one-is-set', { profiles: COVERING, params: { kind: KINDS } }, (s, { kind }) => {
    s.enableScissor();
    if (kind === 'viewport') s.viewport(ROOM.viewport);
    else s.rect(ROOM.rect);
    s.drawIn(mixed(kind, ROOM, WHOLE_PLACE), ELL);
  }),

  test('depth-range', { profiles: COVERING }, (s) => {
    s.withDepth();
    s.draw(band(0, 2), atDepth(0.25, seen(band(0, 2), WHOLE_PLACE)));
    s.draw(withZ(band(1, 2), 0.875), atDepth(0.875, seen(band(1, 2), WHOLE_PLACE)));
    s.rasterizer({ scissorEnable: false, depthClip: false });
    s.draw(withZ(band(3, 4), -0.5), atDepth(0, seen(band(3, 4), WHOLE_PLACE)));
  }),

  // The first scene ends with every switch thrown, for a layer that lets state into the next scene.
  test('after-another-scene', { params: { scene: [1, 2] } }, (s, { scene }) => {
    s.withDepth();
    if (s.api.startsCovering) s.drawIn(WHOLE_PLACE, band(0, 8));
    else s.draw(FULL, NOTHING);
    s.viewport(ROOM.viewport);
    if (!s.api.startsCovering && !s.api.scissorSwitch) s.rect(WHOLE_RECT);
    s.drawIn(unscissored(ROOM));
    s.draw(withZ(FULL, 1.5), NOTHING);
    if (scene === 2) return;
    s.begin(OTHER_ROOM);
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.drawIn(OTHER_ROOM);
  }),

  test('in-every-slot', { profiles: ['opengl'], params: { kind: KINDS } }, (s, { kind }) => {
    const places = tiles(otherKind(kind), 'old');
    s.enableScissor();
    s.set(otherKind(kind), places);
    s.drawEach(places);
  }),

  // As above, for a backend that has no depth buffer.
  test('after-a-scene-of-core-calls', { profiles: GL, params: { scene: [1, 2] } }, (s, { scene }) => {
    s.drawIn(WHOLE_PLACE);
    s.enableScissor();
    s.drawIn(WHOLE_PLACE, band(1, 4));
    if (scene === 2) return;
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
  }),

  // The first scene ends with a call that no draw has used.
  test('after-a-scene-with-a-call-pending', { params: { kind: KINDS, scene: [1, 2] } }, (s, { kind, scene }) => {
    s.enableScissor();
    s.set(otherKind(kind), [ROOM]);
    s.draw(FULL, s.api.startsCovering ? seen(FULL, mixed(kind, WHOLE_PLACE, ROOM)) : NOTHING);
    s.set(kind, [ROOM]);
    s.drawIn(ROOM, ELL);
    if (scene === 1) s.set(kind, [{ viewport: viewport(20, 10, 30, 12), rect: rect(20, 10, 50, 22) }]);
  }),

  test('after-a-scene-that-kept-its-list', { profiles: ['d3d11'], params: { scene: [1, 2] } }, (s, { scene }) => {
    s.commandList({ restore: true, keep: scene === 1 }, () => {
      s.draw(FULL, NOTHING);
      s.begin(ROOM);
      s.drawIn(ROOM, ELL);
    });
  }),

  // The control runs next, and starts with a draw.
  rejection('after-a-refused-scene', { profiles: PASS_BASED }, (s, { valid }) => {
    s.drawIn(WHOLE_PLACE, ELL);
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.rect(rect(0, 0, valid ? 64 : 65, 48));
    s.drawIn(unscissored(ROOM), band(0, 4));
  }),
];
