import { hasOp, profilesWithOp, VOCABULARIES } from './apis/index.js';
import { UserError } from './errors.js';
import type { Feature } from './profiles.js';
import { featureOf, hasFeature, LIMITS, targetsOf } from './scene.js';
import type { Command, Draw, Scene } from './scene.js';
import { parseWith } from './schemas/parse.js';
import { sceneSchema } from './schemas/scene.js';

/** Each of these changes what the target is, and a scene may list only one. */
const TARGET_FEATURES: readonly Feature[] = ['depth', 'targets', 'multisample'];

/** Validates a scene. Throws a UserError that names the path of the bad field. */
export function parseScene(value: unknown): Scene {
  checkLimits(value);
  const scene = parseWith(sceneSchema, value);
  if (scene.target.samples) requireFeature(scene, 'multisample', 'target.samples');
  if (scene.extraTargets) requireFeature(scene, 'targets', 'extraTargets');
  if (TARGET_FEATURES.filter((feature) => hasFeature(scene, feature)).length > 1) {
    refuse('features', `a scene may list only one of ${TARGET_FEATURES.join(', ')}`);
  }
  scene.commands.forEach((command, at) => checkCommand(scene, command, `commands[${at}]`));
  return scene;
}

function refuse(path: string, problem: string): never {
  throw new UserError(`${path}: ${problem}`);
}

function arrayField(value: unknown, key: string): unknown[] {
  const field = (value as Record<string, unknown> | null | undefined)?.[key];
  return Array.isArray(field) ? field : [];
}

/** Runs on the raw value, so that a huge scene is refused before it is validated field by field. */
function checkLimits(value: unknown): void {
  const commands = arrayField(value, 'commands').flatMap((command) => [command, ...arrayField(command, 'commands')]);
  if (commands.length > LIMITS.commands) {
    refuse('commands', `${commands.length} commands; the limit is ${LIMITS.commands}`);
  }
  const vertices = commands.reduce((sum: number, command) => sum + arrayField(command, 'vertices').length, 0);
  if (vertices > LIMITS.vertices) refuse('commands', `${vertices} vertices; the limit is ${LIMITS.vertices}`);
}

function requireFeature(scene: Scene, feature: Feature, path: string): void {
  if (!hasFeature(scene, feature)) refuse(path, `needs "${feature}" in the scene's features`);
}

function checkCommand(scene: Scene, command: Command, path: string): void {
  const { profile } = scene;
  if (!hasOp(profile, command.op)) {
    refuse(`${path}.op`, `${profile} has no ${command.op}; it belongs to ${profilesWithOp(command.op).join(', ')}`);
  }
  const feature = featureOf(command);
  if (feature) requireFeature(scene, feature, path);

  if (command.op === 'draw') checkDraw(command, path);
  if (command.op === 'setTarget' && command.index >= targetsOf(scene).length) {
    refuse(`${path}.index`, `the scene has no target ${command.index}`);
  }
  const misfit = VOCABULARIES[profile].misfit?.(command);
  if (misfit) refuse(`${path}.${misfit.path}`, misfit.problem);
  if (command.op === 'executeBundle') {
    command.commands.forEach((inner, at) => checkCommand(scene, inner, `${path}.commands[${at}]`));
  }
}

function checkDraw({ vertices, viewportIndices, topology }: Draw, path: string): void {
  const multiple = topology === undefined ? 3 : topology === 'line-list' ? 2 : 1;
  if (vertices.length % multiple !== 0) {
    refuse(`${path}.vertices`, `${vertices.length} vertices is not a multiple of ${multiple}`);
  }
  if (viewportIndices && viewportIndices.length !== vertices.length) {
    refuse(`${path}.viewportIndices`, `${viewportIndices.length} indices for ${vertices.length} vertices`);
  }
}
