// Shortcuts that are taken on too little evidence.
import { signedArea } from '../model/coverage.js';
import {
  ALL,
  BUT_METAL,
  EDGES,
  EVERYWHERE,
  GL,
  OVERSIZE_RECTS,
  SLOTTED,
  edgesOf,
  fullRect,
  intersect,
  isEmptyRect,
} from '../model/terms.js';
import { extent, fills, holds, isSampled, same, shifted, union, withState } from './habits.js';
import {
  DEPTH,
  DRAW,
  LINE,
  NARROW,
  OFF,
  OPEN,
  RA,
  RB,
  SAMPLED,
  SHUT,
  STRIP,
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
  oneRect,
  rects,
  scene,
  sized,
  times,
  views,
  vp,
} from './witness.js';

export default [
  combination(
    'rect-of-the-target-s-size-is-dropped-wherever-it-lies',
    OVERSIZE_RECTS,
    scene([rects(box(4, 4, 36, 28)), DRAW]),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return same(extent(rect), extent(fullRect(this.surface))) ? EVERYWHERE : rect;
      },
    },
  ),
  combination('rect-of-the-viewport-s-size-is-dropped', ALL, scene([views(VA), rects(box(8, 6, 24, 18)), DRAW]), {
    isScissoring(slot) {
      return !same(extent(this.rectFor(slot)), extent(edgesOf(this.viewportFor(slot)))) && super.isScissoring(slot);
    },
  }),
  combination(
    'open-first-rect-switches-every-slot-off',
    SLOTTED,
    scene([views(WHOLE, WHOLE), rects(OPEN, RA), drawTo(1)]),
    {
      isScissoring(slot) {
        return !holds(this.rectFor(0), fullRect(this.surface)) && super.isScissoring(slot);
      },
    },
  ),
  combination(
    'equal-viewports-collapse-to-one-slot',
    SLOTTED,
    scene([views(WHOLE, WHOLE, ...times(14, () => WHOLE)), rects(RA, ...times(15, () => RB)), drawTo(1)]),
    {
      slotOf(index) {
        const { viewports } = this.state;
        const slot = super.slotOf(index);
        return slot < viewports.length && viewports.every((each) => same(each, viewports[0])) ? 0 : slot;
      },
    },
  ),
  combination(
    'slots-that-differ-only-in-depth-are-merged',
    SLOTTED,
    scene([views(WHOLE, NARROW), rects(OPEN, OPEN), drawTo(1)], DEPTH),
    {
      viewportFor(slot) {
        const [first, own] = [super.viewportFor(0), super.viewportFor(slot)];
        return same(edgesOf(first), edgesOf(own)) && same(this.rectFor(0), this.rectFor(slot)) ? first : own;
      },
    },
  ),
  combination('full-viewport-takes-the-identity-transform-with-its-depth', ALL, scene([views(NARROW), DRAW], DEPTH), {
    mapDepth(z, viewport) {
      return fills(viewport, this.surface) ? z : super.mapDepth(z, viewport);
    },
  }),
  combination('full-width-rect-becomes-one-run-of-rows-from-the-top', ALL, scene([rects(box(0, 8, 32, 16)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return rect.left === 0 && rect.right === this.surface.width ? shifted(rect, 0, -rect.top) : rect;
    },
  }),
  combination('screen-quad-strip-becomes-a-fill-of-the-viewport', ALL, scene([rects(RA), draw(STRIP)]), {
    writableBox(pen, position) {
      const { vertices } = this.drawCall;
      const isQuad =
        this.topology === 'triangle-strip' &&
        vertices.length === 4 &&
        vertices.every(([x, y, , w]) => Math.abs(x) === w && Math.abs(y) === w);
      return super.writableBox(isQuad ? { ...pen, scissor: this.targetBox() } : pen, position);
    },
  }),
  fault(
    'triangle-with-no-corner-in-the-rect-is-culled-if-small',
    ALL,
    scene([rects(box(6, 10, 8, 14)), draw({ vertices: WEDGE })]),
    {
      fillPolygon(points, pen) {
        const isIn = ({ x, y }) => holds(pen.scissor, box(x, y, x, y));
        const isUnclipped = pen.primitive.vertices.every(([x, y, , w]) => Math.abs(x) < w && Math.abs(y) < w);
        if (!isUnclipped || points.some(isIn)) super.fillPolygon(points, pen);
      },
    },
  ),
  combination(
    'tiny-triangle-skips-the-test-if-its-first-corner-passes',
    ALL,
    scene([
      rects(box(0, 0, 18, 24)),
      draw({
        vertices: [
          [0.05, 0.1, 0.5, 1],
          [0.26, 0.1, 0.5, 1],
          [0.26, -0.2, 0.5, 1],
        ],
      }),
    ]),
    {
      fillPolygon(points, pen) {
        const bounds = points.map(({ x, y }) => box(x, y, x, y));
        const isEasy = extent(union(bounds)).every((side) => side <= 4) && holds(pen.scissor, bounds[0]);
        super.fillPolygon(points, isEasy ? { ...pen, scissor: this.targetBox() } : pen);
      },
    },
  ),
  combination('line-with-both-ends-outside-the-rect-is-culled', ALL, scene([rects(box(10, 0, 20, 24)), draw(LINE)]), {
    fillLine(ends, pen) {
      if (ends.some(({ x, y }) => holds(pen.scissor, box(x, y, x, y)))) super.fillLine(ends, pen);
    },
  }),
  combination('level-line-is-tested-only-along-its-length', ALL, scene([rects(box(0, 0, 32, 4)), draw(LINE)]), {
    fillLine(ends, pen) {
      super.fillLine(
        ends,
        ends[0].y === ends[1].y ? { ...pen, scissor: { ...pen.scissor, top: 0, bottom: this.surface.height } } : pen,
      );
    },
  }),
  combination(
    'draw-is-skipped-when-slot-0-s-rect-misses-its-viewport',
    SLOTTED,
    scene([views(VA, VB), rects(box(24, 16, 30, 22), OPEN), drawTo(1)]),
    {
      discards() {
        return (
          super.discards() ||
          (this.isScissoring(0) &&
            !isEmptyRect(this.rectFor(0)) &&
            isEmptyRect(intersect(this.rectFor(0), edgesOf(this.viewportFor(0)))))
        );
      },
    },
  ),
  combination('empty-rect-skips-the-draw-with-the-test-off', GL, scene([oneRect(SHUT), OFF, DRAW]), {
    discards() {
      return isEmptyRect(this.rectFor(0));
    },
  }),
  combination(
    'aligned-rect-is-tested-by-tiles-with-an-inclusive-end',
    ALL,
    scene([rects(box(16, 16, 32, 32)), DRAW], sized(64, 64)),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return !isEmptyRect(rect) && EDGES.every((edge) => rect[edge] % 16 === 0)
          ? { ...rect, right: rect.right + 16 }
          : rect;
      },
    },
  ),
  combination('rect-within-one-tile-keeps-only-its-near-edges', ALL, scene([rects(box(9, 9, 13, 14)), DRAW]), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      const isInOne = !isEmptyRect(rect) && rect.left >> 3 === rect.right >> 3 && rect.top >> 3 === rect.bottom >> 3;
      return isInOne ? { ...rect, right: (rect.right | 7) + 1 } : rect;
    },
  }),
  combination('partial-last-tile-is-not-scissored', ALL, scene([rects(box(0, 0, 67, 24)), DRAW], sized(70, 24)), {
    scissorFor(slot) {
      const rect = super.scissorFor(slot);
      const { width } = this.surface;
      return width > 64 && rect.right > (width & ~63) ? { ...rect, right: width } : rect;
    },
  }),
  combination(
    'constant-range-switches-depth-clipping-off',
    ALL,
    scene([views(vp(0, 0, 32, 24, 0.5, 0.5)), draw({ vertices: cover(2) })]),
    {
      clipPlanes(viewport) {
        return viewport.minDepth === viewport.maxDepth
          ? withState(this, { depthClip: false }, () => super.clipPlanes(viewport))
          : super.clipPlanes(viewport);
      },
    },
  ),
  combination(
    'unclipped-triangle-wholly-beyond-far-is-still-culled',
    ALL,
    scene([UNCLIPPED, draw({ vertices: cover(2) })]),
    {
      clip(vertices, planes) {
        return vertices.every(([, , z, w]) => z > w) ? [] : super.clip(vertices, planes);
      },
    },
  ),
  combination(
    'triangle-cut-by-near-loses-its-slot',
    SLOTTED,
    scene([
      TWO,
      drawTo(1, {
        vertices: [
          [-1, 1, -2, 1],
          [3, 1, 0.9, 1],
          [-1, -3, 0.9, 1],
        ],
      }),
    ]),
    {
      drawPrimitive(primitive, slot) {
        super.drawPrimitive(primitive, this.clipsDepth() && primitive.vertices.some(([, , z]) => z < 0) ? 0 : slot);
      },
    },
  ),
  combination(
    'triangle-beyond-the-guard-band-loses-its-rect',
    ALL,
    scene([
      rects(RA),
      draw({
        vertices: [
          [-1, 1, 0.5, 1],
          [9000, 1, 0.5, 1],
          [-1, -9000, 0.5, 1],
        ],
      }),
    ]),
    {
      fillPolygon(points, pen) {
        super.fillPolygon(
          points,
          points.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 16384)
            ? { ...pen, scissor: this.targetBox() }
            : pen,
        );
      },
    },
  ),
  combination('viewport-as-large-as-the-target-is-not-clipped-to', BUT_METAL, scene([views(vp(-8, 0, 32, 24)), DRAW]), {
    hasImplicitScissor() {
      return (
        super.hasImplicitScissor() &&
        !(this.viewportFor(0).width >= this.surface.width && this.viewportFor(0).height >= this.surface.height)
      );
    },
    viewportBox(viewport, position) {
      return viewport.width >= this.surface.width && viewport.height >= this.surface.height
        ? fullRect(this.surface)
        : super.viewportBox(viewport, position);
    },
  }),
  combination('multisampled-rect-is-rounded-out-to-quads', ALL, scene([rects(box(5, 5, 13, 11)), DRAW], SAMPLED), {
    rectFor(slot) {
      const rect = super.rectFor(slot);
      return isSampled(this) ? { ...rect, left: rect.left - (rect.left & 1), top: rect.top - (rect.top & 1) } : rect;
    },
  }),
  combination(
    'multisampled-lines-take-the-first-rect',
    SLOTTED,
    scene([views(WHOLE, WHOLE), rects(OPEN, box(10, 0, 20, 24)), drawTo(1, LINE)], SAMPLED),
    {
      fillLine(ends, pen) {
        super.fillLine(ends, isSampled(this) ? { ...pen, scissor: this.bound('rects', 0) } : pen);
      },
    },
  ),
  combination(
    'back-facing-triangles-take-the-first-rect',
    SLOTTED,
    scene([views(WHOLE, WHOLE), rects(RA, RB), drawTo(1), drawTo(1, { vertices: cover().reverse() })]),
    {
      fillTriangle(corners, isOuter, pen) {
        super.fillTriangle(
          corners,
          isOuter,
          signedArea(...corners) < 0 ? { ...pen, scissor: this.bound('rects', 0) } : pen,
        );
      },
    },
  ),
  combination('depth-is-written-early-outside-the-rect-when-unclipped', ALL, scene([UNCLIPPED, rects(RA), DRAW]), {
    fillPolygon(points, pen) {
      if (!this.state.depthClip) {
        const saved = this.surface.samples[0].plane.slice();
        super.fillPolygon(points, { ...pen, scissor: this.targetBox() });
        this.surface.samples[0].plane.set(saved);
      }
      super.fillPolygon(points, pen);
    },
  }),
];
