// Sizes at which a layer's buffers and integers give out: long scenes, long draws, odd targets and far edges.
import { ALL, D3D, D3D10_11, EVERYWHERE, NEGATIVE_RECTS, OVERSIZE_RECTS, SLOTS, SLOTTED } from '../model/terms.js';
import { SLOTTED_BUT_METAL, ZERO } from '../model/terms.js';
import { after, altering, AXES, counting, each, fault, forKind, rectAs } from './fault.js';

export default [
  fault(
    'state-lost-when-a-long-list-is-submitted',
    ALL,
    counting('draw'),
    after('draw', (layer) => layer.calls % 256 === 0 && layer.resetState('submit')),
  ),
  fault(
    'indices-read-at-an-8-bit-vertex-offset',
    SLOTTED,
    altering('assemble', (all) => all.map((one, at) => ({ ...one, indices: all[at % 85].indices }))),
  ),
  fault(
    'viewport-count-kept-in-5-bits',
    D3D10_11,
    forKind('viewports', 'setArray', (_, set, list) => set(list.slice(0, list.length & 31))),
  ),
  fault(
    'only-17-viewports-are-too-many',
    D3D10_11,
    altering('isValidCount', (valid, _, kind, count) => valid || (kind === 'viewports' && count > SLOTS + 1)),
  ),
  ...each(AXES, ({ size, low, high }) => [
    fault(
      `target-${size}-rounded-down-to-even`,
      ALL,
      altering('targetBox', (box) => ({ ...box, [high]: box[high] & ~1 || 1 })),
    ),
    fault(
      `target-${size}-kept-in-12-bits`,
      ALL,
      altering('targetBox', (box) => ({ ...box, [high]: Math.min(box[high], 4095) })),
    ),
    fault(
      `rect-${low}-kept-in-int16`,
      OVERSIZE_RECTS,
      rectAs((rect) => ({ [low]: (rect[low] << 16) >> 16 })),
    ),
    fault(
      `negative-${high}-read-as-unsigned`,
      NEGATIVE_RECTS,
      rectAs((rect) => ({ [high]: rect[high] >>> 0 })),
    ),
    fault(
      `negative-${low}-read-without-its-sign`,
      NEGATIVE_RECTS,
      rectAs((rect) => ({ [low]: Math.abs(rect[low]) })),
    ),
    fault(
      `negative-${low}-clamped-only-in-slot-0`,
      [...D3D, 'opengl'],
      rectAs((rect, _, slot) => slot > 0 && rect[low] < 0 && ZERO.rects),
    ),
    fault(
      `oversize-${high}-cut-only-in-slot-0`,
      SLOTTED_BUT_METAL,
      rectAs((rect, { surface }, slot) => slot > 0 && rect[high] > surface[size] && ZERO.rects),
    ),
    fault(
      `rect-wholly-past-the-${high}-is-no-limit`,
      OVERSIZE_RECTS,
      rectAs((rect, { surface }) => rect[low] >= surface[size] && EVERYWHERE),
    ),
  ]),
];
