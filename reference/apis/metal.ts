// Metal: state that lasts one encoder, arrays whose counts must match, and validation that refuses the scene.
import { SLOT_COUNT } from '../../spec/profiles.js';
import type { Command, Draw, Rect, Size, Viewport } from '../../spec/scene.js';
import { LOOSE_RASTER } from '../latitude.js';
import { coveringState, type State } from '../state.js';
import {
  gravest,
  hasMixedIndices,
  invalid,
  isInverted,
  leavesTarget,
  leavesUnitRange,
  undocumented,
  type Objection,
} from '../validity.js';
import type { ApiRules, Context } from './api.js';

function objectToViewports(viewports: Viewport[], target: Size): Objection | undefined {
  if (viewports.length > SLOT_COUNT) return invalid(`more than ${SLOT_COUNT} viewports`, true);
  if (viewports.length === 0) return invalid('an empty array of viewports', true);
  return gravest(viewports, (viewport) => {
    const { x, y, width, height } = viewport;
    if (leavesUnitRange(viewport)) return invalid('a depth range outside 0..1', true);
    if (width <= 0 || height <= 0) return undocumented('a viewport of zero or negative size');
    const outside = leavesTarget({ left: x, top: y, right: x + width, bottom: y + height }, target);
    return outside ? undocumented('a viewport that leaves the target') : undefined;
  });
}

function objectToRects(rects: Rect[], target: Size): Objection | undefined {
  if (rects.length > SLOT_COUNT) return invalid(`more than ${SLOT_COUNT} scissor rectangles`, true);
  if (rects.length === 0) return invalid('an empty array of scissor rectangles', true);
  return gravest(rects, (rect) => {
    if (rect.left < 0 || rect.top < 0) return invalid('a negative edge, which its unsigned fields cannot hold', true);
    if (leavesTarget(rect, target)) return invalid('a scissor rectangle that leaves the target');
    if (isInverted(rect)) return invalid('a scissor rectangle of negative size', true);
    const empty = rect.right === rect.left || rect.bottom === rect.top;
    return empty ? undocumented('an empty scissor rectangle') : undefined;
  });
}

function objectToDraw(draw: Draw, state: State): Objection | undefined {
  const [viewports, rects] = [state.viewports.length, state.rects.length];
  if (!state.sharedRect && viewports !== rects) {
    // Apple calls an array of one both equivalent to the singular call and subject to the count rule.
    return invalid(`the scissor count ${rects} is not the viewport count ${viewports}`, rects === 1);
  }
  const { vertices, viewportIndices } = draw;
  if (vertices.length === 0) return undocumented('a draw with no vertices');
  if (!viewportIndices) return viewports > 1 ? undocumented('several viewports and no index') : undefined;
  if (viewportIndices.some((index) => index >= viewports)) return undocumented('an index beyond the viewports');
  return hasMixedIndices(draw) ? undocumented('vertices of one primitive with different indices') : undefined;
}

function apply(state: State, command: Command, context: Context): State {
  const size = context.sizeOf(state.target);
  switch (command.op) {
    case 'setViewport':
    case 'setViewports': {
      const viewports = command.op === 'setViewport' ? [command.viewport] : command.viewports;
      return context.admit(objectToViewports(viewports, size)) ? { ...state, viewports } : state;
    }
    case 'setScissorRect':
    case 'setScissorRects': {
      const sharedRect = command.op === 'setScissorRect';
      const rects = sharedRect ? [command.rect] : command.rects;
      return context.admit(objectToRects(rects, size)) ? { ...state, rects, sharedRect } : state;
    }
    case 'setRasterizer':
      return { ...state, depthClip: command.depthClip ?? true };
    case 'restart':
      return coveringState(state.target, size);
    case 'beginPass':
    case 'transfer':
      return context.step(command, coveringState(state.target, size));
    case 'setTarget':
      return coveringState(command.index, context.sizeOf(command.index));
    default:
      if (command.op === 'draw') context.admit(objectToDraw(command, state));
      return context.step(command, state);
  }
}

export const metal: ApiRules = {
  start: ({ target }) => coveringState(0, target),
  apply,
  rejects: true,
  // There are only the viewports of the last call.
  slotOf: ({ viewports }, index) => (index < viewports.length ? index : 0),
  raster: LOOSE_RASTER,
};
