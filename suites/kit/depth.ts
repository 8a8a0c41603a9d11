// Draws that probe the depth mapping.
import { seen, withRange, type Place } from './places.js';
import { atDepth, type Script } from './script.js';
import { band, rect, viewport, withZ } from './shapes.js';

/** Its sizes are powers of two, so that vertices on pixel boundaries are exact at any sub-pixel precision. */
const DEEP_ROOM: Place = { viewport: viewport(8, 6, 32, 32), rect: rect(9, 3, 45, 37) };

export function deepRoom(minDepth: number, maxDepth: number): Place {
  return withRange(DEEP_ROOM, minDepth, maxDepth);
}

/** One band for each pair of a z and the depth that it should get. With no depth, the band should be clipped away. */
export function drawDepthBands(s: Script, place: Place, bands: [z: number, depth?: number][]): void {
  bands.forEach(([z, depth], at) => {
    const shape = withZ(band(at, 8), z);
    s.draw(shape, depth === undefined ? [] : atDepth(depth, seen(shape, place)));
  });
}
