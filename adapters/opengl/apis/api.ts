import type { DeclaredLimits } from '../../../spec/limits.js';
import type { Feature, Profile } from '../../../spec/profiles.js';
import type { ContextRequest } from '../display.js';
import type { Gl } from '../gl.js';

/** Whether the context has this version, as 41 for 4.1, or else one of these extensions, named without GL_. */
export type Has = (version: number, ...extensions: string[]) => boolean;

/** A version that no context has, for what only an extension gives. */
export const NO_VERSION = Infinity;

/** Where OpenGL and OpenGL ES differ. */
export interface Dialect {
  profile: Profile;
  /** The API and its least version, for messages. */
  title: string;
  request: ContextRequest;
  /** What the profile needs and the context lacks, if anything. */
  lacks?(has: Has): string | undefined;
  /** The features that depend on the context, and whether it has each. */
  features(has: Has): Partial<Record<Feature, boolean>>;
  /** The limits of the slots, where there is an array of them. */
  slotLimits?(gl: Gl): DeclaredLimits;
  /** The first lines of each shader. */
  preamble(has: Has): string;
  /** The calls that have another name here. */
  calls: {
    clearDepth: 'ClearDepth' | 'ClearDepthf';
    clipControl: 'ClipControl' | 'ClipControlEXT';
    debugCallback: 'DebugMessageCallback' | 'DebugMessageCallbackKHR';
    depthRange: 'DepthRange' | 'DepthRangef';
  };
  /** A viewport is stored as floats, and otherwise as integers. */
  floatViewports: boolean;
  /** glReadPixels reads depth. */
  readsDepth: boolean;
}
