// Clamps, rounding and the widths of integers.
import {
  ALL,
  BUT_METAL,
  D3D,
  D3D10_11,
  D3D11_12,
  GL,
  OVERSIZE_RECTS,
  PASSES,
  PLACE,
  RANGE,
  ZERO,
  clamp,
  fullRect,
  intersect,
  isEmptyRect,
  isEmptyViewport,
  isInverted,
  mapFields,
  sortedRange,
} from '../model/terms.js';
import { extent, shifted, union, withState } from './habits.js';
import {
  CLEAR,
  DEPTH,
  DRAW,
  OPEN,
  RA,
  RB,
  SHUT,
  TALLER,
  TWO,
  VA,
  VB,
  WEDGE,
  box,
  clipControl,
  combination,
  cover,
  draw,
  drawTo,
  fault,
  onto,
  read,
  rects,
  rectsFrom,
  scene,
  size,
  sized,
  transfer,
  views,
  viewsFrom,
  vp,
} from './witness.js';

export default [
  fault('rect-s-size-is-held-in-16-bits', OVERSIZE_RECTS, scene([rects(box(2, 2, 65546, 65546)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      const [width, height] = extent(rect);
      return isEmptyRect(rect)
        ? rect
        : box(rect.left, rect.top, rect.left + (width & 0xffff), rect.top + (height & 0xffff));
    },
  }),
  fault('rect-s-area-overflows-to-empty', OVERSIZE_RECTS, scene([rects(box(0, 0, 65536, 65536)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return Math.imul(...extent(rect)) === 0 ? SHUT : rect;
    },
  }),
  fault('rect-overflows-in-sub-pixels', OVERSIZE_RECTS, scene([rects(box(0, 0, 2 ** 23 + 5, 24)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return rect.right < 2 ** 24 ? { ...rect, right: (rect.right << 8) >> 8 } : rect;
    },
  }),
  combination(
    'far-negative-origin-and-size-pass-through-floats',
    GL,
    scene([rects(box(-(2 ** 30), 0, 13, 24)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return { ...rect, right: Math.fround(rect.left) + Math.fround(rect.right - rect.left) };
      },
    },
  ),
  combination(
    'rect-s-size-is-clamped-before-its-negative-origin-is-added',
    GL,
    scene([rects(box(-20000, 0, 12, 24)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return { ...rect, right: rect.left + Math.min(rect.right - rect.left, 16384) };
      },
    },
  ),
  combination(
    'rect-wholly-past-the-target-is-clamped-to-its-last-pixel',
    OVERSIZE_RECTS,
    scene([rects(box(40, 0, 50, 24)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return isEmptyRect(rect) ? rect : { ...rect, left: Math.min(rect.left, this.surface.width - 1) };
      },
    },
  ),
  combination('inclusive-end-of-an-empty-rect-at-row-0-wraps', BUT_METAL, scene([rects(box(4, 0, 20, 0)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return rect.bottom === 0 && rect.right > rect.left ? { ...rect, bottom: 65536 } : rect;
    },
  }),
  combination(
    'disjoint-rect-and-viewport-give-an-unsigned-extent',
    ALL,
    scene([views(VB), rects(box(0, 0, 6, 24)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return !isEmptyRect(rect) && rect.right < this.viewportFor(slot).x ? { ...rect, right: Infinity } : rect;
      },
    },
  ),
  combination('tall-target-s-rows-are-clamped-to-its-width', ALL, scene([DRAW], sized(16, 40)), {
    targetBox() {
      const area = super.targetBox();
      return { ...area, bottom: Math.min(area.bottom, this.surface.width) };
    },
  }),
  combination('clear-s-rect-with-a-negative-origin-keeps-its-size', GL, scene([rects(box(-4, -4, 10, 10)), CLEAR]), {
    scissored(area) {
      const rect = this.rectFor(0);
      return this.isScissoring(0)
        ? intersect(area, shifted(rect, Math.max(0, -rect.left), Math.max(0, -rect.top)))
        : area;
    },
  }),
  combination(
    'blit-s-rect-overflows-though-a-draw-s-does-not',
    GL,
    scene([rects(box(4, 4, 2 ** 31 + 3, 20)), transfer('blit')]),
    {
      scissored(area, work) {
        return work === 'blit' && this.isScissoring(0) && this.rectFor(0).right >= 2 ** 31
          ? SHUT
          : super.scissored(area, work);
      },
    },
  ),
  fault('viewport-s-centre-is-an-integer', ALL, scene([views(vp(2, 2, 15, 11)), draw({ vertices: WEDGE })]), {
    transform(vertex, viewport) {
      return super.transform(vertex, {
        ...viewport,
        x: viewport.x - ((viewport.width / 2) % 1),
        y: viewport.y - ((viewport.height / 2) % 1),
      });
    },
  }),
  combination(
    'negative-fractional-edge-is-truncated-toward-zero-before-the-size',
    D3D11_12,
    scene([views(vp(-0.75, 0, 16.5, 24)), DRAW]),
    {
      implicitScissor(viewport) {
        return super.implicitScissor(viewport.x < 0 ? { ...viewport, x: Math.trunc(viewport.x) } : viewport);
      },
    },
  ),
  combination(
    'implicit-scissor-of-a-fraction-is-lost-with-the-test-on',
    D3D11_12,
    scene([views(vp(0, 0, 16.75, 24)), DRAW]),
    {
      hasImplicitScissor() {
        return !this.state.scissorEnable;
      },
    },
  ),
  combination(
    'later-slots-hold-integer-viewports',
    D3D11_12,
    scene([views(VA, vp(2.75, 2.75, 20.5, 16.5)), rects(OPEN, OPEN), drawTo(1, { vertices: WEDGE })]),
    {
      viewportFor(slot) {
        return slot > 0 ? mapFields(super.viewportFor(slot), PLACE, Math.trunc) : super.viewportFor(slot);
      },
    },
  ),
  fault('viewport-narrower-than-a-pixel-is-empty', D3D11_12, scene([views(vp(4.25, 0, 0.875, 24)), DRAW]), {
    viewportFor(slot) {
      const viewport = super.viewportFor(slot);
      return viewport.width < 1 || viewport.height < 1 ? ZERO.viewports : viewport;
    },
  }),
  combination(
    'viewport-is-cut-to-twice-the-target',
    BUT_METAL,
    scene([views(vp(0, 0, 100, 24)), draw({ vertices: WEDGE })]),
    {
      viewportFor(slot) {
        const viewport = super.viewportFor(slot);
        return { ...viewport, width: Math.min(viewport.width, 2 * this.surface.width) };
      },
    },
  ),
  fault(
    'viewport-s-origin-has-12-bits-and-a-sign',
    [...D3D, 'webgpu', 'opengl'],
    scene([views(vp(-5000, 0, 5016, 24)), DRAW]),
    {
      viewportFor(slot) {
        const viewport = super.viewportFor(slot);
        return { ...viewport, x: Math.max(viewport.x, -4096), y: Math.max(viewport.y, -4096) };
      },
    },
  ),
  fault('depth-range-is-kept-in-12-bits', ALL, scene([views(vp(0, 0, 32, 24, 0.30009, 0.30009)), DRAW], DEPTH), {
    viewportFor(slot) {
      return mapFields(super.viewportFor(slot), RANGE, (depth) => Math.floor(depth * 4096) / 4096);
    },
  }),
  combination('equal-depths-are-spread-by-a-thousandth', ALL, scene([views(vp(0, 0, 32, 24, 0.5, 0.5)), DRAW], DEPTH), {
    viewportFor(slot) {
      const viewport = super.viewportFor(slot);
      return viewport.minDepth === viewport.maxDepth
        ? { ...viewport, maxDepth: Math.min(1, viewport.minDepth + 0.001) }
        : viewport;
    },
  }),
  combination('range-of-zero-to-zero-is-taken-for-unset', ALL, scene([views(vp(0, 0, 32, 24, 0, 0)), DRAW], DEPTH), {
    viewportFor(slot) {
      const viewport = super.viewportFor(slot);
      return viewport.minDepth === 0 && viewport.maxDepth === 0 ? { ...viewport, maxDepth: 1 } : viewport;
    },
  }),
  combination(
    'zero-to-one-mode-sorts-a-reversed-range',
    ['opengl', 'gles'],
    scene(
      [clipControl('lower-left', 'zero-to-one'), views(vp(0, 0, 32, 24, 1, 0)), draw({ vertices: cover(0.25) })],
      DEPTH,
    ),
    {
      mapDepth(z, viewport) {
        const [minDepth, maxDepth] = sortedRange(viewport);
        return super.mapDepth(z, this.state.clipDepth === 'zero-to-one' ? { minDepth, maxDepth } : viewport);
      },
    },
  ),
  fault('webgl-compares-the-range-after-clamping', ['webgl2'], scene([views(vp(0, 0, 32, 24, 3, 2)), read()]), {
    isValidRange(min, max) {
      return super.isValidRange(clamp(min, 0, 1), clamp(max, 0, 1));
    },
  }),
  combination(
    'indexed-viewport-call-is-not-clamped',
    ['opengl'],
    scene([{ ...viewsFrom(1, vp(0, 0, 2 ** 21, 8)), indexed: true }, read(2)]),
    {
      setViewportRange(command) {
        withState(this, { isIndexed: command.indexed }, () => super.setViewportRange(command));
      },
      clampSize(length, axis) {
        return this.state.isIndexed ? length : super.clampSize(length, axis);
      },
    },
  ),
  fault('first-plus-count-wraps', ['opengl'], scene([rectsFrom(0xffffffff, RA, RB), read()]), {
    setRange(kind, first, given) {
      const end = first + given.length;
      if (end >= 2 ** 32) super.setRange(kind, 0, given.slice(2 ** 32 - first));
      else super.setRange(kind, first, given);
    },
  }),
  fault('index-passes-through-16-bits', D3D, scene([TWO, drawTo(65537)]), {
    slotOf(index) {
      return super.slotOf(index & 0xffff);
    },
  }),
  combination(
    'bounds-are-checked-on-the-first-viewport-alone',
    ['d3d11'],
    scene([views(VA, vp(32760, 0, 16, 16)), DRAW]),
    {
      isValidCall(kind, list) {
        return super.isValidCall(
          kind,
          kind === 'rects'
            ? list
            : list.map((each, slot) =>
                slot > 0 && each.width >= 0 && each.height >= 0 ? { ...each, x: 0, y: 0 } : each,
              ),
        );
      },
    },
  ),
  combination(
    'empty-viewport-escapes-validation',
    [...D3D10_11, 'webgpu'],
    scene([views(vp(0, 0, 0, 8, 0.75, 0.25)), DRAW]),
    {
      isValidViewport(viewport) {
        return isEmptyViewport(viewport) || super.isValidViewport(viewport);
      },
    },
  ),
  combination('empty-rect-escapes-validation', ['webgpu'], scene([rects(box(40, 0, 40, 8)), DRAW]), {
    isValidRect(rect) {
      return (isEmptyRect(rect) && !isInverted(rect)) || super.isValidRect(rect);
    },
  }),
  combination(
    'rect-is-validated-against-the-largest-target-so-far',
    PASSES,
    scene([onto(1), onto(0), rects(box(0, 0, 32, 30)), DRAW], TALLER),
    {
      setTarget(command) {
        this.surface.wasUsed = true;
        super.setTarget(command);
      },
      attachmentSize() {
        const used = this.surfaces.filter((each) => each.wasUsed || each === this.surface);
        return size(...extent(union(used.map(fullRect))));
      },
    },
  ),
  combination(
    'overwritten-invalid-viewport-is-forgiven',
    ['webgpu'],
    scene([views(vp(0, 0, -4, 4)), views(VA), DRAW]),
    {
      invalidCall(kind) {
        if (kind === 'rects') super.invalidCall(kind);
        else this.state.isBad = true;
      },
      store(kind, list) {
        if (kind === 'viewports') this.state.isBad = false;
        super.store(kind, list);
      },
      resetState(cause) {
        if (cause !== 'beginScene' && this.state.isBad) this.reject('invalid viewports');
        super.resetState(cause);
      },
      validateDraw(command) {
        if (this.state.isBad) this.reject('invalid viewports');
        super.validateDraw(command);
      },
      endScene() {
        if (this.state.isBad) this.reject('invalid viewports');
        return super.endScene();
      },
    },
  ),
];
