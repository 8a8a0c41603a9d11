// The index, and what shaders read and write.
import {
  ALL,
  BUT_METAL,
  D3D,
  D3D11_12,
  EDGES,
  FEATURES,
  SLOTTED,
  SLOTTED_BUT_METAL,
  among,
  clamp,
  edgesOf,
  intersect,
  isEmptyRect,
  isEmptyViewport,
  mapFields,
} from '../model/terms.js';
import { union, withState } from './habits.js';
import {
  DRAW,
  LINE,
  NARROW,
  OPEN,
  POINT,
  RA,
  RB,
  STORAGE,
  STRIP,
  TWO,
  UNCLIPPED,
  VA,
  VB,
  WHOLE,
  box,
  bundle,
  combination,
  cover,
  draw,
  drawEach,
  drawTo,
  pass,
  rects,
  scene,
  times,
  views,
  vp,
} from './witness.js';

export default [
  combination(
    'shader-depth-is-clamped-to-the-first-slot-s-range',
    SLOTTED_BUT_METAL,
    scene([UNCLIPPED, views(WHOLE, NARROW), rects(OPEN, OPEN), drawTo(1, { depth: 0.9 })]),
    {
      depthBounds(viewport) {
        return super.depthBounds(this.drawCall.depth === undefined ? viewport : this.bound('viewports', 0));
      },
    },
  ),
  combination(
    'shader-depth-is-clamped-to-an-unsorted-range',
    ['vulkan', 'opengl', 'gles'],
    scene([UNCLIPPED, views(vp(0, 0, 32, 24, 0.75, 0.25)), draw({ depth: 0.5 })]),
    {
      depthBounds(viewport) {
        return this.drawCall.depth === undefined || this.state.depthClip
          ? super.depthBounds(viewport)
          : [viewport.minDepth, viewport.maxDepth];
      },
    },
  ),
  combination(
    'shader-depth-s-clamp-is-left-out-when-the-range-starts-at-0',
    BUT_METAL,
    scene([UNCLIPPED, views(vp(0, 0, 32, 24, 0, 0.5)), draw({ depth: 0.9 })]),
    {
      depthBounds(viewport) {
        return this.drawCall.depth !== undefined && viewport.minDepth === 0 ? [0, 1] : super.depthBounds(viewport);
      },
    },
  ),
  combination(
    'shader-depth-s-range-is-baked-in-at-first-use',
    BUT_METAL,
    scene([UNCLIPPED, draw({ depth: 0.9 }), views(NARROW), draw({ depth: 0.9 })]),
    {
      spanWriter(plane, pen, depthAt) {
        const viewport =
          this.drawCall.depth === undefined ? pen.viewport : ((this.surface.baked ??= [])[pen.slot] ??= pen.viewport);
        return super.spanWriter(plane, { ...pen, viewport }, depthAt);
      },
    },
  ),
  combination(
    'shader-depth-switches-depth-clipping-off',
    BUT_METAL,
    scene([draw({ depth: 0.5, vertices: cover(2) })]),
    {
      clipsDepth() {
        return this.drawCall.depth === undefined && super.clipsDepth();
      },
    },
  ),
  combination(
    'shader-depth-of-points-is-not-clamped',
    BUT_METAL,
    scene([UNCLIPPED, views(NARROW), draw({ ...POINT, depth: 0.9 })]),
    {
      depthBounds(viewport) {
        return this.drawCall.depth !== undefined && this.topology === 'point-list'
          ? [0, 1]
          : super.depthBounds(viewport);
      },
    },
  ),
  combination(
    'bundle-s-shader-depth-is-clamped-to-the-default-range',
    ['d3d12', 'webgpu'],
    scene([views(NARROW), bundle(draw({ depth: 0.9 }))]),
    {
      executeBundle(command) {
        withState(this, { isBundled: true }, () => super.executeBundle(command));
      },
      depthBounds(viewport) {
        return this.state.isBundled && this.drawCall.depth !== undefined ? [0, 1] : super.depthBounds(viewport);
      },
    },
  ),
  combination(
    'lines-are-depth-clipped-whatever-the-state',
    ALL,
    scene([UNCLIPPED, draw({ ...LINE, vertices: LINE.vertices.map(([x, y]) => [x, y, 2, 1]) })]),
    {
      clipsDepth() {
        return this.topology === 'line-list' || super.clipsDepth();
      },
    },
  ),
  combination(
    'depth-is-clamped-at-the-vertices',
    ALL,
    scene([
      UNCLIPPED,
      draw({
        vertices: [
          [-1, 1, 0, 1],
          [3, 1, 4, 1],
          [-1, -3, 0, 1],
        ],
      }),
    ]),
    {
      mapDepth(z, viewport) {
        return super.mapDepth(clamp(z, 0, 1), viewport);
      },
    },
  ),
  combination('second-instance-goes-to-slot-0', SLOTTED, scene([TWO, drawTo(1, { via: 'instanced' })]), {
    drawInstance(command, instance) {
      super.drawInstance(
        instance > 0 && command.viewportIndices
          ? { ...command, viewportIndices: command.viewportIndices.map(() => 0) }
          : command,
        instance,
      );
    },
  }),
  combination(
    'indexed-strip-takes-its-last-vertex-s-index',
    D3D,
    scene([TWO, draw({ ...STRIP, via: 'indexed', viewportIndices: [0, 0, 1, 1] })]),
    {
      leadingIndex(primitive) {
        return this.drawCall.via === 'indexed' && this.topology === 'triangle-strip'
          ? primitive.indices.at(-1)
          : super.leadingIndex(primitive);
      },
    },
  ),
  combination(
    'vertex-stage-index-comes-from-the-last-vertex',
    D3D11_12,
    scene([TWO, draw({ indexStage: 'vertex', viewportIndices: [0, 1, 1] })]),
    {
      leadingIndex(primitive) {
        return this.drawCall.indexStage === 'vertex' ? primitive.indices.at(-1) : super.leadingIndex(primitive);
      },
    },
  ),
  combination(
    'vertex-stage-index-out-of-range-is-clamped',
    D3D11_12,
    scene([TWO, drawTo(20, { indexStage: 'vertex' })]),
    {
      outOfRangeSlot(index) {
        return this.drawCall.indexStage === 'vertex' ? 15 : super.outOfRangeSlot(index);
      },
    },
  ),
  combination(
    'vertex-stage-index-of-points-is-dropped-by-the-sprite-shader',
    FEATURES['vertex-index'],
    scene([TWO, drawTo(1, { ...POINT, indexStage: 'vertex' })]),
    {
      indexOf(primitive) {
        return this.drawCall.indexStage === 'vertex' && this.topology === 'point-list' ? 0 : super.indexOf(primitive);
      },
    },
  ),
  combination(
    'indirect-draw-binds-one-slot',
    among(SLOTTED, FEATURES.indirect),
    scene([TWO, drawTo(1, { via: 'indirect' })]),
    {
      slotOf(index) {
        return this.drawCall.via === 'indirect' ? 0 : super.slotOf(index);
      },
    },
  ),
  combination(
    'unwritten-index-keeps-the-vertex-stage-s-last',
    FEATURES['vertex-index'],
    scene([TWO, drawTo(1, { indexStage: 'vertex' }), DRAW]),
    {
      leadingIndex(primitive) {
        const index = super.leadingIndex(primitive);
        this.state.register = this.drawCall.indexStage === 'vertex' ? index : 0;
        return index;
      },
      unwrittenIndex() {
        return this.state.register ?? 0;
      },
    },
  ),
  combination('out-of-range-index-takes-viewport-0-and-no-rect', D3D, scene([rects(RA), drawTo(16)]), {
    writableBox(pen, position) {
      return super.writableBox(
        this.indexOf(pen.primitive) >= 16 ? { ...pen, scissor: this.targetBox() } : pen,
        position,
      );
    },
  }),
  combination('primitive-to-an-unset-slot-ends-the-draw', D3D, scene([TWO, drawEach([0, 5, 1])]), {
    drawInstance(command) {
      for (const primitive of this.assemble(command)) {
        const slot = this.slotOf(this.indexOf(primitive));
        if (!this.bound('viewports', slot)) return;
        this.drawPrimitive(primitive, slot);
      }
    },
  }),
  combination(
    'empty-viewports-are-packed-out-of-the-array',
    SLOTTED_BUT_METAL,
    scene([views(VA, vp(0, 0, 8, 0), VB), rects(OPEN, OPEN, OPEN), drawTo(2)]),
    {
      translate(kind) {
        return super.translate(kind).filter((_, slot) => !isEmptyViewport(this.viewportFor(slot)));
      },
    },
  ),
  combination('shaded-index-is-0-when-one-viewport-is-bound', D3D, scene([drawTo(17, { shade: 'index' })]), {
    indexInput(pen) {
      return this.activeCount() === 1 ? 0 : super.indexInput(pen);
    },
  }),
  combination(
    'shaded-index-of-a-clipped-triangle-is-0',
    FEATURES['shade-index'],
    scene([
      TWO,
      drawTo(1, {
        shade: 'index',
        vertices: [
          [-1, 1, 0.2, 1],
          [3, 1, 2, 1],
          [-1, -3, 0.2, 1],
        ],
      }),
    ]),
    {
      indexInput(pen) {
        return pen.primitive.vertices.some(([, , z, w]) => z < 0 || z > w) ? 0 : super.indexInput(pen);
      },
    },
  ),
  combination(
    'position-carries-the-shift-that-brought-a-viewport-on-target',
    BUT_METAL,
    scene([views(vp(-8, -4, 32, 24)), draw({ shade: 'position' })]),
    {
      positionInput(x, y, { viewport }) {
        const { left, top } = edgesOf(viewport);
        return [x - Math.min(0, left), y - Math.min(0, top)];
      },
    },
  ),
  combination(
    'position-is-relative-to-the-render-area',
    ['vulkan'],
    scene([pass({ area: RB }), rects(RB), draw({ shade: 'position' })]),
    {
      positionInput(x, y) {
        return [x - this.renderArea.left, y - this.renderArea.top];
      },
    },
  ),
  combination(
    'extent-without-attachments-comes-from-the-first-viewport',
    FEATURES['no-attachment'],
    scene([TWO, drawTo(1)], STORAGE),
    {
      targetBox() {
        const { right, bottom } = edgesOf(this.viewportFor(0));
        return this.surface.storage
          ? intersect(super.targetBox(), box(0, 0, Math.ceil(right), Math.ceil(bottom)))
          : super.targetBox();
      },
    },
  ),
  combination(
    'extent-without-attachments-is-fixed-by-the-first-draw',
    FEATURES['no-attachment'],
    scene(
      [views(...times(16, () => VA)), rects(...times(16, () => OPEN)), DRAW, views(VB), rects(OPEN), DRAW],
      STORAGE,
    ),
    {
      targetBox() {
        if (!this.surface.storage) return super.targetBox();
        this.surface.extent ??= mapFields(union(this.state.viewports.map(edgesOf)), EDGES, Math.ceil);
        return intersect(super.targetBox(), { ...this.surface.extent, left: 0, top: 0 });
      },
    },
  ),
  combination(
    'helper-pixels-outside-the-rect-store',
    FEATURES['no-attachment'],
    scene([rects(box(5, 5, 13, 11)), DRAW], STORAGE),
    {
      rectFor(slot) {
        const rect = super.rectFor(slot);
        return this.surface.storage && !isEmptyRect(rect) ? { ...rect, right: rect.right + (rect.right & 1) } : rect;
      },
    },
  ),
];
