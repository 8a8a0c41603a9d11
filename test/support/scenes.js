import { runCases } from '../../dist/harness/run/run.js';
import { selectCases } from '../../dist/harness/select/select.js';
import { referenceAdapter } from '../../dist/index.js';

export const GREEN = [0, 255, 0, 255];

export const viewport = (x, y, width, height, minDepth = 0, maxDepth = 1) => ({
  x,
  y,
  width,
  height,
  minDepth,
  maxDepth,
});
export const rect = (left, top, right, bottom) => ({ left, top, right, bottom });
export const setViewports = (...viewports) => ({ op: 'setViewports', viewports });
export const setRects = (...rects) => ({ op: 'setScissorRects', rects });
export const sceneOf = (profile, commands, rest) => ({ profile, target: { width: 64, height: 48 }, commands, ...rest });

/** A triangle that overhangs the whole viewport. */
export function drawAll(index) {
  const vertices = [
    [-2, 2, 0.5, 1],
    [5, 2, 0.5, 1],
    [-2, -5, 0.5, 1],
  ];
  return {
    op: 'draw',
    color: GREEN,
    vertices,
    ...(index === undefined ? {} : { viewportIndices: [index, index, index] }),
  };
}

/** Runs cases on the reference with its `render` wrapped, and returns the results. */
export async function runWith(render, ...patterns) {
  const reference = referenceAdapter();
  const adapter = { ...reference, render: (scene) => render(scene, reference.render) };
  const results = [];
  for await (const result of runCases(() => adapter, selectCases(patterns))) results.push(result);
  return results;
}
