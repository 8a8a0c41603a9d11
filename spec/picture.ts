import type { Readback } from './outcome.js';
import type { Size } from './scene.js';

/** Depth values may differ from the expected ones by this much. Colours may not differ at all. */
export const DEPTH_TOLERANCE = 2 ** -16;

/** One image of an outcome: the colour of a target, or the depth buffer. */
export type Plane = Size & {
  /** `color`, `depth`, or `color1` and up for extra targets. */
  name: string;
  /** One byte a pixel, non-zero where the API leaves the value open. Only expected planes have it. */
  open?: Uint8Array;
} & ({ kind: 'color'; data: Uint8Array } | { kind: 'depth'; data: Float32Array });

/** An expected or actual outcome, in the form in which the two are compared and shown. */
export type Picture =
  { status: 'rendered'; planes: Plane[]; readbacks?: Readback[] } | { status: 'rejected'; message: string };

export function colorPlaneName(target: number): string {
  return target === 0 ? 'color' : `color${target}`;
}
