// The types come from the schemas, but this module does not load them: most commands never validate a scene.
import type { z } from 'zod';
import type { Feature } from './profiles.js';
import type { commandSchema, rectSchema, sceneSchema, viewportSchema } from './schemas/scene.js';

export type Scene = z.infer<typeof sceneSchema>;
export type Command = z.infer<typeof commandSchema>;
export type Viewport = z.infer<typeof viewportSchema>;
export type Rect = z.infer<typeof rectSchema>;
export type CommandOf<Op extends Command['op']> = Extract<Command, { op: Op }>;
export type Draw = CommandOf<'draw'>;
export type Color = Draw['color'];
export type Vertex = Draw['vertices'][number];

export type Target = Scene['target'];

export interface Size {
  width: number;
  height: number;
}

export const LIMITS = { targetSide: 4096, commands: 10_000, vertices: 300_000, extraTargets: 3 } as const;

/** What every target holds before the first command. */
export const INITIAL_COLOR: Color = [0, 0, 0, 255];
export const INITIAL_DEPTH = 1;

export function hasFeature(scene: Scene, feature: Feature): boolean {
  return scene.features?.includes(feature) ?? false;
}

/** Every target of a scene, in the order that `setTarget` counts them. */
export function targetsOf(scene: Scene): Target[] {
  return [scene.target, ...(scene.extraTargets ?? [])];
}

/** Every command of a scene, each followed by those inside it. */
export function allCommands({ commands }: Scene): readonly Command[] {
  if (!commands.some(({ op }) => op === 'executeBundle' || op === 'executeCommandList')) return commands;
  return commands.flatMap((command): Command | Command[] =>
    'commands' in command ? [command, ...command.commands] : command,
  );
}
