// State that is saved round, or reaches into, work that the layer does with draws of its own.
import {
  CLEARS,
  D3D,
  D3D10_11,
  FEATURES,
  GL,
  KEEPS_STATE,
  PASSES,
  RANGE,
  SLOTTED,
  among,
  clamp,
  fullRect,
  fullViewport,
  intersect,
  isEmptyRect,
  mapFields,
  sortedRange,
} from '../model/terms.js';
import { clobber, holds, isSampled, same, shifted, union } from './habits.js';
import {
  BARE,
  CLEAR,
  CLEAR_DEPTH,
  DEPTH,
  DRAW,
  NARROW,
  OFF,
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
  WEDGE,
  box,
  clearRects,
  combination,
  cover,
  draw,
  drawTo,
  enable,
  onto,
  pass,
  rects,
  scene,
  size,
  sized,
  times,
  transfer,
  views,
  vp,
} from './witness.js';

export default [
  combination('clear-restores-only-the-first-viewport', among(SLOTTED, CLEARS), scene([TWO, DRAW, CLEAR, drawTo(1)]), {
    clear(command) {
      super.clear(command);
      this.device.viewports = this.device.viewports.slice(0, 1);
    },
  }),
  combination('scissored-clear-leaves-its-own-viewport', GL, scene([views(VA), rects(RB), DRAW, CLEAR, DRAW]), {
    clear(command) {
      super.clear(command);
      if (!holds(this.clearBox('color'), fullRect(this.surface))) clobber(this, ['viewports']);
    },
  }),
  combination('depth-clear-leaves-its-depth-in-the-range', FEATURES['depth-clears'], scene([DRAW, CLEAR_DEPTH, DRAW]), {
    clearDepth(command) {
      super.clearDepth(command);
      this.device.viewports = this.device.viewports.map((each) => mapFields(each, RANGE, () => command.depth));
    },
  }),
  combination(
    'depth-clear-is-clamped-while-clipping-is-off',
    FEATURES['depth-clears'],
    scene([UNCLIPPED, views(NARROW), CLEAR_DEPTH]),
    {
      clearDepth({ depth }) {
        super.clearDepth({ depth: this.state.depthClip ? depth : clamp(depth, ...sortedRange(this.viewportFor(0))) });
      },
    },
  ),
  combination(
    'depth-clear-switches-clipping-back-on',
    FEATURES['depth-clears'],
    scene([UNCLIPPED, CLEAR_DEPTH, draw({ vertices: cover(2) })]),
    {
      clearDepth(command) {
        super.clearDepth(command);
        this.state.depthClip = true;
      },
    },
  ),
  combination('two-clears-in-a-row-save-the-first-one-s-state', CLEARS, scene([views(VA), CLEAR, CLEAR, DRAW]), {
    execute(command) {
      super.execute(command);
      if (command.op === 'clear' && this.state.lastOp === 'clear')
        this.store('viewports', [fullViewport(this.surface), ...this.state.viewports.slice(1)]);
      this.state.lastOp = command.op;
    },
  }),
  combination(
    'depth-clear-merges-into-the-colour-clear-s-rect',
    GL,
    scene([rects(RA), CLEAR, rects(RB), CLEAR_DEPTH]),
    {
      clearBox(aspect) {
        if (aspect === 'color') this.state.pending = super.clearBox(aspect);
        return this.state.pending ?? super.clearBox(aspect);
      },
      flush() {
        super.flush();
        this.state.pending = undefined;
      },
    },
  ),
  combination('first-clear-of-a-new-target-becomes-its-load-op', GL, scene([DRAW, rects(RA), onto(1), CLEAR], TALLER), {
    execute(command) {
      super.execute(command);
      this.state.lastOp = command.op;
    },
    clearBox(aspect) {
      return this.state.lastOp === 'setTarget' ? fullRect(this.surface) : super.clearBox(aspect);
    },
  }),
  combination('clear-uses-the-switch-of-the-last-draw', GL, scene([rects(RA), DRAW, OFF, CLEAR]), {
    flush() {
      super.flush();
      this.state.sentSwitch = this.isScissoring(0);
    },
    scissored(area) {
      return (this.state.sentSwitch ?? this.isScissoring(0)) ? intersect(area, this.rectFor(0)) : area;
    },
  }),
  combination('clear-takes-the-rect-of-the-last-slot-drawn', ['opengl'], scene([rects(RA, RB), drawTo(1), CLEAR]), {
    drawPrimitive(primitive, slot) {
      this.state.lastSlot = slot;
      super.drawPrimitive(primitive, slot);
    },
    scissored(area) {
      return this.isScissoring(0) ? intersect(area, this.rectFor(this.state.lastSlot ?? 0)) : area;
    },
  }),
  combination('clear-is-scissored-if-any-slot-s-test-is-on', ['opengl'], scene([rects(RA), enable(0, false), CLEAR]), {
    scissored(area) {
      return times(16, (slot) => this.isScissoring(slot)).includes(true) ? intersect(area, this.rectFor(0)) : area;
    },
  }),
  combination(
    'blit-restores-one-switch-for-every-slot',
    ['opengl'],
    scene([rects(RA, RB), enable(1, false), transfer('blit'), drawTo(1)]),
    {
      transfer(command) {
        super.transfer(command);
        if (command.by === 'blit')
          this.setRasterizer({ scissorEnable: this.isEnabled(0), depthClip: this.state.depthClip });
      },
    },
  ),
  combination(
    'mipmaps-restore-the-viewport-with-the-singular-call',
    ['opengl'],
    scene([TWO, transfer('mipmap'), drawTo(1)]),
    {
      transfer(command) {
        super.transfer(command);
        if (command.by === 'mipmap') this.setEverySlot('viewports', this.state.viewports[0]);
      },
    },
  ),
  combination(
    'mipmaps-restore-the-viewport-without-its-range',
    [...D3D10_11, ...GL],
    scene([views(NARROW), transfer('mipmap'), DRAW], DEPTH),
    {
      transfer(command) {
        super.transfer(command);
        if (command.by === 'mipmap')
          this.store(
            'viewports',
            this.state.viewports.map((each) => ({ ...each, minDepth: 0, maxDepth: 1 })),
          );
      },
    },
  ),
  combination(
    'resolve-restores-nothing-when-nothing-was-set',
    D3D,
    scene([transfer('resolve'), OFF, rects(OPEN), DRAW], BARE),
    {
      transfer(command) {
        super.transfer(command);
        if (command.by === 'resolve' && this.state.viewports.length === 0)
          this.store('viewports', [fullViewport(this.surface)]);
      },
    },
  ),
  combination('partial-copy-is-a-draw-that-leaves-its-rect', KEEPS_STATE, scene([DRAW, transfer('copy', RA), DRAW]), {
    transfer(command) {
      super.transfer(command);
      if (command.by === 'copy' && command.rect) this.device.rects = [command.rect, ...this.device.rects.slice(1)];
    },
  }),
  combination(
    'copy-to-a-mip-level-is-a-scissored-blit',
    KEEPS_STATE,
    scene([rects(RA), transfer('copy')], sized(32, 24, { level: 1 })),
    {
      transferBox(command) {
        const area = super.transferBox(command);
        return command.by === 'copy' && this.surface.level > 0 && this.isScissoring(0)
          ? intersect(area, this.rectFor(0))
          : area;
      },
    },
  ),
  combination(
    'blit-s-rect-is-relative-to-its-destination',
    GL,
    scene([rects(RA), transfer('blit', box(4, 2, 28, 22))]),
    {
      scissored(area, work) {
        return work === 'blit' && this.isScissoring(0)
          ? intersect(area, shifted(this.rectFor(0), area.left, area.top))
          : super.scissored(area, work);
      },
    },
  ),
  combination('blit-that-misses-the-rect-is-unscissored', GL, scene([rects(RA), transfer('blit', RB)]), {
    scissored(area, work) {
      const cut = super.scissored(area, work);
      return work === 'blit' && isEmptyRect(cut) ? area : cut;
    },
  }),
  combination('culled-blit-returns-before-it-restores-the-switch', GL, scene([rects(RA), transfer('blit', RB), DRAW]), {
    transfer(command) {
      super.transfer(command);
      if (command.by === 'blit' && isEmptyRect(this.transferBox(command)))
        this.setRasterizer({ depthClip: this.state.depthClip });
    },
  }),
  combination(
    'resolve-with-a-rect-at-the-origin-is-whole',
    GL,
    scene([rects(box(0, 0, 10, 10)), transfer('resolve')]),
    {
      scissored(area, work) {
        const { left, top } = this.rectFor(0);
        return work === 'resolve' && left === 0 && top === 0 ? area : super.scissored(area, work);
      },
    },
  ),
  combination('multisampled-clear-is-a-draw-under-the-viewport', CLEARS, scene([views(VA), CLEAR], SAMPLED), {
    clearBox(aspect) {
      const area = super.clearBox(aspect);
      return isSampled(this) && this.state.viewports.length > 0
        ? intersect(area, this.viewportBox(this.viewportFor(0), [0.5, 0.5]))
        : area;
    },
  }),
  combination(
    'clear-of-a-layer-is-a-draw-that-leaves-its-state',
    CLEARS,
    scene([views(VA), DRAW, CLEAR, DRAW], sized(32, 24, { layer: 2 })),
    {
      clear(command) {
        super.clear(command);
        if (this.surface.layer > 0) clobber(this);
      },
    },
  ),
  combination(
    'clear-of-several-rects-leaves-the-last-as-the-scissor',
    FEATURES['clear-rects'],
    scene([DRAW, clearRects(RA, RB), DRAW]),
    {
      clearRects(command) {
        super.clearRects(command);
        if (command.rects.length > 1) this.device.rects = [command.rects.at(-1), ...this.device.rects.slice(1)];
      },
    },
  ),
  combination(
    'overlapping-clear-rects-are-merged-to-their-bounds',
    FEATURES['clear-rects'],
    scene([clearRects(RA, box(10, 8, 20, 16))]),
    {
      clearedRects(list) {
        return list.length > 1 && !isEmptyRect(intersect(list[0], list[1]))
          ? [union(list.slice(0, 2)), ...list.slice(2)]
          : list;
      },
    },
  ),
  combination(
    'clear-rects-as-the-first-work-become-a-load-op',
    FEATURES['clear-rects'],
    scene([clearRects(box(0, 0, 10, 10))]),
    {
      flush() {
        super.flush();
        this.surface.isDrawn = true;
      },
      clearedRects(list) {
        return !this.surface.isDrawn && list.length === 1 && list[0].left === 0 && list[0].top === 0
          ? [fullRect(this.surface)]
          : list;
      },
    },
  ),
  combination('pass-that-only-loads-is-merged-with-the-last', PASSES, scene([rects(RA), DRAW, pass(), DRAW]), {
    beginPass(command) {
      if (command.color || command.depth !== undefined) super.beginPass(command);
    },
  }),
  combination(
    'opening-depth-clear-alone-takes-the-last-rect',
    FEATURES['load-clears'],
    scene([rects(RA), DRAW, pass({ depth: 0.125 })]),
    {
      beginPass(command) {
        this.isDepthOnly = !command.color;
        super.beginPass(command);
      },
      loadBox(aspect) {
        return this.isDepthOnly && this.state.rects.length > 0
          ? intersect(super.loadBox(aspect), this.rectFor(0))
          : super.loadBox(aspect);
      },
    },
  ),
  combination('pass-after-a-copy-resumes-the-old-rect', PASSES, scene([rects(RA), DRAW, transfer('copy'), DRAW]), {
    transfer(command) {
      const { rects: old, rectServesAll } = this.state;
      super.transfer(command);
      if (command.by === 'copy' && rectServesAll) this.store('rects', old);
    },
  }),
  combination('lazy-zeroing-leaves-the-test-off', ['webgl2'], scene([rects(RA), { op: 'copyFresh' }, DRAW]), {
    copyFresh(command) {
      super.copyFresh(command);
      this.setRasterizer({ depthClip: this.state.depthClip });
    },
  }),
  combination(
    'second-fresh-texture-is-zeroed-under-the-rect',
    FEATURES['fresh-textures'],
    scene([{ op: 'copyFresh' }, rects(RA), { op: 'copyFresh' }]),
    {
      freshBox(aspect) {
        const isPooled = this.surface.hadFresh;
        this.surface.hadFresh = true;
        return isPooled && this.isScissoring(0)
          ? intersect(super.freshBox(aspect), this.rectFor(0))
          : super.freshBox(aspect);
      },
    },
  ),
  combination(
    'default-viewport-of-a-pass-on-a-mip-level-is-the-base-s',
    PASSES,
    scene([RESTART, draw({ vertices: WEDGE })], sized(32, 24, { level: 1 })),
    {
      resetState(cause) {
        super.resetState(cause);
        const { width, height, level } = this.surface;
        if (cause !== 'beginScene') this.state.viewports = [vp(0, 0, width << level, height << level)];
      },
    },
  ),
  combination(
    'pass-on-a-target-of-the-same-size-keeps-the-viewport',
    PASSES,
    scene([views(VA), DRAW, onto(1), DRAW], { extraTargets: [size(32, 24)] }),
    {
      setTarget(command) {
        const [old, { viewports }] = [this.surface, this.state];
        super.setTarget(command);
        if (old !== this.surface && same(fullRect(old), fullRect(this.surface))) this.store('viewports', viewports);
      },
    },
  ),
  combination(
    'new-pass-resets-the-place-but-not-the-range',
    PASSES,
    scene([views(NARROW), pass({ color: RED }), DRAW], DEPTH),
    {
      beginPass(command) {
        const [{ minDepth, maxDepth }] = this.state.viewports;
        super.beginPass(command);
        this.store('viewports', [{ ...fullViewport(this.surface), minDepth, maxDepth }]);
      },
    },
  ),
];
