// One call for each command, with nothing checked or changed.
import type { Readback } from '../../../spec/outcome.js';
import { hasFeature, type Command, type Draw, type Scene } from '../../../spec/scene.js';
import type { Context } from './context.js';
import type { Programs } from './programs.js';
import type { Surface, Surfaces, TextureSurface } from './surfaces.js';

/** What is made for a scene before its first command. */
export interface Stage extends Context {
  programs: Programs;
  surfaces: Surfaces;
  targets: Surface[];
  transfers: Map<Command, (to: TextureSurface) => void>;
}

const ERRORS = [
  'NO_ERROR',
  'INVALID_ENUM',
  'INVALID_VALUE',
  'INVALID_OPERATION',
  'INVALID_FRAMEBUFFER_OPERATION',
  'OUT_OF_MEMORY',
  'CONTEXT_LOST_WEBGL',
] as const;
const MODES = {
  list: 'TRIANGLES',
  'triangle-strip': 'TRIANGLE_STRIP',
  'line-list': 'LINES',
  'point-list': 'POINTS',
} as const;

/** The names of the errors that are pending, which it clears. */
export function takeErrors(gl: WebGL2RenderingContext): string[] {
  const names = [];
  for (let code = gl.getError(); code !== gl.NO_ERROR && names.length < ERRORS.length; code = gl.getError()) {
    names.push(ERRORS.find((name) => gl[name] === code) ?? String(code));
  }
  return names;
}

function readState(gl: WebGL2RenderingContext): Readback {
  const [error = 'NO_ERROR'] = takeErrors(gl);
  type Four = [number, number, number, number];
  const [x, y, width, height] = gl.getParameter(gl.VIEWPORT) as Four;
  const [minDepth, maxDepth] = gl.getParameter(gl.DEPTH_RANGE) as Four;
  const [left, top, across, down] = gl.getParameter(gl.SCISSOR_BOX) as Four;
  return {
    viewportCount: 1,
    viewports: [{ x, y, width, height, minDepth, maxDepth }],
    rectCount: 1,
    rects: [{ left, top, right: left + across, bottom: top + down }],
    scissorEnables: [gl.isEnabled(gl.SCISSOR_TEST)],
    error,
  };
}

/** The scene's vertices must be in the bound array buffer, in order, and the element buffer must count up from 0. */
export function play(scene: Scene, stage: Stage): Readback[] {
  const { gl, clipControl, depthClamp, programs, targets } = stage;
  const readbacks: Readback[] = [];
  const toggle = (capability: GLenum, on: boolean): void => (on ? gl.enable(capability) : gl.disable(capability));
  let target = targets[0]!;
  let owner = target;
  let program: WebGLProgram | undefined;
  let first = 0;

  function draw({ vertices: { length }, color, topology, depth, shade, via }: Draw): void {
    const wanted = programs[depth !== undefined ? 'depth' : shade ? 'position' : 'flat'];
    if (wanted.program !== program) gl.useProgram((program = wanted.program));
    gl.uniform4f(wanted.color, color[0] / 255, color[1] / 255, color[2] / 255, color[3] / 255);
    if (depth !== undefined) gl.uniform1f(wanted.depth, depth);
    const mode = gl[MODES[topology ?? 'list']];
    if (via === 'indexed') gl.drawElements(mode, length, gl.UNSIGNED_INT, first * 4);
    else if (via === 'instanced') gl.drawArraysInstanced(mode, first, length, 2);
    else gl.drawArrays(mode, first, length);
    first += length;
  }

  for (const command of scene.commands) {
    switch (command.op) {
      case 'setViewport': {
        const { x, y, width, height, minDepth, maxDepth } = command.viewport;
        gl.viewport(x, y, width, height);
        gl.depthRange(minDepth, maxDepth);
        break;
      }
      case 'setScissorRect': {
        const { left, top, right, bottom } = command.rect;
        gl.scissor(left, top, right - left, bottom - top);
        break;
      }
      case 'setRasterizer':
        toggle(gl.SCISSOR_TEST, command.scissorEnable ?? false);
        if (hasFeature(scene, 'depth-clamp')) toggle(depthClamp!.DEPTH_CLAMP_EXT, command.depthClip === false);
        break;
      case 'setClipControl':
        clipControl!.clipControlEXT(
          clipControl![command.origin === 'lower-left' ? 'LOWER_LEFT_EXT' : 'UPPER_LEFT_EXT'],
          clipControl![command.depth === 'zero-to-one' ? 'ZERO_TO_ONE_EXT' : 'NEGATIVE_ONE_TO_ONE_EXT'],
        );
        break;
      case 'setTarget':
        target = targets[command.index]!;
        if (command.attach) target.attach(gl.DRAW_FRAMEBUFFER);
        else {
          // An earlier change of attachment may have left another target in this framebuffer.
          if (hasFeature(scene, 'attachments')) owner.attach(gl.DRAW_FRAMEBUFFER);
          gl.bindFramebuffer(gl.FRAMEBUFFER, (owner = target).framebuffer);
        }
        break;
      case 'clear': {
        const [red, green, blue, alpha] = command.color;
        gl.clearColor(red / 255, green / 255, blue / 255, alpha / 255);
        gl.clear(gl.COLOR_BUFFER_BIT);
        break;
      }
      case 'clearDepth':
        gl.clearDepth(command.depth);
        gl.clear(gl.DEPTH_BUFFER_BIT);
        break;
      case 'transfer':
        stage.transfers.get(command)!(target as TextureSurface);
        break;
      case 'copyFresh':
        stage.surfaces.texture({ width: target.width, height: target.height });
        (target as TextureSurface).copyInto(0, 0, target);
        break;
      case 'readState':
        readbacks.push(readState(gl));
        break;
      case 'draw':
        draw(command);
        break;
      default:
        throw new Error(`WebGL has no ${command.op}`);
    }
  }
  return readbacks;
}
