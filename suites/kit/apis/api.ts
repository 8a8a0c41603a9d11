// What a case needs to know of an API. It is stated here from the rules, and never taken from the reference.
import type { Command, Rect, Viewport } from '../../../spec/scene.js';

/** The y that lands in a viewport's first row, and the z of the near plane, in multiples of w. */
export interface ClipSpace {
  topY: 1 | -1;
  nearZ: 0 | -1;
}

export interface Idiom {
  /** How a case says "these are the slots". */
  viewports(viewports: Viewport[]): Command;
  rects(rects: Rect[]): Command;
  /** How it says "there is just this one". */
  viewport(viewport: Viewport): Command;
  rect(rect: Rect): Command;

  clipSpace: ClipSpace;
  slots: number;
  /** A device may have only one slot, so a case uses more only where that is its point. */
  slotsOptional: boolean;
  /** An array call leaves the slots beyond its length, and every slot is always live. */
  keepsTail: boolean;
  /** The scissor test can be switched off, and starts so. */
  scissorSwitch: boolean;
  /** The default viewport and rectangle cover the target. */
  startsCovering: boolean;
  /** A draw is invalid until both are set. */
  needsState: boolean;
  /** Another target comes with the defaults. */
  targetResets: boolean;
  clearObeysScissor: boolean;
  /** With several viewports, only a draw that writes an index is documented. */
  needsIndex: boolean;
  /** Any two counts and any index may meet at a draw. A slot that the last call left out is empty. */
  freeCounts: boolean;
  /** A call with an invalid viewport is documented to be skipped. */
  skipsInvalid: boolean;
  /** So is one whose only fault is an edge out of bounds. */
  skipsOutOfBounds: boolean;
  /** An invalid call that is documented to change nothing. */
  skippedCall?: Command;
  fractionalViewports: boolean;
  /** Ties and fractional edges have one documented result. */
  exactRaster: boolean;
  reversedDepth: boolean;
  /** The sizes of a viewport that may be 0. */
  emptySizes: readonly ('width' | 'height')[];
  emptyRects: boolean;
  /** A rectangle may reach beyond the target's far edges. */
  oversizeRects: boolean;
  /** The lowest edge of a rectangle that has a documented result. */
  lowestRectEdge: number;
  /** The API's type can hold a rectangle with a negative edge, if only to refuse it. */
  takesNegativeRects: boolean;
  /** A viewport's edges may lie anywhere in [-bound, bound - 1]. With none, only the target is documented. */
  viewportBound?: number;
  /** The largest size of viewport, if the bounds are not its only limit. */
  viewportSize?: number;
  /** A draw must be kept on the target by its viewport or its rectangle. */
  confinesDraws: boolean;
  /** The longest side of a target that the cases use. */
  targetSide: number;
  /** Whether these are certain to be cut to the viewport, and to the depth planes. */
  clips: { points: boolean; lines: boolean; byDepth: boolean };
  /** How many pixels beyond its viewport a line may light. */
  lineSpill: number;
  /** The lengths of array that a random walk picks from. */
  walkCounts: readonly number[];
}

export const ARRAY_CALLS: Pick<Idiom, 'viewports' | 'rects'> = {
  viewports: (viewports) => ({ op: 'setViewports', viewports }),
  rects: (rects) => ({ op: 'setScissorRects', rects }),
};

export const SINGULAR_CALLS: Pick<Idiom, 'viewport' | 'rect'> = {
  viewport: (viewport) => ({ op: 'setViewport', viewport }),
  rect: (rect) => ({ op: 'setScissorRect', rect }),
};

/** What holds unless an API says otherwise. */
export const USUAL = {
  clipSpace: { topY: 1, nearZ: 0 },
  slotsOptional: false,
  keepsTail: false,
  needsState: false,
  targetResets: false,
  clearObeysScissor: false,
  needsIndex: false,
  freeCounts: false,
  skipsInvalid: false,
  skipsOutOfBounds: false,
  emptySizes: ['width', 'height'],
  takesNegativeRects: true,
  confinesDraws: false,
  targetSide: 4096,
  clips: { points: true, lines: true, byDepth: true },
} satisfies Partial<Idiom>;
