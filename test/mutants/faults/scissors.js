// The scissor test: edges, origins, integer widths, and oversize and empty rects.
import { ALL, BUT_METAL, D3D, EDGES, EVERYWHERE, isEmptyRect, mapFields, OVERSIZE_RECTS } from '../model/terms.js';
import { SLOTTED } from '../model/terms.js';
import { altering, AXES, each, fault, rectAs, scissoring } from './fault.js';

const upsideDown = ({ top, bottom }, { surface }) => ({ top: surface.height - bottom, bottom: surface.height - top });

export default [
  ...each(EDGES, (edge) => [
    fault(
      `rect-${edge}-one-more`,
      ALL,
      rectAs((rect) => !isEmptyRect(rect) && { [edge]: rect[edge] + 1 }),
    ),
    fault(
      `rect-${edge}-one-less`,
      ALL,
      rectAs((rect) => ({ [edge]: rect[edge] - 1 })),
    ),
    fault(
      `rect-${edge}-ignored-past-slot-0`,
      SLOTTED,
      rectAs((rect, _, slot) => slot > 0 && !isEmptyRect(rect) && { [edge]: EVERYWHERE[edge] }),
    ),
    fault(
      `rect-${edge}-rounded-down-to-a-quad`,
      ALL,
      rectAs((rect) => mapFields(rect, [edge], (value) => value & ~1)),
    ),
    fault(
      `rect-${edge}-kept-in-8-bits`,
      ALL,
      rectAs(
        (rect, { surface }) =>
          rect[edge] > 255 && rect[edge] <= Math.max(surface.width, surface.height) && { [edge]: rect[edge] & 255 },
      ),
    ),
  ]),
  ...each(AXES, ({ axis, size, low, high }) => [
    fault(
      `rect-${high}-read-as-${size}`,
      ALL,
      rectAs((rect) => ({ [high]: rect[low] + rect[high] })),
    ),
    fault(
      `rect-${size}-read-as-${high}`,
      ALL,
      rectAs((rect) => ({ [high]: rect[high] - rect[low] })),
    ),
    fault(
      `rect-relative-to-the-viewport-in-${axis}`,
      ALL,
      rectAs((rect, layer, slot) =>
        mapFields(rect, [low, high], (edge) => edge + Math.floor(layer.viewportFor(slot)[axis])),
      ),
    ),
    fault(
      `rect-cut-to-the-viewport-${size}`,
      ALL,
      rectAs((rect, layer, slot) => ({ [high]: Math.min(rect[high], Math.ceil(layer.viewportFor(slot)[size])) })),
    ),
    fault(
      `rect-cut-one-short-of-the-target-${size}`,
      ALL,
      rectAs((rect, { surface }) => ({ [high]: Math.min(rect[high], surface[size] - 1) })),
    ),
    fault(
      `oversize-rect-cut-one-short-of-the-${size}`,
      OVERSIZE_RECTS,
      rectAs((rect, { surface }) => rect[high] > surface[size] && { [high]: surface[size] - 1 }),
    ),
    fault(
      `oversize-rect-slid-back-in-${axis}`,
      OVERSIZE_RECTS,
      rectAs((rect, { surface }) => rect[high] > surface[size] && { [low]: rect[low] - (rect[high] - surface[size]) }),
    ),
    fault(
      `off-target-rect-keeps-a-pixel-in-${axis}`,
      OVERSIZE_RECTS,
      rectAs((rect, { surface }) => ({ [low]: Math.min(rect[low], surface[size] - 1) })),
    ),
    fault(
      `rect-${high}-kept-in-int16`,
      OVERSIZE_RECTS,
      rectAs((rect) => ({ [high]: (rect[high] << 16) >> 16 })),
    ),
    fault(
      `rect-${high}-kept-in-uint16`,
      OVERSIZE_RECTS,
      rectAs((rect) => rect[high] > 0 && { [high]: rect[high] & 0xffff }),
    ),
    fault(
      `rect-${low}-kept-in-uint16`,
      OVERSIZE_RECTS,
      rectAs((rect) => rect[low] > 0 && { [low]: rect[low] & 0xffff }),
    ),
    fault(
      `rect-${high}-passes-through-a-float`,
      OVERSIZE_RECTS,
      rectAs((rect) => ({ [high]: Math.fround(rect[high]) | 0 })),
    ),
    fault(
      `rect-${high}-overflows-in-sub-pixels`,
      OVERSIZE_RECTS,
      rectAs((rect) => ({ [high]: (rect[high] << 8) >> 8 })),
    ),
    fault(
      `rect-of-zero-${size}-is-no-limit`,
      BUT_METAL,
      rectAs(
        (rect, { state }, slot) =>
          slot < state.rects.length && rect[low] === rect[high] && { [low]: -Infinity, [high]: Infinity },
      ),
    ),
    fault(
      `rect-of-zero-${size}-keeps-a-pixel`,
      BUT_METAL,
      rectAs((rect) => rect[low] === rect[high] && { [high]: rect[high] + 1 }),
    ),
    fault(
      `rect-of-${size}-1-is-empty`,
      ALL,
      rectAs((rect) => rect[high] - rect[low] === 1 && { [high]: rect[low] }),
    ),
    fault(
      `rect-of-full-${size}-taken-as-no-limit`,
      ALL,
      scissoring((on, slot, layer) => on && layer.rectFor(slot)[high] - layer.rectFor(slot)[low] < layer.surface[size]),
    ),
    fault(
      `rect-beside-the-viewport-wraps-in-${axis}`,
      D3D,
      altering('scissorFor', (box) => (box[high] < box[low] ? { ...box, [high]: Infinity } : box)),
      { viewportBox: () => EVERYWHERE },
    ),
  ]),
  fault('rect-origin-at-the-bottom', ALL, rectAs(upsideDown)),
  fault(
    'rect-origin-at-the-bottom-past-slot-0',
    SLOTTED,
    rectAs((rect, layer, slot) => slot > 0 && upsideDown(rect, layer)),
  ),
  fault(
    'rect-transposed',
    ALL,
    rectAs(({ left, top, right, bottom }) => ({ left: top, top: left, right: bottom, bottom: right })),
  ),
  fault(
    'rect-cut-to-a-square-target',
    ALL,
    altering('targetBox', (box) => ({ ...box, right: Math.min(box.right, box.bottom) })),
  ),
  fault(
    'rect-bottom-cut-to-the-target-width',
    ALL,
    altering('targetBox', (box) => ({ ...box, bottom: Math.min(box.right, box.bottom) })),
  ),
  fault(
    'rect-cut-to-2048',
    ALL,
    altering('targetBox', (box) => mapFields(box, EDGES, (edge) => Math.min(edge, 2048))),
  ),
  fault(
    'rect-of-zeros-is-no-limit',
    BUT_METAL,
    rectAs(
      (rect, { state }, slot) => slot < state.rects.length && EDGES.every((edge) => rect[edge] === 0) && EVERYWHERE,
    ),
  ),
  fault(
    'rect-that-reaches-the-far-corner-taken-as-no-limit',
    ALL,
    rectAs(({ right, bottom }, { surface }) => right >= surface.width && bottom >= surface.height && EVERYWHERE),
  ),
  fault(
    'rect-at-the-origin-taken-as-no-limit',
    ALL,
    rectAs((rect) => rect.left === 0 && rect.top === 0 && !isEmptyRect(rect) && EVERYWHERE),
  ),
  fault(
    'full-rect-in-slot-0-stops-all-scissoring',
    SLOTTED,
    scissoring((on, _, layer) => {
      const { left, top, right, bottom } = layer.rectFor(0);
      return on && (left > 0 || top > 0 || right < layer.surface.width || bottom < layer.surface.height);
    }),
  ),
  fault('oversize-rect-spills-into-the-next-row', OVERSIZE_RECTS, {
    targetBox() {
      return { ...super.targetBox(), right: 2 * this.surface.width };
    },
    writableBox({ scissor }) {
      return scissor;
    },
  }),
  {
    ...fault('scissor-lets-depth-through', ALL, {
      drawPrimitive(primitive, slot) {
        const { samples, depth } = this.surface;
        const [plane, rects] = [samples[0].plane, this.device.rects];
        if (depth) {
          samples[0].plane = new Uint32Array(0);
          this.device.rects = rects.map(() => this.targetBox());
          super.drawPrimitive(primitive, slot);
          [samples[0].plane, this.device.rects] = [plane, rects];
        }
        super.drawPrimitive(primitive, slot);
      },
    }),
    feature: 'depth',
  },
];
