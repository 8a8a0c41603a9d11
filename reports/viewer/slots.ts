import { selectSlot } from '../../reference/primitives.js';
import { slotAt } from '../../reference/state.js';
import type { Step } from '../../reference/trace.js';
import type { Rect, Scene, Viewport } from '../../spec/scene.js';

export interface SlotState {
  slot: number;
  viewport?: Viewport;
  rect?: Rect;
  /** Its scissor test is on. */
  tested: boolean;
  /** An index of the draw selects it. */
  selected: boolean;
}

/** The slots that are set when a draw is made, and those that it selects, set or not. */
export function slotsAt({ profile }: Scene, { command, state }: Step): SlotState[] {
  const indices = new Set((command.op === 'draw' && command.viewportIndices) || [0]);
  const selected = new Set([...indices].map((index) => selectSlot(profile, state, index).slot));
  const slots = new Set([...state.viewports.keys(), ...state.rects.keys(), ...selected]);
  return [...slots]
    .sort((a, b) => a - b)
    .map((slot) => ({
      slot,
      viewport: state.viewports[slot],
      rect: state.rects[state.sharedRect ? 0 : slot],
      tested: slotAt(state, slot).scissor !== undefined,
      selected: selected.has(slot),
    }));
}
