// From clip space to the target: the viewport transform, snapping, and the pixels that a viewport admits.
import type { Rect, Vertex, Viewport } from '../spec/scene.js';

const { fround, ceil, min, max } = Math;

export const SUB_PIXEL_BITS = 8;
const SUB_PIXELS = 2 ** SUB_PIXEL_BITS;

/** A position in pixels from the target's top-left corner, with its depth. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

export function toFloat32({ x, y, width, height, minDepth, maxDepth }: Viewport): Viewport {
  return {
    x: fround(x),
    y: fround(y),
    width: fround(width),
    height: fround(height),
    minDepth: fround(minDepth),
    maxDepth: fround(maxDepth),
  };
}

/** The divide by w and the viewport scale, with each step rounded to float32. */
export function project(vertex: Vertex, viewport: Viewport): Point {
  const w = vertex[3];
  const depthScale = fround(viewport.maxDepth - viewport.minDepth);
  return {
    x: fround(fround(fround(fround(vertex[0] / w) + 1) * viewport.width) * 0.5 + viewport.x),
    y: fround(fround(fround(1 - fround(vertex[1] / w)) * viewport.height) * 0.5 + viewport.y),
    z: fround(viewport.minDepth + fround(fround(vertex[2] / w) * depthScale)),
  };
}

/** To 8 sub-pixel bits: the nearest step, and the even one on a tie. */
export function snap(pixels: number): number {
  const steps = pixels * SUB_PIXELS;
  const nearest = Math.round(steps);
  return (nearest - steps === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) / SUB_PIXELS;
}

export function edgesOf({ x, y, width, height }: Viewport): Rect {
  const farX = fround(x + width);
  const farY = fround(y + height);
  return { left: min(x, farX), top: min(y, farY), right: max(x, farX), bottom: max(y, farY) };
}

export function isWhole({ x, y, width, height }: Viewport): boolean {
  return Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(width) && Number.isInteger(height);
}

/** The pixels whose sample at this offset lies in the viewport. */
export function pixelsInside(viewport: Viewport, sampleX: number, sampleY: number): Rect {
  const { left, top, right, bottom } = edgesOf(viewport);
  return {
    left: ceil(left - sampleX),
    top: ceil(top - sampleY),
    right: ceil(right - sampleX),
    bottom: ceil(bottom - sampleY),
  };
}
