import type { Primitive } from './primitives.js';
import type { Point } from './transform.js';

export interface DepthFunction {
  /** The depth at a position on the target, clamped to the viewport's range. */
  at(x: number, y: number): number;
  /** The most that the depth changes over one pixel. */
  slope: number;
}

/** Depth is linear on the target. The plane goes through the three corners that span the largest area. */
export function depthOf({ polygon, viewport, depth }: Primitive): DepthFunction {
  if (depth !== undefined) return { at: () => depth, slope: 0 };
  const low = Math.min(viewport.minDepth, viewport.maxDepth);
  const high = Math.max(viewport.minDepth, viewport.maxDepth);
  const origin = polygon[0]!;
  let largest = 0;
  let perX = 0;
  let perY = 0;
  for (let corner = 2; corner < polygon.length; corner++) {
    const b = offset(polygon[corner - 1]!, origin);
    const c = offset(polygon[corner]!, origin);
    const area = b.x * c.y - c.x * b.y;
    if (Math.abs(area) <= largest) continue;
    largest = Math.abs(area);
    perX = (b.z * c.y - c.z * b.y) / area;
    perY = (c.z * b.x - b.z * c.x) / area;
  }
  return {
    at: (x, y) => Math.min(high, Math.max(low, origin.z + (x - origin.x) * perX + (y - origin.y) * perY)),
    slope: Math.abs(perX) + Math.abs(perY),
  };
}

function offset({ x, y, z }: Point, from: Point): Point {
  return { x: x - from.x, y: y - from.y, z: z - from.z };
}
