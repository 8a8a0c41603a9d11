// What a scene's commands work on. It is filled before them and read after them, in command buffers of its own.
import type { Rendered } from '../../spec/outcome.js';
import { wholeOf } from '../../spec/rect.js';
import {
  hasFeature,
  INITIAL_COLOR,
  INITIAL_DEPTH,
  targetsOf,
  type Color,
  type Command,
  type Scene,
} from '../../spec/scene.js';
import type { HostBuffer } from './buffer.js';
import { Access, STAGE_ALL_COMMANDS, STAGE_HOST } from './constants.js';
import type { Device } from './device.js';
import type { Image, ImageKind, ImagePool } from './images.js';
import type { Attachments } from './pipelines.js';
import { struct, type Handle } from './structs.js';
import { toRect2D } from './values.js';

export interface Stage {
  attachments: Attachments;
  targets: Image[];
  depth?: Image;
  /** The source of each `transfer`. */
  sources: Map<Command, Image>;
}

export function prepareStage(scene: Scene, pool: ImagePool, buffer: Handle): Stage {
  const filled = (kind: ImageKind, value: Color | number): Image => {
    const image = pool.take(kind);
    image.fill(buffer, value);
    return image;
  };
  const { width, height, samples = 1, storage } = scene.target;
  const depth = hasFeature(scene, 'depth') ? filled({ width, height, depth: true }, INITIAL_DEPTH) : undefined;
  const targets = targetsOf(scene).map((target) => filled(target, INITIAL_COLOR));

  const sources = new Map<Command, Image>();
  const shared = new Map<string, Image>();
  let target = targets[0]!;
  for (const command of scene.commands) {
    if (command.op === 'setTarget') target = targets[command.index]!;
    if (command.op !== 'transfer') continue;
    const { extent } = toRect2D(command.rect ?? wholeOf(target.kind));
    const kind: ImageKind =
      command.by === 'blit' ? { width: 2, height: 2 } : command.by === 'resolve' ? { ...extent, samples: 4 } : extent;
    const key = JSON.stringify([kind, command.color]);
    if (!shared.has(key)) shared.set(key, filled(kind, command.color));
    sources.set(command, shared.get(key)!);
  }
  return { attachments: { color: !storage, depth: depth !== undefined, samples }, targets, depth, sources };
}

/** Records the copies out of the targets. Once they have executed, the function that it returns gives the outcome. */
export function readStage(
  { targets, depth }: Stage,
  device: Device,
  pool: ImagePool,
  readback: HostBuffer,
  buffer: Handle,
): () => Rendered {
  const resolved = targets.map((target) => {
    const { width, height, samples } = target.kind;
    if (!samples) return target;
    const image = pool.take({ width, height });
    image.receive(buffer, 'resolve', target);
    return image;
  });
  const images = depth ? [...resolved, depth] : resolved;
  const starts = [0];
  for (const { kind } of images) starts.push(starts.at(-1)! + kind.width * kind.height * 4);
  const bytes = readback.reserve(starts.at(-1)!);
  images.forEach((image, at) => image.copyOut(buffer, readback.handle, starts[at]!));
  const barrier = struct('VkMemoryBarrier', { srcAccessMask: Access.memoryWrite, dstAccessMask: Access.hostRead });
  device.vk.vkCmdPipelineBarrier(buffer, STAGE_ALL_COMMANDS, STAGE_HOST, 0, 1, barrier, 0, null, 0, null);

  return () => {
    const pixels = images.map((_, at) => new Uint8Array(bytes.subarray(starts[at], starts[at + 1])));
    const depths = depth && new Float32Array(pixels.pop()!.buffer);
    const [color, ...extraColors] = pixels;
    return {
      status: 'rendered',
      color: color!,
      depth: depths,
      extraColors: extraColors.length > 0 ? extraColors : undefined,
    };
  };
}
