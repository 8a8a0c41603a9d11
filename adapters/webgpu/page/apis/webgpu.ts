import type { Command, Scene } from '../../../../spec/scene.js';
import { openingPasses, passAfter, Refusal, UNCHANGED, type DrawCall, type Pass } from '../plan.js';

/** One call for each command, with nothing checked or changed: validation is the browser's. */
export function planWebgpu(scene: Scene): Pass[] {
  const passes = openingPasses(scene);
  let depthClip = true;
  for (const command of scene.commands) {
    const { calls, target } = passes.at(-1)!;
    switch (command.op) {
      case 'setViewport':
      case 'setScissorRect':
        calls.push(command);
        break;
      case 'setRasterizer':
        depthClip = command.depthClip ?? true;
        break;
      case 'draw':
        calls.push(wholeDraw(command, depthClip));
        break;
      case 'executeBundle':
        calls.push({ op: 'executeBundle', draws: command.commands.map((inner) => wholeDraw(inner, depthClip)) });
        break;
      default:
        passes.push(passAfter(command, target));
        depthClip = true;
    }
  }
  return passes;
}

function wholeDraw(source: Command, depthClip: boolean): DrawCall {
  if (source.op !== 'draw') throw new Refusal('unsupported', `WebGPU has no ${source.op}`);
  if (source.viewportIndices?.some((index) => index !== 0)) {
    throw new Refusal('unsupported', 'WebGPU has one viewport, and no index to select another');
  }
  return {
    op: 'draw',
    source,
    first: 0,
    count: source.vertices.length,
    depthClip,
    remap: UNCHANGED,
    color: source.color,
  };
}
