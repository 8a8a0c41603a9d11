// The rasterizer state of each profile: its defaults, and what an index selects from it.
import type { Readback } from '../spec/outcome.js';
import { PASS_BASED, SLOT_COUNT, WITH_SCISSOR_ENABLE, type Profile } from '../spec/profiles.js';
import { wholeOf } from '../spec/rect.js';
import type { Rect, Size, Viewport } from '../spec/scene.js';

export interface State {
  readonly target: number;
  readonly viewports: readonly Viewport[];
  readonly rects: readonly Rect[];
  /** The one rectangle serves every viewport: Metal's default scissor, and its singular call. */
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

export function defaultState(profile: Profile, target: number, size: Size): State {
  const coversTarget = PASS_BASED.includes(profile);
  return {
    target,
    viewports: coversTarget ? [{ x: 0, y: 0, width: size.width, height: size.height, minDepth: 0, maxDepth: 1 }] : [],
    rects: coversTarget ? [wholeOf(size)] : [],
    sharedRect: coversTarget,
    scissorTest: !WITH_SCISSOR_ENABLE.includes(profile),
    depthClip: true,
  };
}

/** Direct3D measures an index against the 16 slots, set or not. Metal has only the viewports of the last call. */
export function selectSlot(profile: Profile, state: State, index: number): Slot {
  const slot = index < (PASS_BASED.includes(profile) ? state.viewports.length : SLOT_COUNT) ? index : 0;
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
