// The factors of a draw, read from its scene and the reference's trace. It knows nothing of how the case was made.
import { isDeepStrictEqual as same } from 'node:util';
import { selectSlot } from '../../../dist/reference/primitives.js';
import { edgesOf, isWhole } from '../../../dist/reference/transform.js';
import { encloses, intersect, isEmpty, wholeOf } from '../../../dist/spec/rect.js';
import { hasFeature, targetsOf } from '../../../dist/spec/scene.js';
import { LARGE_DRAW, LONG_STREAM } from '../../../dist/suites/combinations/scene.js';

function viewportClass(viewport, whole) {
  if (!viewport) return 'unset';
  const edges = edgesOf(viewport);
  if (isEmpty(edges)) return 'empty';
  if (isEmpty(intersect(edges, whole))) return 'off';
  if (viewport.height < 0) return 'flipped';
  if (!isWhole(viewport)) return 'fractional';
  if (edges.left < 0 || edges.top < 0) return 'before';
  if (!encloses(whole, edges)) return 'beyond';
  return encloses(edges, whole) ? 'whole' : 'inside';
}

function rangeClass({ minDepth, maxDepth } = { minDepth: 0, maxDepth: 0 }) {
  if (minDepth >= maxDepth) return minDepth > maxDepth ? 'reversed' : 'flat';
  return minDepth === 0 && maxDepth === 1 ? 'full' : 'part';
}

function rectClass(rect, viewport, whole) {
  if (!rect) return 'unset';
  if (isEmpty(rect)) return 'empty';
  if (rect.left < 0 || rect.top < 0) return 'negative';
  if (!encloses(whole, rect)) return 'oversize';
  if (encloses(rect, whole)) return 'whole';
  const shown = viewport && intersect(edgesOf(viewport), whole);
  if (!shown || isEmpty(intersect(shown, rect))) return 'apart';
  if (encloses(rect, shown)) return 'around';
  return encloses(shown, rect) ? 'within' : 'across';
}

function coversTheViewport(triangle) {
  if (triangle.some(([, , , w]) => w <= 0)) return false;
  const sides = [-1, 1].flatMap((x) =>
    [-1, 1].flatMap((y) =>
      triangle.map(([ax, ay, , aw], at) => {
        const [bx, by, , bw] = triangle[(at + 1) % 3];
        return Math.sign((bx / bw - ax / aw) * (y - ay / aw) - (by / bw - ay / aw) * (x - ax / aw));
      }),
    ),
  );
  return sides.every((side) => side !== 0 && side === sides[0]);
}

