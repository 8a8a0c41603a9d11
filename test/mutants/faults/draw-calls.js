// Indexed, instanced and indirect draws, and the stage that writes the index. Each has its own way into a layer.
import { ALL, D3D, EVERYWHERE, intersect, SLOTTED } from '../model/terms.js';
import { after, altering, each, eachKind, fault, following, FULL, needing } from './fault.js';

const CALLS = {
  indexed: ({ via }) => via === 'indexed',
  instanced: ({ via }) => via === 'instanced',
  indirect: ({ via }) => via === 'indirect',
  'vertex-index': ({ indexStage }) => indexStage === 'vertex',
  'geometry-index': ({ indexStage }) => indexStage === 'geometry',
};

function faultsOf([name, matches]) {
  const when = (step, change) =>
    altering(step, (result, layer, ...given) => (matches(layer.drawCall) ? change(result, layer, ...given) : result));
  const isSuch = (command) => command.op === 'draw' && matches(command);
  return needing(name, [
    ...eachKind((kind) => [
      fault(`${name}-draw-does-not-upload-${kind}`, ALL, {
        flush() {
          const isHeld = matches(this.drawCall) && this.dirty[kind] && this.state.hasDrawn;
          if (isHeld) this.dirty[kind] = false;
          super.flush();
          this.state.hasDrawn = true;
          if (isHeld) this.dirty[kind] = true;
        },
      }),
      fault(
        `${name}-draw-loses-${kind}-afterwards`,
        ALL,
        following(isSuch, (layer) => layer.store(kind, [FULL[kind](layer.surface)])),
      ),
    ]),
    fault(
      `${name}-draw-escapes-the-scissor`,
      ALL,
      when('bound', (entry, layer, kind) => (kind === 'rects' ? layer.targetBox() : entry)),
    ),
    fault(
      `${name}-draw-escapes-the-viewport`,
      ALL,
      when('writableBox', (box, layer, { slot }) =>
        intersect(layer.targetBox(), layer.isScissoring(slot) ? layer.rectFor(slot) : EVERYWHERE),
      ),
    ),
    fault(
      `${name}-draw-is-upside-down`,
      ALL,
      when('toDevice', ([x, y, z, w]) => [x, -y, z, w]),
    ),
    fault(
      `${name}-draw-ignores-the-index`,
      SLOTTED,
      when('indexOf', () => 0),
    ),
    fault(
      `${name}-draw-takes-its-first-index`,
      SLOTTED,
      when('indexOf', (index, { drawCall }) => drawCall.viewportIndices?.[0] ?? index),
    ),
    fault(
      `${name}-draw-takes-rect-0`,
      SLOTTED,
      when('bound', (entry, layer, kind) =>
        kind === 'rects' && layer.isScissoring(0) ? intersect(layer.rectFor(0), layer.targetBox()) : entry,
      ),
    ),
    fault(
      `${name}-draw-leads-with-the-last-vertex`,
      D3D,
      when('leadingIndex', (_, __, { indices }) => indices.at(-1)),
    ),
    fault(
      `${name}-draw-masks-the-index`,
      D3D,
      when('indexOf', (index) => index & 15),
    ),
  ]).filter(({ profiles }) => profiles.length > 0);
}

/** Runs the second instance with `change(layer)` made to the device. */
const secondInstance = (kind, change) => ({
  drawInstance(command, instance) {
    const uploaded = this.device[kind];
    if (instance > 0) this.device[kind] = change(uploaded, this);
    super.drawInstance(command, instance);
    this.device[kind] = uploaded;
  },
});

export default [
  ...each(Object.entries(CALLS), faultsOf),
  ...needing('instanced', [
    ...eachKind((kind) =>
      fault(
        `second-instance-has-full-${kind}`,
        ALL,
        secondInstance(kind, (list, { surface }) => list.map(() => FULL[kind](surface))),
      ),
    ),
    fault(
      'instance-is-added-to-the-index',
      SLOTTED,
      {
        drawInstance(command, instance) {
          this.instance = instance;
          super.drawInstance(command, instance);
        },
      },
      altering('indexOf', (index, { instance }) => index + instance),
    ),
  ]),
  ...needing('vertex-index', [
    fault(
      'index-of-the-vertex-shader-outlives-its-draw',
      ALL,
      after(
        'drawPrimitive',
        ({ state, drawCall }, _, slot) => drawCall.indexStage === 'vertex' && (state.vertexSlot = slot),
      ),
      altering('unwrittenIndex', (index, { state }) => state.vertexSlot ?? index),
    ),
  ]),
];
