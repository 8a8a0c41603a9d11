// Direct3D 10, 11 and 12: sixteen slots that each call replaces whole, and invalid calls that are skipped.
import type { Readback } from '../../spec/outcome.js';
import { SLOT_COUNT } from '../../spec/profiles.js';
import type { Command, Rect, Viewport } from '../../spec/scene.js';
import { NO_RECT, NO_VIEWPORT, type State } from '../state.js';
import { edgesOf, isWhole, pixelsInside, SUB_PIXEL_BITS } from '../transform.js';
import { boundedViewportFault, gravest, invalid, isInverted, undocumented, type Objection } from '../validity.js';
import type { ApiRules, Context, Raster } from './api.js';

const { floor, ceil } = Math;

/** No source shows what a scissor rectangle with a lower edge does. */
const LOWEST_EDGE = -32768;

interface Version {
  /** Every edge of a viewport must lie in [-bound, bound - 1]. */
  bound: number;
  hasScissorSwitch: boolean;
  /** The documents say that a call with an invalid viewport, or with too many, is skipped. */
  documentsSkipping: boolean;
  /** They say so of an edge out of bounds too. */
  documentsBounds: boolean;
  /** Whether a source settles the counts that the getters leave for arrays of this capacity. */
  settlesCounts?(viewports: number, rects: number, capacity: number): boolean;
}

interface Direct3dState extends State {
  /** What the deferred context kept from its last command list. */
  deferred?: State;
}

/** Direct3D rounds all four edges down, and never draws outside of them. */
function implicitScissor(viewport: Viewport): Rect {
  const { left, top, right, bottom } = edgesOf(viewport);
  return { left: floor(left), top: floor(top), right: floor(right), bottom: floor(bottom) };
}

const raster: Raster = {
  fewestBits: SUB_PIXEL_BITS,
  fixesTies: true,
  mayRoundViewport: false,
  lineSpill: 0,
  admitted(viewport, sampleX, sampleY) {
    const { left, top } = pixelsInside(viewport, sampleX, sampleY);
    const { right, bottom } = implicitScissor(viewport);
    return { left, top, right, bottom };
  },
  bounds(viewport, centred) {
    // Between the implicit scissor and a fractional left or top edge lies a strip that may or may not be drawn.
    const { left, top } = edgesOf(viewport);
    const outer = implicitScissor(viewport);
    const first = (edge: number): number => (centred ? floor(edge + 0.5) : ceil(edge));
    return { inner: { ...outer, left: first(left), top: first(top) }, outer };
  },
};

function objectToViewports(viewports: Viewport[], version: Version): Objection | undefined {
  if (viewports.length > SLOT_COUNT) return invalid(`more than ${SLOT_COUNT} viewports`, !version.documentsSkipping);
  const faultWithin = (bound: number, documented: boolean): Objection | undefined =>
    gravest(viewports, (viewport) => {
      const reason = boundedViewportFault(viewport, bound);
      return reason === undefined ? undefined : invalid(reason, !documented);
    });
  return faultWithin(Infinity, version.documentsSkipping) ?? faultWithin(version.bound, version.documentsBounds);
}

function objectToRects(rects: Rect[]): Objection | undefined {
  if (rects.length > SLOT_COUNT) return invalid(`more than ${SLOT_COUNT} scissor rectangles`, true);
  if (rects.some(isInverted)) return undocumented('an inverted scissor rectangle');
  const isFar = rects.some(({ left, top }) => Math.min(left, top) < LOWEST_EDGE);
  return isFar ? undocumented(`a scissor edge below ${LOWEST_EDGE}`) : undefined;
}

function readBack({ viewports, rects }: State, capacity: number): Readback {
  return {
    viewportCount: viewports.length,
    viewports: Array.from({ length: capacity }, (_, slot) => viewports[slot] ?? NO_VIEWPORT),
    rectCount: rects.length,
    rects: Array.from({ length: capacity }, (_, slot) => rects[slot] ?? NO_RECT),
    arrayViewportCount: Math.min(viewports.length, capacity),
    arrayRectCount: Math.min(rects.length, capacity),
  };
}

function direct3d(version: Version): ApiRules {
  const cleared = (target: number): State => ({
    target,
    viewports: [],
    rects: [],
    sharedRect: false,
    scissorTest: !version.hasScissorSwitch,
    depthClip: true,
  });

  function apply(state: Direct3dState, command: Command, context: Context): Direct3dState {
    switch (command.op) {
      case 'setViewports': {
        const { viewports } = command;
        return context.admit(objectToViewports(viewports, version)) ? { ...state, viewports } : state;
      }
      case 'setScissorRects':
        return context.admit(objectToRects(command.rects)) ? { ...state, rects: command.rects } : state;
      case 'setRasterizer': {
        const scissorTest = !version.hasScissorSwitch || command.scissorEnable === true;
        return { ...state, scissorTest, depthClip: command.depthClip ?? true };
      }
      case 'restart':
        return { ...cleared(state.target), deferred: state.deferred };
      case 'setTarget':
        return { ...state, target: command.index };
      case 'executeBundle':
        for (const inner of command.commands) {
          if (inner.op === 'draw') context.step(inner, state);
          else context.admit(invalid(`${inner.op} in a bundle`, true));
        }
        return state;
      case 'executeCommandList': {
        const { target } = state;
        const start = { ...(state.deferred ?? cleared(target)), target };
        const end = command.commands.reduce<State>((inner, each) => apply(inner, each, context), start);
        return { ...(command.restore ? state : cleared(target)), deferred: command.keep ? end : undefined };
      }
      case 'readState':
        if (
          command.arrayCounts &&
          !version.settlesCounts?.(state.viewports.length, state.rects.length, command.capacity)
        ) {
          context.admit(undocumented("a getter's count for an array of this length"));
        }
        return context.step(command, state);
      default:
        return context.step(command, state);
    }
  }

  return {
    start: () => cleared(0),
    apply,
    rejects: false,
    // An index is measured against the 16 slots, set or not.
    slotOf: (_, index) => (index < SLOT_COUNT ? index : 0),
    readBack,
    raster,
  };
}

export const d3d10: ApiRules = {
  ...direct3d({
    bound: 16384,
    hasScissorSwitch: true,
    documentsSkipping: true,
    documentsBounds: false,
    settlesCounts: (viewports, rects, capacity) => viewports <= capacity && rects === capacity,
  }),
  cannotExpress: (command) =>
    command.op === 'setViewports' && !command.viewports.every(isWhole)
      ? 'a Direct3D 10 viewport has an integer position and size'
      : undefined,
};

export const d3d11 = direct3d({
  bound: 32768,
  hasScissorSwitch: true,
  documentsSkipping: true,
  documentsBounds: true,
  settlesCounts: (viewports, rects, capacity) => (viewports <= capacity || capacity === 0) && rects <= capacity,
});

export const d3d12 = direct3d({
  bound: 32768,
  hasScissorSwitch: false,
  documentsSkipping: false,
  documentsBounds: false,
});
