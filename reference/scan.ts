// Scan conversion of a convex polygon.
import type { Rect } from '../spec/scene.js';
import type { Point } from './transform.js';

export type SpanVisitor = (row: number, left: number, right: number) => void;

/**
 * Visits, row by row, the pixels of `bounds` whose sample lies in the polygon. A sample on an edge counts if the edge is
 * a top or a left one: rows and spans are both half-open.
 *
 * Snapped coordinates have few enough bits that every product here is exact, and the one division cannot round onto an
 * integer, so ties are decided exactly.
 */
export function scanPolygon(
  polygon: Point[],
  bounds: Rect,
  sampleX: number,
  sampleY: number,
  visit: SpanVisitor,
): void {
  let top = Infinity;
  let bottom = -Infinity;
  for (const { y } of polygon) {
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  const endRow = Math.min(bounds.bottom, Math.ceil(bottom - sampleY));
  for (let row = Math.max(bounds.top, Math.ceil(top - sampleY)); row < endRow; row++) {
    const y = row + sampleY;
    let left = Infinity;
    let right = -Infinity;
    let from = polygon[polygon.length - 1]!;
    for (const to of polygon) {
      if (from.y <= y !== to.y <= y) {
        const rise = to.y - from.y;
        const column = Math.ceil(((from.x - sampleX) * rise + (y - from.y) * (to.x - from.x)) / rise);
        if (column < left) left = column;
        if (column > right) right = column;
      }
      from = to;
    }
    if (left < bounds.left) left = bounds.left;
    if (right > bounds.right) right = bounds.right;
    if (left < right) visit(row, left, right);
  }
}

/** Visits the pixels of `bounds` whose sample is within `reach` of the segment, along both axes. */
export function scanNearEdge(
  from: Point,
  to: Point,
  reach: number,
  bounds: Rect,
  sample: readonly [number, number],
  visit: SpanVisitor,
): void {
  const upper = from.y <= to.y ? from : to;
  const lower = upper === from ? to : from;
  const slope = (lower.x - upper.x) / (lower.y - upper.y);
  const lastRow = Math.min(bounds.bottom - 1, Math.floor(lower.y + reach - sample[1]));
  for (let row = Math.max(bounds.top, Math.ceil(upper.y - reach - sample[1])); row <= lastRow; row++) {
    const y = row + sample[1];
    // The part of the segment that is within reach of this row.
    const a = y - reach <= upper.y ? upper.x : upper.x + (y - reach - upper.y) * slope;
    const b = y + reach >= lower.y ? lower.x : upper.x + (y + reach - upper.y) * slope;
    const left = Math.max(bounds.left, Math.ceil(Math.min(a, b) - reach - sample[0]));
    const right = Math.min(bounds.right, Math.floor(Math.max(a, b) + reach - sample[0]) + 1);
    if (left < right) visit(row, left, right);
  }
}
