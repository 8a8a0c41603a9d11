import { compile, validate, type ZodType } from 'zod';
import { hasOp, profilesWithOp, VOCABULARIES } from './apis/index.js';
import { UserError } from './errors.js';
import { featuresOf, featuresOfTargets } from './features.js';
import type { Feature } from './profiles.js';
import { encloses, isEmpty, wholeOf } from './rect.js';
import { hasFeature, LIMITS, targetsOf } from './scene.js';
import type { Command, Draw, Rect, Size, Scene } from './scene.js';
import { parseWith } from './schemas/parse.js';
import { commandSchema, sceneSchema } from './schemas/scene.js';

/** Each of these changes what the target is, and a scene may list only one. */
const TARGET_FEATURES: readonly Feature[] = ['depth', 'targets', 'multisample', 'no-attachment'];
/** These need a target that is attached, and those of the second list one with a single sample too. */
const NEED_ATTACHMENT: readonly Command['op'][] = [
  'clear',
  'clearRects',
  'beginPass',
  'executeBundle',
  'executeCommandList',
];
const NEED_PLAIN_TARGET: readonly Command['op'][] = ['transfer', 'copyFresh'];

const COMMANDS = new Map<unknown, ZodType>(commandSchema.options.map((option) => [option.shape.op.value, option]));
const compiled = new Map<ZodType, ZodType>();

/** Five times as quick as the scene's schema, which is left to say what is wrong. */
function isCommand(value: unknown): value is Command {
  const schema = COMMANDS.get((value as Partial<Command> | null)?.op);
  if (schema && !compiled.has(schema)) compiled.set(schema, compile(schema));
  return schema !== undefined && validate(compiled.get(schema)!, value);
}

function parseFields(value: unknown): Scene {
  const commands = arrayField(value, 'commands');
  if (commands.length === 0 || !commands.every(isCommand)) return parseWith(sceneSchema, value);
  return { ...parseWith(sceneSchema, { ...(value as object), commands: [] }), commands };
}

/** Validates a scene. Throws a UserError that names the path of the bad field. */
export function parseScene(value: unknown): Scene {
  checkLimits(value);
  const scene = parseFields(value);
  for (const [path, feature] of featuresOfTargets(scene)) requireFeature(scene, feature, path);
  if (TARGET_FEATURES.filter((feature) => hasFeature(scene, feature)).length > 1) {
    refuse('features', `a scene may list only one of ${TARGET_FEATURES.join(', ')}`);
  }
  const clash = TARGET_FEATURES.find((feature) => feature !== 'targets' && hasFeature(scene, feature));
  if (clash && hasFeature(scene, 'subresources'))
    refuse('features', `a scene may not list both subresources and ${clash}`);
  let target: Size = scene.target;
  scene.commands.forEach((command, at) => {
    checkCommand(scene, command, `commands[${at}]`);
    if (command.op === 'setTarget') target = targetsOf(scene)[command.index]!;
    if (writtenRects(command)?.some((rect) => isEmpty(rect) || !encloses(wholeOf(target), rect))) {
      refuse(`commands[${at}]`, `each rectangle of ${command.op} must lie on the target, and not be empty`);
    }
  });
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
  let [commands, vertices] = [0, 0];
  const count = (command: unknown): void => {
    commands++;
    vertices += arrayField(command, 'vertices').length;
  };
  for (const command of arrayField(value, 'commands')) {
    count(command);
    arrayField(command, 'commands').forEach(count);
  }
  if (commands > LIMITS.commands) refuse('commands', `${commands} commands; the limit is ${LIMITS.commands}`);
  if (vertices > LIMITS.vertices) refuse('commands', `${vertices} vertices; the limit is ${LIMITS.vertices}`);
}

function requireFeature(scene: Scene, feature: Feature, path: string): void {
  const { profile } = scene;
  if (!VOCABULARIES[profile].features.includes(feature)) refuse(path, `${profile} has no feature "${feature}"`);
  if (!hasFeature(scene, feature)) refuse(path, `needs "${feature}" in the scene's features`);
}

function checkCommand(scene: Scene, command: Command, path: string): void {
  const { profile } = scene;
  if (!hasOp(profile, command.op)) {
    refuse(`${path}.op`, `${profile} has no ${command.op}; it belongs to ${profilesWithOp(command.op).join(', ')}`);
  }
  for (const feature of featuresOf(command, profile)) requireFeature(scene, feature, path);
  const { storage, samples } = scene.target;
  if (
    (storage && NEED_ATTACHMENT.includes(command.op)) ||
    ((storage ?? samples) && NEED_PLAIN_TARGET.includes(command.op))
  ) {
    refuse(path, `a ${storage ? 'storage' : 'multisampled'} target takes no ${command.op}`);
  }

  if (command.op === 'draw') checkDraw(scene, command, path);
  if (command.op === 'readState' && command.capacity === 0 && !command.arrayCounts) {
    refuse(`${path}.capacity`, '0 needs arrayCounts');
  }
  if ('first' in command && command.indexed && ('rects' in command ? command.rects : command.viewports).length !== 1) {
    refuse(`${path}.indexed`, 'the indexed call sets exactly one slot');
  }
  if (command.op === 'transfer' && command.rect && command.by !== 'copy' && command.by !== 'blit') {
    refuse(`${path}.rect`, `a ${command.by} covers the whole target`);
  }
  if (command.op === 'setTarget' && command.index >= targetsOf(scene).length) {
    refuse(`${path}.index`, `the scene has no target ${command.index}`);
  }
  const misfit = VOCABULARIES[profile].misfit?.(command);
  if (misfit) refuse(`${path}.${misfit.path}`, misfit.problem);
  if ('commands' in command) {
    command.commands.forEach((inner, at) => checkCommand(scene, inner, `${path}.commands[${at}]`));
  }
}

function writtenRects(command: Command): Rect[] | undefined {
  if (command.op === 'clearRects') return command.rects;
  const rect = command.op === 'beginPass' ? command.area : command.op === 'transfer' && command.rect;
  return rect ? [rect] : undefined;
}

function checkDraw({ target }: Scene, draw: Draw, path: string): void {
  const { vertices, viewportIndices, topology, depth, shade, indexStage } = draw;
  if ([depth, shade, target.storage].filter((given) => given !== undefined).length > 1) {
    refuse(path, 'a draw has at most one of depth, shade and a storage target');
  }
  if (!viewportIndices && (indexStage || shade === 'index')) refuse(path, 'it needs viewportIndices');
  const multiple = topology === undefined ? 3 : topology === 'line-list' ? 2 : 1;
  if (vertices.length % multiple !== 0) {
    refuse(`${path}.vertices`, `${vertices.length} vertices is not a multiple of ${multiple}`);
  }
  if (viewportIndices && viewportIndices.length !== vertices.length) {
    refuse(`${path}.viewportIndices`, `${viewportIndices.length} indices for ${vertices.length} vertices`);
  }
}
