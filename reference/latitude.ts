// How far a correct implementation may stray from the reference on one primitive.
import { grown } from '../spec/rect.js';
import type { Rect } from '../spec/scene.js';
import type { Raster } from './apis/api.js';
import { clip } from './clip.js';
import type { Primitive } from './primitives.js';
import { edgesOf, isWhole, pixelsInside, project } from './transform.js';

/** Rounding a viewport's origin and its size moves a point by up to a pixel each. */
const ROUNDED_VIEWPORT_PIXELS = 2;
/** Truncating moves a vertex by up to one sub-pixel step; the rest is for the rounding before it. */
const SNAP_STEPS = 1.5;
/** A few float32 roundings, relative to the largest coordinate. */
const FLOAT_ERROR = 2 ** -21;

export interface Latitude {
  /** How far each edge of the polygon may move, in pixels, or null where the fill rule fixes even the ties. */
  edges: (number | null)[];
  /** How far its corners may move, which shifts interpolated depth. */
  drift: number;
  /** The viewport certainly admits these pixels. */
  inner: Rect;
  /** It certainly admits none but these. */
  outer: Rect;
}

/** For an API that leaves ties and fractional viewports to the implementation. */
export const LOOSE_RASTER: Raster = {
  // Where an API states no precision, it is layered on Vulkan, which allows this few.
  fewestBits: 4,
  fixesTies: false,
  mayRoundViewport: true,
  lineSpill: 0,
  admitted: pixelsInside,
  bounds(viewport) {
    const { floor, ceil } = Math;
    const { left, top, right, bottom } = edgesOf(viewport);
    const [width, height] = [right - left, bottom - top];
    return {
      inner: {
        left: ceil(left),
        top: ceil(top),
        right: floor(left) + floor(width),
        bottom: floor(top) + floor(height),
      },
      outer: { left: floor(left), top: floor(top), right: ceil(left) + ceil(width), bottom: ceil(top) + ceil(height) },
    };
  },
};

/** `backendBits` is the sub-pixel precision that a backend declares, where it has less than its API asks for. */
export function latitudeOf(raster: Raster, primitive: Primitive, backendBits: number, centred: boolean): Latitude {
  const { vertices, polygon, viewport, depthClip } = primitive;
  const bits = Math.min(backendBits, raster.fewestBits);
  const rounded = raster.mayRoundViewport && !isWhole(viewport);

  const onGrid = (value: number): boolean => Number.isInteger(value * 2 ** bits);
  const unclipped = clip(vertices, { reachX: 1, reachY: 1, depthClip }) === vertices;
  const exact =
    unclipped &&
    !rounded &&
    vertices.map((vertex) => project(vertex, viewport)).every(({ x, y }) => onGrid(x) && onGrid(y));
  let extent = Math.max(Math.abs(viewport.x), Math.abs(viewport.y));
  for (const { x, y } of polygon) extent = Math.max(extent, Math.abs(x), Math.abs(y));
  const reach = SNAP_STEPS * 2 ** -bits + extent * FLOAT_ERROR + (rounded ? ROUNDED_VIEWPORT_PIXELS : 0);

  let edges = polygon.map(() => (exact && raster.fixesTies ? null : reach));
  if (vertices.length === 2) {
    // Line algorithms agree only between the ends of a single-sampled line that follows a row or a column.
    const straight = centred && (polygon[0]!.x === polygon[1]!.x || polygon[0]!.y === polygon[1]!.y);
    edges = polygon.map((_, edge) => (straight && edge % 2 === 0 ? reach : reach + 1));
  }
  const { inner, outer } = raster.bounds(viewport, centred);
  const spill = vertices.length <= 2 ? raster.lineSpill : 0;
  return { edges, drift: exact ? 0 : reach, inner, outer: grown(outer, spill) };
}
