import {
  AXES,
  band,
  DIRECT3D,
  ELL,
  FULL,
  GL,
  KHRONOS,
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
  TARGET,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
  WITH_SCISSOR_ENABLE,
} from '../kit/index.js';

const KEEPING = [...DIRECT3D, ...KHRONOS];
const SMALL = { width: 24, height: 18 };
/** A layer that compares only part of a target's size takes each of these for the 64x48 one. */
const LIKE = {
  'same-size': TARGET,
  'same-width': { width: 64, height: 62 },
  'same-height': { width: 68, height: 48 },
  transposed: { width: 48, height: 64 },
};
const SMALL_PLACE = { viewport: viewport(0, 0, 24, 18), rect: rect(0, 0, 24, 18) };

export default [
  // A layer that cuts or flips the state to fit one target must do so anew for the next.
  test(
    'state-stays',
    {
      profiles: [...DIRECT3D, ...GL],
      params: (profile) => ({ order: ['large-small-large', 'small-large-small'], scissor: scissorModes(profile) }),
    },
    (s, { order, scissor }) => {
      const place = { viewport: viewport(4, 2, 56, 42), rect: rect(7, 3, 1000, 40) };
      const shown = scissor === 'on' ? place : unscissored(place);
      const shapes = [FULL, ELL, band(0, 6)];
      s.targets(TARGET, SMALL);
      order.split('-').forEach((size, at) => {
        s.setTarget(size === 'large' ? 0 : 1);
        if (at === 0) s.begin(place, scissor);
        s.drawIn(shown, shapes[at]);
      });
    },
  ),

  test(
    'every-slot-stays',
    { profiles: [...DIRECT3D, 'vulkan', 'opengl'], params: { state: ['used', 'pending'] } },
    (s, { state }) => {
      const places = tiles('both', 'old');
      s.targets(TARGET, { width: 70, height: 60 });
      s.begin(places);
      if (state === 'used') s.drawEach(places);
      s.setTarget(1);
      s.drawEach(places, ELL);
    },
  ),

  test('enables-no-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    s.targets(TARGET, SMALL);
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set(kind, []);
    s.setTarget(1);
    s.draw(FULL, NOTHING);
  }),

  test('clear-fills-the-new-target', { profiles: [...DIRECT3D, 'vulkan'] }, (s) => {
    s.targets(SMALL, TARGET);
    s.begin(ROOM);
    if (!s.api.confinesDraws) s.drawIn(ROOM);
    s.setTarget(1);
    s.clear();
    s.drawIn(ROOM, ELL);
  }),

  test(
    'defaults-of-the-new-target',
    { profiles: PASS_BASED, params: { to: ['smaller', 'larger'], by: ['change', 'restart'] } },
    (s, { to, by }) => {
      const corner = { viewport: viewport(2, 2, 16, 12), rect: rect(5, 0, 20, 11) };
      if (to === 'smaller') s.targets(TARGET, SMALL);
      else s.targets(SMALL, TARGET);
      s.begin(corner);
      s.drawIn(corner);
      s.setTarget(1);
      if (by === 'restart') s.restart();
      s.drawIn(to === 'smaller' ? SMALL_PLACE : WHOLE_PLACE, ELL);
    },
  ),

  test('same-values-on-the-new-target', { profiles: [...PASS_BASED, ...KHRONOS] }, (s) => {
    s.targets(TARGET, { width: 70, height: 60 });
    for (const target of [0, 1]) {
      s.setTarget(target);
      s.begin(ROOM);
      s.drawIn(ROOM, ELL);
    }
  }),

  rejection(
    'limits-of-the-new-target',
    { profiles: PASS_BASED, params: { to: ['smaller', 'larger'] } },
    (s, { to, valid }) => {
      const last = to === 'smaller' ? rect(3, 2, 24, 18) : rect(3, 2, 64, 48);
      if (to === 'smaller') s.targets(TARGET, SMALL);
      else s.targets(SMALL, TARGET);
      s.setTarget(1);
      s.rect(valid ? last : { ...last, right: last.right + 1 });
      s.draw(FULL, [last]);
    },
  ),

  test('one-side-grows', { profiles: [...DIRECT3D, ...GL], params: { axis: AXES } }, (s, { axis }) => {
    const place = { viewport: viewport(4, 2, 56, 42), rect: rect(7, 3, 1000, 1000) };
    s.targets(axis === 'x' ? { width: 32, height: 48 } : { width: 64, height: 24 }, TARGET);
    s.begin(place);
    s.drawIn(place);
    s.setTarget(1);
    s.drawIn(place, ELL);
  }),

  test('back-to-the-first-target', { params: { by: ['another', 'itself'] } }, (s, { by }) => {
    s.targets(TARGET, SMALL);
    s.begin(ROOM);
    s.drawIn(ROOM);
    if (by === 'another') s.setTarget(1);
    s.setTarget(0);
    s.drawIn(s.api.targetResets ? WHOLE_PLACE : ROOM, ELL);
  }),

  test('restart-keeps-the-target', { profiles: [...DIRECT3D, 'vulkan'] }, (s) => {
    s.targets(SMALL, TARGET);
    s.setTarget(1);
    s.restart();
    s.begin(ROOM);
    s.drawIn(ROOM);
  }),

  rejection('same-rectangle-on-a-smaller-target', { profiles: PASS_BASED }, (s, { valid }) => {
    const scissor = rect(3, 2, valid ? 24 : 25, 18);
    s.targets(TARGET, SMALL);
    for (const target of [0, 1]) {
      s.setTarget(target);
      s.rect(scissor);
      s.draw(FULL, [scissor]);
    }
  }),

  // On the small target, one of the two keeps the draw inside and the other reaches beyond.
  test(
    'state-stays-around-a-small-target',
    { profiles: KEEPING, params: { beyond: KINDS, state: ['used', 'pending'] } },
    (s, { beyond, state }) => {
      const large = { viewport: viewport(4, 2, 56, 42), rect: rect(7, 3, 58, 40) };
      const place = mixed(beyond, large, { viewport: viewport(2, 2, 20, 14), rect: rect(3, 1, 21, 17) });
      s.targets(SMALL, TARGET);
      s.begin(place);
      if (state === 'used') s.drawIn(place);
      s.setTarget(1);
      s.drawIn(place);
      s.set(otherKind(beyond), [large]);
      s.drawIn(large, ELL);
    },
  ),

  test(
    'defaults-of-the-first-target-stay',
    { profiles: GL, params: { to: ['smaller', 'larger'], scissor: ['on', 'off'] } },
    (s, { to, scissor }) => {
      if (to === 'smaller') s.targets(TARGET, SMALL);
      else s.targets(SMALL, TARGET);
      s.setTarget(1);
      const first = to === 'smaller' ? WHOLE_PLACE : SMALL_PLACE;
      s.drawIn(first, band(0, 6));
      if (scissor === 'off') return;
      s.enableScissor();
      s.viewport(WHOLE_PLACE.viewport);
      s.drawIn({ ...first, viewport: WHOLE_PLACE.viewport }, band(2, 6));
    },
  ),

  test(
    'rectangle-set-while-off',
    { profiles: WITH_SCISSOR_ENABLE, params: { to: ['smaller', 'larger'], draw: ['between', 'after'] } },
    (s, { to, draw }) => {
      const place = { viewport: viewport(4, 2, 56, 42), rect: rect(7, 3, 50, 31) };
      if (to === 'smaller') s.targets(TARGET, SMALL);
      else s.targets(SMALL, TARGET);
      s.begin(place, 'off');
      if (draw === 'between') s.drawIn(unscissored(place));
      s.setTarget(1);
      s.enableScissor();
      s.drawIn(place);
    },
  ),

  test('set-on-another-target', { profiles: KEEPING, params: { kind: KINDS } }, (s, { kind }) => {
    const wider = mixed(kind, WHOLE_PLACE, ROOM);
    s.targets(TARGET, { width: 70, height: 60 });
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.setTarget(1);
    s.set(kind, [wider]);
    s.drawIn(wider);
    s.setTarget(0);
    s.drawIn(wider, ELL);
  }),

  // The viewport keeps the first draw on its target, and the next one uncovers the rest of the rectangle.
  test('one-side-grows-under-the-rectangle', { profiles: KEEPING, params: { axis: AXES } }, (s, { axis }) => {
    const place = { viewport: viewport(4, 2, 20, 16), rect: rect(7, 3, 58, 44) };
    s.targets(axis === 'x' ? { width: 32, height: 48 } : { width: 64, height: 24 }, TARGET);
    s.begin(place);
    s.drawIn(place);
    s.setTarget(1);
    s.viewport(WHOLE_PLACE.viewport);
    s.drawIn({ ...place, viewport: WHOLE_PLACE.viewport });
  }),

  test('to-a-like-target', { params: { like: namesOf(LIKE), state: ['used', 'pending'] } }, (s, { like, state }) => {
    const { width, height } = LIKE[like];
    const corner = {
      viewport: viewport(2, 4, 40, 36),
      rect: s.api.oversizeRects ? rect(5, 3, 70, 70) : rect(5, 3, 45, 38),
    };
    const whole = { viewport: viewport(0, 0, width, height), rect: rect(0, 0, width, height) };
    s.targets(TARGET, LIKE[like]);
    s.begin(corner);
    if (state === 'used') s.drawIn(corner);
    s.setTarget(1);
    s.drawIn(s.api.targetResets ? whole : corner);
    s.viewport(whole.viewport);
    s.drawIn(s.api.targetResets ? whole : { ...corner, viewport: whole.viewport }, ELL);
  }),

  test('same-target-with-a-call-pending', { profiles: KEEPING, params: { kind: KINDS } }, (s, { kind }) => {
    s.targets(TARGET, SMALL);
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE);
    s.set(kind, [ROOM]);
    s.setTarget(0);
    s.drawIn(mixed(kind, ROOM, WHOLE_PLACE));
  }),

  test('each-target-with-its-own-values', { profiles: KEEPING, params: { kind: KINDS } }, (s, { kind }) => {
    s.targets(TARGET, { width: 70, height: 60 });
    s.begin(WHOLE_PLACE);
    [ROOM, OTHER_ROOM, ROOM, OTHER_ROOM].forEach((place, at) => {
      s.setTarget(at % 2);
      s.set(kind, [place]);
      s.drawIn(mixed(kind, place, WHOLE_PLACE), at < 2 ? FULL : ELL);
    });
  }),

  test('through-many-changes', { profiles: KEEPING }, (s) => {
    s.targets(TARGET, { width: 70, height: 60 });
    s.begin(ROOM);
    for (const at of range(0, 24)) {
      s.setTarget(at % 2);
      s.drawIn(ROOM, band(at, 24));
    }
  }),

  test('static-state-stays', { profiles: ['vulkan'], params: { state: ['used', 'pending'] } }, (s, { state }) => {
    const place = { viewport: viewport(4, 2, 20, 16), rect: rect(7, 3, 58, 44) };
    const large = { ...place, viewport: WHOLE_PLACE.viewport };
    s.targets(SMALL, TARGET);
    s.call({ op: 'bindPipeline', viewports: state === 'used' ? undefined : [large.viewport], rects: [place.rect] });
    if (state === 'used') {
      s.viewport(place.viewport);
      s.drawIn(place);
    }
    s.setTarget(1);
    if (state === 'used') s.viewport(large.viewport);
    s.drawIn(large);
  }),

  test('from-a-small-level', { profiles: [...DIRECT3D, ...GL], params: { to: [0, 1] } }, (s, { to }) => {
    const place = { viewport: viewport(4, 2, 56, 42), rect: rect(7, 3, 58, 40) };
    s.targets({ ...SMALL, level: 2 }, { ...TARGET, level: to });
    s.begin(place);
    s.drawIn(place);
    s.setTarget(1);
    s.drawIn(place);
  }),

  test('position-on-the-new-target', { profiles: [...KEEPING, 'webgpu'] }, (s) => {
    s.targets(TARGET, { width: 1100, height: 61 });
    for (const [target, x] of [0, 1060].entries()) {
      const place = { viewport: viewport(x + 8, 6, 32, 24), rect: rect(x + 11, 3, x + 39, 25) };
      s.setTarget(target);
      s.begin(place);
      s.draw({ ...ELL, shade: 'position' }, seen(ELL, place));
    }
  }),
];
