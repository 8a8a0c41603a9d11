// Vulkan: state that comes from the bound pipeline or from the command buffer. Invalid usage has no defined result.
import type { Limits } from '../../spec/limits.js';
import { encloses, grown, intersect, isEmpty, wholeOf } from '../../spec/rect.js';
import type { Command, Draw, Rect, Size, Viewport } from '../../spec/scene.js';
import { LOOSE_RASTER } from '../latitude.js';
import { slotAt, type State } from '../state.js';
import { isWhole, toFloat32 } from '../transform.js';
import {
  gravest,
  hasMixedIndices,
  invalid,
  isInverted,
  leavesClipVolume,
  leavesUnitRange,
  objectToShaderDepth,
  undocumented,
  type Objection,
} from '../validity.js';
import type { ApiRules, Context } from './api.js';

type Setter = 'counted' | 'ranged';

/** The viewports, or the rectangles. */
interface Track<Value> {
  /** What the pipeline has: a dynamic count, a number of dynamic values, or static values. */
  binding: 'counted' | number | readonly Value[];
  /** The kind of call that set the dynamic values. It is a piece of state of its own, which the other kind spoils. */
  setBy?: Setter;
  values: readonly (Value | undefined)[];
}

interface VulkanState extends State {
  viewportTrack: Track<Viewport>;
  rectTrack: Track<Rect>;
  area: Rect;
}

type Changes = Partial<VulkanState>;

const UNSET: Track<never> = { binding: 'counted', values: [] };
/** With no implicit scissor, a point or a line on a viewport's edge reaches this many pixels beyond it. */
const SPILL = 1;
const misuse = (reason: string): Objection => invalid(reason, true);

function setterOf({ binding }: Track<unknown>): Setter | undefined {
  return binding === 'counted' ? binding : typeof binding === 'number' ? 'ranged' : undefined;
}

/** A pipeline invalidates the dynamic state that it does not itself leave dynamic. */
function bound<Value>(track: Track<Value>, binding: Track<Value>['binding'] = 'counted'): Track<Value> {
  const next = { ...track, binding };
  return track.setBy === setterOf(next) ? next : { binding, values: [] };
}

function ranged<Value>(track: Track<Value>, first: number, given: Value[]): Track<Value> {
  const values = track.setBy === 'ranged' ? [...track.values] : [];
  given.forEach((value, at) => (values[first + at] = value));
  return { ...track, setBy: 'ranged', values };
}

/** What a draw would use, unless that is undefined. A static value is, once a call has overwritten it. */
function inForce<Value>(track: Track<Value>): readonly Value[] | undefined {
  const { binding, values } = track;
  if (track.setBy !== setterOf(track)) return undefined;
  if (typeof binding === 'object') return binding;
  const count = binding === 'counted' ? values.length : binding;
  for (let slot = 0; slot < count; slot++) if (values[slot] === undefined) return undefined;
  return (count === values.length ? values : values.slice(0, count)) as readonly Value[];
}

function changed(state: VulkanState, changes: Changes): VulkanState {
  const next = { ...state, ...changes };
  next.viewports = inForce(next.viewportTrack) ?? [];
  next.rects = inForce(next.rectTrack) ?? [];
  return next;
}

function newCommandBuffer(target: number, size: Size): VulkanState {
  return {
    target,
    viewports: [],
    rects: [],
    sharedRect: false,
    scissorTest: true,
    depthClip: true,
    clipSpace: { topY: -1, nearZ: 0 },
    viewportTrack: UNSET,
    rectTrack: UNSET,
    area: wholeOf(size),
  };
}

function objectToCount(first: number, count: number, limits: Limits): Objection | undefined {
  if (count === 0) return misuse('a count of 0');
  return first + count > limits.viewports ? misuse(`more than ${limits.viewports} slots`) : undefined;
}

function objectToViewports(first: number, viewports: Viewport[], limits: Limits): Objection | undefined {
  const [maxWidth, maxHeight] = limits.viewportSize;
  const [low, high] = limits.viewportBounds;
  const objectTo = (viewport: Viewport): Objection | undefined => {
    const { x, y, width, height } = toFloat32(viewport);
    if (width <= 0) return misuse('a viewport of zero or negative width');
    if (width > maxWidth || Math.abs(height) > maxHeight) return misuse("a viewport larger than the device's limit");
    if (Math.min(x, y, y + height) < low || Math.max(x + width, y, y + height) > high) {
      return misuse(`a viewport edge outside ${low}..${high}`);
    }
    if (leavesUnitRange(viewport)) return misuse('a depth range outside 0..1');
    // Rounding its y and its height apart may move the far edge further than any case allows for.
    return height < 0 && !isWhole(viewport) ? undocumented('a fractional viewport of negative height') : undefined;
  };
  return objectToCount(first, viewports.length, limits) ?? gravest(viewports, objectTo);
}

function objectToRects(first: number, rects: Rect[], limits: Limits): Objection | undefined {
  const objectTo = (rect: Rect): Objection | undefined => {
    if (rect.left < 0 || rect.top < 0 || isInverted(rect))
      return misuse('a scissor rectangle with a negative offset or size');
    return Math.max(rect.right, rect.bottom) >= 2 ** 31
      ? misuse('a scissor rectangle whose far edge overflows')
      : undefined;
  };
  return objectToCount(first, rects.length, limits) ?? gravest(rects, objectTo);
}

