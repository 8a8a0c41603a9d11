import type { z } from 'zod';
import { UserError } from './errors.js';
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
  /** Hears the scenes that `render` will be called with next, in order, and may start on them. */
  sendAhead?(scenes: Scene[]): void;
  /** The end of what the backend has logged, shown beside an error. */
  logTail?(): string;
  /** What it has logged since the last call, which is the log of the scene just answered. Else `logTail` is compared. */
  takeLog?(): string;
  /** Leaves it as a fresh start would, with nothing left of any scene, where that is quicker than closing and starting. */
  reset?(): void | Promise<void>;
  /** Releases every process and file. It may be called while a scene hangs, and must still finish promptly. */
  close?(): void | Promise<void>;
}

export const DEFAULT_TIMEOUT_SECONDS = 10;
/** A backend has this many scene time limits to start and greet. */
export const START_TIMEOUTS = 3;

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
  const { name, profiles, features, device, driver, emulated, subPixelBits, limits, unavailable, environment } =
    adapter;
  return {
    name,
    profiles,
    features: features ?? [],
    device,
    driver,
    emulated,
    subPixelBits,
    limits,
    unavailable,
    environment,
  };
}

/** Throws if a backend that was started again is no longer the one whose name its results would bear. */
export function assertSameBackend(before: AdapterInfo, after: AdapterInfo): void {
  const [was, is] = [infoOf(before), infoOf(after)];
  const shown = (value: unknown): string => JSON.stringify(Array.isArray(value) ? value.toSorted() : value) ?? 'none';
  const changes = (['name', 'device', 'driver', 'profiles', 'features', 'subPixelBits'] as const)
    .filter((field) => shown(was[field]) !== shown(is[field]))
    .map((field) => `its ${field} changed from ${shown(was[field])} to ${shown(is[field])}`);
  if (changes.length === 0) return;
  const reasons = was.profiles.flatMap((profile) => is.unavailable?.[profile] ?? []);
  throw new UserError(`it started again as another backend: ${[...changes, ...reasons].join('; ')}`);
}

// The report's page is built from this folder too, without Node's types. It never calls the next function.
declare const process: { env: Record<string, string | undefined> };

/** The variables that are set and whose names match, for an adapter's `environment`. */
export function variablesMatching(
  names: RegExp,
  variables: Record<string, string | undefined> = process.env,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value]) => (value && names.test(name) ? [[name, value]] : [])),
  );
}

/** Why this backend must not be sent this scene, if there is a reason. */
export function undeclaredPart(adapter: AdapterInfo, scene: Scene): string | undefined {
  if (!adapter.profiles.includes(scene.profile)) return `${adapter.name} does not declare the profile ${scene.profile}`;
  const missing = scene.features?.find((feature) => !adapter.features?.includes(feature));
  return missing && `${adapter.name} does not declare the feature ${missing}`;
}
