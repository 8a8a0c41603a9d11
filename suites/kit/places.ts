// Where each slot draws on the 64x48 target, and the parameter values that many rules share.
import { SLOT_COUNT, type Profile } from '../../spec/profiles.js';
import { intersect } from '../../spec/rect.js';
import type { Rect, Viewport } from '../../spec/scene.js';
import { IDIOMS } from './apis/index.js';
import { areaOf, rect, viewport, type Shape } from './shapes.js';

export const TARGET = { width: 64, height: 48 };
export const WHOLE_RECT = rect(0, 0, TARGET.width, TARGET.height);
export const WHOLE_VIEWPORT = viewport(0, 0, TARGET.width, TARGET.height);

/** What one slot holds. */
export interface Place {
  readonly viewport: Viewport;
  readonly rect: Rect;
}

export const WHOLE_PLACE: Place = { viewport: WHOLE_VIEWPORT, rect: WHOLE_RECT };
export const EMPTY_PLACE: Place = { viewport: viewport(0, 0, 0, 0, 0, 0), rect: rect(0, 0, 0, 0) };

/** A roomy place for cases that need only one slot. The scissor cuts the viewport's left and bottom. */
export const ROOM: Place = { viewport: viewport(8, 6, 32, 24), rect: rect(11, 3, 45, 25) };
/** Another, which differs from it in every value. The scissor cuts the viewport's top and right. */
export const OTHER_ROOM: Place = { viewport: viewport(34, 26, 24, 16), rect: rect(30, 29, 55, 45) };

/** Which of the two arrays a case changes. */
export type Kind = 'viewport' | 'scissor' | 'both';
export const KINDS = ['viewport', 'scissor'] as const;
export const KINDS_AND_BOTH = [...KINDS, 'both'] as const;
export const AXES = ['x', 'y'] as const;
export const EDGES = ['left', 'top', 'right', 'bottom'] as const;

/** Each slot has an old and a new tile, and no two tiles overlap. */
export type Age = 'old' | 'new';

function tile(slot: number, age: Age): Place {
  const cell = age === 'old' ? slot : (slot + 5) % SLOT_COUNT;
  const x = (cell % 4) * 16 + (age === 'old' ? 1 : 9);
  const y = (cell >> 2) * 12 + 1;
  const odd = (slot + (age === 'old' ? 0 : 1)) % 2 === 1;
  const [width, height] = odd ? [4, 10] : [6, 8];
  // The scissor cuts two sides of the viewport and lies outside the other two.
  const shift = odd ? -1 : 1;
  return {
    viewport: viewport(x, y, width, height),
    rect: rect(x + shift, y - shift, x + width + shift, y + height - shift),
  };
}

function tilesOf(age: Age): Record<Kind, Place[]> {
  const both = Array.from({ length: SLOT_COUNT }, (_, slot) => tile(slot, age));
  return {
    both,
    viewport: both.map((place) => mixed('viewport', place, WHOLE_PLACE)),
    scissor: both.map((place) => mixed('scissor', place, WHOLE_PLACE)),
  };
}

const TILES = { old: tilesOf('old'), new: tilesOf('new') };

/**
 * A place for each of `count` slots. Only the array of `kind` is tiled and the other covers the target, so that a draw
 * shows wherever a wrong value of that kind sends it.
 */
export function tiles(kind: Kind, age: Age, count = SLOT_COUNT): Place[] {
  const all = TILES[age][kind];
  return count <= SLOT_COUNT
    ? all.slice(0, count)
    : Array.from({ length: count }, (_, slot) => all[slot % SLOT_COUNT]!);
}

/** The pixels that a shape should light in these places. */
export function seen(shape: Shape, ...places: Place[]): Rect[] {
  const lit = [];
  for (const place of places) for (const part of shape.covers(place.viewport)) lit.push(intersect(part, place.rect));
  return lit;
}

export function unscissored({ viewport }: Place): Place {
  return { viewport, rect: areaOf(viewport) };
}

export function withRange(place: Place, minDepth: number, maxDepth: number): Place {
  return { ...place, viewport: { ...place.viewport, minDepth, maxDepth } };
}

export function otherKind(kind: 'viewport' | 'scissor'): 'viewport' | 'scissor' {
  return kind === 'viewport' ? 'scissor' : 'viewport';
}

/** The value of this kind from one place, and the rest from another. */
export function mixed(kind: Kind, from: Place, rest: Place): Place {
  return { viewport: (kind === 'scissor' ? rest : from).viewport, rect: (kind === 'viewport' ? rest : from).rect };
}

/** The first and the last slot of a profile. */
export function endSlots(profile: Profile): number[] {
  return [...new Set([0, IDIOMS[profile].slots - 1])];
}

/** As near to all zeros as the API allows. */
export function emptyPlace(profile: Profile): Place {
  if (IDIOMS[profile].emptySizes.includes('width')) return EMPTY_PLACE;
  return { ...EMPTY_PLACE, viewport: { ...EMPTY_PLACE.viewport, width: 1 } };
}

/** Either axis. Where a device need not have a side of 4096, its least side too, which no device skips. */
export function withLongSides(profile: Profile): { axis: typeof AXES; side: number[] } | { axis: typeof AXES } {
  const { targetSide } = IDIOMS[profile];
  return targetSide < 4096 ? { axis: AXES, side: [targetSide, 4096] } : { axis: AXES };
}

/** Layers often take another path while the scissor test is off. */
export function scissorModes(profile: Profile): ('on' | 'off')[] {
  return IDIOMS[profile].scissorSwitch ? ['on', 'off'] : ['on'];
}

/** A rectangle that runs `from` and `to` along the axis, and `acrossFrom` and `acrossTo` along the other. */
export function along(axis: 'x' | 'y', from: number, to: number, acrossFrom: number, acrossTo: number): Rect {
  return axis === 'x' ? rect(from, acrossFrom, to, acrossTo) : rect(acrossFrom, from, acrossTo, to);
}

export function viewportOver({ left, top, right, bottom }: Rect): Viewport {
  return viewport(left, top, right - left, bottom - top);
}