function objectToPipeline(
  { viewports, rects }: Extract<Command, { op: 'bindPipeline' }>,
  limits: Limits,
): Objection | undefined {
  const [viewportCount, rectCount] = [viewports, rects].map((slots) => (Array.isArray(slots) ? slots.length : slots));
  if (viewportCount !== undefined && rectCount !== undefined && viewportCount !== rectCount) {
    return misuse('a pipeline with unequal counts');
  }
  return (
    objectToCount(0, viewportCount ?? rectCount ?? 1, limits) ??
    (Array.isArray(viewports) ? objectToViewports(0, viewports, limits) : undefined) ??
    (Array.isArray(rects) ? objectToRects(0, rects, limits) : undefined)
  );
}

const isThin = ({ topology }: Draw): boolean => topology === 'point-list' || topology === 'line-list';

/** Points and lines may escape the near and far planes, as they may the sides. */
function leavesDepthOfClipVolume(draw: Draw, { depthClip }: State): boolean {
  return isThin(draw) && draw.vertices.some(([, , z, w]) => w <= 0 || (depthClip && (z < 0 || z > w)));
}

function objectToDraw(draw: Draw, state: VulkanState): Objection | undefined {
  const [viewports, rects] = [state.viewports.length, state.rects.length];
  if (viewports === 0 || rects === 0) return misuse('a draw whose viewports or scissor rectangles are undefined');
  if (viewports !== rects) return misuse(`the scissor count ${rects} is not the viewport count ${viewports}`);
  if (hasMixedIndices(draw)) return undocumented('vertices of one primitive with different indices');
  const indices = [...new Set(draw.viewportIndices ?? [0])];
  if (indices.some((index) => index >= viewports)) return undocumented('an index beyond the viewports');
  const slots = indices.map((index) => slotAt(state, index));
  if (leavesClipVolume(draw, slots) || leavesDepthOfClipVolume(draw, state)) {
    return undocumented('a point or a line that need not be clipped');
  }
  // Even beyond the target: no fragment lies outside a framebuffer, but dynamic rendering gives it no size.
  const escapes = slots.some(({ viewport, scissor }) => {
    const outer = grown(LOOSE_RASTER.bounds(viewport, true).outer, isThin(draw) ? SPILL : 0);
    const reach = intersect(outer, scissor!);
    return !isEmpty(reach) && !encloses(state.area, reach);
  });
  if (escapes && !state.discard) return undocumented('a draw that may leave the render area');
  return objectToShaderDepth(draw, slots, state);
}

function apply(state: VulkanState, command: Command, context: Context<VulkanState>): VulkanState {
  const { limits } = context;
  const { viewportTrack, rectTrack, area } = state;
  const size = context.sizeOf(state.target);
  const unless = (objection: Objection | undefined, changes: Changes): VulkanState =>
    context.admit(objection) ? changed(state, changes) : state;
  const clearing = (rects: Rect[]): VulkanState =>
    context.admit(rects.every((rect) => encloses(area, rect)) ? undefined : misuse('a clear beyond the render area'))
      ? context.step(command, state)
      : state;

  switch (command.op) {
    case 'setViewports': {
      const values = command.viewports;
      return unless(objectToViewports(0, values, limits), {
        viewportTrack: { binding: viewportTrack.binding, setBy: 'counted', values },
      });
    }
    case 'setScissorRects': {
      const values = command.rects;
      return unless(objectToRects(0, values, limits), {
        rectTrack: { binding: rectTrack.binding, setBy: 'counted', values },
      });
    }
    case 'setViewportRange': {
      const { first, viewports } = command;
      if (!context.admit(objectToViewports(first, viewports, limits))) return state;
      return changed(state, { viewportTrack: ranged(viewportTrack, first, viewports) });
    }
    case 'setScissorRange': {
      const { first, rects } = command;
      if (!context.admit(objectToRects(first, rects, limits))) return state;
      return changed(state, { rectTrack: ranged(rectTrack, first, rects) });
    }
    case 'setRasterizer':
      return changed(state, {
        viewportTrack: bound(viewportTrack),
        rectTrack: bound(rectTrack),
        depthClip: command.depthClip ?? true,
        discard: false,
      });
    case 'bindPipeline':
      return unless(objectToPipeline(command, limits), {
        viewportTrack: bound(viewportTrack, command.viewports),
        rectTrack: bound(rectTrack, command.rects),
        discard: command.discard,
      });
    case 'restart':
      return newCommandBuffer(state.target, size);
    case 'setTarget':
      return { ...state, target: command.index, area: wholeOf(context.sizeOf(command.index)) };
    case 'beginPass': {
      const next = { ...state, area: command.area ?? wholeOf(size) };
      return context.step(command, next, next.area);
    }
    case 'executeBundle': {
      // A secondary command buffer inherits nothing, and leaves the primary's state undefined.
      const blank = changed(state, { viewportTrack: UNSET, rectTrack: UNSET, discard: false });
      command.commands.reduce((inner, each) => apply(inner, each, context), blank);
      return blank;
    }
    case 'clear':
    case 'clearDepth':
      return clearing([wholeOf(size)]);
    case 'clearRects':
      return clearing(command.rects);
    case 'draw':
      return context.admit(objectToDraw(command, state)) ? context.step(command, state) : state;
    default:
      return context.step(command, state);
  }
}

export const vulkan: ApiRules<VulkanState> = {
  start: ({ target }) => newCommandBuffer(0, target),
  apply,
  rejects: false,
  slotOf: ({ viewports }, index) => (index < viewports.length ? index : 0),
  raster: { ...LOOSE_RASTER, lineSpill: SPILL },
};
