import type { Limits } from '../spec/limits.js';
import type { Readback } from '../spec/outcome.js';
import type { Profile } from '../spec/profiles.js';
import type { Color, Rect, Scene } from '../spec/scene.js';

/** One value, or a value for each pixel centre. */
export type Varying<Value> = Value | ((x: number, y: number) => Value);

/** A rectangle of pixels that a draw lights. */
export interface Region extends Rect {
  depth?: Varying<number>;
  /** The index that a draw with `shade: 'index'` shows there. */
  index?: number;
}

/** A rectangle painted over the earlier ones. With neither a colour nor a depth, it is left open. */
export interface Stroke {
  target: number;
  region: Rect;
  color?: Varying<Color>;
  depth?: Varying<number>;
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
  /** Why this case is advisory although its rule is required on its profile. */
  advisory?: string;
  /** The sub-pixel precision that it needs of a backend, if it needs any. */
  subPixelBits?: number;
  /** The limits that it probes. A backend must declare them, and the scene may go beyond them. */
  probes?: readonly (keyof Limits)[];
  /** The limits that it passes by so much that every device gives the same pixels. They need not be declared. */
  exceeds?: readonly (keyof Limits)[];
  /** For a case that is not in the suite, the arguments that run it. */
  command?: string[];
  /** Builds the case's own scene, and for a rejection then its valid control. All must come out as expected. */
  trials(limits?: Limits): [Trial, ...Trial[]];
}
