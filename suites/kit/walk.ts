// A repeatable random sequence of state calls and draws, for faults that need an order nobody thought of.
import { hasOp } from '../../spec/apis/index.js';
import { seeded } from './random.js';
import { toSlots, type Script } from './script.js';
import { band, rect, viewport, withZ } from './shapes.js';
import { range } from './test.js';

/** Every viewport is this high, and draw n takes only its row n, so that no draw hides an earlier one. */
const DRAWS = 12;
/** Few values, so that calls often repeat part or all of an earlier one. */
const POOL = 5;

export function randomWalk(s: Script, seed: number, withDepth: boolean, withClamp = withDepth): void {
  const { next, pick } = seeded(seed);
  const { freeCounts, keepsTail, needsIndex, needsState, slots, skipsInvalid, walkCounts: counts } = s.api;
  const viewports = range(0, POOL).map(() =>
    viewport(next(24), DRAWS * next(4), 20 + next(20), DRAWS, next(3) / 8, 1 - next(3) / 8),
  );
  const rects = range(0, POOL).map(() => rect(next(28), next(6), 34 + next(30), 43 + next(6)));
  const arrayOf = <Item>(pool: Item[], count: number, shift = next(3)): Item[] =>
    range(0, count).map((slot) => pool[(slot + shift) % POOL]!);

  // Without free counts, a draw is valid only with matching counts and an index among the viewports.
  let viewportCount = Math.min(slots, 3);
  let rectCount: number | undefined = viewportCount;
  const longest = { viewports: viewportCount, rects: viewportCount };
  const setViewports = (count = pick(counts)): void => {
    s.viewports(arrayOf(viewports, (viewportCount = count)));
    longest.viewports = Math.max(longest.viewports, count);
  };
  const setRects = (count = pick(counts)): void => {
    s.rects(arrayOf(rects, (rectCount = count)));
    longest.rects = Math.max(longest.rects, count);
  };
  const setRasterizer = (): void => s.rasterizer({ scissorEnable: next(4) > 0, depthClip: !withClamp || next(2) > 0 });
  const restart = (): void => {
    s.restart();
    [viewportCount, rectCount, longest.viewports, longest.rects] = [1, undefined, 0, 0];
    for (const call of [setViewports, setRects, setRasterizer]) {
      if (next(4) > 0 || (needsState && call !== setRasterizer)) call();
    }
  };

  const calls: (() => void)[] = [setViewports, setViewports, setRects, setRects, setRasterizer, setRasterizer];
  if (hasOp(s.profile, 'restart')) calls.push(restart);
  if (skipsInvalid) {
    calls.push(() => s.viewports([...arrayOf(viewports, next(3)), viewport(0, 0, 8, 8, 1, 0)]));
  }
  if (slots > 1 && hasOp(s.profile, 'setViewport')) {
    calls.push(() => (s.viewport(pick(viewports)), (viewportCount = 1)));
    calls.push(() => (s.rect(pick(rects)), (rectCount = undefined)));
  }

  if (withDepth) s.withDepth();
  s.begin(range(0, viewportCount).map((slot) => ({ viewport: viewports[slot]!, rect: rects[slot]! })));
  // A slot that kept its default would hide the earlier draws.
  if (keepsTail) s.viewports(arrayOf(viewports, slots, 0));
  for (const draw of range(0, DRAWS)) {
    for (let left = draw === 0 ? 0 : 1 + next(3); left > 0; left--) pick(calls)();
    // A clear wipes out the evidence, so it comes only early.
    if (hasOp(s.profile, 'clear') && draw === 2 && next(2) > 0) s.clear();
    // Version 1.3.239 of Vulkan's validation layer compares the longest arrays of a command buffer, and not the last.
    if (needsState && longest.viewports < longest.rects) setViewports(longest.rects);
    if (needsState && longest.rects < longest.viewports) setRects(longest.viewports);
    if (!freeCounts && !keepsTail && rectCount !== undefined && rectCount !== viewportCount) setRects(viewportCount);

    const shape = withZ(band(draw, DRAWS), withDepth && draw > 0 ? pick([0.25, 0.5, 0.75, -0.5, 1.5]) : 0.25);
    const indices = freeCounts
      ? [0, 1, 1, 2, 2, 3, 15, 16]
      : keepsTail
        ? [0, 1, 1, 2, 2, 3, 15]
        : range(0, viewportCount);
    const mayOmitIndex = !needsIndex || viewportCount === 1;
    s.draw(mayOmitIndex && next(4) === 0 ? shape : toSlots([pick(indices), pick(indices)], shape), 'ask the reference');
  }
}
