import {
  atDepth,
  band,
  DIRECT3D,
  EDGES,
  ELL,
  emptyPlace,
  endSlots,
  FULL,
  IDIOMS,
  KHRONOS,
  KINDS,
  KINDS_AND_BOTH,
  mixed,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  otherKind,
  range,
  rect,
  ROOM,
  seen,
  test,
  tiles,
  toSlots,
  unscissored,
  vertexAt,
  viewport,
  viewportOver,
  WHOLE_PLACE,
  WITH_SLOTS,
  withRange,
  withZ,
  type Kind,
  type Place,
  type Profile,
  type Script,
} from '../kit/index.js';

/** The scissor lies inside the viewport, or the viewport inside the scissor, so that all four edges show. */
const NESTED = {
  viewport: { viewport: viewport(10, 8, 32, 24), rect: rect(2, 1, 61, 46) },
  scissor: { viewport: viewport(2, 2, 60, 44), rect: rect(10, 8, 42, 32) },
};

const IN_PLACE = {
  'near-corner': rect(0, 0, 24, 16),
  'far-corner': rect(40, 32, 64, 48),
  centre: rect(20, 16, 44, 32),
};

/** Each takes another path than a plain draw. */
const OTHER_DRAWS = {
  point: (s: Script, { viewport: view }: Place) =>
    s.draw({ topology: 'point-list', vertices: [vertexAt(view, 36.5, 10.5)] }, [rect(36, 10, 37, 11)]),
  strip: (s: Script, place: Place) => s.draw({ ...FULL, topology: 'triangle-strip' }, seen(FULL, place)),
  'indexed-slot': (s: Script, place: Place) => s.draw(toSlots([0]), seen(FULL, place)),
  'index-buffer': (s: Script, place: Place) => s.draw({ ...FULL, via: 'indexed' }, seen(FULL, place)),
};

function statesOn(profile: Profile): ('viewport' | 'scissor' | 'switch')[] {
  return IDIOMS[profile].scissorSwitch ? [...KINDS, 'switch'] : [...KINDS];
}

/** A place of one pixel for each step, in which neither value equals the other. */
function dot(step: number): Place {
  const [x, y] = [step % 60, Math.floor(step / 60) * 2];
  return { viewport: viewport(x, y, 2, 1), rect: rect(x + 1, y, x + 3, y + 2) };
}