function shapeClass({ topology, vertices, viewportIndices }, index) {
  if (topology) return { 'triangle-strip': 'strip', 'line-list': 'lines', 'point-list': 'points' }[topology];
  let shape = 'inside';
  for (let first = 0; first < vertices.length; first += 3) {
    if ((viewportIndices?.[first] ?? 0) !== index) continue;
    const triangle = vertices.slice(first, first + 3);
    if (triangle.every(([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) <= w)) continue;
    if (coversTheViewport(triangle)) return 'covering';
    shape = 'crossing';
  }
  return shape;
}

function slotClass(state, index, slot) {
  if (index !== slot) return 'beyond';
  // OpenGL always has every slot, and holding one value in all is its way of having one.
  const isOne = (list) => list.length <= 1 || (state.scissorTests && list.every((value) => same(value, list[0])));
  if (slot === 0) return isOne(state.viewports) && isOne(state.rects) ? 'only' : 'first';
  return slot >= 15 ? 'last' : 'middle';
}

function targetClass({ width, height }) {
  if (Math.max(width, height) >= 2048) return 'long';
  if (Math.min(width, height) > 256) return Math.min(width, height) > 1024 ? 'large' : 'medium';
  return width > height ? 'wide' : 'tall';
}

function surfaceClass(scene, { samples, storage, level, layer }) {
  if (samples || storage) return samples ? 'multisample' : 'storage';
  if (level || layer) return 'level';
  return hasFeature(scene, 'depth') ? 'depth' : 'plain';
}

/** What a slot holds, whether or not the test is on. */
export function heldIn(state, slot) {
  const test = state.scissorTests?.[slot] ?? state.scissorTest;
  return { viewport: state.viewports[slot], rect: state.rects[state.sharedRect ? 0 : slot], test };
}

/** The ordinary calls, by what they set. */
export const SETTERS = {
  setViewport: 'viewport',
  setViewports: 'viewport',
  setScissorRect: 'rect',
  setScissorRects: 'rect',
  setRasterizer: 'rasterizer',
};
const EVENTS = {
  draw: 'draw',
  restart: 'restart',
  clear: 'clear',
  clearDepth: 'depth-clear',
  clearRects: 'clear-rects',
  copyFresh: 'fresh-texture',
  executeBundle: 'bundle',
  setViewportRange: 'ranged-viewport',
  setScissorRange: 'ranged-scissor',
  setScissorEnable: 'slot-switch',
  setClipControl: 'clip-control',
};

function eventOf(command, before, after, slot) {
  const kind = SETTERS[command.op];
  const [old, now] = [heldIn(before, slot), heldIn(after, slot)];
  if (kind === 'rasterizer') {
    if (before.depthClip !== after.depthClip) return 'clip-switch';
    return old.test === now.test ? 'pipeline' : 'switch';
  }
  if (kind) {
    const name = kind === 'rect' ? 'scissor' : kind;
    if (!same(old[kind], now[kind])) return name;
    return same(before[`${kind}s`], after[`${kind}s`]) ? `same-${name}` : 'other-slot';
  }
  if (command.op === 'transfer') return command.by;
  if (command.op === 'setTarget') return command.attach ? 'attach' : 'target';
  if (command.op === 'executeCommandList') return command.restore ? 'restoring-list' : 'list';
  if (command.op === 'beginPass') return command.color && 'load-clear';
  if (command.op === 'bindPipeline') return Array.isArray(command.viewports) ? 'static-pipeline' : undefined;
  return EVENTS[command.op];
}

/** Positions of the commands that are events. The calls that set the state again after it is lost are part of that event. */
function eventPositions({ commands }, { states }) {
  let unset = new Set();
  return commands.flatMap(({ op }, at) => {
    if (unset.delete(SETTERS[op])) return [];
    const isLost = !SETTERS[op] && !op.endsWith('Range') && states[at].viewports !== states[at + 1].viewports;
    unset = new Set(isLost ? Object.values(SETTERS) : []);
    return at;
  });
}

/** `earlier` is the state at the last draw of the scene before, with its target. */
function previousClass(earlier, state, slot, { width, height }) {
  if (!earlier || !same(heldIn(earlier.state, slot), heldIn(state, slot))) return 'other-state';
  return earlier.target.width === width && earlier.target.height === height ? 'same-state' : 'same-state-resized';
}

/** The indices that lead a draw's primitives. */
function indicesOf({ viewportIndices, topology }) {
  if (!viewportIndices) return [0];
  const stride = { 'line-list': 2, 'point-list': 1, 'triangle-strip': 1 }[topology] ?? 3;
  const leading = topology === 'triangle-strip' ? viewportIndices.slice(0, -2) : viewportIndices;
  return [...new Set(leading.filter((_, at) => at % stride === 0))];
}

/** One entry for each index of each draw, other than those in bundles and command lists. */
export function classifyDraws(scene, trace, earlier) {
  const { commands, profile } = scene;
  const positions = eventPositions(scene, trace);
  const numberOf = new Map(positions.map((at, number) => [at, number]));
  const draws = trace.steps.filter(({ command }) => command.op === 'draw');
  return draws.flatMap((step) => {
    const { command: draw, at, state } = step;
    if (commands[at] !== draw) return [];
    const target = targetsOf(scene)[state.target];
    const whole = wholeOf(target);
    const indices = indicesOf(draw);
    return indices.map((index) => {
      const { slot } = selectSlot(profile, state, index);
      const { viewport, rect, test } = heldIn(state, slot);
      const [third, second, last] = [3, 2, 1].map((back) => {
        const position = positions[numberOf.get(at) - back];
        if (position === undefined) return undefined;
        if (trace.invalid.includes(position)) return 'skipped-call';
        return eventOf(commands[position], trace.states[position], trace.states[position + 1], slot);
      });
      const values = {
        viewport: viewportClass(viewport, whole),
        range: rangeClass(viewport),
        rect: rectClass(rect, viewport, whole),
        test: test ? 'on' : 'off',
        clip: state.depthClip ? 'on' : 'off',
        slot: slotClass(state, index, slot),
        index: draw.viewportIndices ? (indices.length > 1 ? 'varying' : 'written') : 'unwritten',
        shape: shapeClass(draw, index),
        size: draw.vertices.length > LARGE_DRAW ? 'large' : 'small',
        via: draw.via ?? 'plain',
        shader:
          draw.shade ?? (draw.depth === undefined ? (draw.indexStage ? `${draw.indexStage}-index` : 'plain') : 'depth'),
        third,
        second,
        last,
        target: targetClass(target),
        surface: surfaceClass(scene, target),
        stream: at > LONG_STREAM ? 'long' : 'short',
        previous: step === draws[0] ? previousClass(earlier, state, slot, target) : 'none',
      };
      return { step, index, slot, values };
    });
  });
}
