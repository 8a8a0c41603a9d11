// What the OpenGL family's cases share: showing and reading slots that are always live.
import type { Rect } from '../../spec/scene.js';
import { seen, type Place } from './places.js';
import { joined, toSlots, type Script } from './script.js';
import { band, rect, viewport } from './shapes.js';
import { range } from './test.js';

export const INT_MAX = 2 ** 31 - 1;
export const INT_MIN = -(2 ** 31);

/** A place for all slots to share. Its scissor cuts each of 16 bands of the viewport. */
export const SHARED: Place = { viewport: viewport(6, 8, 44, 32), rect: rect(11, 9, 57, 39) };

/** A rectangle as glScissor takes it. */
export function scissorBox(x: number, y: number, width: number, height: number): Rect {
  return rect(x, y, x + width, y + height);
}

export function inEverySlot(s: Script, place: Place): Place[] {
  return range(0, s.api.slots).map(() => place);
}

/** One draw in which each slot has a band of its own, so that slots which hold the same place can be told apart. */
export function drawBands(s: Script, places: Place[]): void {
  const bands = places.map((_, slot) => band(slot, places.length));
  s.draw(
    joined(...bands.map((shape, slot) => toSlots([slot], shape))),
    bands.flatMap((shape, slot) => seen(shape, places[slot]!)),
  );
}

/** Reads the first slots, and says that they hold these places, with the test on or off, after this error. */
export function readSlots(s: Script, places: Place[], enabled: boolean | boolean[] = true, error = 'NO_ERROR'): void {
  s.readState(places.length, {
    viewportCount: places.length,
    viewports: places.map((place) => place.viewport),
    rectCount: places.length,
    rects: places.map((place) => place.rect),
    scissorEnables: places.map((_, slot) => (typeof enabled === 'boolean' ? enabled : enabled[slot]!)),
    error,
  });
}

/** Sets the viewports or the rectangles of these places from a slot on, by the array call or the indexed one. */
export function setRange(
  s: Script,
  kind: 'viewport' | 'scissor',
  first: number,
  places: Place[],
  indexed = false,
): void {
  const call = indexed ? { first, indexed } : { first };
  if (kind === 'viewport')
    s.call({ op: 'setViewportRange', ...call, viewports: places.map((place) => place.viewport) });
  else s.call({ op: 'setScissorRange', ...call, rects: places.map((place) => place.rect) });
}

/** Sets one kind of this place by the singular call. */
export function setSingular(s: Script, kind: 'viewport' | 'scissor', place: Place): void {
  if (kind === 'viewport') s.viewport(place.viewport);
  else s.rect(place.rect);
}

export function enableSlot(s: Script, slot: number, enabled: boolean): void {
  s.call({ op: 'setScissorEnable', slot, enabled });
}

/** Blits or resolves an image of a new colour to `to`, or to the whole target, and says which pixels it writes. */
export function blit(s: Script, by: 'blit' | 'resolve', writes?: Rect[], to?: Rect): void {
  const color = s.takeColor();
  s.call({ op: 'transfer', by, color, ...(to && { rect: to }) }, { color, rects: writes });
}

export function clearDepth(s: Script, depth: number, rects?: Rect[]): void {
  s.call({ op: 'clearDepth', depth }, { depth, rects });
}
