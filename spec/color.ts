import type { Color } from './scene.js';

/** A colour as one element of a Uint32Array over RGBA bytes, on the little-endian machines that Node runs on. */
export function packColor({ 0: red, 1: green, 2: blue, 3: alpha }: Color): number {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}
