// Primitive assembly: a draw becomes convex polygons on the target, each with the slot that it selects.
import type { Profile } from '../spec/profiles.js';
import type { Draw, Vertex, Viewport } from '../spec/scene.js';
import { API_RULES } from './apis/index.js';
import { clip } from './clip.js';
import { slotAt, type Slot, type State } from './state.js';
import { project, snap, toFloat32, type Point } from './transform.js';

/** Triangles are cut only this many pixels from the viewport's centre, so that clipping moves no visible edge. */
const GUARD_BAND = 16384;

export interface Primitive extends Slot {
  /** Its one, two or three vertices, before clipping. */
  vertices: Vertex[];
  depthClip: boolean;
  /** Its viewport index, as it was written. */
  index: number;
  /** The depth that the pixel shader writes, once clamped, if it writes one. */
  depth?: number;
  /** What it covers, snapped to the sub-pixel grid. */
  polygon: Point[];
}

const UNIT_RANGE = { minDepth: 0, maxDepth: 1 };

const SHAPES = {
  list: { corners: 3, stride: 3 },
  'triangle-strip': { corners: 3, stride: 1 },
  'line-list': { corners: 2, stride: 2 },
  'point-list': { corners: 1, stride: 1 },
};

export function selectSlot(profile: Profile, state: State, index: number): Slot {
  return slotAt(state, API_RULES[profile].slotOf(state, index));
}

export function forEachPrimitive(profile: Profile, draw: Draw, state: State, visit: (one: Primitive) => void): void {
  const { corners, stride } = SHAPES[draw.topology ?? 'list'];
  if (state.discard) return;
  const { fround } = Math;
  // From here on, y = 1 is a viewport's first row and z starts at 0.
  const { topY = 1, nearZ = 0 } = state.clipSpace ?? {};
  const all = draw.vertices.map((v): Vertex => {
    const [z, w] = [fround(v[2]), fround(v[3])];
    return [fround(v[0]), topY * fround(v[1]), nearZ === 0 ? z : (z + w) / 2, w];
  });
  const clampsToRange = API_RULES[profile].clampsShaderDepth?.(state) ?? true;
  for (let first = 0; first + corners <= all.length; first += stride) {
    // The index is that of the leading vertex, which is the first.
    const index = draw.viewportIndices?.[first] ?? 0;
    const selected = selectSlot(profile, state, index);
    const viewport = toFloat32(selected.viewport);
    if (viewport.width === 0 || viewport.height === 0) continue;
    const vertices = all.slice(first, first + corners);
    const { depthClip } = state;
    const polygon = outline(vertices, viewport, depthClip);
    if (polygon.length < 3 || !polygon.every(({ x, y }) => Number.isFinite(x + y))) continue;
    for (const point of polygon) {
      point.x = snap(point.x);
      point.y = snap(point.y);
    }
    visit({
      slot: selected.slot,
      scissor: selected.scissor,
      viewport,
      vertices,
      depthClip,
      polygon,
      index,
      depth: draw.depth === undefined ? undefined : shaderDepth(draw.depth, clampsToRange ? viewport : UNIT_RANGE),
    });
  }
}

function shaderDepth(depth: number, { minDepth, maxDepth }: typeof UNIT_RANGE): number {
  return Math.min(Math.max(minDepth, maxDepth), Math.max(Math.min(minDepth, maxDepth), depth));
}

function outline(vertices: Vertex[], viewport: Viewport, depthClip: boolean): Point[] {
  const guard = vertices.length === 3 ? 2 * GUARD_BAND : 0;
  const reachX = Math.max(1, guard / Math.abs(viewport.width));
  const reachY = Math.max(1, guard / Math.abs(viewport.height));
  const points = clip(vertices, { reachX, reachY, depthClip }).map((vertex) => project(vertex, viewport));
  const [from, to] = points;
  if (vertices.length === 3 || !from) return points;
  if (!to) return [moved(from, -0.5, -0.5), moved(from, 0.5, -0.5), moved(from, 0.5, 0.5), moved(from, -0.5, 0.5)];
  // A line lights one pixel in each column or row along its major axis.
  const [dx, dy] = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? [0, 0.5] : [0.5, 0];
  return [moved(from, -dx, -dy), moved(to, -dx, -dy), moved(to, dx, dy), moved(from, dx, dy)];
}

function moved({ x, y, z }: Point, dx: number, dy: number): Point {
  return { x: x + dx, y: y + dy, z };
}
