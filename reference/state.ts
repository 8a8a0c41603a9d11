// The rasterizer state that a draw meets, in the terms that all the APIs share.
import type { Readback } from '../spec/outcome.js';
import { wholeOf } from '../spec/rect.js';
import type { Rect, Size, Viewport } from '../spec/scene.js';

export interface State {
  readonly target: number;
  readonly viewports: readonly Viewport[];
  readonly rects: readonly Rect[];
  /** The one rectangle serves every viewport. */
  readonly sharedRect: boolean;
  readonly scissorTest: boolean;
  readonly depthClip: boolean;
}

export interface Slot {
  slot: number;
  viewport: Viewport;
  /** Absent while the scissor test is off. */
  scissor?: Rect;
}

const NO_VIEWPORT: Viewport = { x: 0, y: 0, width: 0, height: 0, minDepth: 0, maxDepth: 0 };
const NO_RECT: Rect = { left: 0, top: 0, right: 0, bottom: 0 };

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
    scissor: state.scissorTest ? (state.rects[state.sharedRect ? 0 : slot] ?? NO_RECT) : undefined,
  };
}

export function readBack({ viewports, rects }: State, capacity: number): Readback {
  return {
    viewportCount: viewports.length,
    viewports: Array.from({ length: capacity }, (_, slot) => viewports[slot] ?? NO_VIEWPORT),
    rectCount: rects.length,
    rects: Array.from({ length: capacity }, (_, slot) => rects[slot] ?? NO_RECT),
  };
}
