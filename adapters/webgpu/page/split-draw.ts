import type { Color, Draw, Rect, Size, Viewport } from '../../../spec/scene.js';
import { foldViewport } from './fold-viewport.js';
import type { Call } from './plan.js';

export interface Slot {
  viewport: Viewport;
  /** Every pixel that the slot may touch. It may be inverted or leave the target. */
  scissor: Rect;
}

interface DrawState {
  /** The slot that an index selects, or nothing if that slot is disabled. */
  slotAt: (index: number) => Slot | undefined;
  depthClip: boolean;
  target: Size;
}

/** The vertices in one primitive, and the step from one primitive's leading vertex to the next one's. */
const PRIMITIVES = {
  'triangle-list': { size: 3, step: 3 },
  'triangle-strip': { size: 3, step: 1 },
  'line-list': { size: 2, step: 2 },
  'point-list': { size: 1, step: 1 },
};

/** Appends a draw for each run of primitives whose leading vertices have the same index, so their order is kept. */
export function splitDraw(source: Draw, { slotAt, depthClip, target }: DrawState, calls: Call[]): void {
  const { size, step } = PRIMITIVES[source.topology ?? 'triangle-list'];
  const lastLeading = source.vertices.length - size;
  const indexAt = (vertex: number): number => source.viewportIndices?.[vertex] ?? 0;

  for (let first = 0, last = 0; first <= lastLeading; first = last += step) {
    while (last + step <= lastLeading && indexAt(last + step) === indexAt(first)) last += step;
    const slot = slotAt(indexAt(first));
    if (!slot) continue;
    const rect = intersect(slot.scissor, wholeTarget(target));
    if (rect.left >= rect.right || rect.top >= rect.bottom) continue;
    const { viewport, remap } = foldViewport(slot.viewport, target);
    const [index, [, , blue, alpha]] = [indexAt(first), source.color];
    const color: Color = source.shade === 'index' ? [index & 255, (index >>> 8) & 255, blue, alpha] : source.color;
    calls.push(
      { op: 'setViewport', viewport },
      { op: 'setScissorRect', rect },
      { op: 'draw', source, first, count: last + size - first, depthClip, remap, color },
    );
  }
}

export function wholeTarget({ width, height }: Size): Rect {
  return { left: 0, top: 0, right: width, bottom: height };
}

export function intersect(a: Rect, b: Rect): Rect {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}
