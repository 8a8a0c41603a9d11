import type { Primitive } from './primitives.js';

export interface DepthFunction {
  /** The depth at a position on the target, clamped to the viewport's range. */
  at(x: number, y: number): number;
  /** The most that the depth changes over one pixel. */
  slope: number;
}

/** Depth is linear on the target. The plane goes through the three corners that span the largest area. */
export function depthOf({ polygon, viewport }: Primitive): DepthFunction {
  const origin = polygon[0]!;
  let [largest, perX, perY] = [0, 0, 0];
  for (let corner = 2; corner < polygon.length; corner++) {
    const [b, c] = [polygon[corner - 1]!, polygon[corner]!];
    const [bx, by, bz] = [b.x - origin.x, b.y - origin.y, b.z - origin.z];
    const [cx, cy, cz] = [c.x - origin.x, c.y - origin.y, c.z - origin.z];
    const area = bx * cy - cx * by;
    if (Math.abs(area) > largest) {
      [largest, perX, perY] = [Math.abs(area), (bz * cy - cz * by) / area, (cz * bx - bz * cx) / area];
    }
  }
  const low = Math.min(viewport.minDepth, viewport.maxDepth);
  const high = Math.max(viewport.minDepth, viewport.maxDepth);
  return {
    at: (x, y) => Math.min(high, Math.max(low, origin.z + (x - origin.x) * perX + (y - origin.y) * perY)),
    slope: Math.abs(perX) + Math.abs(perY),
  };
}
