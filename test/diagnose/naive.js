// Backends that wrap the reference in mistakes. A mistake turns one `render` into another.
import { pictureOf, renderReference } from '../../dist/reference/render.js';
import { NO_RECT } from '../../dist/reference/state.js';
import { traceScene } from '../../dist/reference/trace.js';
import { VOCABULARIES } from '../../dist/spec/apis/index.js';
import { USUAL_LIMITS } from '../../dist/spec/limits.js';
import { targetsOf } from '../../dist/spec/scene.js';

/** A factory of backends for one profile. The first mistake is nearest to the reference. */
export function naive(profile, ...mistakes) {
  const render = mistakes.reduce(
    (inner, mistake) => mistake(inner),
    (scene) => renderReference(scene),
  );
  const { features } = VOCABULARIES[profile];
  return () => ({ name: 'naive', profiles: [profile], features: [...features], limits: USUAL_LIMITS, render });
}

export const changing = (change) => (render) => (scene) => render({ ...scene, commands: scene.commands.map(change) });

const widened = (rect) => ({ ...rect, right: rect.right + 1, bottom: rect.bottom + 1 });
export const inclusiveScissor = changing((command) =>
  command.op === 'setScissorRects' ? { ...command, rects: command.rects.map(widened) } : command,
);

export const keepsHigherSlots = (render) => (scene) => {
  const { states, invalid } = traceScene(scene);
  let held = [];
  const commands = scene.commands.map((command, at) => {
    if (command.op === 'setViewports' && !invalid.includes(at)) {
      held = [...command.viewports, ...held.slice(command.viewports.length)];
      return { ...command, viewports: held };
    }
    if (states[at + 1]?.viewports !== states[at]?.viewports) held = [];
    return command;
  });
  return render({ ...scene, commands });
};

/** `change` gets the bytes of each image, and its size. */
const readingBack =
  (change, { depthToo }) =>
  (render) =>
  (scene) => {
    const outcome = render(scene);
    if (outcome.status !== 'rendered') return outcome;
    const [size, ...others] = targetsOf(scene);
    const { color, extraColors, depth } = outcome;
    return {
      ...outcome,
      color: change(color, size),
      extraColors: extraColors?.map((bytes, at) => change(bytes, others[at])),
      depth: depth && depthToo ? new Float32Array(change(new Uint8Array(depth.buffer), size).buffer) : depth,
    };
  };

function movingRows(startOf) {
  const move = (bytes, size) => {
    const row = size.width * 4;
    const moved = new Uint8Array(bytes.length + 256 * size.height);
    for (let y = 0; y < size.height; y++) moved.set(bytes.subarray(y * row, (y + 1) * row), startOf(y, row, size));
    return moved.slice(0, bytes.length);
  };
  return readingBack(move, { depthToo: true });
}

export const flipped = movingRows((y, row, { height }) => (height - 1 - y) * row);
export const padded = movingRows((y, row) => y * Math.ceil(row / 256) * 256);
export const bgra = readingBack((bytes) => bytes.map((_, at) => bytes[at % 2 === 0 ? at ^ 2 : at]), {
  depthToo: false,
});

/** Cuts each scissor rectangle to its viewport by raising its offset, and forgets to lower its size. It must come first. */
export const slidesScissor = () => (scene) => {
  const { steps, refusal } = traceScene(scene);
  if (refusal) return refusal;
  const slid = steps.map((step) => {
    const { command, state } = step;
    if (command.op !== 'draw') return step;
    const rects = state.viewports.map(({ x, y }, slot) => {
      const { left, top, right, bottom } = state.rects[state.sharedRect ? 0 : slot] ?? NO_RECT;
      const [dx, dy] = [Math.max(0, Math.floor(x), left) - left, Math.max(0, Math.floor(y), top) - top];
      return { left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy };
    });
    return { ...step, state: { ...state, rects, sharedRect: false } };
  });
  const { planes, readbacks } = pictureOf(scene, slid);
  const [color, ...extraColors] = planes.filter(({ kind }) => kind === 'color').map(({ data }) => data);
  return {
    status: 'rendered',
    color,
    extraColors,
    depth: planes.find(({ kind }) => kind === 'depth')?.data,
    readbacks,
  };
};
