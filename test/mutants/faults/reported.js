// Faults that were reported in drivers and layers, and that belong to no family elsewhere. Those in work beside draws
// are in beside.js, and the others stand in the file of their feature, with the project's name in a comment.
import { signedArea } from '../model/coverage.js';
import { fillBox } from '../model/surface.js';
import { ALL, BUT_METAL, D3D, EVERYWHERE, fullRect, fullViewport, GL, intersect, isEmptyRect } from '../model/terms.js';
import { KEEPS_STATE, KINDS, mapFields, SWITCHED, ZERO } from '../model/terms.js';
import { after, altering, AXES, commandAs, each, fault, isOp, needing, pixelsOf, rectAs, same } from './fault.js';

const isLarge = (side) => (layer) => Math.min(layer.surface.width, layer.surface.height) >= side;

/** Whether a triangle holds the whole of clip space. */
function covers({ vertices }) {
  if (vertices.length !== 3 || vertices.some(([, , z, w]) => w <= 0 || z < 0 || z > w)) return false;
  const [a, b, c] = vertices.map(([x, y, , w]) => ({ x: x / w, y: y / w }));
  const sign = Math.sign(signedArea(a, b, c));
  const holds = (point) =>
    [
      [a, b],
      [b, c],
      [c, a],
    ].every(([from, to]) => sign * signedArea(from, to, point) >= 0);
  return sign !== 0 && [-1, 1].every((x) => [-1, 1].every((y) => holds({ x, y })));
}

/** Turns a triangle that covers its viewport into a fill of `boxOf(viewport, scissor, layer)`, when `applies(layer, slot)`. */
const filling = (applies, boxOf) => ({
  drawPrimitive(primitive, slot) {
    const [viewport, scissor] = KINDS.map((kind) => this.bound(kind, slot));
    const isPlain = !this.surface.depth && !this.drawCall.shade && viewport && scissor;
    if (!isPlain || !applies(this, slot) || !covers(primitive)) return super.drawPrimitive(primitive, slot);
    fillBox(this.surface, intersect(boxOf(viewport, scissor, this), fullRect(this.surface)), primitive.color);
  },
});

const viewportPixels = (viewport, _, layer) => layer.viewportBox(viewport, [0.5, 0.5]);

/** Flips each rect by the height of the target as it was when `isFlippedAt(layer, cause)` last held. */
const flippingStale = (isFlippedAt) => ({
  invalidate(kind, cause) {
    if (kind === 'rects' && (cause === 'beginScene' || isFlippedAt(this, cause))) this.flipHeight = this.surface.height;
    super.invalidate(kind, cause);
  },
  rectFor(slot) {
    return mapFields(super.rectFor(slot), ['top', 'bottom'], (edge) => edge + this.surface.height - this.flipHeight);
  },
});

export default [
  // DXVK and vkd3d-proton: the scissor was cut to the viewport by raising its offset and keeping its size.
  ...each(AXES, ({ axis, low, high }) =>
    fault(
      `rect-raised-to-the-viewport-keeps-its-size-in-${axis}`,
      ALL,
      rectAs((rect, layer, slot) => {
        const raise = Math.max(0, pixelsOf(layer.viewportFor(slot))[low] - rect[low]);
        return { [low]: rect[low] + raise, [high]: rect[high] + raise };
      }),
    ),
  ),
  // DXVK and vkd3d-proton: only the bound slots reached the device, so a higher index drew with stale state.
  fault('slots-past-the-count-stay-on-the-device', D3D, {
    upload(kind, list) {
      super.upload(kind, [...list, ...this.device[kind].slice(list.length)]);
    },
  }),

  // Dawn on Metal: a rect of zeros let a point through.
  ...needing(
    'points-lines',
    each(Object.entries({ points: 'point-list', lines: 'line-list' }), ([name, list]) => [
      fault(
        `rect-of-zeros-lets-${name}-through`,
        BUT_METAL,
        altering('bound', (entry, layer, kind, slot) =>
          kind === 'rects' &&
          layer.topology === list &&
          slot < layer.state.rects.length &&
          same(layer.rectFor(slot), ZERO.rects)
            ? layer.targetBox()
            : entry,
        ),
      ),
      fault(
        `empty-rect-keeps-a-pixel-for-${name}`,
        BUT_METAL,
        altering('bound', (entry, layer, kind) =>
          kind === 'rects' && layer.topology === list && entry && isEmptyRect(entry)
            ? { ...entry, right: Math.max(entry.right, entry.left + 1), bottom: Math.max(entry.bottom, entry.top + 1) }
            : entry,
        ),
      ),
    ]),
  ),

  // SwiftShader: the counted setter dropped the depth range.
  ...needing('depth', [
    fault(
      'array-call-drops-the-range',
      ['metal', 'vulkan', 'opengl'],
      commandAs(isOp('setViewports'), ({ viewports }) => ({
        viewports: viewports.map((v) => ({ ...v, minDepth: 0, maxDepth: 1 })),
      })),
    ),
    fault(
      'singular-call-drops-the-range',
      ['metal', 'opengl'],
      commandAs(isOp('setViewport'), ({ viewport }) => ({ viewport: { ...viewport, minDepth: 0, maxDepth: 1 } })),
    ),
  ]),

  // SwiftShader: a scissor's origin plus its size overflowed.
  ...each(AXES, ({ high }) =>
    fault(
      `rect-${high}-overflows-int32`,
      GL,
      rectAs((rect) => ({ [high]: rect[high] | 0 })),
    ),
  ),

  // A draw that covers its viewport becomes a fill.
  ...each([128, 256, 512, 1024], (side) =>
    fault(`covering-draw-on-a-${side}-target-is-an-unscissored-fill`, ALL, filling(isLarge(side), viewportPixels)),
  ),
  fault(
    'covering-draw-on-a-large-target-fills-the-scissor',
    ALL,
    filling(isLarge(256), (_, __, layer) => (layer.isScissoring(0) ? layer.rectFor(0) : EVERYWHERE)),
  ),
  fault(
    'covering-draw-in-a-full-viewport-is-an-unscissored-fill',
    ALL,
    filling((layer, slot) => same(layer.viewportFor(slot), fullViewport(layer.surface)), viewportPixels),
  ),
  fault(
    'covering-draw-in-a-large-full-viewport-is-an-unscissored-fill',
    ALL,
    filling(
      (layer, slot) => isLarge(256)(layer) && same(layer.viewportFor(slot), fullViewport(layer.surface)),
      viewportPixels,
    ),
  ),

  // A rect that is switched off keeps what was worked out for the old target.
  ...needing('targets', [
    fault(
      'rect-that-is-off-keeps-the-flip-of-the-old-target',
      SWITCHED,
      flippingStale(({ state }, cause) => cause === 'store' || (cause === 'setTarget' && state.scissorEnable)),
    ),
    fault(
      'rect-that-is-off-keeps-the-cut-of-the-old-target',
      SWITCHED,
      after('invalidate', (layer, kind, cause) => {
        const isCut = cause === 'store' || (cause === 'setTarget' && layer.state.scissorEnable);
        if (kind === 'rects' && isCut) layer.state.cut = fullRect(layer.surface);
      }),
      rectAs((rect, { state }) => intersect(rect, state.cut ?? EVERYWHERE)),
    ),
    fault(
      'rect-keeps-the-flip-of-the-old-target-until-it-is-drawn-with',
      KEEPS_STATE,
      flippingStale(({ dirty }, cause) => cause === 'store' || (cause === 'setTarget' && !dirty.rects)),
    ),
  ]),
];
