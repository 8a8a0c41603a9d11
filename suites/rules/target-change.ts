import {
  AXES,
  band,
  DIRECT3D,
  ELL,
  FULL,
  KINDS,
  NOTHING,
  PASS_BASED,
  rect,
  rejection,
  ROOM,
  scissorModes,
  TARGET,
  test,
  tiles,
  unscissored,
  viewport,
  WHOLE_PLACE,
} from '../kit/index.js';

const SMALL = { width: 24, height: 18 };
const SMALL_PLACE = { viewport: viewport(0, 0, 24, 18), rect: rect(0, 0, 24, 18) };

export default [
  // A layer that cuts or flips the state to fit one target must do so anew for the next.
  test(
    'state-stays',
    {
      profiles: DIRECT3D,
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

  test('every-slot-stays', { profiles: DIRECT3D, params: { state: ['used', 'pending'] } }, (s, { state }) => {
    const places = tiles('both', 'old');
    s.targets(TARGET, { width: 70, height: 60 });
    s.begin(places);
    if (state === 'used') s.drawEach(places);
    s.setTarget(1);
    s.drawEach(places, ELL);
  }),

  test('enables-no-slot', { profiles: DIRECT3D, params: { kind: KINDS } }, (s, { kind }) => {
    s.targets(TARGET, SMALL);
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set(kind, []);
    s.setTarget(1);
    s.draw(FULL, NOTHING);
  }),

  test('clear-fills-the-new-target', { profiles: DIRECT3D }, (s) => {
    s.targets(SMALL, TARGET);
    s.begin(ROOM);
    s.drawIn(ROOM);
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

  test('same-values-on-the-new-target', { profiles: PASS_BASED }, (s) => {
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

  test('one-side-grows', { profiles: DIRECT3D, params: { axis: AXES } }, (s, { axis }) => {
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
    s.drawIn(s.api.startsCovering ? WHOLE_PLACE : ROOM, ELL);
  }),

  test('restart-keeps-the-target', { profiles: DIRECT3D }, (s) => {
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
];
