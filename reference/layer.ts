// One sample of every pixel of a target, and drawing into it.
import { packColor } from '../spec/color.js';
import { DEPTH_TOLERANCE } from '../spec/picture.js';
import { contains, intersect, isEmpty, wholeOf } from '../spec/rect.js';
import { INITIAL_COLOR, INITIAL_DEPTH, type Rect, type Size, type Vertex } from '../spec/scene.js';
import type { Raster } from './apis/api.js';
import { depthOf } from './depth.js';
import type { Wipe } from './effects.js';
import type { Latitude } from './latitude.js';
import type { Primitive } from './primitives.js';
import { scanNearEdge, scanPolygon, type SpanVisitor } from './scan.js';

/** Flags in `Layer.open`. */
export const COLOR_OPEN = 1;
export const DEPTH_OPEN = 2;

export interface Layer {
  size: Size;
  /** Where in each pixel the sample lies. */
  sample: readonly [number, number];
  color: Uint32Array;
  depth?: Float32Array;
  open?: Uint8Array;
}

export function createLayer(size: Size, sample: Layer['sample'], has: { depth: boolean; open: boolean }): Layer {
  const pixels = size.width * size.height;
  return {
    size,
    sample,
    color: new Uint32Array(pixels).fill(packColor(INITIAL_COLOR)),
    depth: has.depth ? new Float32Array(pixels).fill(INITIAL_DEPTH) : undefined,
    open: has.open ? new Uint8Array(pixels) : undefined,
  };
}

/** A packed colour, or one for each pixel. */
export type Paint = number | ((column: number, row: number) => number);

export function wipeLayer(layer: Layer, { rects, color, depth }: Wipe): void {
  const { open, size } = layer;
  const settled = (color === undefined ? 0 : COLOR_OPEN) | (depth === undefined ? 0 : DEPTH_OPEN);
  for (const { left, top, right, bottom } of rects) {
    for (let row = top; row < bottom && left < right; row++) {
      const start = row * size.width + left;
      const end = start + right - left;
      if (color !== undefined) layer.color.fill(color, start, end);
      if (depth !== undefined) layer.depth?.fill(depth, start, end);
      for (let pixel = start; open && pixel < end; pixel++) open[pixel]! &= ~settled;
    }
  }
}

function scissored(layer: Layer, { scissor }: Primitive, rect: Rect): Rect {
  const onTarget = intersect(rect, wholeOf(layer.size));
  return scissor ? intersect(onTarget, scissor) : onTarget;
}

/** Draws a primitive. The pixels that it covers get `openFlags`. */
export function fill(layer: Layer, raster: Raster, primitive: Primitive, value: Paint, openFlags = 0): void {
  const { color, depth, open, size } = layer;
  const { 0: sampleX, 1: sampleY } = layer.sample;
  const bounds = scissored(layer, primitive, raster.admitted(primitive.viewport, sampleX, sampleY));
  const z = depth && depthOf(primitive);
  scanPolygon(primitive.polygon, bounds, sampleX, sampleY, (row, left, right) => {
    const start = row * size.width;
    if (typeof value === 'number') color.fill(value, start + left, start + right);
    else for (let column = left; column < right; column++) color[start + column] = value(column, row);
    open?.fill(openFlags, start + left, start + right);
    if (!depth || !z) return;
    for (let column = left; column < right; column++) depth[start + column] = z.at(column + sampleX, row + sampleY);
  });
}

function hasNoArea([a, b, c]: Vertex[]): boolean {
  if (!a || !b || !c) return false;
  const minor = (i: 0 | 1, j: 1 | 3): number => b[i] * c[j] - c[i] * b[j];
  return a[0] * minor(1, 3) - a[1] * minor(0, 3) + a[3] * minor(0, 1) === 0;
}

/** Draws a primitive, and marks the pixels that another correct implementation might leave with another value. */
export function fillWithLatitude(
  layer: Layer,
  raster: Raster,
  primitive: Primitive,
  value: Paint,
  latitude: Latitude,
): void {
  const outer = scissored(layer, primitive, latitude.outer);
  if (isEmpty(outer)) return;
  const { color, depth, sample, size } = layer;
  const open = layer.open!;
  const { polygon } = primitive;
  const z = depthOf(primitive);
  const depthFlag = depth && z.slope * latitude.drift > DEPTH_TOLERANCE / 2 ? DEPTH_OPEN : 0;

  // Snapping can flatten a sliver, and then its slope says nothing. Nor does it at the end of a line.
  const sloped =
    (latitude.drift > 0 || primitive.vertices.length === 2) && polygon.some((point) => point.z !== polygon[0]!.z);

  // Clipping can widen a triangle of no area, whose depth is then 0 over 0.
  const isDepthUnsure = sloped || hasNoArea(primitive.vertices);

  // Whether a doubtful pixel is drawn matters only if drawing would change it.
  const doubts = new Map<number, number>();
  const doubt = (row: number, column: number): void => {
    const pixel = row * size.width + column;
    const depthMoves =
      depth &&
      (isDepthUnsure || Math.abs(depth[pixel]! - z.at(column + sample[0], row + sample[1])) > DEPTH_TOLERANCE / 2);
    const painted = typeof value === 'number' ? value : value(column, row);
    doubts.set(
      pixel,
      open[pixel]! | (color[pixel] === painted ? 0 : COLOR_OPEN) | (depthMoves ? DEPTH_OPEN : depthFlag),
    );
  };
  const doubtSpan: SpanVisitor = (row, left, right) => {
    for (let column = left; column < right; column++) doubt(row, column);
  };

  latitude.edges.forEach((reach, edge) => {
    if (reach !== null)
      scanNearEdge(polygon[edge]!, polygon[(edge + 1) % polygon.length]!, reach, outer, sample, doubtSpan);
  });
  scanPolygon(polygon, outer, sample[0], sample[1], (row, left, right) => {
    if (contains(latitude.inner, left, row) && contains(latitude.inner, right - 1, row)) return;
    for (let column = left; column < right; column++) if (!contains(latitude.inner, column, row)) doubt(row, column);
  });

  fill(layer, raster, primitive, value, depthFlag);
  doubts.forEach((flags, pixel) => (open[pixel] = flags));
}
