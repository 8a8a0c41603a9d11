import type { z } from 'zod';
import type { Outcome } from './outcome.js';
import type { Scene } from './scene.js';
import type { adapterInfoSchema } from './schemas/protocol.js';

/** What a backend says about itself: the fields of the protocol's greeting. */
export type AdapterInfo = z.infer<typeof adapterInfoSchema>;

/**
 * A running backend. The harness makes one call at a time, and keeps the time limit itself. When a call throws or
 * takes too long, the harness closes the adapter and starts another.
 */
export interface Adapter extends AdapterInfo {
  render(scene: Scene): Outcome | Promise<Outcome>;
  /** Renders many scenes, in order, where that is faster. If it throws, each scene is tried through `render`. */
  renderBatch?(scenes: Scene[]): Promise<Outcome[]>;
  /** The end of what the backend has logged, shown beside an error. */
  logTail?(): string;
  /** Releases every process and file. It may be called while a scene hangs, and must still finish promptly. */
  close?(): void | Promise<void>;
}

export const DEFAULT_TIMEOUT_SECONDS = 10;

export interface StartContext {
  /** Fires when the user interrupts. A factory that is still starting cleans up and throws. */
  signal: AbortSignal;
  /** The time limit for one scene. */
  timeoutSeconds: number;
}

/** Starts a fresh backend, or throws an error that names the cause and the remedy. */
export type AdapterFactory = (context: StartContext) => Adapter | Promise<Adapter>;

/** The adapter's description without its methods. */
export function infoOf(adapter: AdapterInfo): AdapterInfo {
  const { name, profiles, features, device, driver, emulated, subPixelBits } = adapter;
  return { name, profiles, features: features ?? [], device, driver, emulated, subPixelBits };
}

/** Why this backend must not be sent this scene, if there is a reason. */
export function undeclaredPart(adapter: AdapterInfo, scene: Scene): string | undefined {
  if (!adapter.profiles.includes(scene.profile)) return `${adapter.name} does not declare the profile ${scene.profile}`;
  const missing = scene.features?.find((feature) => !adapter.features?.includes(feature));
  return missing && `${adapter.name} does not declare the feature ${missing}`;
}
