// Whether a draw's viewport and rectangle show in the pixels that its case compares at the end.
import { isDeepStrictEqual as same } from 'node:util';
import { expectedPicture } from '../../../dist/harness/judge/pictures.js';
import { API_RULES } from '../../../dist/reference/apis/index.js';
import { depthOf } from '../../../dist/reference/depth.js';
import { wipeOf } from '../../../dist/reference/effects.js';
import { forEachPrimitive } from '../../../dist/reference/primitives.js';
import { scanPolygon } from '../../../dist/reference/scan.js';
import { NO_RECT, NO_VIEWPORT } from '../../../dist/reference/state.js';
import { packColor } from '../../../dist/spec/color.js';
import { colorPlaneName, DEPTH_TOLERANCE } from '../../../dist/spec/picture.js';
import { intersect, wholeOf } from '../../../dist/spec/rect.js';
import { INITIAL_COLOR, INITIAL_DEPTH, targetsOf } from '../../../dist/spec/scene.js';
import { heldIn } from './classify.js';

/** The runs of pixels that a draw lights in some state. */
function spansOf(scene, draw, state) {
  const size = targetsOf(scene)[state.target];
  const spans = [];
  forEachPrimitive(scene.profile, draw, state, (primitive) => {
    const admitted = intersect(API_RULES[scene.profile].raster.admitted(primitive.viewport, 0.5, 0.5), wholeOf(size));
    const [color, depth] = [packColor(draw.color), depthOf(primitive)];
    scanPolygon(primitive.polygon, intersect(admitted, primitive.scissor ?? admitted), 0.5, 0.5, (row, left, right) => {
      const start = row * size.width;
      const valueAt = (plane, pixel) => (plane.kind === 'color' ? color : depth.at(pixel - start + 0.5, row + 0.5));
      spans.push({ from: start + left, to: start + right, index: primitive.index, valueAt });
    });
  });
  return spans;
}

function somePixel(spans, test) {
  return spans.some((span) => {
    for (let pixel = span.from; pixel < span.to; pixel++) if (test(pixel, span)) return true;
    return false;
  });
}

/** For each target its planes, in which each pixel has its value, the step that wrote it last, and what that covered. */
function historyOf(trial, steps) {
  const { scene } = trial;
  const { planes } = expectedPicture(trial);
  const targets = targetsOf(scene).map((_, target) =>
    planes
      .filter(({ name, kind }) => name === colorPlaneName(target) || kind === 'depth')
      .map(({ kind, open, width, height }) => ({
        kind,
        open,
        value: new Float64Array(width * height).fill(kind === 'color' ? packColor(INITIAL_COLOR) : INITIAL_DEPTH),
        under: new Float64Array(width * height),
        writer: new Int32Array(width * height).fill(-1),
      })),
  );
  steps.forEach((step, number) => {
    const { command, state } = step;
    if (command.op === 'readState') return;
    const size = targetsOf(scene)[state.target];
    const spans = command.op === 'draw' && spansOf(scene, command, state);
    for (const plane of targets[state.target]) {
      if (spans) {
        somePixel(spans, (pixel, span) => {
          if (plane.writer[pixel] !== number) plane.under[pixel] = plane.value[pixel];
          plane.value[pixel] = span.valueAt(plane, pixel);
          plane.writer[pixel] = number;
        });
        continue;
      }
      const wipe = wipeOf(step, size);
      for (const { left, top, right, bottom } of wipe[plane.kind] === undefined ? [] : wipe.rects) {
        for (let row = top; row < bottom && left < right; row++) {
          plane.value.fill(wipe[plane.kind], row * size.width + left, row * size.width + right);
          plane.writer.fill(number, row * size.width + left, row * size.width + right);
        }
      }
    }
  });
  return targets;
}

/** The state with other values in one slot. */
function withHeld(state, slot, changes) {
  const held = Array.from({ length: 16 }, (_, at) => ({ ...heldIn(state, at), ...(at === slot && changes) }));
  const count = Math.max(state.viewports.length, slot + 1);
  return {
    ...state,
    viewports: held.slice(0, count).map(({ viewport }) => viewport ?? NO_VIEWPORT),
    rects: held.map(({ rect }) => rect ?? NO_RECT),
    scissorTests: held.map(({ test }) => test),
    sharedRect: false,
  };
}

/** The last other value that a call gave the slot, or failing that its default. */
function staleValue({ commands }, { states }, { at, state }, slot, kind) {
  const now = heldIn(state, slot)[kind];
  const sets = kind === 'viewport' ? /^setViewport/ : /^setScissorR/;
  for (let position = at - 1; position >= 0; position--) {
    const then = sets.test(commands[position].op) && heldIn(states[position + 1], slot)[kind];
    if (then !== false && !same(then, now)) return then;
  }
  return heldIn(states[0], slot)[kind];
}

const differ = (one, other) => Math.abs(one - other) > 2 * DEPTH_TOLERANCE;

/** Returns a test for the entries that `classifyDraws` gives for this trial. */
export function visibility(trial, trace) {
  const { scene } = trial;
  let history;
  return ({ step, index, slot, values }) => {
    history ??= historyOf(trial, trace.steps);
    const { command: draw, state } = step;
    const number = trace.steps.indexOf(step);
    const planes = history[state.target];
    const lit = spansOf(scene, draw, state).filter((span) => span.index === index);
    const survives = (plane, pixel) =>
      plane.writer[pixel] === number && !plane.open?.[pixel] && differ(plane.value[pixel], plane.under[pixel]);

    /** Whether the final picture would differ if this draw alone had met these values. */
    const shows = (changes) => {
      const wrong = spansOf(scene, draw, withHeld(state, slot, changes));
      const isLit = (pixel) => wrong.some(({ from, to }) => pixel >= from && pixel < to);
      return planes.some(
        (plane) =>
          somePixel(
            wrong,
            (pixel, span) =>
              plane.writer[pixel] < number &&
              !plane.open?.[pixel] &&
              differ(plane.value[pixel], span.valueAt(plane, pixel)),
          ) || somePixel(lit, (pixel) => survives(plane, pixel) && !isLit(pixel)),
      );
    };
    const stale = (kind) => ({ [kind]: staleValue(scene, trace, step, slot, kind) });
    const { width, height } = targetsOf(scene)[state.target];
    const noViewport = { viewport: { x: 0, y: 0, width, height, minDepth: 0, maxDepth: 1 } };
    const otherTest = { test: values.test === 'off' };

    if (lit.length === 0) {
      if (['off', 'empty', 'unset'].includes(values.viewport)) return shows(stale('viewport')) || shows(noViewport);
      return values.test === 'on' && ['apart', 'empty', 'unset'].includes(values.rect) && shows(otherTest);
    }
    const cuts = values.rect !== 'whole' && values.rect !== 'around';
    return (
      planes.some((plane) => somePixel(lit, (pixel) => survives(plane, pixel))) &&
      shows(stale('viewport')) &&
      shows({ ...stale('rect'), test: true }) &&
      (!cuts || shows(otherTest))
    );
  };
}
