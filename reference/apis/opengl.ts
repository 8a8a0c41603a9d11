// OpenGL, OpenGL ES and WebGL 2: slots that are always live, errors that change nothing, and silent clamping.
import type { Limits } from '../../spec/limits.js';
import type { Readback } from '../../spec/outcome.js';
import type { Command, Draw, Rect, Scene, Viewport } from '../../spec/scene.js';
import { LOOSE_RASTER } from '../latitude.js';
import { coveringState, slotAt, type State } from '../state.js';
import {
  hasMixedIndices,
  invalid,
  isInverted,
  leavesClipVolume,
  selectsASlot,
  undocumented,
  type Objection,
} from '../validity.js';
import type { ApiRules, Context } from './api.js';

type GlError = 'INVALID_VALUE' | 'INVALID_OPERATION';

interface GlState extends State {
  scissorTests: readonly boolean[];
  /** Those raised since the last read. */
  errors: readonly GlError[];
}

interface Version {
  /** It has an array of slots, and bounds to which it clamps a viewport's origin. */
  arrays: boolean;
  /** A reversed depth range is an error, and no primitive leaves its viewport. */
  strict: boolean;
  /** A line is clipped at the viewport's sides too, and not only at the near and far planes. */
  clipsLines: boolean;
}

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

function raise(state: GlState, error: GlError, reason: string, context: Context<GlState>): GlState {
  context.admit(invalid(reason));
  return { ...state, errors: [...state.errors, error] };
}

function replaced<Value, Given>(
  slots: readonly Value[],
  first: number,
  given: Given[],
  merge: (old: Value, value: Given) => Value,
): Value[] {
  const result = slots.slice();
  for (let at = 0; at < given.length; at++) {
    const slot = first + at;
    const repeats = at > 0 && given[at] === given[at - 1] && slots[slot] === slots[slot - 1];
    result[slot] = repeats ? result[slot - 1]! : merge(slots[slot]!, given[at]!);
  }
  return result;
}

/** The rectangles and the depth ranges are two calls, and either may fail while the other takes effect. */
function setViewports(
  state: GlState,
  first: number,
  given: Viewport[],
  version: Version,
  context: Context<GlState>,
): GlState {
  if (first + given.length > state.viewports.length)
    return raise(state, 'INVALID_VALUE', 'too many viewports', context);
  const [maxWidth, maxHeight] = context.limits.viewportSize;
  const [low, high] = context.limits.viewportBounds;
  const origin = (value: number): number => (version.arrays ? clamp(value, low, high) : value);
  // A version with no bounds may be layered on one that has them. Only a viewport that reaches back can tell.
  const reachesBack = (start: number, size: number, most: number): boolean =>
    start < low && low + Math.min(size, most) > 0;
  const canTell = ({ x, y, width, height }: Viewport): boolean =>
    reachesBack(x, width, maxWidth) || reachesBack(y, height, maxHeight);
  if (!version.arrays && given.some(canTell)) context.admit(undocumented(`a viewport whose origin is below ${low}`));

  const isPlaced = !given.some(({ width, height }) => width < 0 || height < 0);
  const isRanged =
    !version.strict || !given.some(({ minDepth, maxDepth }) => Math.fround(minDepth) > Math.fround(maxDepth));
  const viewports = replaced(state.viewports, first, given, (old, viewport) => ({
    x: isPlaced ? origin(viewport.x) : old.x,
    y: isPlaced ? origin(viewport.y) : old.y,
    width: isPlaced ? Math.min(viewport.width, maxWidth) : old.width,
    height: isPlaced ? Math.min(viewport.height, maxHeight) : old.height,
    minDepth: isRanged ? clamp(viewport.minDepth, 0, 1) : old.minDepth,
    maxDepth: isRanged ? clamp(viewport.maxDepth, 0, 1) : old.maxDepth,
  }));
  const set = { ...state, viewports };
  const placed = isPlaced ? set : raise(set, 'INVALID_VALUE', 'a viewport of negative size', context);
  return isRanged ? placed : raise(placed, 'INVALID_OPERATION', 'a reversed depth range', context);
}

function startsOutOfBounds({ x, y }: Viewport, { viewportBounds: [low, high] }: Limits): boolean {
  return Math.min(x, y) < low || Math.max(x, y) > high;
}

function setRects(state: GlState, first: number, given: Rect[], context: Context<GlState>): GlState {
  if (first + given.length > state.rects.length)
    return raise(state, 'INVALID_VALUE', 'too many scissor rectangles', context);
  if (given.some(isInverted)) return raise(state, 'INVALID_VALUE', 'a scissor rectangle of negative size', context);
  return { ...state, rects: replaced(state.rects, first, given, (_, rect) => rect) };
}

