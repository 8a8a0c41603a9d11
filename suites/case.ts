import type { Limits } from '../spec/limits.js';
import type { Readback } from '../spec/outcome.js';
import type { Profile } from '../spec/profiles.js';
import type { Color, Rect, Scene } from '../spec/scene.js';

/** A rectangle of pixels, with the depth that they get: one value, or a value for each pixel centre. */
export interface Region extends Rect {
  depth?: number | ((x: number, y: number) => number);
}

/** A region painted over the earlier ones, or with no colour, left open. */
export interface Stroke {
  target: number;
  region: Region;
  color?: Color;
  /** Only a draw writes depth. */
  isDraw?: boolean;
}

export type Expectation =
  | { kind: 'pixels'; strokes: Stroke[]; readbacks: Readback[] }
  | { kind: 'rejected' }
  /** The geometry is too rich to state, so the reference is the oracle. */
  | { kind: 'reference' };

export interface Trial {
  scene: Scene;
  expectation: Expectation;
}

export interface Case {
  /** `profile/rule/name[/param=value...]` */
  id: string;
  profile: Profile;
  rule: string;
  required: boolean;
  /** The sub-pixel precision that it needs of a backend, if it needs any. */
  subPixelBits?: number;
  /** The limits that it probes. A backend must declare them, and the scene may go beyond them. */
  probes?: readonly (keyof Limits)[];
  /** For a case that is not in the suite, the arguments that run it. */
  command?: string[];
  /** Builds the case's own scene, and for a rejection then its valid control. All must come out as expected. */
  trials(limits?: Limits): [Trial, ...Trial[]];
}