export default [
  test(
    'one-viewport-value',
    { params: (profile) => ({ field: ['x', 'y', 'width', 'height'], slot: endSlots(profile) }) },
    (s, { field, slot }) => {
      const before = NESTED.viewport;
      const after = {
        ...before,
        viewport: { ...before.viewport, [field]: before.viewport[field] + (field === 'x' || field === 'y' ? 1 : -1) },
      };
      drawBeforeAndAfter(s, 'viewport', slot, before, after);
    },
  ),

  test(
    'one-scissor-edge',
    { params: (profile) => ({ edge: EDGES, by: [-1, 1], slot: endSlots(profile) }) },
    (s, { edge, by, slot }) => {
      const before = NESTED.scissor;
      drawBeforeAndAfter(s, 'scissor', slot, before, {
        ...before,
        rect: { ...before.rect, [edge]: before.rect[edge] + by },
      });
    },
  ),

  test('same-size-elsewhere', { params: { kind: KINDS, move: ['shifted', 'axes-swapped'] } }, (s, { kind, move }) => {
    const area = move === 'shifted' ? rect(16, 14, 48, 38) : rect(8, 10, 32, 42);
    drawBeforeAndAfter(
      s,
      kind,
      0,
      NESTED[kind],
      mixed(kind, { viewport: viewportOver(area), rect: area }, NESTED[kind]),
    );
  }),

  test(
    'one-depth-value',
    { params: (profile) => ({ end: ['min', 'max'], slot: endSlots(profile) }) },
    (s, { end, slot }) => {
      const places = tiles('both', 'old', slot + 1);
      const movedBy = (by: number): Place => (end === 'min' ? withRange(ROOM, by, 1) : withRange(ROOM, 0, 1 - by));
      s.withDepth();
      // The first change is small enough for a comparison with an epsilon to miss it. Its draw covers the one before.
      s.begin(places.with(slot, movedBy(2 ** -12)));
      s.draw(toSlots([slot]), seen(FULL, ROOM));
      s.set('viewport', places.with(slot, ROOM));
      s.draw(toSlots([slot]), seen(FULL, ROOM));
      s.set('viewport', places.with(slot, movedBy(0.5)));
      s.draw(toSlots([slot], ELL), atDepth(end === 'min' ? 0.625 : 0.125, seen(ELL, ROOM)));
    },
  ),

  test('two-slots-swap', { profiles: WITH_SLOTS, params: { kind: KINDS } }, (s, { kind }) => {
    const [a, b, c] = tiles(kind, 'old') as [Place, Place, Place];
    s.begin([a, b, c]);
    s.drawEach([a, b, c]);
    s.set(kind, [a, c, b]);
    s.draw(toSlots([1]), seen(FULL, c));
  }),

  test(
    'slot-that-the-next-draw-skips',
    {
      profiles: WITH_SLOTS,
      params: (profile) => ({ kind: KINDS, next: IDIOMS[profile].needsIndex ? ['written'] : ['written', 'unwritten'] }),
    },
    (s, { kind, next }) => {
      const [old, fresh] = [tiles(kind, 'old', 3), tiles(kind, 'new', 3)];
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      s.draw(next === 'written' ? toSlots([0]) : FULL, seen(FULL, fresh[0]!));
      s.draw(toSlots([2]), seen(FULL, fresh[2]!));
    },
  ),

  test(
    'same-values-again',
    { anySlots: true, params: { kind: KINDS_AND_BOTH, times: [1, 2], draw: ['between', 'after'] } },
    (s, { kind, times, draw }) => {
      const count = s.slotsUpTo(3);
      const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.set(kind, fresh);
      if (draw === 'between') s.drawEach(fresh);
      for (let again = 0; again < times; again++) s.set(kind, fresh);
      s.drawEach(fresh);
    },
  ),

  test('there-and-back', { anySlots: true, params: { kind: KINDS } }, (s, { kind }) => {
    const count = s.slotsUpTo(2);
    const [old, fresh] = [tiles(kind, 'old', count), tiles(kind, 'new', count)];
    s.begin(old);
    s.drawEach(old);
    for (const places of [fresh, old]) {
      s.set(kind, places);
      s.drawEach(places);
    }
  }),

  test('back-to-the-whole-target', { params: { kind: KINDS } }, (s, { kind }) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set(kind, [WHOLE_PLACE]);
    s.drawIn(mixed(kind, WHOLE_PLACE, ROOM), ELL);
  }),

  test('after-the-last-draw', { params: { kind: KINDS_AND_BOTH } }, (s, { kind }) => {
    s.begin(ROOM);
    s.drawIn(ROOM, ELL);
    s.set(kind, [OTHER_ROOM]);
  }),

  // A layer that batches draws must not merge two that differ only in this state.
  test('between-identical-draws', { params: { kind: KINDS } }, (s, { kind }) => {
    const [old, fresh] = [tiles(kind, 'old', 1), tiles(kind, 'new', 1)];
    s.begin(old);
    s.drawIn(old[0]!);
    s.set(kind, fresh);
    s.keepColor();
    s.drawIn(fresh[0]!);
  }),

  // Apple does not say whether a draw may have no vertices.
  test('before-a-draw-of-no-vertices', { profiles: [...DIRECT3D, 'webgpu', ...KHRONOS] }, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.set('both', [OTHER_ROOM]);
    s.draw({ vertices: [] }, NOTHING);
    s.drawIn(OTHER_ROOM, ELL);
  }),

  test(
    'before-a-draw-that-is-cut-away',
    { profiles: [...DIRECT3D, 'webgpu', ...KHRONOS], params: { kind: KINDS } },
    (s, { kind }) => {
      s.begin(ROOM);
      s.drawIn(ROOM);
      s.set(kind, [OTHER_ROOM]);
      s.set(otherKind(kind), [emptyPlace(s.profile)]);
      s.draw(FULL, NOTHING);
      s.set(otherKind(kind), [OTHER_ROOM]);
      s.drawIn(OTHER_ROOM, ELL);
    },
  ),

  // As many calls as wrap an 8-bit generation counter around.
  test('many-changes-between-draws', { params: { kind: KINDS } }, (s, { kind }) => {
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE, band(3, 4));
    for (const step of range(0, 256)) s.set(kind, [dot(step)]);
    s.drawIn(mixed(kind, dot(255), WHOLE_PLACE));
  }),

  // More than a ring buffer of 1024 states holds.
  test('a-thousand-changes-and-draws', {}, (s) => {
    s.enableScissor();
    for (const step of range(0, 1030)) {
      s.set('both', [dot(step)]);
      s.drawIn(dot(step));
    }
  }),

  // Nearly as many commands as a scene may have. The viewport is set once, and a draw follows every fourth rectangle.
  test('ten-thousand-commands', {}, (s) => {
    s.begin(WHOLE_PLACE);
    for (const step of range(0, 7990)) {
      const pixel = step >> 2;
      const [x, y] = [pixel % 61, Math.floor(pixel / 61) + 3 - (step % 4)];
      s.rect(rect(x, y, x + 1, y + 1));
      if (step % 4 === 3) s.draw(FULL, [rect(x, y, x + 1, y + 1)]);
    }
  }),

  // A layer may remember what it last sent for each pipeline or target, though the device has only one value.
  test(
    'back-after-another-kind-of-draw',
    {
      params: { kind: KINDS, other: namesOf(OTHER_DRAWS) },
      when: ({ other }, profile) => other !== 'indexed-slot' || IDIOMS[profile].slots > 1,
    },
    (s, { kind, other }) => {
      const elsewhere = mixed(kind, NESTED[otherKind(kind)], NESTED[kind]);
      s.keepIndices();
      s.begin(NESTED[kind]);
      s.drawIn(NESTED[kind]);
      s.set(kind, [elsewhere]);
      OTHER_DRAWS[other](s, elsewhere);
      s.set(kind, [NESTED[kind]]);
      s.drawIn(NESTED[kind], ELL);
    },
  ),

  // A layer that sees a value return to the one it sent may take back a flag that something else has raised.
  test(
    'while-another-goes-and-returns',
    {
      params: (profile) => ({ change: statesOn(profile), other: statesOn(profile), at: ['before', 'between'] }),
      when: ({ change, other }) => change !== other,
    },
    (s, { change, other, at }) => {
      const wider = { viewport: viewport(4, 2, 52, 40), rect: rect(5, 9, 59, 44) };
      const put = (what: typeof change, isNew: boolean): void =>
        what === 'switch' ? s.rasterizer({ scissorEnable: !isNew }) : s.set(what, [isNew ? wider : ROOM]);
      s.begin(ROOM);
      s.drawIn(ROOM);
      for (const what of at === 'before' ? [change, other] : [other, change]) put(what, true);
      put(other, false);
      s.drawIn(change === 'switch' ? unscissored(ROOM) : mixed(change, wider, ROOM), ELL);
    },
  ),

  test('shrinks-and-grows-in-place', { params: { kind: KINDS, keeps: namesOf(IN_PLACE) } }, (s, { kind, keeps }) => {
    const small = mixed(kind, { viewport: viewportOver(IN_PLACE[keeps]), rect: IN_PLACE[keeps] }, WHOLE_PLACE);
    s.begin(WHOLE_PLACE);
    s.drawIn(WHOLE_PLACE);
    s.set(kind, [small]);
    s.drawIn(small);
    s.set(kind, [WHOLE_PLACE]);
    s.drawIn(WHOLE_PLACE, band(3, 8));
  }),

  // Each step is four times the tolerance of the comparison.
  test('small-steps-of-depth', { params: { end: ['min', 'max', 'both'] } }, (s, { end }) => {
    s.withDepth();
    for (const step of range(0, 4)) {
      const [near, far] = [end === 'max' ? 0 : step, end === 'min' ? 0 : step].map((by) => by * 2 ** -13) as [
        number,
        number,
      ];
      const [place, shape] = [withRange(ROOM, 0.25 + near, 0.5 + far), withZ(band(step, 4), 0.5)];
      s.begin(place, step === 0 ? 'on' : 'off');
      s.draw(shape, atDepth(0.375 + (near + far) / 2, seen(shape, place)));
    }
  }),
];

function drawBeforeAndAfter(s: Script, kind: Kind, slot: number, before: Place, after: Place): void {
  const places = tiles('both', 'old', slot + 1);
  s.begin(places.with(slot, before));
  s.draw(toSlots([slot]), seen(FULL, before));
  s.set(kind, places.with(slot, after));
  s.draw(toSlots([slot]), seen(FULL, after));
}
