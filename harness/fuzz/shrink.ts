// Takes parts out of a scene for as long as it still shows a fault.
import type { Command, Scene } from '../../spec/scene.js';
import { isDefined } from './scenes.js';

/**
 * fast-check simplifies the values, but keeps the shape that its generators give. This goes on from there, until no
 * single command, slot, triangle or feature can be left out.
 */
export async function removeParts(start: Scene, stillFails: (scene: Scene) => Promise<boolean>): Promise<Scene> {
  for (const smaller of withOnePartLess(start)) {
    if (isDefined(smaller) && (await stillFails(smaller))) return removeParts(smaller, stillFails);
  }
  return start;
}

function* withOnePartLess(scene: Scene): Generator<Scene> {
  const { commands, features } = scene;
  for (const at of commands.keys()) yield { ...scene, commands: commands.toSpliced(at, 1) };
  for (const [at, command] of commands.entries()) {
    for (const smaller of smallerCommands(command)) yield { ...scene, commands: commands.with(at, smaller) };
  }
  const needsDepth = commands.some((command) => command.op === 'setRasterizer' && command.depthClip === false);
  if (features?.length && !needsDepth) yield { ...scene, features: [] };
}

function* smallerCommands(command: Command): Generator<Command> {
  if (command.op === 'setViewports') {
    for (const at of command.viewports.keys()) yield { ...command, viewports: command.viewports.toSpliced(at, 1) };
  } else if (command.op === 'setScissorRects') {
    for (const at of command.rects.keys()) yield { ...command, rects: command.rects.toSpliced(at, 1) };
  } else if (command.op === 'draw') {
    const { vertices, viewportIndices } = command;
    if (viewportIndices) yield { ...command, viewportIndices: undefined };
    for (let at = 0; vertices.length > 3 && at < vertices.length; at += 3) {
      yield { ...command, vertices: vertices.toSpliced(at, 3), viewportIndices: viewportIndices?.toSpliced(at, 3) };
    }
  }
}
