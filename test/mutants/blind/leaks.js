// State that outlives its scene.
import { ALL, EDGES, EVERYWHERE, GL, PASSES, WITH_DEFAULTS, fullRect, intersect, mapFields } from '../model/terms.js';
import { isSampled, same, shifted } from './habits.js';
import {
  BARE,
  DEPTH,
  DRAW,
  OPEN,
  RA,
  SAMPLED,
  UNCLIPPED,
  VA,
  WHOLE,
  box,
  clipControl,
  combination,
  commandList,
  cover,
  draw,
  drawTo,
  enable,
  fault,
  oneRect,
  pass,
  read,
  rects,
  scene,
  sized,
  views,
} from './witness.js';

export default [
  combination(
    'rect-that-no-draw-used-is-sent-in-the-next-scene',
    [...PASSES, 'd3d12'],
    scene([DRAW, rects(RA)]).concat(scene([views(WHOLE), DRAW], BARE)),
    {
      beginScene(given) {
        const pending = this.dirty.rects && this.state.rects.length === 1 && this.state.rects;
        super.beginScene(given);
        if (pending) this.state.rects = pending;
      },
    },
  ),
  combination(
    'pooled-target-of-the-same-size-keeps-its-viewport',
    WITH_DEFAULTS,
    scene([views(VA), DRAW]).concat(scene([rects(OPEN), DRAW], BARE)),
    {
      beginScene(given) {
        const [old, state] = [this.surface, this.state];
        super.beginScene(given);
        if (old && same(fullRect(old), fullRect(this.surface)) && state.viewports.length > 0)
          this.state.viewports = Object.assign([...this.state.viewports], [state.viewports[0]]);
      },
    },
  ),
  fault(
    'later-slots-switches-outlive-the-scene',
    ['opengl'],
    scene([enable(3, true)]).concat(scene([oneRect(RA), drawTo(3)], BARE)),
    {
      beginScene(given) {
        const old = this.state?.slotEnables;
        super.beginScene(given);
        this.state.slotEnables = { ...old, 0: undefined };
      },
    },
  ),
  fault(
    'clip-depth-mode-outlives-the-scene',
    GL,
    scene([clipControl('lower-left', 'zero-to-one')]).concat(scene([DRAW], DEPTH)),
    {
      beginScene(given) {
        const old = this.state?.clipDepth;
        super.beginScene(given);
        if (old) this.state.clipDepth = old;
      },
    },
  ),
  fault(
    'depth-clamp-outlives-the-scene',
    WITH_DEFAULTS,
    scene([UNCLIPPED]).concat(scene([views(WHOLE), rects(OPEN), draw({ vertices: cover(2) })], BARE)),
    {
      beginScene(given) {
        const old = this.state?.depthClip;
        super.beginScene(given);
        this.state.depthClip = old ?? true;
      },
    },
  ),
  fault('unread-error-outlives-the-scene', GL, scene([rects(box(8, 8, 4, 4))]).concat(scene([read()])), {
    beginScene(given) {
      const old = this.state?.errors;
      super.beginScene(given);
      if (old) this.state.errors = old;
    },
  }),
  fault(
    'deferred-context-outlives-the-scene',
    ['d3d11'],
    scene([commandList({ restore: true, keep: true }, views(VA))]).concat(
      scene([commandList({ restore: true }, DRAW)]),
    ),
    {
      beginScene(given) {
        const old = this.deferredState;
        super.beginScene(given);
        this.deferredState = old;
      },
    },
  ),
  combination(
    'same-rect-as-the-last-scene-s-keeps-its-flip',
    ALL,
    scene([rects(RA), DRAW]).concat(scene([rects(RA), DRAW], sized(32, 40))),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        if (slot > 0) return rect;
        if (!same(rect, this.flipped?.rect) || this.flipped.first === this.surfaces[0])
          this.flipped = { rect, first: this.surfaces[0], height: this.surface.height };
        return shifted(rect, 0, this.surface.height - this.flipped.height);
      },
    },
  ),
  combination(
    'rejected-scene-leaves-its-viewport',
    PASSES,
    scene([views(VA), rects(box(0, 0, 99, 99))]).concat(scene([DRAW], BARE)),
    {
      reject(message) {
        this.abandoned = this.state.viewports;
        super.reject(message);
      },
      beginScene(given) {
        super.beginScene(given);
        if (this.abandoned) this.state.viewports = this.abandoned;
        this.abandoned = undefined;
      },
    },
  ),
  combination(
    'smaller-scene-s-bounds-clamp-the-next-one-s-first-draw',
    ALL,
    scene([DRAW]).concat(scene([DRAW], sized(48, 40))),
    {
      beginScene(given) {
        this.lastBounds = this.surface && fullRect(this.surface);
        super.beginScene(given);
      },
      targetBox() {
        return intersect(super.targetBox(), this.lastBounds ?? EVERYWHERE);
      },
      flush() {
        super.flush();
        this.lastBounds = undefined;
      },
    },
  ),
  combination(
    'multisampled-scene-leaves-its-scale-on-the-rect',
    ALL,
    scene([DRAW], SAMPLED).concat(scene([rects(RA), DRAW])),
    {
      beginScene(given) {
        const was = this.surface && isSampled(this);
        super.beginScene(given);
        this.scale = was && !isSampled(this) ? 2 : 1;
      },
      rectFor(slot) {
        return mapFields(super.rectFor(slot), EDGES, (edge) => edge * this.scale);
      },
    },
  ),
  combination('render-area-outlives-the-scene', ['vulkan'], scene([pass({ area: RA })]).concat(scene([DRAW])), {
    beginScene(given) {
      const old = this.surface && !same(this.renderArea, fullRect(this.surface)) && this.renderArea;
      super.beginScene(given);
      if (old) this.renderArea = intersect(old, this.renderArea);
    },
  }),
];
