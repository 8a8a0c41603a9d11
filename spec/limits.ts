// The limits that differ from one device to another, and what a scene asks of them.
import type { z } from 'zod';
import { VOCABULARIES } from './apis/index.js';
import type { Profile } from './profiles.js';
import { allCommands, targetsOf, type Command, type Scene, type Viewport } from './scene.js';
import type { limitsSchema } from './schemas/protocol.js';

export type DeclaredLimits = z.infer<typeof limitsSchema>;
export type Limits = Required<DeclaredLimits>;

/** Those of the reference, and of many desktop drivers. */
export const USUAL_LIMITS: Limits = {
  viewports: 16,
  viewportSize: [16384, 16384],
  viewportBounds: [-32768, 32767],
  targetSize: 16384,
};

/** What a backend declares, and for the rest what its API guarantees. An API whose limits are fixed reads none. */
export function limitsOf(profile: Profile, declared: DeclaredLimits = {}): Limits {
  const least = VOCABULARIES[profile].leastLimits ?? USUAL_LIMITS;
  return {
    viewports: declared.viewports ?? least.viewports,
    viewportSize: declared.viewportSize ?? least.viewportSize,
    viewportBounds: declared.viewportBounds ?? least.viewportBounds,
    targetSize: declared.targetSize ?? least.targetSize,
  };
}

/** The first limit that the scene needs more of, other than those in `apart`, as a phrase. */
export function exceededLimit(
  scene: Scene,
  declared?: DeclaredLimits,
  apart: readonly (keyof Limits)[] = [],
): string | undefined {
  if (!VOCABULARIES[scene.profile].leastLimits) return undefined;
  const limits = limitsOf(scene.profile, declared);
  const [[maxWidth, maxHeight], [low, high]] = [limits.viewportSize, limits.viewportBounds];
  const commands = allCommands(scene);
  const someViewport = (test: (viewport: Viewport) => boolean): boolean =>
    commands.some((command) => viewportsOf(command).some(test));
  const exceeds: Record<keyof Limits, boolean> = {
    viewports: commands.some((command) => slotsNeeded(command) > limits.viewports),
    viewportSize: someViewport(({ width, height }) => width > maxWidth || Math.abs(height) > maxHeight),
    viewportBounds: someViewport(
      ({ x, y, width, height }) => Math.min(x, y, y + height) < low || Math.max(x, y, x + width, y + height) > high,
    ),
    targetSize: targetsOf(scene).some(
      ({ width, height, level = 0 }) => Math.max(width, height) << level > limits.targetSize,
    ),
  };
  const name = (Object.keys(exceeds) as (keyof Limits)[]).find((key) => exceeds[key] && !apart.includes(key));
  return name && `${name} ${JSON.stringify(limits[name])}`;
}

function viewportsOf(command: Command): Viewport[] {
  if ('viewport' in command) return [command.viewport];
  return 'viewports' in command && Array.isArray(command.viewports) ? command.viewports : [];
}

function slotsNeeded(command: Command): number {
  const countOf = (slots: number | unknown[] = 1): number => (Array.isArray(slots) ? slots.length : slots);
  switch (command.op) {
    case 'setViewports':
      return command.viewports.length;
    case 'setScissorRects':
      return command.rects.length;
    case 'setViewportRange':
      return command.first + command.viewports.length;
    case 'setScissorRange':
      return command.first + command.rects.length;
    case 'bindPipeline':
      return Math.max(countOf(command.viewports), countOf(command.rects));
    case 'setScissorEnable':
      return command.slot + 1;
    case 'readState':
      return command.capacity;
    case 'draw':
      // A device with one viewport has no index to write.
      return command.viewportIndices ? 2 : 1;
    default:
      return 1;
  }
}
