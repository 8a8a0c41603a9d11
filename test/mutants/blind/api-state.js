// Calls that only some APIs have: lists, bundles, pipelines, slots and getters.
import {
  D3D,
  D3D10_11,
  EDGES,
  GL,
  PLACE,
  SWITCHED,
  ZERO,
  fullRect,
  intersect,
  isEmptyViewport,
  mapFields,
} from '../model/terms.js';
import { clobber, fills, isSampled, same, shifted, unnoticed, withState } from './habits.js';
import {
  BARE,
  DEPTH,
  DRAW,
  NARROW,
  OFF,
  ON,
  OPEN,
  RA,
  RB,
  RED,
  RESTART,
  SAMPLED,
  TALLER,
  TWO,
  UNCLIPPED,
  VA,
  VB,
  WHOLE,
  box,
  bundle,
  clearRects,
  combination,
  commandList,
  cover,
  draw,
  drawTo,
  enable,
  fault,
  oneRect,
  onto,
  pass,
  pipeline,
  read,
  rects,
  rectsFrom,
  scene,
  times,
  transfer,
  views,
  viewsFrom,
  vp,
} from './witness.js';

export default [
  combination(
    'restore-after-a-list-is-not-sent-if-the-list-set-only-rects',
    ['d3d11'],
    scene([views(VA), DRAW, commandList({ restore: true }, rects(RA), DRAW), DRAW]),
    {
      executeCommandList(command) {
        super.executeCommandList(command);
        if (!command.commands.some(({ op }) => op === 'setViewports')) this.dirty.viewports = false;
      },
    },
  ),
  combination('empty-list-does-not-reset-the-context', ['d3d11'], scene([commandList({ restore: false }), DRAW]), {
    executeCommandList(command) {
      if (command.commands.length > 0) super.executeCommandList(command);
    },
  }),
  combination(
    'restore-brings-back-the-last-draw-s-state',
    ['d3d11'],
    scene([DRAW, views(VA), commandList({ restore: true }, views(VB), DRAW), DRAW]),
    {
      flush() {
        super.flush();
        this.state.committed = this.state.viewports;
      },
      stateAfterList(immediate, last, restore) {
        return super.stateAfterList(
          { ...immediate, viewports: immediate.committed ?? immediate.viewports },
          last,
          restore,
        );
      },
    },
  ),
  combination(
    'restore-keeps-the-list-s-longer-tail',
    ['d3d11'],
    scene([OFF, commandList({ restore: true }, TWO, DRAW), drawTo(1)]),
    {
      stateAfterList(immediate, last, restore) {
        return super.stateAfterList(
          { ...immediate, viewports: [...immediate.viewports, ...last.viewports.slice(immediate.viewports.length)] },
          last,
          restore,
        );
      },
    },
  ),
  combination(
    'kept-deferred-state-lacks-the-switch',
    ['d3d11'],
    scene([
      commandList({ restore: true, keep: true }, views(WHOLE), rects(RA), ON),
      commandList({ restore: true }, DRAW),
    ]),
    {
      keptListState(last, keep) {
        return super.keptListState({ ...last, scissorEnable: false }, keep);
      },
    },
  ),
  combination(
    'kept-deferred-state-lasts-one-list-too-long',
    ['d3d11'],
    scene([
      commandList({ restore: true, keep: true }, views(VA)),
      commandList({ restore: true }, DRAW),
      commandList({ restore: true }, DRAW),
    ]),
    {
      keptListState(last, keep) {
        return keep ? last : this.deferredState;
      },
    },
  ),
  combination(
    'clear-state-also-clears-the-deferred-context',
    ['d3d11'],
    scene([commandList({ restore: true, keep: true }, views(VA)), RESTART, commandList({ restore: true }, DRAW)]),
    {
      restart() {
        super.restart();
        this.deferredState = undefined;
      },
    },
  ),
  combination(
    'list-inherits-depth-clip',
    ['d3d11'],
    scene([UNCLIPPED, commandList({ restore: true }, views(VA), draw({ vertices: cover(2) }))]),
    {
      listStartState(immediate) {
        return { ...super.listStartState(immediate), depthClip: immediate.depthClip };
      },
    },
  ),
  combination(
    'deferred-context-does-not-validate',
    ['d3d11'],
    scene([commandList({ restore: true }, views(VA), views(vp(0, 0, 8, 8, 0.75, 0.25)), DRAW)]),
    {
      listStartState(immediate) {
        return { ...super.listStartState(immediate), isDeferred: true };
      },
      isValidRange(min, max) {
        return this.state.isDeferred || super.isValidRange(min, max);
      },
    },
  ),
  combination(
    'getters-keep-their-count-after-a-list-resets',
    ['d3d11'],
    scene([commandList({ restore: false }, DRAW), read()]),
    {
      stateAfterList(immediate, last, restore) {
        return restore
          ? immediate
          : {
              ...super.stateAfterList(immediate, last, restore),
              viewports: immediate.viewports.map(() => ZERO.viewports),
            };
      },
    },
  ),
  combination('rect-count-is-capped-by-the-viewport-count', D3D10_11, scene([rects(RA, RB), read(2)]), {
    readCount(kind) {
      return Math.min(super.readCount(kind), this.state.viewports.length || Infinity);
    },
  }),
  combination(
    'getter-gives-the-clamped-rect-once-it-was-drawn',
    SWITCHED,
    scene([rects(box(4, 4, 100, 100)), DRAW, read()]),
    {
      flush() {
        super.flush();
        this.state.sent = this.state.rects;
      },
      readArray(kind, capacity) {
        const list = super.readArray(kind, capacity);
        return kind === 'rects' && this.state.sent === this.state.rects
          ? list.map((each) => intersect(each, fullRect(this.surface)))
          : list;
      },
    },
  ),
  combination('trailing-empty-viewports-are-not-counted', D3D10_11, scene([views(VA, ZERO.viewports), read(2)]), {
    readCount(kind) {
      return kind === 'viewports'
        ? this.state.viewports.findLastIndex((each) => !isEmptyViewport(each)) + 1
        : super.readCount(kind);
    },
  }),
  fault(
    'array-call-reports-the-most-viewports-ever-bound',
    D3D10_11,
    scene([TWO, views(VA), read(2, { arrayCounts: true })]),
    {
      store(kind, list) {
        super.store(kind, list);
        if (kind === 'viewports') this.state.most = Math.max(this.state.most ?? 0, list.length);
      },
      readArrayCount(kind, capacity) {
        return kind === 'viewports' ? Math.min(capacity, this.state.most ?? 0) : super.readArrayCount(kind, capacity);
      },
    },
  ),
  combination('no-viewports-also-unbinds-the-rects', D3D, scene([rects(RA), views(), views(WHOLE), DRAW]), {
    setViewports(command) {
      super.setViewports(command);
      if (command.viewports.length === 0) this.store('rects', []);
    },
  }),
  combination(
    'rects-are-cut-to-the-viewport-count-at-a-draw',
    D3D,
    scene([rects(RA, RB), DRAW, views(WHOLE, WHOLE), drawTo(1)]),
    {
      flush() {
        super.flush();
        this.state.rects = this.state.rects.slice(0, this.activeCount());
      },
    },
  ),
  combination(
    'second-bundle-in-a-row-starts-from-the-defaults',
    ['d3d12', 'webgpu'],
    scene([rects(RA), bundle(DRAW), bundle(DRAW)]),
    {
      execute(command) {
        if (command.op === 'executeBundle' && this.state.lastOp === 'executeBundle') clobber(this);
        super.execute(command);
        this.state.lastOp = command.op;
      },
    },
  ),
  combination(
    'bundle-misses-state-that-no-draw-has-flushed',
    ['d3d12', 'webgpu'],
    scene([DRAW, rects(RA), bundle(DRAW)]),
    {
      executeBundle(command) {
        const { dirty } = this;
        if (this.state.drawn) this.dirty = {};
        super.executeBundle(command);
        this.dirty = dirty;
      },
      flush() {
        super.flush();
        this.state.drawn = true;
      },
    },
  ),
  combination(
    'bundle-inherits-one-rect-for-every-slot',
    ['d3d12'],
    scene([views(WHOLE, WHOLE), rects(RA, RB), bundle(drawTo(1))]),
    {
      executeBundle(command) {
        withState(this, { isBundled: true }, () => super.executeBundle(command));
      },
      bound(kind, slot) {
        return super.bound(kind, kind === 'rects' && this.state.isBundled ? 0 : slot);
      },
    },
  ),
  combination(
    'secondary-s-set-is-filtered-against-the-primary-s',
    ['vulkan'],
    scene([views(VA), DRAW, bundle(views(VA), rects(OPEN), DRAW)]),
    {
      executeBundle(command) {
        this.outer = this.state.viewports;
        super.executeBundle(command);
      },
      executeBundled(command) {
        if (command.op !== 'setViewports' || !same(command.viewports, this.outer)) super.executeBundled(command);
      },
    },
  ),
  combination(
    'secondary-s-rect-is-offset-by-the-render-area',
    ['vulkan'],
    scene([pass({ area: RB }), bundle(views(WHOLE), rects(RB), DRAW)]),
    {
      executeBundled(command) {
        super.executeBundled(
          command.rects
            ? {
                ...command,
                rects: command.rects.map((each) =>
                  mapFields(shifted(each, this.renderArea.left, this.renderArea.top), EDGES, (edge) =>
                    Math.min(edge, 2 ** 31 - 1),
                  ),
                ),
              }
            : command,
        );
      },
    },
  ),
  combination(
    'same-static-pipeline-is-not-applied-again',
    ['vulkan'],
    scene([
      pipeline({ viewports: [VA], rects: [OPEN] }),
      DRAW,
      ON,
      views(VB),
      rects(OPEN),
      DRAW,
      pipeline({ viewports: [VA], rects: [OPEN] }),
      DRAW,
    ]),
    {
      applyStatic(kind, list) {
        const last = (this.state.statics ??= {});
        if (!same(last[kind], list)) super.applyStatic(kind, list);
        last[kind] = list;
      },
    },
  ),
  combination(
    'static-rects-are-skipped-beside-dynamic-viewports',
    ['vulkan'],
    scene([pipeline({ rects: [RA] }), DRAW]),
    {
      applyStatic(kind, list) {
        if (kind === 'viewports' || Array.isArray(this.state.pipeline.viewports)) super.applyStatic(kind, list);
      },
    },
  ),
  combination(
    'pipeline-key-lacks-the-static-depth-range',
    ['vulkan'],
    scene(
      [pipeline({ viewports: [WHOLE], rects: [OPEN] }), DRAW, pipeline({ viewports: [NARROW], rects: [OPEN] }), DRAW],
      DEPTH,
    ),
    {
      applyStatic(kind, list) {
        super.applyStatic(
          kind,
          kind === 'rects'
            ? list
            : ((this.surface.pipelines ??= {})[
                JSON.stringify(list.map((each) => PLACE.map((field) => each[field])))
              ] ??= list),
        );
      },
    },
  ),
  combination(
    'static-rect-is-clamped-to-the-first-target-it-meets',
    ['vulkan'],
    scene([pipeline({ viewports: [vp(0, 0, 32, 40)], rects: [box(0, 0, 32, 40)] }), onto(1), DRAW], TALLER),
    {
      applyStatic(kind, list) {
        super.applyStatic(
          kind,
          kind === 'rects'
            ? list.map((each) =>
                mapFields(
                  mapFields(each, ['top', 'bottom'], (y) => Math.min(y, this.surface.height)),
                  ['left', 'right'],
                  (x) => Math.min(x, this.surface.width),
                ),
              )
            : list,
        );
      },
    },
  ),
  combination(
    'larger-count-of-a-new-pipeline-uploads-nothing',
    ['vulkan'],
    scene([
      pipeline({ viewports: 1, rects: 1 }),
      viewsFrom(0, VA, VB),
      rectsFrom(0, OPEN, OPEN),
      DRAW,
      pipeline({ viewports: 2, rects: 2 }),
      drawTo(1),
    ]),
    {
      bindPipeline(command) {
        if (
          [command, this.state.pipeline].every(
            ({ viewports, rects: list }) => typeof viewports === 'number' && typeof list === 'number',
          )
        )
          unnoticed(this, () => super.bindPipeline(command));
        else super.bindPipeline(command);
      },
    },
  ),
  combination(
    'discarded-draw-consumes-the-new-viewport',
    ['vulkan'],
    scene([DRAW, pipeline({ discard: true }), views(VA), DRAW, pipeline({}), DRAW]),
    {
      flush() {
        if (this.discards()) this.dirty.viewports = false;
        else super.flush();
      },
      invalidate(kind, cause) {
        if (
          kind === 'rects' ||
          cause !== 'bindPipeline' ||
          Array.isArray(this.state.pipeline.viewports) ||
          this.activeCount() !== this.device.viewports.length
        )
          super.invalidate(kind, cause);
      },
    },
  ),
  combination(
    'clear-rects-are-discarded-with-the-rasterizer',
    ['vulkan'],
    scene([pipeline({ discard: true }), clearRects(RA)]),
    {
      clearedRects(list) {
        return this.discards() ? [] : list;
      },
    },
  ),
  combination(
    'pass-resumed-after-a-copy-repeats-its-area-s-clear',
    ['vulkan'],
    scene([pass({ area: RB, color: RED }), rects(RB), DRAW, transfer('copy', RA)]),
    {
      beginPass(command) {
        super.beginPass(command);
        this.state.opening = command.area && command;
      },
      transfer(command) {
        super.transfer(command);
        if (this.state.opening) super.beginPass(this.state.opening);
      },
    },
  ),
  combination(
    'area-s-opening-clear-is-rounded-out-when-multisampled',
    ['vulkan'],
    scene([pass({ area: RA, color: RED })], SAMPLED),
    {
      loadBox(aspect) {
        const area = super.loadBox(aspect);
        return isSampled(this) ? { ...area, left: area.left & ~7, top: area.top & ~7 } : area;
      },
    },
  ),
  combination(
    'wider-area-keeps-the-rect-that-the-last-one-cut',
    ['vulkan'],
    scene([views(vp(6, 4, 8, 6)), pass({ area: RA }), DRAW, pass({ area: box(0, 0, 30, 22) }), views(VB), DRAW]),
    {
      flush() {
        super.flush();
        this.state.rects = this.state.rects.map((each) => intersect(each, this.renderArea));
      },
    },
  ),
  combination(
    'enable-for-all-is-filtered-on-slot-0',
    ['opengl'],
    scene([rects(RA, RB), enable(1, false), ON, drawTo(1)]),
    {
      setRasterizer(command) {
        const { slotEnables } = this.state;
        const isSame = this.isEnabled(0) === (command.scissorEnable ?? false);
        const each = times(16, (slot) => this.isEnabled(slot));
        super.setRasterizer(command);
        if (isSame && slotEnables) this.state.slotEnables = { ...each };
      },
    },
  ),
  combination('singular-rect-is-filtered-on-slot-0', ['opengl'], scene([rects(RA, RB), oneRect(RA), drawTo(1)]), {
    setScissorRect(command) {
      if (!same(command.rect, this.state.rects[0])) super.setScissorRect(command);
    },
  }),
  combination(
    'rect-set-while-its-slot-is-off-waits-for-another',
    ['opengl'],
    scene([enable(1, false), rectsFrom(1, RA), DRAW, enable(1, true), drawTo(1)]),
    {
      setScissorEnable(command) {
        if (command.slot > 0 && this.isEnabled(0)) unnoticed(this, () => super.setScissorEnable(command));
        else super.setScissorEnable(command);
      },
    },
  ),
  combination(
    'array-of-ranges-is-written-from-slot-0',
    ['opengl'],
    scene([viewsFrom(1, NARROW, NARROW), drawTo(2)], DEPTH),
    {
      merge(kind, first, changes) {
        const list = super.merge(kind, first, changes);
        if (kind === 'rects' || changes.length < 2) return list;
        const ranges = super.merge(kind, 0, changes);
        return list.map((each, slot) => ({
          ...each,
          minDepth: ranges[slot].minDepth,
          maxDepth: ranges[slot].maxDepth,
        }));
      },
    },
  ),
  combination(
    'bad-element-leaves-those-before-it-set-from-a-later-first',
    ['opengl'],
    scene([rectsFrom(1, RA, box(8, 8, 4, 4)), drawTo(1)]),
    {
      setRange(kind, first, given) {
        const bad = given.findIndex((each) => !this.isValidEntry(kind, each));
        if (first > 0 && bad > 0) super.setRange(kind, first, given.slice(0, bad));
        super.setRange(kind, first, given);
      },
    },
  ),
  combination(
    'internal-work-swallows-a-pending-error',
    GL,
    scene([rects(box(8, 8, 4, 4)), transfer('mipmap'), read()]),
    {
      transfer(command) {
        super.transfer(command);
        this.state.errors = [];
      },
    },
  ),
  combination(
    'default-rect-follows-the-target-until-it-is-set',
    GL,
    scene([ON, onto(1), views(vp(0, 0, 32, 40)), DRAW], { ...TALLER, ...BARE }),
    {
      store(kind, list) {
        super.store(kind, list);
        if (kind === 'rects') this.state.hasRect = true;
      },
      rectFor(slot) {
        return this.state.hasRect ? super.rectFor(slot) : fullRect(this.surface);
      },
    },
  ),
  combination('full-viewport-follows-a-new-attachment', GL, scene([OFF, onto(1, true), DRAW], TALLER), {
    setTarget(command) {
      const old = this.surface;
      super.setTarget(command);
      if (command.attach)
        this.store(
          'viewports',
          this.state.viewports.map((each) =>
            fills(each, old) ? { ...each, width: this.surface.width, height: this.surface.height } : each,
          ),
        );
    },
  }),
  combination(
    'singular-rect-is-copied-to-the-viewports-then-bound',
    ['metal'],
    scene([rects(RA), views(WHOLE, WHOLE), drawTo(1)]),
    {
      setScissorRect(command) {
        super.setScissorRect(command);
        this.state.served = this.state.viewports.length;
      },
      rectFor(slot) {
        return this.state.rectServesAll && slot >= this.state.served ? fullRect(this.surface) : super.rectFor(slot);
      },
    },
  ),
  combination(
    'counts-are-compared-at-a-pass-s-first-draw-only',
    ['metal'],
    scene([TWO, drawTo(0), views(VA, VB, VA), drawTo(0)]),
    {
      validateDraw(command) {
        if (!this.state.drawn) super.validateDraw(command);
        this.state.drawn = true;
      },
    },
  ),
];
