// The rasterizer state that a draw meets, in the terms that all the APIs share.
import { wholeOf } from '../spec/rect.js';
import type { Rect, Size, Viewport } from '../spec/scene.js';

export interface State {
  readonly target: number;
  readonly viewports: readonly Viewport[];
  readonly rects: readonly Rect[];
  /** The one rectangle serves every viewport. */
  readonly sharedRect: boolean;
  readonly scissorTest: boolean;
  /** Where each slot has a switch of its own. `scissorTest` is then that of the first. */
  readonly scissorTests?: readonly boolean[];
  readonly depthClip: boolean;
  /** The y that lands in a viewport's first row, and the z of the near plane, in multiples of w. By default 1 and 0. */
  readonly clipSpace?: { topY: 1 | -1; nearZ: 0 | -1 };
  /** Primitives are dropped before they are rasterized. */
  readonly discard?: boolean;
}

export interface Slot {
  slot: number;
  viewport: Viewport;
  /** Absent while the scissor test is off. */
  scissor?: Rect;
}

export const NO_VIEWPORT: Viewport = { x: 0, y: 0, width: 0, height: 0, minDepth: 0, maxDepth: 0 };
export const NO_RECT: Rect = { left: 0, top: 0, right: 0, bottom: 0 };

/** One viewport and one rectangle that both cover the target. */
export function coveringState(target: number, size: Size): State {
  return {
    target,
    viewports: [{ x: 0, y: 0, width: size.width, height: size.height, minDepth: 0, maxDepth: 1 }],
    rects: [wholeOf(size)],
    sharedRect: true,
    scissorTest: true,
    depthClip: true,
  };
}

/** What a slot holds. One that is not set holds zeros. */
export function slotAt(state: State, slot: number): Slot {
  return {
    slot,
    viewport: state.viewports[slot] ?? NO_VIEWPORT,
    scissor:
      (state.scissorTests?.[slot] ?? state.scissorTest)
        ? (state.rects[state.sharedRect ? 0 : slot] ?? NO_RECT)
        : undefined,
  };
}
