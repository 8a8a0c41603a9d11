// One scene. Everything that it needs is made first, so that between its commands the driver sees only their calls.
import type { Outcome, Readback, Rendered } from '../../spec/outcome.js';
import { hasFeature, INITIAL_COLOR, INITIAL_DEPTH, targetsOf, type Command, type Scene } from '../../spec/scene.js';
import type { Context } from './context.js';
import { drainErrors, GL } from './gl.js';
import { Images, setClearColor } from './images.js';
import { readColor, readDepth } from './pixels.js';
import * as state from './state.js';
import { prepareTransfer } from './transfers.js';

/** The only errors that a scene's own values can raise. */
const SCENE_ERRORS = ['INVALID_VALUE', 'INVALID_OPERATION'];

export function render(context: Context, scene: Scene): Outcome {
  const message = whyUnsupported(context, scene);
  if (message) return { status: 'unsupported', message };
  context.makeCurrent();
  const images = new Images(context.gl);
  try {
    return play(context, images, scene);
  } finally {
    images.release();
    drainErrors(context.gl);
  }
}

function whyUnsupported({ features, limits, version }: Context, scene: Scene): string | undefined {
  const missing = scene.features?.find((feature) => !features.includes(feature));
  if (missing) return `this context, ${version}, lacks the feature ${missing}`;
  if (!limits.viewports && scene.commands.some((command) => 'viewportIndices' in command && command.viewportIndices)) {
    return 'there is no viewport index';
  }
  const sides = targetsOf(scene).map(({ width, height, level = 0 }) => Math.max(width, height) << level);
  return Math.max(...sides) > limits.targetSize! ? `a texture is at most ${limits.targetSize} on a side` : undefined;
}

function play(context: Context, images: Images, scene: Scene): Rendered {
  const { gl, programs, dialect } = context;
  const { width, height, storage } = scene.target;
  const checkErrors = (stage: string, allowed: string[] = []): void => {
    const error = drainErrors(gl).find((name) => !allowed.includes(name));
    if (error) throw new Error(`GL_${error} while ${stage}`);
  };
  const clearDepth = (value: number): void => {
    gl[dialect.calls.clearDepth](value);
    gl.Clear(GL.DEPTH_BUFFER_BIT);
  };

  state.resetState(context, scene.target);
  const targets = targetsOf(scene).map((target) => images.create(target));
  /** For each target, a framebuffer that will still hold it at the command being prepared. */
  const holders: (number | undefined)[] = targets.map((image) => images.fill(image, INITIAL_COLOR));
  const depth = hasFeature(scene, 'depth') ? images.create({ width, height }, GL.DEPTH_COMPONENT32F) : undefined;
  if (depth) {
    images.attach(depth, GL.DEPTH_ATTACHMENT);
    clearDepth(INITIAL_DEPTH);
  }
  if (storage) {
    gl.BindImageTexture(0, targets[0]!.name, 0, 0, 0, GL.WRITE_ONLY, GL.RGBA8);
    holders[0] = images.emptyFramebuffer(scene.target);
  }
  const firstFramebuffer = holders[0]!;
  const drawCalls = context.geometry.upload(scene.commands.filter((command) => command.op === 'draw')).reverse();
  const readbacks: Readback[] = [];
  let current = 0;
  let firstProgram: number | undefined;

  function prepare(command: Command): () => void {
    switch (command.op) {
      case 'setViewport':
        return () => state.setViewport(context, command.viewport);
      case 'setScissorRect':
        return () => state.setScissor(context, command.rect);
      case 'setViewports':
        return () => state.setViewports(context, 0, command.viewports);
      case 'setScissorRects':
        return () => state.setScissors(context, 0, command.rects);
      case 'setViewportRange':
        return () => state.setViewports(context, command.first, command.viewports, command.indexed);
      case 'setScissorRange':
        return () => state.setScissors(context, command.first, command.rects, command.indexed);
      case 'setRasterizer':
        return () => state.setSwitches(context, command.scissorEnable, command.depthClip);
      case 'setScissorEnable':
        return () => (command.enabled ? gl.Enablei : gl.Disablei)(GL.SCISSOR_TEST, command.slot);
      case 'setClipControl':
        return () => state.setClipControl(context, command);
      case 'readState':
        return () => readbacks.push(state.readState(context, command.capacity));
      case 'clear':
        return () => {
          setClearColor(gl, command.color);
          gl.Clear(GL.COLOR_BUFFER_BIT);
        };
      case 'clearDepth':
        return () => clearDepth(command.depth);
      case 'transfer':
        return prepareTransfer(gl, images, command, targets[current]!);
      case 'setTarget': {
        const image = targets[command.index]!;
        if (command.attach) holders[current] = undefined;
        current = command.index;
        if (command.attach) return () => images.attach(image);
        const framebuffer = (holders[current] ??= images.framebuffer(image));
        return () => gl.BindFramebuffer(GL.FRAMEBUFFER, framebuffer);
      }
      case 'draw': {
        const [program, call] = [programs.forDraw(command, storage), drawCalls.pop()!];
        firstProgram ??= program;
        return () => {
          programs.use(program);
          call();
          if (storage) gl.MemoryBarrier(GL.SHADER_IMAGE_ACCESS_BARRIER_BIT);
        };
      }
      default:
        throw new Error(`${scene.profile} has no ${command.op}`);
    }
  }

  const steps = scene.commands.map(prepare);
  gl.BindFramebuffer(GL.FRAMEBUFFER, firstFramebuffer);
  if (firstProgram) programs.use(firstProgram);
  checkErrors('preparing the scene');
  for (const step of steps) step();
  checkErrors("making the scene's calls", SCENE_ERRORS);

  if (storage) gl.MemoryBarrier(GL.ALL_BARRIER_BITS);
  const [color, ...extraColors] = targets.map((image) => readColor(context, images, image));
  const outcome: Rendered = {
    status: 'rendered',
    color: color!,
    depth: depth && readDepth(context, images, targets[0]!, depth),
    extraColors: scene.extraTargets && extraColors,
    readbacks: hasFeature(scene, 'readback') ? readbacks : undefined,
  };
  checkErrors('reading the pixels');
  return outcome;
}
