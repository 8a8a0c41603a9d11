// Work that a layer over a tiled GPU holds back or merges, so as to turn it into the start of a pass.
import { fillBox, fillDepth } from '../model/surface.js';
import { ALL, CLEARS, EVERYWHERE, fullRect, GL, intersect, isEmptyRect } from '../model/terms.js';
import { after, altering, around, boundsOf, each, fault, isOp, needing, rememberingDraws, same } from './fault.js';

const ASPECTS = { colour: ['clear', undefined], depth: ['clearDepth', 'depth-clears'] };
const NEEDS_NO_PASS = /^set(Viewport|Scissor|Rasterizer|ClipControl)|^readState|^bindPipeline/;

/** Holds each command of `op` back until the next that needs a pass. `release(layer, held, next)` then runs them. */
const holding = (op, release) => ({
  beginScene(scene) {
    this.held = [];
    super.beginScene(scene);
  },
  execute(command) {
    if (command.op === op) return this.held.push({ command, box: this.clearBox() });
    if (!NEEDS_NO_PASS.test(command.op)) release(this, this.held.splice(0), command);
    super.execute(command);
  },
  endScene() {
    release(this, this.held.splice(0), {});
    return super.endScene();
  },
});

function fill({ surface }, { command: { color, depth }, box }) {
  if (color) fillBox(surface, box, color);
  else fillDepth(surface, box, depth);
}

function clearFaults([name, [op, feature]]) {
  const releasing = (change) =>
    holding(op, (layer, held, next) => change(held, layer, next).forEach((one) => fill(layer, one)));
  const mutants = [
    fault(
      `held-${name}-clear-takes-a-later-scissor`,
      GL,
      releasing((held, layer) => held.map((one) => ({ ...one, box: layer.clearBox() }))),
    ),
    fault(
      `held-whole-${name}-clear-takes-a-later-scissor`,
      GL,
      releasing((held, layer) =>
        held.map((one) => (same(one.box, fullRect(layer.surface)) ? { ...one, box: layer.clearBox() } : one)),
      ),
    ),
    fault(
      `held-${name}-clear-replaced-by-a-scissored-one`,
      GL,
      releasing((held) => held.slice(-1)),
    ),
    fault(
      `held-${name}-clears-merged-to-their-bounds`,
      GL,
      releasing((held) =>
        held.map((one, at) => ({ ...one, box: boundsOf(held.slice(0, at + 1).map(({ box }) => box)) })),
      ),
    ),
    fault(
      `held-${name}-clear-cut-to-the-scissor-of-the-first-draw`,
      CLEARS,
      releasing((held, layer, next) =>
        next.op === 'draw' && !next.viewportIndices && layer.isScissoring(0) && layer.state.rects.length > 0
          ? held.map((one) => ({ ...one, box: intersect(one.box, layer.rectFor(0)) }))
          : held,
      ),
    ),
    fault(
      `scissored-${name}-clear-before-any-draw-is-whole`,
      GL,
      rememberingDraws(),
      around(isOp(op), (layer, command, run) =>
        layer.lastDrawn ? run() : fill(layer, { command, box: fullRect(layer.surface) }),
      ),
    ),
    fault(
      `repeated-${name}-clear-is-dropped`,
      GL,
      around(isOp(op, 'draw'), ({ state }, command, run) => {
        if (command.op === 'draw' || !same(command, state.lastClear)) run();
        state.lastClear = command;
      }),
    ),
  ];
  return feature ? needing(feature, mutants) : mutants;
}

export default [
  ...each(Object.entries(ASPECTS), clearFaults),
  fault(
    'area-of-a-scissored-clear-does-not-grow-for-a-draw',
    GL,
    rememberingDraws(),
    after('clear', (layer) => layer.lastDrawn || (layer.state.area = layer.clearBox())),
    altering('writableBox', (box, { state }) => intersect(box, state.area ?? EVERYWHERE)),
  ),
  fault(
    'area-grows-only-right-and-down',
    ALL,
    {
      drawPrimitive(primitive, slot) {
        const scissor = this.bound('rects', slot);
        if (scissor && !isEmptyRect(scissor))
          this.state.area ??= { ...EVERYWHERE, left: scissor.left, top: scissor.top };
        super.drawPrimitive(primitive, slot);
      },
    },
    altering('writableBox', (box, { state }) => intersect(box, state.area ?? EVERYWHERE)),
  ),
  ...needing('targets', [
    fault(
      'held-clear-lands-on-the-next-target',
      CLEARS,
      holding('clear', (layer, held, { op, index }) =>
        held.forEach(({ command, box }) => {
          const surface = op === 'setTarget' ? layer.surfaces[index] : layer.surface;
          fillBox(surface, intersect(box, fullRect(surface)), command.color);
        }),
      ),
    ),
  ]),
];
