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

const { fround } = Math;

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
  const { topY = 1, nearZ = 0 } = state.clipSpace ?? {};
  const { depthClip } = state;
  const clampsToRange = API_RULES[profile].clampsShaderDepth?.(state) ?? true;
  let index = -1;
  let selected!: Slot;
  let viewport!: Viewport;
  for (let first = 0; first + corners <= draw.vertices.length; first += stride) {
    // The index is that of the leading vertex, which is the first.
    const written = draw.viewportIndices?.[first] ?? 0;
    if (written !== index) {
      index = written;
      selected = selectSlot(profile, state, index);
      viewport = toFloat32(selected.viewport);
    }
    if (viewport.width === 0 || viewport.height === 0) continue;
    if (corners === 3 && isOnePoint(draw.vertices, first)) continue;
    const vertices: Vertex[] = [];
    for (let at = first; at < first + corners; at++) vertices.push(inCommonSpace(draw.vertices[at]!, topY, nearZ));
    const polygon = outline(vertices, viewport, depthClip);
    if (polygon.length < 3 || !polygon.every(isFinite)) continue;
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

/** No rounding gives such a triangle an area. Long draws are padded with them. */
function isOnePoint(vertices: Vertex[], first: number): boolean {
  return vertices[first]!.every(
    (value, at) => value === vertices[first + 1]![at] && value === vertices[first + 2]![at],
  );
}

/** As float32, in a clip space where y = 1 is a viewport's first row and z starts at 0. */
function inCommonSpace(vertex: Vertex, topY: number, nearZ: number): Vertex {
  const z = fround(vertex[2]);
  const w = fround(vertex[3]);
  return [fround(vertex[0]), topY * fround(vertex[1]), nearZ === 0 ? z : (z + w) / 2, w];
}

const isFinite = ({ x, y }: Point): boolean => Number.isFinite(x + y);

function shaderDepth(depth: number, { minDepth, maxDepth }: typeof UNIT_RANGE): number {
  return Math.min(Math.max(minDepth, maxDepth), Math.max(Math.min(minDepth, maxDepth), depth));
}

function outline(vertices: Vertex[], viewport: Viewport, depthClip: boolean): Point[] {
  const guard = vertices.length === 3 ? 2 * GUARD_BAND : 0;
  const reachX = Math.max(1, guard / Math.abs(viewport.width));
  const reachY = Math.max(1, guard / Math.abs(viewport.height));
  const points: Point[] = [];
  for (const vertex of clip(vertices, { reachX, reachY, depthClip })) points.push(project(vertex, viewport));
  if (vertices.length === 3 || points.length === 0) return points;
  const [from, to] = points as [Point, Point?];
  if (!to) return [moved(from, -0.5, -0.5), moved(from, 0.5, -0.5), moved(from, 0.5, 0.5), moved(from, -0.5, 0.5)];
  // A line lights one pixel in each column or row along its major axis.
  const [dx, dy] = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? [0, 0.5] : [0.5, 0];
  return [moved(from, -dx, -dy), moved(to, -dx, -dy), moved(to, dx, dy), moved(from, dx, dy)];
}

function moved({ x, y, z }: Point, dx: number, dy: number): Point {
  return { x: x + dx, y: y + dy, z };
}
