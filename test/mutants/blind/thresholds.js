// Paths that open at some size or count.
import {
  ALL,
  EDGES,
  ES,
  EVERYWHERE,
  FEATURES,
  GL,
  SLOTTED,
  SLOTTED_BUT_METAL,
  SWITCHED,
  edgesOf,
  except,
  fullRect,
  intersect,
  isEmptyRect,
  mapFields,
} from '../model/terms.js';
import { clobber, extent, isSampled, same, unnoticed } from './habits.js';
import {
  CLEAR,
  DRAW,
  OFF,
  OPEN,
  RA,
  RB,
  SHUT,
  TWO,
  VA,
  VB,
  WHOLE,
  box,
  clearRects,
  combination,
  cover,
  draw,
  drawEach,
  drawTo,
  fault,
  pass,
  rects,
  scene,
  sized,
  times,
  views,
} from './witness.js';

export default [
  fault('rect-s-edges-have-11-bits', ALL, scene([rects(box(0, 0, 2048, 2)), DRAW], sized(2048, 4)), {
    scissorFor(slot) {
      const rect = super.scissorFor(slot);
      return isEmptyRect(rect) ? rect : { ...rect, right: rect.right & 2047, bottom: rect.bottom & 2047 };
    },
  }),
  fault('open-rect-is-a-fixed-1920-by-1080', SWITCHED, scene([OFF, DRAW], sized(4, 1200)), {
    scissorFor(slot) {
      return intersect(super.scissorFor(slot), this.isScissoring(slot) ? EVERYWHERE : box(0, 0, 1920, 1080));
    },
  }),
  combination('binned-target-rounds-the-rect-out', ALL, scene([rects(box(5, 5, 301, 301)), DRAW], sized(512, 512)), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return Math.min(this.surface.width, this.surface.height) >= 512 && !isEmptyRect(rect)
        ? { ...rect, right: Math.ceil(rect.right / 4) * 4 }
        : rect;
    },
  }),
  combination(
    'large-scissored-clear-becomes-a-fast-clear',
    GL,
    scene([rects(box(1, 1, 255, 255)), CLEAR], sized(256, 256)),
    {
      clearBox(aspect) {
        const area = super.clearBox(aspect);
        const [width, height] = extent(area);
        const whole = this.surface.width * this.surface.height;
        return whole >= 65536 && width > 0 && width * height > 0.9 * whole ? fullRect(this.surface) : area;
      },
    },
  ),
  combination(
    'large-multisampled-target-scales-the-rect',
    ALL,
    scene([rects(RA), DRAW], sized(300, 260, { samples: 4 })),
    {
      rectFor(slot) {
        return isSampled(this) && this.surface.width > 256
          ? mapFields(super.rectFor(slot), EDGES, (edge) => edge * 2)
          : super.rectFor(slot);
      },
    },
  ),
  fault('new-batch-after-256-draws-lacks-the-rect', ALL, scene([rects(RA), times(257, () => DRAW)]), {
    draw(command) {
      this.state.draws = (this.state.draws ?? 0) + 1;
      if (this.state.draws % 257 === 0) clobber(this, ['rects']);
      super.draw(command);
    },
  }),
  combination('submit-after-1000-draws-restores-one-slot', SLOTTED, scene([TWO, times(1001, () => drawTo(1))]), {
    draw(command) {
      this.state.draws = (this.state.draws ?? 0) + 1;
      if (this.state.draws % 1001 === 0) this.device.viewports = this.device.viewports.slice(0, 1);
      super.draw(command);
    },
  }),
  fault('generation-of-the-state-has-8-bits', ALL, scene([DRAW, times(256, (at) => rects(at % 2 ? RA : RB)), DRAW]), {
    store(kind, list) {
      super.store(kind, list);
      this.state.changes = (this.state.changes ?? 0) + 1;
    },
    flush() {
      if (!this.state.changes || this.state.changes % 256) super.flush();
      this.state.changes = 0;
    },
  }),
  fault(
    'table-of-rects-is-full-at-64',
    ALL,
    scene(times(66, (at) => [rects(box(at % 30, Math.floor(at / 30), (at % 30) + 1, 8)), DRAW])),
    {
      upload(kind, list) {
        const table = (this.state.table ??= new Set());
        const key = JSON.stringify(list);
        if (kind === 'rects' && table.size < 64) table.add(key);
        if (kind !== 'rects' || table.has(key)) super.upload(kind, list);
      },
    },
  ),
  combination(
    'split-draw-loses-the-index-past-65535-vertices',
    SLOTTED,
    scene([TWO, drawTo(1, { vertices: [...times(65535, () => [0, 0, 0.5, 1]), ...cover()] })]),
    {
      indexOf(primitive) {
        return primitive.number * primitive.vertices.length >= 65535 ? 0 : super.indexOf(primitive);
      },
    },
  ),
  combination(
    'draw-of-over-1024-vertices-takes-a-path-with-no-rect',
    ALL,
    scene([rects(RA), draw({ vertices: [...times(1026, () => [0, 0, 0.5, 1]), ...cover()] })]),
    {
      writableBox(pen, position) {
        return super.writableBox(
          this.drawCall.vertices.length > 1024 ? { ...pen, scissor: this.targetBox() } : pen,
          position,
        );
      },
    },
  ),
  combination(
    'index-is-read-once-for-each-packet-of-32-after-the-first',
    SLOTTED,
    scene([TWO, drawEach([...times(33, () => 0), 1])]),
    {
      indexOf(primitive) {
        if (primitive.number < 32 || primitive.number % 32 === 0) this.packetIndex = super.indexOf(primitive);
        return this.packetIndex;
      },
    },
  ),
  fault(
    'more-than-four-rects-spill-and-lose-the-last',
    SLOTTED_BUT_METAL,
    scene([views(...times(5, () => WHOLE)), rects(...times(5, () => RA)), drawTo(4)]),
    {
      setScissorRects({ rects: list }) {
        super.setScissorRects({ rects: list.length > 4 && list.length < 8 ? [...list.slice(0, -1), SHUT] : list });
      },
    },
  ),
  combination(
    'mask-of-sixteen-dirty-slots-overflows',
    SLOTTED,
    scene([
      views(...times(16, () => VA)),
      rects(...times(16, () => OPEN)),
      drawTo(0),
      views(...times(16, () => VB)),
      drawTo(3),
    ]),
    {
      setViewports(command) {
        const { viewports: old, drawn } = this.state;
        const isAll =
          drawn &&
          old.length === 16 &&
          command.viewports.length === 16 &&
          command.viewports.every((each, slot) => !same(edgesOf(each), edgesOf(old[slot])));
        if (isAll) unnoticed(this, () => super.setViewports(command));
        else super.setViewports(command);
      },
      flush() {
        super.flush();
        this.state.drawn = true;
      },
    },
  ),
  fault(
    'clear-takes-at-most-16-rects',
    FEATURES['clear-rects'],
    scene([clearRects(...times(20, (at) => box(at, at, at + 1, at + 1)))]),
    {
      clearedRects(list) {
        return list.slice(0, 16);
      },
    },
  ),
  combination('target-of-one-row-has-no-scissor', ALL, scene([rects(box(4, 0, 8, 1)), DRAW], sized(32, 1)), {
    isScissoring(slot) {
      return this.surface.height > 1 && super.isScissoring(slot);
    },
  }),
  combination(
    'ninth-pass-of-a-command-buffer-loses-dynamic-state',
    ['vulkan'],
    scene([rects(RA), times(9, () => pass()), DRAW]),
    {
      breakPass(cause) {
        super.breakPass(cause);
        this.state.passes = (this.state.passes ?? 0) + 1;
        if (this.state.passes % 9 === 0)
          this.store(
            'rects',
            this.state.rects.map(() => fullRect(this.surface)),
          );
      },
    },
  ),
  fault('position-has-half-precision', except(ALL, 'metal', ES), scene([draw({ shade: 'position' })], sized(1100, 2)), {
    positionInput(x, y) {
      return [x, y].map((value) => (value > 1024 ? 2 * Math.round(value / 2) : value));
    },
  }),
];
