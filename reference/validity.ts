// What the APIs' modules build their checks of a call from.
import type { Command, Draw, Rect, Size, Viewport } from '../spec/scene.js';
import type { Slot, State } from './state.js';
import { toFloat32 } from './transform.js';

/** What is wrong with a call or unusual about it. */
export interface Objection {
  reason: string;
  /** The call is invalid: an API either skips it or rejects the scene. */
  invalid: boolean;
  /** The documents leave the result open, and the reference's choice is only one of the lawful ones. */
  open: boolean;
}

export const invalid = (reason: string, open = false): Objection => ({ reason, invalid: true, open });
export const undocumented = (reason: string): Objection => ({ reason, invalid: false, open: true });

export function gravest<Item>(
  items: readonly Item[],
  objectTo: (item: Item) => Objection | undefined,
): Objection | undefined {
  let found: Objection | undefined;
  let last: Item | undefined;
  for (const item of items) {
    if (item === last) continue;
    last = item;
    const objection = objectTo(item);
    if (objection?.invalid) return objection;
    found ??= objection;
  }
  return found;
}

/** For an API that takes float32 arguments, and wants every edge in [-bound, bound - 1] and the depths in order. */
export function boundedViewportFault(viewport: Viewport, bound: number, maxSize = Infinity): string | undefined {
  const { x, y, width, height, minDepth, maxDepth } = toFloat32(viewport);
  if (width < 0 || height < 0) return 'a viewport of negative size';
  if (Math.max(width, height) > maxSize) return `a viewport larger than ${maxSize}`;
  if (Math.min(x, y) < -bound || Math.max(x + width, y + height) > bound - 1) {
    return `a viewport edge outside ${-bound}..${bound - 1}`;
  }
  if (leavesUnitRange(viewport)) return 'a depth range outside 0..1';
  return minDepth > maxDepth ? 'a minDepth above its maxDepth' : undefined;
}

export function leavesUnitRange({ minDepth, maxDepth }: Viewport): boolean {
  return Math.fround(Math.min(minDepth, maxDepth)) < 0 || Math.fround(Math.max(minDepth, maxDepth)) > 1;
}

export function isInverted({ left, top, right, bottom }: Rect): boolean {
  return right < left || bottom < top;
}

export function leavesTarget({ left, top, right, bottom }: Rect, { width, height }: Size): boolean {
  return left < 0 || top < 0 || right > width || bottom > height;
}

/** Whether the vertices of some primitive carry different indices. */
export function hasMixedIndices({ viewportIndices = [], topology }: Draw): boolean {
  const group = { list: 3, 'line-list': 2, 'point-list': 1, 'triangle-strip': Infinity }[topology ?? 'list'];
  return viewportIndices.some((index, vertex) => index !== viewportIndices[vertex - (vertex % group)]);
}

/** Whether the command has a draw with an index other than 0. */
export function selectsASlot(command: Command): boolean {
  if ('commands' in command) return command.commands.some(selectsASlot);
  return command.op === 'draw' && (command.viewportIndices?.some((index) => index !== 0) ?? false);
}

/** Whether a draw of points or lines has a vertex beyond its viewport's sides, or a viewport with no inside. */
export function leavesClipVolume({ topology, vertices }: Draw, slots: Slot[]): boolean {
  if (topology !== 'point-list' && topology !== 'line-list') return false;
  const isFlat = slots.some(({ viewport }) => viewport.width === 0 || viewport.height === 0);
  return isFlat || vertices.some(([x, y, , w]) => w > 0 && Math.max(Math.abs(x), Math.abs(y)) > w);
}

/** For an API that promises to clamp a shader's depth to the viewport's range only while depth clamping is on. */
export function objectToShaderDepth({ depth }: Draw, slots: Slot[], { depthClip }: State): Objection | undefined {
  if (depth === undefined || !depthClip) return undefined;
  const inRange = slots.every(({ viewport: { minDepth, maxDepth } }) => (depth - minDepth) * (depth - maxDepth) <= 0);
  return inRange ? undefined : undocumented("a shader's depth outside the viewport's range, with clamping off");
}
