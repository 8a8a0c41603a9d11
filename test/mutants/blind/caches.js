// Caches, dirty bits and filters of redundant calls.
import {
  ALL,
  BUT_METAL,
  CLEARS,
  COUNTED,
  D3D,
  FEATURES,
  FIELDS,
  KEEPS_STATE,
  PLACE,
  RANGE,
  RESETS,
  RESTARTS,
  SLOTTED,
  SWITCHED,
  except,
  fullRect,
  intersect,
  isEmptyRect,
} from '../model/terms.js';
import { holds, same, unnoticed } from './habits.js';
import {
  CLEAR,
  DEPTH,
  DRAW,
  NARROW,
  OFF,
  ON,
  OPEN,
  POINT,
  RA,
  RB,
  RED,
  RESTART,
  SHUT,
  TALLER,
  TWO,
  UNCLIPPED,
  VA,
  VB,
  WEDGE,
  WHOLE,
  box,
  combination,
  cover,
  draw,
  drawTo,
  fault,
  onto,
  pipeline,
  read,
  rects,
  rectsFrom,
  scene,
  size,
  views,
  viewsFrom,
  vp,
} from './witness.js';

export default [
  combination(
    'filter-compares-with-the-device-and-not-the-pending-value',
    ALL,
    scene([views(VA), DRAW, views(VB), views(VA), DRAW]),
    {
      store(kind, list) {
        if (kind !== 'viewports' || !this.state.drawn || !same(list, this.device.viewports)) super.store(kind, list);
      },
      flush() {
        super.flush();
        this.state.drawn = true;
      },
    },
  ),
  combination(
    'return-to-the-drawn-rect-clears-the-switch-s-dirty-bit',
    SWITCHED,
    scene([rects(RA), DRAW, OFF, rects(RB), rects(RA), DRAW]),
    {
      store(kind, list) {
        super.store(kind, list);
        if (kind === 'rects' && !this.dirty.viewports && same(list, this.state.sent)) this.dirty.rects = false;
      },
      flush() {
        super.flush();
        this.state.sent = this.state.rects;
      },
    },
  ),
  fault(
    'rect-cache-is-keyed-by-the-xor-of-its-edges',
    ALL,
    scene([rects(box(2, 4, 10, 12)), DRAW, rects(box(4, 2, 12, 10)), DRAW]),
    {
      store(kind, list) {
        const key = (all) => all.map(({ left, top, right, bottom }) => left ^ top ^ right ^ bottom).join();
        if (kind !== 'rects' || key(list) !== key(this.state.rects)) super.store(kind, list);
      },
    },
  ),
  fault(
    'viewport-filter-compares-count-times-four-floats',
    COUNTED,
    scene([views(VA, VA, VA), rects(OPEN, OPEN, OPEN), drawTo(0), views(VA, VA, VB), drawTo(2)]),
    {
      store(kind, list) {
        const head = (all) =>
          all.flatMap((each) => FIELDS.viewports.map((field) => each[field])).slice(0, 4 * list.length);
        const old = this.state[kind];
        if (kind === 'rects' || old.length !== list.length || !same(head(old), head(list))) super.store(kind, list);
      },
    },
  ),
  fault(
    'depth-range-filter-has-a-tolerance',
    ALL,
    scene([views(NARROW), DRAW, views({ ...NARROW, minDepth: 0.2509, maxDepth: 0.5009 }), DRAW], DEPTH),
    {
      store(kind, list) {
        const isNear = (each, slot) =>
          this.state.viewports[slot] &&
          RANGE.every((field) => Math.abs(each[field] - this.state.viewports[slot][field]) < 1e-3);
        const kept = (each, slot) =>
          isNear(each, slot)
            ? { ...this.state.viewports[slot], ...Object.fromEntries(PLACE.map((field) => [field, each[field]])) }
            : each;
        super.store(kind, kind === 'viewports' ? list.map(kept) : list);
      },
    },
  ),
  combination('empty-draw-consumes-the-dirty-bits', BUT_METAL, scene([DRAW, rects(RA), draw({ vertices: [] }), DRAW]), {
    draw(command) {
      if (command.vertices.length === 0) this.dirty = {};
      else super.draw(command);
    },
  }),
  combination(
    'draw-culled-by-an-empty-rect-drops-the-pending-viewport',
    BUT_METAL,
    scene([DRAW, views(VA), rects(SHUT), DRAW, rects(OPEN), draw({ vertices: WEDGE })]),
    {
      draw(command) {
        if (!command.viewportIndices && this.isScissoring(0) && isEmptyRect(this.rectFor(0)))
          this.dirty.viewports = false;
        else super.draw(command);
      },
    },
  ),
  combination(
    'unindexed-draw-uploads-one-slot-and-cleans-all',
    except(SLOTTED, 'metal'),
    scene([TWO, drawTo(1), views(VB, VA), DRAW, drawTo(1)]),
    {
      upload(kind, list) {
        super.upload(
          kind,
          this.drawCall.viewportIndices ? list : list.map((each, slot) => (slot && this.device[kind][slot]) || each),
        );
      },
    },
  ),
  fault(
    'dirty-range-holds-only-the-last-call',
    ['vulkan', 'opengl'],
    [
      (profile) =>
        scene([
          profile === 'vulkan' ? pipeline({ viewports: 2, rects: 2 }) : [],
          viewsFrom(0, VA, VB),
          rectsFrom(0, OPEN, OPEN),
          DRAW,
          viewsFrom(0, VB),
          viewsFrom(1, VA),
          DRAW,
        ])[0](profile),
    ],
    {
      setRange(kind, first, given) {
        super.setRange(kind, first, given);
        if (kind === 'viewports') this.state.span = [first, first + given.length];
      },
      store(kind, list) {
        if (kind === 'viewports') this.state.span = undefined;
        super.store(kind, list);
      },
      upload(kind, list) {
        const [from, to] = (kind === 'viewports' && this.state.drawn && this.state.span) || [0, Infinity];
        super.upload(
          kind,
          list.map((each, slot) => (slot >= from && slot < to ? each : (this.device[kind][slot] ?? each))),
        );
        if (kind === 'viewports') this.state.drawn = true;
      },
    },
  ),
  combination(
    'upload-stops-after-the-first-run-of-changed-slots',
    SLOTTED,
    scene([views(VA, VA, VA), rects(RA, RA, RA), drawTo(0), rects(OPEN, RA, OPEN), drawTo(2)]),
    {
      upload(kind, list) {
        const old = this.device[kind];
        const first = list.findIndex((each, slot) => !same(each, old[slot]));
        const end = list.findIndex((each, slot) => slot > first && same(each, old[slot]));
        super.upload(
          kind,
          this.state.drawn && old.length === list.length && end > 0 ? [...list.slice(0, end), ...old.slice(end)] : list,
        );
      },
      flush() {
        super.flush();
        this.state.drawn = true;
      },
    },
  ),
  combination(
    'switch-is-missed-when-depth-clip-changes-with-it',
    SWITCHED,
    scene([rects(RA), OFF, DRAW, UNCLIPPED, DRAW]),
    {
      setRasterizer(command) {
        if ((command.depthClip ?? true) === this.state.depthClip) super.setRasterizer(command);
        else unnoticed(this, () => super.setRasterizer(command));
      },
    },
  ),
  combination('two-switches-toggle-the-dirty-bit-off', SWITCHED, scene([DRAW, OFF, rects(RA), ON, DRAW]), {
    setRasterizer(command) {
      const [was, wasDirty] = [this.state.scissorEnable, this.dirty.rects];
      super.setRasterizer(command);
      if (was !== this.state.scissorEnable && wasDirty && this.state.sentSwitch === this.state.scissorEnable)
        this.dirty.rects = false;
    },
    flush() {
      super.flush();
      this.state.sentSwitch = this.state.scissorEnable;
    },
  }),
  combination(
    'implicit-scissor-stays-when-only-a-later-viewport-moves',
    D3D,
    scene([views(VA, VA), rects(OPEN, OPEN), DRAW, views(VA, VB), drawTo(1)]),
    {
      store(kind, list) {
        const [old, wasDirty] = [this.state.viewports, this.dirty.rects];
        super.store(kind, list);
        if (kind === 'viewports' && old.length === list.length && same(old[0], list[0])) this.dirty.rects = wasDirty;
      },
    },
  ),
  combination(
    'rect-is-clamped-again-only-if-the-target-s-area-changes',
    KEEPS_STATE,
    scene([views(vp(0, 0, 24, 24)), rects(box(0, 0, 40, 40)), DRAW, onto(1), views(vp(0, 0, 24, 32)), DRAW], {
      extraTargets: [size(24, 32)],
    }),
    {
      setTarget(command) {
        const old = this.state.clampedTo ?? this.surface;
        super.setTarget(command);
        this.state.clampedTo = old.width * old.height === this.surface.width * this.surface.height ? old : undefined;
      },
      targetBox() {
        return this.state.clampedTo ? intersect(super.targetBox(), fullRect(this.state.clampedTo)) : super.targetBox();
      },
    },
  ),
  combination(
    'filter-of-rects-outlives-a-restart',
    RESTARTS,
    scene([rects(RA), DRAW, RESTART, views(WHOLE), ON, rects(RA), DRAW]),
    {
      beginScene(given) {
        this.lastRects = undefined;
        super.beginScene(given);
      },
      store(kind, list) {
        if (kind === 'rects' && same(list, this.lastRects)) return;
        if (kind === 'rects') this.lastRects = list;
        super.store(kind, list);
      },
    },
  ),
  combination('restart-is-skipped-when-nothing-was-drawn', RESETS, scene([views(VA), RESTART, DRAW]), {
    draw(command) {
      this.state.drawn = true;
      super.draw(command);
    },
    restart() {
      if (this.state.drawn) super.restart();
    },
  }),
  combination(
    'each-topology-has-a-shadow-of-the-device-s-rects',
    ALL,
    scene([rects(RA), DRAW, rects(RB), draw(POINT), rects(RA), DRAW]),
    {
      upload(kind, list) {
        const shadows = (this.state.shadows ??= {});
        if (kind === 'rects' && same(shadows[this.topology], list)) return;
        if (kind === 'rects') shadows[this.topology] = list;
        super.upload(kind, list);
      },
    },
  ),
  combination(
    'each-target-has-a-shadow-of-the-device-s-viewports',
    KEEPS_STATE,
    scene([views(VA), DRAW, onto(1), views(VB), DRAW, onto(0), views(VA), DRAW], TALLER),
    {
      upload(kind, list) {
        if (kind === 'viewports' && same(this.surface.shadow, list)) return;
        if (kind === 'viewports') this.surface.shadow = list;
        super.upload(kind, list);
      },
    },
  ),
  combination(
    'draws-of-one-colour-merge-across-a-rect',
    ALL,
    scene([rects(RA), draw({ color: RED }), rects(RB), draw({ color: RED })]),
    {
      flush() {
        const { color } = this.drawCall;
        if (this.dirty.viewports || !same(color, this.state.batch)) super.flush();
        this.state.batch = color;
      },
    },
  ),
  combination(
    'rect-is-inside-the-last-so-it-is-not-sent-after-a-clear',
    CLEARS,
    scene([DRAW, CLEAR, rects(RA), DRAW]),
    {
      clear(command) {
        super.clear(command);
        this.state.cleared = true;
      },
      upload(kind, list) {
        const isNeedless =
          kind === 'rects' &&
          this.state.cleared &&
          list.every((each, slot) => this.device.rects[slot] && holds(this.device.rects[slot], each));
        if (!isNeedless) super.upload(kind, list);
      },
      flush() {
        super.flush();
        this.state.cleared = false;
      },
    },
  ),
  combination('getter-takes-the-dirty-bit', SWITCHED, scene([DRAW, views(VA), read(), draw({ vertices: WEDGE })]), {
    readState(command) {
      super.readState(command);
      if (this.state.drawn) this.dirty.viewports = false;
    },
    flush() {
      super.flush();
      this.state.drawn = true;
    },
  }),
  combination(
    'invalid-call-rolls-back-to-the-last-draw',
    SWITCHED,
    scene([DRAW, views(VA), views(vp(0, 0, -4, 4)), DRAW]),
    {
      flush() {
        super.flush();
        this.state.committed = this.state.viewports;
      },
      invalidCall(kind, ...rest) {
        super.invalidCall(kind, ...rest);
        if (kind === 'viewports' && this.state.committed) this.store(kind, this.state.committed);
      },
    },
  ),
  combination(
    'same-target-again-forgets-the-pending-rect',
    KEEPS_STATE,
    scene([DRAW, rects(RA), onto(0), DRAW], TALLER),
    {
      setTarget(command) {
        const old = this.surface;
        super.setTarget(command);
        if (old === this.surface) this.dirty.rects = false;
      },
    },
  ),
  combination(
    'indirect-draw-flushes-viewports-only',
    FEATURES.indirect,
    scene([DRAW, rects(RA), draw({ via: 'indirect' })]),
    {
      flush() {
        if (this.drawCall.via !== 'indirect' || this.dirty.viewports) super.flush();
      },
    },
  ),
  combination(
    'indexed-draw-after-indexed-draw-skips-validation-of-state',
    ALL,
    scene([draw({ via: 'indexed' }), views(VA), draw({ via: 'indexed' })]),
    {
      flush() {
        if (this.drawCall.via !== 'indexed' || this.state.lastVia !== 'indexed') super.flush();
        this.state.lastVia = this.drawCall.via;
      },
    },
  ),
  combination(
    'depth-clamp-constants-refresh-only-with-the-rasterizer',
    ALL,
    scene([UNCLIPPED, DRAW, views(NARROW), draw({ vertices: cover(3) })]),
    {
      setRasterizer(command) {
        super.setRasterizer(command);
        this.state.bounds = undefined;
      },
      flush() {
        super.flush();
        this.state.bounds ??= this.device.viewports;
      },
      spanWriter(plane, pen, depthAt) {
        return super.spanWriter(
          plane,
          { ...pen, viewport: (!this.state.depthClip && this.state.bounds[pen.slot]) || pen.viewport },
          depthAt,
        );
      },
    },
  ),
  combination('guard-band-is-kept-when-a-viewport-shrinks-in-place', ALL, scene([DRAW, views(vp(0, 0, 12, 8)), DRAW]), {
    upload(kind, list) {
      const [old, now] = [this.state.sent, list[0]];
      if (kind === 'viewports')
        Object.assign(this.state, {
          sent: now,
          stale:
            old && now && old.x === now.x && old.y === now.y && old.width > now.width && old.height > now.height
              ? old
              : undefined,
        });
      super.upload(kind, list);
    },
    hasImplicitScissor() {
      return !this.state.stale && super.hasImplicitScissor();
    },
    viewportBox(viewport, position) {
      return super.viewportBox(viewport === this.state.sent ? (this.state.stale ?? viewport) : viewport, position);
    },
  }),
  combination(
    'count-that-grows-back-is-taken-for-no-change',
    COUNTED,
    scene([TWO, drawTo(1), views(VA), rects(OPEN), drawTo(0), TWO, drawTo(1)]),
    {
      upload(kind, list) {
        const shadow = ((this.state.shadow ??= {})[kind] ??= []);
        const isKnown = list.length > this.device[kind].length && list.every((each, slot) => same(each, shadow[slot]));
        Object.assign(shadow, list);
        if (!isKnown) super.upload(kind, list);
      },
    },
  ),
];
