import {
  atDepth,
  band,
  DIRECT3D,
  ELL,
  FULL,
  KHRONOS,
  KINDS,
  namesOf,
  NOTHING,
  OTHER_ROOM,
  PASS_BASED,
  range,
  rect,
  ROOM,
  seen,
  TARGET,
  test,
  tiles,
  together,
  toSlots,
  unscissored,
  WITH_SLOTS,
  withRange,
  withZ,
  type Script,
} from '../kit/index.js';

const EVENTS: Record<string, (s: Script) => void> = {
  'same-pipeline': (s) => s.rasterizer({ scissorEnable: true }),
  'other-pipeline-and-back': (s) => {
    s.rasterizer({ scissorEnable: false });
    s.rasterizer({ scissorEnable: true });
  },
  'depth-clip-off': (s) => s.rasterizer({ scissorEnable: true, depthClip: false }),
  'clipped-draw': (s) => s.draw(toSlots([0], withZ(FULL, -1)), NOTHING),
};

export default [
  // Layers apply state lazily, so it matters whether a draw has already used it.
  test(
    'across',
    { anySlots: true, params: { event: namesOf(EVENTS), state: ['used', 'pending'] } },
    (s, { event, state }) => {
      const count = s.slotsUpTo(16);
      const [old, fresh] = [tiles('both', 'old', count), tiles('both', 'new', count)];
      s.begin(old);
      s.drawEach(old);
      s.set('both', fresh);
      if (state === 'used') s.drawEach(fresh);
      EVENTS[event]!(s);
      s.drawEach(fresh, ELL);
    },
  ),

  test('singular-calls-across-a-pipeline', { profiles: [...PASS_BASED, 'opengl'] }, (s) => {
    s.begin(ROOM);
    s.drawIn(ROOM);
    s.rasterizer({ scissorEnable: true });
    s.drawIn(ROOM, ELL);
  }),

  test('across-many-draws', {}, (s) => {
    s.begin(ROOM);
    // Enough for a layer to submit its list on the way. Only the first and the last draw light anything.
    s.drawIn(ROOM);
    const behindTheNearPlane = withZ(FULL, -1);
    for (let draws = 0; draws < 260; draws++) s.draw(behindTheNearPlane, NOTHING);
    s.drawIn(ROOM, ELL);
  }),

  test('with-and-without-an-index', { profiles: WITH_SLOTS }, (s) => {
    s.keepIndices();
    s.begin([ROOM]);
    for (const at of range(0, 3)) s.draw(at === 1 ? toSlots([0], band(at, 3)) : band(at, 3), seen(band(at, 3), ROOM));
  }),

  test('depth-range-across-a-pipeline', {}, (s) => {
    s.withDepth();
    s.begin(withRange(ROOM, 0.5, 1));
    s.draw(FULL, atDepth(0.625, seen(FULL, ROOM)));
    s.rasterizer({ scissorEnable: true });
    s.draw(withZ(ELL, 0.5), atDepth(0.75, seen(ELL, ROOM)));
  }),

  // More vertices than 16 bits count, so that a layer may split the draw. Only its two ends light anything.
  test('through-a-huge-draw', { anySlots: true }, (s) => {
    const slot = s.slotsUpTo(3) - 1;
    const places = tiles('both', 'old', slot + 1);
    const [start, end] = [band(0, 3), band(2, 3)];
    const nothing = Array.from({ length: 2 ** 16 + 2 }, () => start.vertices[0]!);
    s.begin(places);
    s.drawEach(places);
    s.set('both', places.with(slot, ROOM));
    s.draw(
      toSlots([slot], { vertices: [...start.vertices, ...nothing, ...end.vertices] }),
      seen(together(start, end), ROOM),
    );
  }),

  test(
    'across-a-list-that-sets-one-kind',
    { profiles: ['d3d11'], params: { sets: [...KINDS, 'rasterizer'], state: ['used', 'pending'] } },
    (s, { sets, state }) => {
      s.begin(ROOM);
      if (state === 'used') s.drawIn(ROOM);
      s.commandList({ restore: true }, () => {
        if (sets === 'rasterizer') s.enableScissor();
        else s.set(sets, [OTHER_ROOM]);
        s.draw(FULL, sets === 'viewport' ? seen(FULL, unscissored(OTHER_ROOM)) : NOTHING);
      });
      s.drawIn(ROOM, ELL);
    },
  ),

  test(
    'across-a-transfer-in-a-render-area',
    { profiles: ['vulkan'], params: { by: ['copy', 'blit'] } },
    (s, { by }) => {
      const [area, corner] = [rect(6, 2, 47, 33), rect(50, 36, 60, 44)];
      const [cleared, copied] = [s.takeColor(), s.takeColor()];
      s.call({ op: 'beginPass', area, color: cleared }, { color: cleared, rects: [area] });
      s.begin(ROOM);
      s.drawIn(ROOM);
      s.call({ op: 'transfer', by, color: copied, rect: corner }, { color: copied, rects: [corner] });
      s.drawIn(ROOM, ELL);
    },
  ),

  test(
    'across-work-on-a-subresource',
    { profiles: [...DIRECT3D, ...KHRONOS], params: { on: ['level', 'layer'], work: ['clear', 'copy'] } },
    (s, { on, work }) => {
      const color = s.takeColor();
      s.targets({ ...TARGET, [on]: 2 });
      s.begin(ROOM);
      s.drawIn(ROOM);
      if (work === 'clear') s.clear(s.api.clearObeysScissor ? [ROOM.rect] : undefined);
      else s.call({ op: 'transfer', by: work, color }, { color });
      s.drawIn(ROOM, ELL);
    },
  ),

  test('across-many-passes', { profiles: ['vulkan'] }, (s) => {
    s.begin(ROOM);
    for (const at of range(0, 24)) {
      s.call({ op: 'beginPass' });
      s.drawIn(ROOM, band(at, 24));
    }
  }),

  // A layer that submits its work on the way must restore every slot.
  test('every-slot-across-a-thousand-draws', { profiles: WITH_SLOTS }, (s) => {
    const places = tiles('both', 'old');
    const unseen = toSlots([1], withZ(FULL, -1));
    s.begin(places);
    s.drawEach(places);
    for (let draws = 0; draws < 1030; draws++) s.draw(unseen, NOTHING);
    s.drawEach(places, ELL);
  }),
];
