// Strips, points, lines and multisampled targets, for which a layer often has paths of their own.
import { pack } from '../model/surface.js';
import { ALL, D3D, D3D11_12, EDGES, EVERYWHERE, except, FREE_CLEARS, intersect, mapFields } from '../model/terms.js';
import { RESETS, SLOTTED } from '../model/terms.js';
import { altering, each, fault, needing } from './fault.js';

const isMultisampled = ({ surface }) => surface.samples.length > 1;

/** The faults of any path of its own that a layer takes when `applies(layer)`. */
function separatePath(name, applies) {
  const when = (step, change) =>
    altering(step, (result, layer, ...given) => (applies(layer) ? change(result, layer, ...given) : result));
  return [
    fault(
      `${name}-escape-the-scissor`,
      ALL,
      when('writableBox', (_, layer, pen, position) =>
        intersect(layer.viewportBox(pen.viewport, position), layer.targetBox()),
      ),
    ),
    fault(
      `${name}-ignore-the-index`,
      SLOTTED,
      when('indexOf', () => 0),
    ),
    fault(
      `${name}-take-rect-0`,
      SLOTTED,
      when('bound', (entry, layer, kind, slot) =>
        kind === 'rects' && entry && slot > 0
          ? intersect(layer.isScissoring(0) ? layer.rectFor(0) : EVERYWHERE, layer.targetBox())
          : entry,
      ),
    ),
    fault(
      `${name}-drawn-upside-down`,
      ALL,
      when('divide', ([x, y, z]) => [x, -y, z]),
    ),
    fault(
      `${name}-past-the-count-take-slot-0`,
      D3D,
      when('slotOf', (slot, { state }) => (slot < state.viewports.length ? slot : 0)),
    ),
  ];
}

const topology = (name) => (layer) => layer.topology === name;

/** Lets primitives of one topology reach `pixels` beyond the viewport, or stops them that far inside it. */
function reaching(name, pixels) {
  const grow = (box) =>
    mapFields(
      mapFields(box, ['left', 'top'], (edge) => edge - pixels),
      ['right', 'bottom'],
      (edge) => edge + pixels,
    );
  return {
    drawPrimitive(primitive, slot) {
      this.slot = slot;
      super.drawPrimitive(primitive, slot);
    },
    writableBox(pen, position) {
      if (this.topology !== name) return super.writableBox(pen, position);
      const rect = this.isScissoring(this.slot) ? this.rectFor(this.slot) : EVERYWHERE;
      return intersect(intersect(grow(this.viewportBox(pen.viewport, position)), rect), this.targetBox());
    },
  };
}

const stripIndex = (pick) =>
  altering('leadingIndex', (index, layer, primitive) =>
    layer.topology === 'triangle-strip' ? pick(primitive) : index,
  );

const strips = [
  ...separatePath('strips', topology('triangle-strip')),
  fault(
    'odd-strip-triangles-lead-with-the-second-vertex',
    D3D,
    stripIndex(({ indices, number }) => indices[number % 2]),
  ),
  fault(
    'strip-triangles-lead-with-the-last-vertex',
    D3D,
    stripIndex(({ indices }) => indices[2]),
  ),
  fault(
    'whole-strip-takes-the-first-index',
    D3D,
    altering('assemble', (all, layer) =>
      layer.topology === 'triangle-strip' ? all.map((one) => ({ ...one, indices: all[0].indices })) : all,
    ),
  ),
];

const pointsAndLines = [
  ...each(Object.entries({ points: 'point-list', lines: 'line-list' }), ([name, list]) => [
    ...separatePath(name, topology(list)),
    fault(`${name}-spill-a-pixel-past-the-viewport`, [...RESETS, 'webgl2'], reaching(list, 1)),
    fault(`${name}-stop-a-pixel-inside-the-viewport`, ALL, reaching(list, -1)),
    fault(`${name}-escape-the-implicit-scissor`, D3D11_12, reaching(list, 0)),
    fault(
      `${name}-escape-depth-clipping`,
      // Vulkan need not clip either.
      except(ALL, 'vulkan'),
      altering('clipsDepth', (clips, layer) => clips && layer.topology !== list),
    ),
  ]),
  fault(
    'lines-lead-with-the-second-vertex',
    D3D,
    altering('leadingIndex', (index, _, { indices }) => (indices.length === 2 ? indices[1] : index)),
  ),
  fault(
    'line-with-an-end-outside-dropped',
    ALL,
    altering('clip', (kept, _, given) =>
      given.length === 2 && given.some(([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) > w) ? [] : kept,
    ),
  ),
  fault('points-two-pixels-wide', ALL, {
    fillPoint(point, pen) {
      super.fillPoint(point, pen, 1);
    },
  }),
];

const multisample = [
  ...separatePath('multisampled-draws', isMultisampled),
  fault(
    'rects-not-scaled-to-samples',
    ALL,
    altering('rectFor', (rect, layer) => (isMultisampled(layer) ? mapFields(rect, EDGES, (edge) => edge >> 1) : rect)),
  ),
  fault(
    'scissor-tests-sample-0-only',
    ALL,
    altering('writableBox', (box, layer, pen, position) =>
      position === layer.surface.samples[0].position
        ? box
        : intersect(layer.viewportBox(pen.viewport, position), layer.targetBox()),
    ),
  ),
  fault(
    'scissor-edges-at-pixel-centres',
    ALL,
    altering('writableBox', (box, _, _pen, [x]) => (x < 0.5 ? { ...box, left: box.left + 1 } : box)),
  ),
  fault(
    'implicit-scissor-lost-when-multisampling',
    D3D11_12,
    altering('implicitScissor', (box, layer) => (isMultisampled(layer) ? EVERYWHERE : box)),
  ),
  fault(
    'scissor-limits-a-multisampled-clear',
    FREE_CLEARS,
    altering('clearBox', (box, layer) =>
      isMultisampled(layer) && layer.isScissoring(0) ? intersect(box, layer.rectFor(0)) : box,
    ),
  ),
  fault('scissor-limits-the-resolve', ALL, {
    endScene() {
      const { left, top, right, bottom } = this.scissorFor(0);
      const { width, samples } = this.surface;
      const isResolved = (x, y) => x >= left && x < right && y >= top && y < bottom;
      for (const sample of isMultisampled(this) ? samples : []) {
        sample.plane = sample.plane.map((color, at) =>
          isResolved(at % width, Math.floor(at / width)) ? color : pack([0, 0, 0, 255]),
        );
      }
      return super.endScene();
    },
  }),
];

export default [
  ...needing('strips', strips),
  ...needing('points-lines', pointsAndLines),
  ...needing('multisample', multisample),
];
