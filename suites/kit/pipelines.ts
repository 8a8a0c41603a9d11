// What the cases of Vulkan's own rules share: the three ways to give a slot its values, and draws that show them.
import { intersect } from '../../spec/rect.js';
import type { Rect } from '../../spec/scene.js';
import type { Region } from '../case.js';
import { tiles, withRange, type Age, type Kind, type Place } from './places.js';
import { atDepth, toSlots, type Geometry, type Script } from './script.js';
import { box, ELL, FULL, Z, type Shape } from './shapes.js';

/** vkCmdSet*WithCount, vkCmdSetViewport or vkCmdSetScissor, or the pipeline's own values. */
export type Way = 'counted' | 'ranged' | 'static';
export const DYNAMIC_WAYS = ['counted', 'ranged'] as const;
export const WAYS = [...DYNAMIC_WAYS, 'static'] as const;
/** One way for both arrays, or one for each. */
export type Ways = Way | { viewport: Way; scissor: Way };

/** Whether a draw has consumed some state before the event that a case is about. */
export const USES = ['used', 'pending'] as const;

/** Each lies inside the one before, so that draws to one place all stay visible. */
export const HALF = box(-0.5, -0.5, 0.5, 1.5);
export const QUARTER = box(-0.5, 0.5, 0.5, 1.5);
export const NESTED = [FULL, ELL, HALF, QUARTER] as const;

const wayOf = (ways: Ways, kind: 'viewport' | 'scissor'): Way => (typeof ways === 'string' ? ways : ways[kind]);

/** Binds a pipeline for these places, which holds their values where it is static. */
export function bindFor(s: Script, ways: Ways, places: Place[], discard?: 'discard'): void {
  const slots = <Value>(way: Way, values: Value[]): Value[] | number | undefined =>
    ({ counted: undefined, ranged: values.length, static: values })[way];
  const viewports = slots(
    wayOf(ways, 'viewport'),
    places.map((place) => place.viewport),
  );
  const rects = slots(
    wayOf(ways, 'scissor'),
    places.map((place) => place.rect),
  );
  s.call({
    op: 'bindPipeline',
    ...(viewports && { viewports }),
    ...(rects && { rects }),
    ...(discard && { discard: true }),
  });
}

/** Sets these places' values in the slots from `first` on, and leaves the rest. */
export function setRange(s: Script, kind: Kind, first: number, places: Place[]): void {
  if (kind !== 'scissor') s.call({ op: 'setViewportRange', first, viewports: places.map(({ viewport }) => viewport) });
  if (kind !== 'viewport') s.call({ op: 'setScissorRange', first, rects: places.map(({ rect }) => rect) });
}

/** Sets those of these places' values that are dynamic. */
export function setFor(s: Script, ways: Ways, places: Place[], only: Kind = 'both'): void {
  for (const kind of only === 'both' ? (['viewport', 'scissor'] as const) : [only]) {
    if (wayOf(ways, kind) === 'counted') s.set(kind, places);
    if (wayOf(ways, kind) === 'ranged') setRange(s, kind, 0, places);
  }
}

export function switchTo(s: Script, ways: Ways, places: Place[]): void {
  bindFor(s, ways, places);
  setFor(s, ways, places);
}

/** The start of a case. The pipeline that is bound already serves the counted calls, which so need no feature. */
export function startWith(s: Script, ways: Ways, places: Place[]): void {
  if (ways !== 'counted') bindFor(s, ways, places);
  setFor(s, ways, places);
}

/** Tiles whose depth ranges all differ, and are reversed in every other slot. */
export function deepTiles(age: Age, count: number): Place[] {
  return tiles('both', age, count).map((place, slot) => {
    const [low, high] = [(slot + 1) / 64, age === 'old' ? 0.5 : 0.875];
    return slot % 2 === 0 ? withRange(place, low, high) : withRange(place, high, low);
  });
}

/** The same area, from its other edge and with the other sign of height. */
export function upsideDown({ viewport, rect }: Place): Place {
  return { viewport: { ...viewport, y: viewport.y + viewport.height, height: -viewport.height }, rect };
}

function coveredIn(shape: Shape, place: Place): Rect[] {
  const { y, height } = place.viewport;
  if (height >= 0) return shape.covers(place.viewport);
  const mirror = (row: number): number => 2 * y + height - row;
  const upright = shape.covers(upsideDown(place).viewport);
  return upright.map((part) => ({ ...part, top: mirror(part.bottom), bottom: mirror(part.top) }));
}

/** What a shape lights in these places, with the depth that each one's range gives it. */
export function litIn(places: Place[], shape: Shape = FULL): Region[] {
  return places.flatMap((place) => {
    const { minDepth, maxDepth } = place.viewport;
    const rects = coveredIn(shape, place).map((part) => intersect(part, place.rect));
    return atDepth(minDepth + Z * (maxDepth - minDepth), rects);
  });
}

/** A shape for each slot. A single slot gets no index, so that a device with one viewport can run the case. */
export function toAll(places: Place[], shape: Shape = FULL): Geometry {
  return places.length === 1 ? shape : toSlots([...places.keys()], shape);
}

export function drawAll(s: Script, places: Place[], shape: Shape = FULL): void {
  s.draw(toAll(places, shape), litIn(places, shape));
}

/** Begins another pass, which may open with a clear of its area. */
export function beginPass(s: Script, area?: Rect, clears?: 'color' | 'depth' | 'both'): void {
  const values = {
    ...((clears === 'color' || clears === 'both') && { color: s.takeColor() }),
    ...((clears === 'depth' || clears === 'both') && { depth: 0.625 }),
  };
  s.call(
    { op: 'beginPass', ...(area && { area }), ...values },
    ...(clears ? [{ rects: area && [area], ...values }] : []),
  );
}
