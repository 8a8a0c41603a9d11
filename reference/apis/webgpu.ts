// WebGPU: one viewport and one scissor that last one pass, and validation that refuses the scene.
import type { Command, Rect, Size, Viewport } from '../../spec/scene.js';
import { LOOSE_RASTER } from '../latitude.js';
import { coveringState, type State } from '../state.js';
import { boundedViewportFault, invalid, isInverted, leavesTarget, selectsASlot, type Objection } from '../validity.js';
import type { ApiRules, Context } from './api.js';

/** The default maxTextureDimension2D. */
const MAX_SIZE = 8192;

function objectToViewport(viewport: Viewport): Objection | undefined {
  const reason = boundedViewportFault(viewport, 2 * MAX_SIZE, MAX_SIZE);
  return reason === undefined ? undefined : invalid(reason);
}

function objectToRect(rect: Rect, target: Size): Objection | undefined {
  if (leavesTarget(rect, target)) return invalid('a scissor rectangle that leaves the target');
  return isInverted(rect) ? invalid('a scissor rectangle of negative size') : undefined;
}

function apply(state: State, command: Command, context: Context): State {
  const size = context.sizeOf(state.target);
  switch (command.op) {
    case 'setViewport':
      return context.admit(objectToViewport(command.viewport)) ? { ...state, viewports: [command.viewport] } : state;
    case 'setScissorRect':
      return context.admit(objectToRect(command.rect, size)) ? { ...state, rects: [command.rect] } : state;
    case 'setRasterizer':
      return { ...state, depthClip: command.depthClip ?? true };
    case 'restart':
      return coveringState(state.target, size);
    case 'beginPass':
    case 'transfer':
    case 'copyFresh':
      return context.step(command, coveringState(state.target, size));
    case 'setTarget':
      return coveringState(command.index, context.sizeOf(command.index));
    case 'executeBundle':
      for (const inner of command.commands) context.step(inner, state);
      return state;
    default:
      return context.step(command, state);
  }
}

export const webgpu: ApiRules = {
  start: ({ target }) => coveringState(0, target),
  apply,
  rejects: true,
  cannotExpress: (command) => (selectsASlot(command) ? 'WebGPU has no viewport index' : undefined),
  slotOf: () => 0,
  // It clips a line and not its fragments, so an end on the viewport's edge may light the pixel beyond.
  raster: { ...LOOSE_RASTER, lineSpill: 1 },
};
