import type { Size, Viewport } from '../../../spec/scene.js';
import { UNCHANGED, type Remap } from './plan.js';

/** WebGPU's default maxTextureDimension2D. A viewport this small that touches a target is also within bounds. */
const MAX_SIZE = 8192;

/**
 * Splits a viewport that touches the target into one that WebGPU accepts and may not round, and a remap for the vertex shader that makes
 * up the difference. Such a viewport comes back as it is, with a remap that changes nothing.
 */
export function foldViewport(wanted: Viewport, target: Size): { viewport: Viewport; remap: Remap } {
  const isReversed = wanted.minDepth > wanted.maxDepth;
  const fits =
    Math.min(wanted.width, wanted.height) > 0 && isPlain(wanted.x, wanted.width) && isPlain(wanted.y, wanted.height);
  if (fits && !isReversed) return { viewport: wanted, remap: UNCHANGED };

  const x = foldAxis(wanted.x, wanted.width, target.width);
  const y = foldAxis(wanted.y, wanted.height, target.height);
  return {
    viewport: {
      x: x.start,
      y: y.start,
      width: x.size,
      height: y.size,
      minDepth: Math.min(wanted.minDepth, wanted.maxDepth),
      maxDepth: Math.max(wanted.minDepth, wanted.maxDepth),
    },
    // Rows count down where clip space counts up.
    remap: { scale: [x.scale, y.scale, isReversed ? -1 : 1], offset: [x.offset, -y.offset, isReversed ? 1 : 0] },
  };
}

interface Axis {
  start: number;
  size: number;
  scale: number;
  offset: number;
}

function isPlain(start: number, size: number): boolean {
  return Math.abs(size) <= MAX_SIZE && Number.isInteger(start) && Number.isInteger(size);
}

function foldAxis(start: number, size: number, targetSize: number): Axis {
  if (isPlain(start, size)) {
    return { start: Math.min(start, start + size), size: Math.abs(size), scale: Math.sign(size), offset: 0 };
  }
  // A stand-in that covers the target; the slot's scissor keeps the true edges. Dividing by a power of two is exact.
  const standIn = 2 ** Math.ceil(Math.log2(targetSize));
  return { start: 0, size: standIn, scale: size / standIn, offset: (2 * start + size) / standIn - 1 };
}
