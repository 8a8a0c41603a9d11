import {
  atDepth,
  band,
  DIRECT3D,
  ELL,
  endSlots,
  FULL,
  KINDS,
  KINDS_AND_BOTH,
  mixed,
  NOTHING,
  OTHER_ROOM,
  otherKind,
  PASS_BASED,
  rect,
  ROOM,
  scissorModes,
  seen,
  SLOT_COUNT,
  TARGET,
  test,
  tiles,
  unscissored,
  WHOLE_PLACE,
  WHOLE_RECT,
  WITH_SCISSOR_ENABLE,
  withRange,
  withZ,
} from '../kit/index.js';

export default [
  test(
    'to-empty',
    { profiles: DIRECT3D, params: { kind: KINDS, state: ['used', 'pending'] } },
    (s, { kind, state }) => {
      const places = tiles(kind, 'old');
      s.begin(places);
      s.drawEach(places);
      if (state === 'pending') s.set(kind, tiles(kind, 'new'));
      s.restart();
      s.enableScissor();
      s.set(otherKind(kind), places);
      s.drawEach(NOTHING, FULL, SLOT_COUNT);
      s.draw(FULL, NOTHING);
    },
  ),

  test(
    'with-no-call-after-it',
    { profiles: DIRECT3D, params: (profile) => ({ scissor: scissorModes(profile) }) },
    (s, { scissor }) => {
      s.begin({ ...ROOM, rect: WHOLE_RECT }, scissor);
      s.drawIn(unscissored(ROOM));
      s.restart();
      s.draw(FULL, NOTHING);
    },
  ),

  test('scissor-test-to-off', { profiles: WITH_SCISSOR_ENABLE, params: { rect: ['set', 'unset'] } }, (s, { rect }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.restart();
    s.set(rect === 'set' ? 'both' : 'viewport', [ROOM]);
    s.drawIn(unscissored(ROOM), ELL);
  }),

  test(
    'to-the-whole-target',
    { profiles: PASS_BASED, params: { kind: KINDS_AND_BOTH, state: ['used', 'pending'] } },
    (s, { kind, state }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      if (state === 'pending') s.begin(OTHER_ROOM);
      s.restart();
      if (kind !== 'both') s.set(otherKind(kind), [OTHER_ROOM]);
      s.drawIn(kind === 'both' ? WHOLE_PLACE : mixed(kind, WHOLE_PLACE, OTHER_ROOM), ELL);
    },
  ),

  test('counts-to-their-defaults', { profiles: ['metal'], params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles('both', 'old', 3), tiles(kind, 'new', kind === 'viewport' ? 5 : 1)];
    s.begin(old);
    s.drawEach(old);
    s.restart();
    s.set(kind, fresh);
    s.drawEach(fresh);
  }),

  // A layer that filters out repeated calls must forget what it last saw.
  test(
    'same-values-after-it',
    { params: (profile) => ({ slot: endSlots(profile), restarts: [1, 2] }) },
    (s, { slot, restarts }) => {
      const places = tiles('both', 'old', slot + 1);
      s.begin(places);
      s.drawEach(places);
      for (let done = 0; done < restarts; done++) s.restart();
      s.begin(places);
      s.drawEach(places, ELL);
    },
  ),

  test('each-time', {}, (s) => {
    for (const place of [ROOM, OTHER_ROOM]) {
      s.begin(place);
      s.drawIn(place);
      s.restart();
    }
    if (s.api.needsState) s.begin(WHOLE_PLACE);
    s.draw(band(5, 8), s.api.startsCovering || s.api.needsState ? seen(band(5, 8), WHOLE_PLACE) : NOTHING);
  }),

  test('before-any-draw', {}, (s) => {
    s.begin(ROOM);
    s.restart();
    if (!s.api.needsState) s.draw(ELL, s.api.startsCovering ? seen(ELL, WHOLE_PLACE) : NOTHING);
    s.begin(OTHER_ROOM);
    s.drawIn(OTHER_ROOM);
  }),

  test('depth-clip-to-on', {}, (s) => {
    s.begin(ROOM);
    s.rasterizer({ scissorEnable: true, depthClip: false });
    s.draw(withZ(FULL, -1), atDepth(0, seen(FULL, ROOM)));
    s.restart();
    s.begin(ROOM, 'off');
    s.draw(withZ(FULL, 2), NOTHING);
  }),

  test('depth-clip-off-again', {}, (s) => {
    for (const at of [0, 1]) {
      if (at > 0) s.restart();
      s.begin(ROOM, 'off');
      s.rasterizer({ scissorEnable: true, depthClip: false });
      s.draw(withZ(band(at, 2), -1), atDepth(0, seen(band(at, 2), ROOM)));
    }
  }),

  test('depth-range-to-default', { profiles: PASS_BASED }, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.5, 0.75));
    s.draw(FULL, atDepth(0.5625, seen(FULL, ROOM)));
    s.restart();
    s.drawIn(WHOLE_PLACE, band(2, 4));
  }),

  test(
    'one-kind-differs-after-it',
    { profiles: ['vulkan'], params: { kind: KINDS, state: ['used', 'pending'] } },
    (s, { kind, state }) => {
      const wider = mixed(kind, WHOLE_PLACE, ROOM);
      s.begin(ROOM);
      s.drawIn(ROOM);
      if (state === 'pending') s.begin(wider);
      s.restart();
      s.begin(wider);
      s.drawIn(wider, ELL);
    },
  ),

  test(
    'by-any-new-pass',
    { profiles: PASS_BASED, params: { by: ['restart', 'loading', 'clearing', 'copy'], on: ['level', 'depth'] } },
    (s, { by, on }) => {
      const [color, corner] = [s.takeColor(), rect(50, 2, 60, 8)];
      if (on === 'level') s.targets({ ...TARGET, level: 1 });
      else s.withDepth();
      s.begin(withRange(ROOM, 0.5, 1));
      s.draw(FULL, atDepth(0.625, seen(FULL, ROOM)));
      if (by === 'restart') s.restart();
      else if (by === 'loading') s.call({ op: 'beginPass' });
      else if (by === 'clearing') s.call({ op: 'beginPass', color }, { color });
      else s.call({ op: 'transfer', by, color, rect: corner }, { color, rects: [corner] });
      s.drawIn(WHOLE_PLACE, ELL);
    },
  ),
];
