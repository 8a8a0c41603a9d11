// How far a correct implementation may stray from the reference on one primitive.
import { DIRECT3D, type Profile } from '../spec/profiles.js';
import type { Rect } from '../spec/scene.js';
import { clip } from './clip.js';
import type { Primitive } from './primitives.js';
import { isWhole } from './trace.js';
import { edgesOf, implicitScissor, project, SUB_PIXEL_BITS } from './transform.js';

/** Neither Metal nor WebGPU states a precision. Vulkan, which both are layered on, allows as few bits as this. */
const FEWEST_BITS = 4;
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

/** `backendBits` is the sub-pixel precision that a backend declares, where it has less than Direct3D's. */
export function latitudeOf(profile: Profile, primitive: Primitive, backendBits: number, centred: boolean): Latitude {
  const { vertices, polygon, viewport, depthClip } = primitive;
  const direct3d = DIRECT3D.includes(profile);
  const bits = Math.min(backendBits, direct3d ? SUB_PIXEL_BITS : FEWEST_BITS);
  const rounded = !direct3d && !isWhole(viewport);

  const onGrid = (value: number): boolean => Number.isInteger(value * 2 ** bits);
  const unclipped = clip(vertices, { reachX: 1, reachY: 1, depthClip }) === vertices;
  const exact =
    unclipped &&
    !rounded &&
    vertices.map((vertex) => project(vertex, viewport)).every(({ x, y }) => onGrid(x) && onGrid(y));
  let extent = Math.max(Math.abs(viewport.x), Math.abs(viewport.y));
  for (const { x, y } of polygon) extent = Math.max(extent, Math.abs(x), Math.abs(y));
  const reach = SNAP_STEPS * 2 ** -bits + extent * FLOAT_ERROR + (rounded ? ROUNDED_VIEWPORT_PIXELS : 0);

  let edges = polygon.map(() => (exact && direct3d ? null : reach));
  if (vertices.length === 2) {
    // Line algorithms agree only between the ends of a single-sampled line that follows a row or a column.
    const straight = centred && (polygon[0]!.x === polygon[1]!.x || polygon[0]!.y === polygon[1]!.y);
    edges = polygon.map((_, edge) => (straight && edge % 2 === 0 ? reach : reach + 1));
  }
  // WebGPU clips a line and not its fragments, so an end on the viewport's edge may light the pixel beyond.
  const spill = vertices.length === 2 && profile === 'webgpu' ? 1 : 0;
  const { inner, outer } = boundsOf(direct3d, primitive, spill, centred);
  return { edges, drift: exact ? 0 : reach, inner, outer };
}

function boundsOf(
  direct3d: boolean,
  { viewport }: Primitive,
  spill: number,
  centred: boolean,
): { inner: Rect; outer: Rect } {
  const { floor, ceil } = Math;
  const { left, top, right, bottom } = edgesOf(viewport);
  if (direct3d) {
    // Between the implicit scissor and a fractional left or top edge lies a strip that may or may not be drawn.
    const outer = implicitScissor(viewport);
    const first = (edge: number): number => (centred ? floor(edge + 0.5) : ceil(edge));
    return { inner: { left: first(left), top: first(top), right: outer.right, bottom: outer.bottom }, outer };
  }
  const [width, height] = [right - left, bottom - top];
  return {
    inner: { left: ceil(left), top: ceil(top), right: floor(left) + floor(width), bottom: floor(top) + floor(height) },
    outer: {
      left: floor(left) - spill,
      top: floor(top) - spill,
      right: ceil(left) + ceil(width) + spill,
      bottom: ceil(top) + ceil(height) + spill,
    },
  };
}