function objectToDraw(draw: Draw, state: GlState, { strict, clipsLines }: Version): Objection | undefined {
  if (hasMixedIndices(draw)) return undocumented('vertices of one primitive with different indices');
  const indices = [...new Set(draw.viewportIndices ?? [0])];
  if (indices.some((index) => index >= state.viewports.length)) return undocumented('an index beyond the slots');
  const slots = indices.map((index) => slotAt(state, index));
  // Where a line is clipped to the volume, nothing then confines its pixels to an empty viewport.
  const unclipped = clipsLines && draw.topology === 'line-list' ? { ...draw, vertices: [] } : draw;
  if (!strict && leavesClipVolume(unclipped, slots))
    return undocumented('a point or a line that may leave its viewport');
  return undefined;
}

function readBack({ viewports, rects, scissorTests, errors }: GlState, capacity: number): Readback {
  return {
    viewportCount: capacity,
    viewports: viewports.slice(0, capacity),
    rectCount: capacity,
    rects: rects.slice(0, capacity),
    scissorEnables: scissorTests.slice(0, capacity),
    error: errors[0] ?? 'NO_ERROR',
  };
}

function gl(version: Version): ApiRules<GlState> {
  function start({ target }: Scene, limits: Limits): GlState {
    const everySlot = <Value>(value: Value): Value[] => Array<Value>(version.arrays ? limits.viewports : 1).fill(value);
    const state = coveringState(0, target);
    return {
      ...state,
      viewports: everySlot(state.viewports[0]!),
      rects: everySlot(state.rects[0]!),
      sharedRect: false,
      scissorTest: false,
      scissorTests: everySlot(false),
      clipSpace: { topY: -1, nearZ: -1 },
      errors: [],
    };
  }

  function apply(state: GlState, command: Command, context: Context<GlState>): GlState {
    const everySlot = <Value>(value: Value): Value[] => state.viewports.map(() => value);
    const switched = (scissorTests: boolean[]): GlState => ({ ...state, scissorTests, scissorTest: scissorTests[0]! });
    switch (command.op) {
      case 'setViewport':
        return setViewports(state, 0, everySlot(command.viewport), version, context);
      case 'setViewports':
      case 'setViewportRange':
        return setViewports(state, 'first' in command ? command.first : 0, command.viewports, version, context);
      case 'setScissorRect':
        return setRects(state, 0, everySlot(command.rect), context);
      case 'setScissorRects':
      case 'setScissorRange':
        return setRects(state, 'first' in command ? command.first : 0, command.rects, context);
      case 'setRasterizer':
        return { ...switched(everySlot(command.scissorEnable ?? false)), depthClip: command.depthClip ?? true };
      case 'setScissorEnable':
        if (command.slot >= state.scissorTests.length) return raise(state, 'INVALID_VALUE', 'no such slot', context);
        return switched(state.scissorTests.with(command.slot, command.enabled));
      case 'setClipControl': {
        const clipSpace = {
          topY: command.origin === 'upper-left' ? 1 : -1,
          nearZ: command.depth === 'zero-to-one' ? 0 : -1,
        } as const;
        return { ...state, clipSpace };
      }
      case 'setTarget':
        return { ...state, target: command.index };
      case 'readState':
        // An implementation may keep one flag for each kind, and report them in any order.
        if (new Set(state.errors).size > 1) context.admit(undocumented('a read after errors of two kinds'));
        if (state.viewports.some((viewport) => startsOutOfBounds(viewport, context.limits))) {
          context.admit(undocumented('a read of a viewport whose origin may have been clamped'));
        }
        context.step(command, state);
        return { ...state, errors: [] };
      case 'draw':
        context.admit(objectToDraw(command, state, version));
        return context.step(command, state);
      default: {
        // A resolve is a blit. A copy and the making of mip levels are texture calls, which no scissor cuts.
        const isCut =
          command.op === 'transfer' ? command.by === 'blit' || command.by === 'resolve' : command.op !== 'copyFresh';
        return context.step(command, state, isCut ? slotAt(state, 0).scissor : undefined);
      }
    }
  }

  return {
    start,
    apply,
    rejects: false,
    cannotExpress: (command) => (!version.arrays && selectsASlot(command) ? 'there is no viewport index' : undefined),
    slotOf: ({ viewports }, index) => (index < viewports.length ? index : 0),
    clampsShaderDepth: ({ depthClip }) => !depthClip,
    readBack,
    raster: { ...LOOSE_RASTER, lineSpill: version.strict ? 0 : 1 },
  };
}

export const opengl = gl({ arrays: true, strict: false, clipsLines: true });
export const gles = gl({ arrays: false, strict: false, clipsLines: false });
export const webgl2 = gl({ arrays: false, strict: true, clipsLines: false });
