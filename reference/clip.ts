// Clipping in homogeneous coordinates, before the divide by w.
import type { Vertex } from '../spec/scene.js';

export interface ClipVolume {
  /** |x| and |y| may reach these multiples of w. Above 1 they are a guard band. */
  reachX: number;
  reachY: number;
  depthClip: boolean;
}

/** Stands in for "w > 0". */
const MIN_W = 1e-30;
const PLANES_WITHOUT_DEPTH = 5;
const PLANES_WITH_DEPTH = 7;

/** The signed distance of a vertex from one plane of the volume: negative outside. */
function distance(vertex: Vertex, plane: number, volume: ClipVolume): number {
  const w = vertex[3];
  switch (plane) {
    case 0:
      return volume.reachX * w + vertex[0];
    case 1:
      return volume.reachX * w - vertex[0];
    case 2:
      return volume.reachY * w + vertex[1];
    case 3:
      return volume.reachY * w - vertex[1];
    case 4:
      return w - MIN_W;
    case 5:
      return vertex[2];
    default:
      return w - vertex[2];
  }
}

/** Always measured from the inner vertex, so that two triangles that share an edge get the same point. */
function crossing(inner: Vertex, outer: Vertex, innerDistance: number, outerDistance: number): Vertex {
  const t = innerDistance / (innerDistance - outerDistance);
  const mix = (at: 0 | 1 | 2 | 3): number => inner[at] + t * (outer[at] - inner[at]);
  return [mix(0), mix(1), mix(2), mix(3)];
}

/** Clips a point, a line or a convex polygon. Returns the same array if nothing is cut off. */
export function clip(primitive: Vertex[], volume: ClipVolume): Vertex[] {
  let vertices = primitive;
  const planes = volume.depthClip ? PLANES_WITH_DEPTH : PLANES_WITHOUT_DEPTH;
  for (let plane = 0; plane < planes; plane++) {
    let cut = false;
    for (const vertex of vertices) cut ||= !(distance(vertex, plane, volume) >= 0);
    if (cut) vertices = clipToPlane(vertices, plane, volume, primitive.length > 2);
  }
  return vertices;
}

function clipToPlane(vertices: Vertex[], plane: number, volume: ClipVolume, closed: boolean): Vertex[] {
  const kept: Vertex[] = [];
  vertices.forEach((from, at) => {
    const fromDistance = distance(from, plane, volume);
    if (fromDistance >= 0) kept.push(from);
    const to = closed ? vertices[(at + 1) % vertices.length] : vertices[at + 1];
    if (!to) return;
    const toDistance = distance(to, plane, volume);
    if (fromDistance >= 0 && toDistance < 0) kept.push(crossing(from, to, fromDistance, toDistance));
    if (fromDistance < 0 && toDistance >= 0) kept.push(crossing(to, from, toDistance, fromDistance));
  });
  return kept;
}
