// Sets a scene's stage, plays it, and reads its images back.
import { wholeOf } from '../../../spec/rect.js';
import { RunWriter } from '../../../spec/runs.js';
import { hasFeature, INITIAL_COLOR, INITIAL_DEPTH, targetsOf, type Scene, type Size } from '../../../spec/scene.js';
import type { Message, Result } from '../../browser/wire.js';
import type { Context } from './context.js';
import { play, takeErrors, type Stage } from './play.js';
import { linkPrograms } from './programs.js';
import { Surfaces, type Surface } from './surfaces.js';
import { blit, prepareTransfer } from './transfers.js';

/** It ends each scene's vertices, for the draw that reads depth back. */
const COVERING = [-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1];
/** These are the scene's own doing. Any other error is a fault of the adapter or the device. */
const SCENE_ERRORS = ['INVALID_VALUE', 'INVALID_OPERATION'];

export function createRenderer(context: Context): (scenes: Scene[]) => Message {
  const { gl, clipControl, depthClamp } = context;
  const programs = linkPrograms(gl);
  const surfaces = new Surfaces(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.ALWAYS);

  function switchesOff(): void {
    gl.disable(gl.SCISSOR_TEST);
    if (depthClamp) gl.disable(depthClamp.DEPTH_CLAMP_EXT);
    clipControl?.clipControlEXT(clipControl.LOWER_LEFT_EXT, clipControl.NEGATIVE_ONE_TO_ONE_EXT);
  }

  function cover({ width, height }: Size): void {
    gl.viewport(0, 0, width, height);
    gl.depthRange(0, 1);
    gl.scissor(0, 0, width, height);
  }

  /** Returns the number of the scene's own vertices. */
  function uploadVertices({ commands, features }: Scene): number {
    const values = commands.flatMap((command) => (command.op === 'draw' ? command.vertices.flat() : []));
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values.concat(COVERING)), gl.STREAM_DRAW);
    const count = values.length / 4;
    if (features?.includes('indexed')) {
      gl.bufferData(
        gl.ELEMENT_ARRAY_BUFFER,
        Uint32Array.from({ length: count }, (_, at) => at),
        gl.STREAM_DRAW,
      );
    }
    return count;
  }

  function setStage(scene: Scene): Stage {
    const targets = targetsOf(scene).map((target) =>
      target.samples ? surfaces.multisampled(target, INITIAL_COLOR) : surfaces.texture(target, INITIAL_COLOR),
    );
    const transfers: Stage['transfers'] = new Map();
    let target = targets[0]!;
    for (const command of scene.commands) {
      if (command.op === 'setTarget') target = targets[command.index]!;
      if (command.op === 'transfer') transfers.set(command, prepareTransfer(gl, surfaces, command, target));
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, targets[0]!.framebuffer);
    cover(scene.target);
    return { ...context, programs, surfaces, targets, transfers };
  }

  function attachDepth(size: Size): WebGLTexture {
    const texture = surfaces.depth(size);
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, texture, 0);
    gl.clearBufferfv(gl.DEPTH, 0, [INITIAL_DEPTH]);
    return texture;
  }

  /** A new single-sampled surface, bound for drawing, with whatever `paint` puts in it. */
  function painted({ width, height }: Size, paint: () => void): Surface {
    const surface = surfaces.texture({ width, height });
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, surface.framebuffer);
    paint();
    return surface;
  }

  function render(scene: Scene, writer: RunWriter): Result {
    if (
      scene.commands.some((command) => command.op === 'draw' && command.viewportIndices?.some((index) => index !== 0))
    ) {
      return { status: 'unsupported', message: 'WebGL has one viewport, and no index to select another' };
    }
    const vertexCount = uploadVertices(scene);
    const stage = setStage(scene);
    const depth = hasFeature(scene, 'depth') && attachDepth(scene.target);
    const readbacks = play(scene, stage);

    switchesOff();
    const { target } = scene;
    const images = target.samples
      ? [painted(target, () => blit(gl, stage.targets[0]!, wholeOf(target)))]
      : stage.targets;
    const drawDepthBits = (texture: WebGLTexture): void => {
      cover(target);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.useProgram(programs.depthBits.program);
      gl.drawArrays(gl.TRIANGLES, vertexCount, 3);
    };
    for (const { framebuffer, attach, width, height } of depth
      ? [...images, painted(target, () => drawDepthBits(depth))]
      : images) {
      const pixels = new Uint32Array(width * height);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
      if (hasFeature(scene, 'attachments')) attach(gl.READ_FRAMEBUFFER);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
      writer.append(pixels, width);
    }
    const fault = takeErrors(gl).find((name) => !SCENE_ERRORS.includes(name));
    if (fault) throw new Error(`WebGL failed with ${fault}`);
    surfaces.deleteAll();
    return readbacks.length > 0 ? { readbacks } : null;
  }

  /** A lost context reads zeros, with no error until the page has returned to its event loop. */
  function assertAlive(): void {
    surfaces.texture({ width: 1, height: 1 }, INITIAL_COLOR);
    const pixel = new Uint8Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    surfaces.deleteAll();
    if (pixel[3] !== INITIAL_COLOR[3]) throw new Error('the WebGL context was lost');
  }

  return (scenes) => {
    const writer = new RunWriter();
    const results = scenes.map((scene) => render(scene, writer));
    assertAlive();
    return { header: { results }, runs: writer.finish() };
  };
}
