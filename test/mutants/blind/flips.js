// Layers whose device counts rows the other way.
import {
  ALL,
  BUT_METAL,
  FEATURES,
  GL,
  KEEPS_STATE,
  OVERSIZE_RECTS,
  SLOTTED,
  among,
  fullRect,
  intersect,
} from '../model/terms.js';
import { holds, mirrored, shifted, withState } from './habits.js';
import {
  CLEAR,
  DEPTH,
  DRAW,
  OPEN,
  POINT,
  RA,
  STORAGE,
  TALLER,
  TWO,
  UPPER,
  VA,
  WEDGE,
  box,
  clipControl,
  combination,
  draw,
  drawTo,
  fault,
  onto,
  pipeline,
  rects,
  scene,
  sized,
  transfer,
  views,
  vp,
} from './witness.js';

export default [
  combination('flip-of-a-rect-uses-the-height-at-the-call', KEEPS_STATE, scene([rects(RA), onto(1), DRAW], TALLER), {
    store(kind, list) {
      super.store(kind, list);
      if (kind === 'rects') this.state.height = this.surface.height;
    },
    rectFor(slot) {
      return shifted(super.rectFor(slot), 0, this.surface.height - (this.state.height ?? this.surface.height));
    },
  }),
  combination(
    'new-target-flips-only-the-first-viewport-again',
    among(SLOTTED, KEEPS_STATE),
    scene([TWO, DRAW, onto(1), drawTo(1)], TALLER),
    {
      upload(kind, list) {
        super.upload(kind, list);
        if (kind === 'viewports') this.state.height = this.surface.height;
      },
      bound(kind, slot) {
        const entry = super.bound(kind, slot);
        return entry && slot > 0 && kind === 'viewports'
          ? { ...entry, y: entry.y + this.surface.height - this.state.height }
          : entry;
      },
    },
  ),
  combination(
    'flip-is-kept-for-a-target-of-the-same-width',
    KEEPS_STATE,
    scene([rects(RA), DRAW, onto(1), DRAW], TALLER),
    {
      setTarget(command) {
        const old = this.surface;
        super.setTarget(command);
        this.state.slip = old.width === this.surface.width ? this.surface.height - old.height : 0;
      },
      store(kind, list) {
        super.store(kind, list);
        if (kind === 'rects') this.state.slip = 0;
      },
      rectFor(slot) {
        return shifted(super.rectFor(slot), 0, this.state.slip ?? 0);
      },
    },
  ),
  fault('rect-on-a-mip-level-flips-about-the-base', ALL, scene([rects(RA), DRAW], sized(32, 24, { level: 1 })), {
    rectFor(slot) {
      const { height, level } = this.surface;
      const rect = super.rectFor(slot);
      return holds(rect, fullRect(this.surface)) ? rect : shifted(rect, 0, (height << level) - height);
    },
  }),
  combination('flip-about-half-an-odd-height-is-a-row-out', ALL, scene([rects(RA), DRAW], sized(32, 25)), {
    rectFor(slot) {
      return shifted(super.rectFor(slot), 0, -(this.surface.height & 1));
    },
  }),
  combination(
    'rect-past-the-last-row-keeps-its-height-after-the-flip',
    OVERSIZE_RECTS,
    scene([rects(box(4, 16, 20, 30)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return shifted(rect, 0, Math.min(0, this.surface.height - rect.bottom));
      },
    },
  ),
  combination(
    'viewport-taller-than-the-target-flips-in-unsigned',
    BUT_METAL,
    scene([views(vp(0, 4, 32, 40)), draw({ vertices: WEDGE })]),
    {
      viewportFor(slot) {
        const viewport = super.viewportFor(slot);
        return viewport.y > 0 && viewport.height > this.surface.height
          ? { ...viewport, y: this.surface.height - viewport.height }
          : viewport;
      },
    },
  ),
  combination('array-layers-are-not-flipped', ALL, scene([rects(RA), DRAW], sized(32, 24, { layer: 1 })), {
    rectFor(slot) {
      return this.surface.layer > 0 ? mirrored(super.rectFor(slot), this.surface.height) : super.rectFor(slot);
    },
  }),
  combination('flip-without-attachments-has-no-height', FEATURES['no-attachment'], scene([rects(RA), DRAW], STORAGE), {
    rectFor(slot) {
      return this.surface.storage ? mirrored(super.rectFor(slot), this.surface.height) : super.rectFor(slot);
    },
  }),
  combination('upper-left-origin-mirrors-the-rect-of-a-blit', GL, scene([UPPER, rects(RA), transfer('blit')]), {
    scissored(area, work) {
      return work === 'blit' && this.state.clipOrigin === 'upper-left' && this.isScissoring(0)
        ? intersect(area, mirrored(this.rectFor(0), this.surface.height))
        : super.scissored(area, work);
    },
  }),
  combination(
    'upper-left-origin-reaches-only-slot-0',
    ['opengl'],
    scene([TWO, UPPER, drawTo(1, { vertices: WEDGE })]),
    {
      drawPrimitive(primitive, slot) {
        const vertices = primitive.vertices.map(([x, y, z, w]) => [x, -y, z, w]);
        super.drawPrimitive(
          slot > 0 && this.state.clipOrigin === 'upper-left' ? { ...primitive, vertices } : primitive,
          slot,
        );
      },
    },
  ),
  combination('clip-origin-waits-for-the-next-viewport', GL, scene([DRAW, UPPER, draw({ vertices: WEDGE })]), {
    upload(kind, list) {
      super.upload(kind, list);
      if (kind === 'viewports') this.state.sentOrigin = this.state.clipOrigin;
    },
    toDevice(vertex) {
      return withState(this, { clipOrigin: this.state.sentOrigin }, () => super.toDevice(vertex));
    },
  }),
  combination(
    'new-framebuffer-overwrites-the-clip-origin',
    GL,
    scene([UPPER, onto(1), draw({ vertices: WEDGE })], TALLER),
    {
      setTarget(command) {
        super.setTarget(command);
        this.state.clipOrigin = 'lower-left';
      },
    },
  ),
  combination(
    'clip-control-is-filtered-on-its-origin-alone',
    GL,
    scene([clipControl('lower-left', 'zero-to-one'), DRAW], DEPTH),
    {
      setClipControl(command) {
        if (command.origin !== this.state.clipOrigin) super.setClipControl(command);
      },
    },
  ),
  combination(
    'position-s-flip-constant-is-stale-on-a-new-target',
    ALL,
    scene([draw({ shade: 'position' }), onto(1), draw({ shade: 'position' })], TALLER),
    {
      beginScene(given) {
        super.beginScene(given);
        this.flipHeight = undefined;
      },
      positionInput(x, y) {
        this.flipHeight ??= this.surface.height;
        return [x, y + this.flipHeight - this.surface.height];
      },
    },
  ),
  combination(
    'position-follows-a-negative-height',
    ['vulkan'],
    scene([views(vp(0, 24, 32, -24)), draw({ shade: 'position' })]),
    {
      positionInput(x, y, { viewport }) {
        return [x, viewport.height < 0 ? this.surface.height - y : y];
      },
    },
  ),
  combination(
    'sign-of-the-first-height-serves-every-slot',
    ['vulkan'],
    scene([views(VA, vp(0, 24, 32, -24)), rects(OPEN, OPEN), drawTo(1, { vertices: WEDGE })]),
    {
      viewportFor(slot) {
        const own = super.viewportFor(slot);
        return own.height * super.viewportFor(0).height < 0
          ? { ...own, y: own.y + own.height, height: -own.height }
          : own;
      },
    },
  ),
  combination(
    'static-negative-height-is-normalised',
    ['vulkan'],
    scene([pipeline({ viewports: [vp(0, 24, 32, -24)], rects: [OPEN] }), draw({ vertices: WEDGE })]),
    {
      applyStatic(kind, list) {
        super.applyStatic(
          kind,
          list.map((each) => (each.height < 0 ? { ...each, y: each.y + each.height, height: -each.height } : each)),
        );
      },
    },
  ),
  combination('points-are-culled-by-a-negative-height', ['vulkan'], scene([views(vp(0, 24, 32, -24)), draw(POINT)]), {
    fillPoint(point, pen) {
      if (pen.viewport.height > 0) super.fillPoint(point, pen);
    },
  }),
  combination(
    'attached-image-keeps-the-old-one-s-flip-for-clears',
    GL,
    scene([rects(RA), onto(1, true), CLEAR], TALLER),
    {
      setTarget(command) {
        const old = this.surface;
        super.setTarget(command);
        this.state.slip = command.attach ? this.surface.height - old.height : 0;
      },
      flush() {
        super.flush();
        this.state.slip = 0;
      },
      scissored(area) {
        return this.isScissoring(0) ? intersect(area, shifted(this.rectFor(0), 0, this.state.slip ?? 0)) : area;
      },
    },
  ),
];
