import type { Adapter } from '../../spec/adapter.js';
import { exceededLimit } from '../../spec/limits.js';
import type { Outcome } from '../../spec/outcome.js';
import { allCommands, type Scene } from '../../spec/scene.js';
import type { NativeOptions } from '../native/options.js';
import { HostBuffer } from './buffer.js';
import type { Capabilities } from './capabilities.js';
import { BufferUsage } from './constants.js';
import { Device } from './device.js';
import { uploadGeometry } from './geometry.js';
import { ImagePool } from './images.js';
import { openInstance } from './instance.js';
import { Pipelines } from './pipelines.js';
import { Recorder } from './recorder.js';
import { prepareStage, readStage } from './stage.js';

const PIPELINES_KEPT = 512;

export function openRenderer(options: NativeOptions): Omit<Adapter, 'name' | 'profiles'> {
  const instance = openInstance(options);
  const device = new Device(instance, options.device);
  const [pipelines, pool] = [new Pipelines(device), new ImagePool(device)];
  const vertices = new HostBuffer(device, BufferUsage.vertex | BufferUsage.index | BufferUsage.indirect);
  const readback = new HostBuffer(device, BufferUsage.transferDst);

  function render(scene: Scene): Outcome {
    const message = beyondDevice(scene, device.capabilities);
    if (message) return { status: 'unsupported', message };
    const messages = instance.messages();
    try {
      const before = device.begin();
      const stage = prepareStage(scene, pool, before);
      const during = new Recorder(device, pipelines, stage, uploadGeometry(scene, vertices)).record(scene.commands);
      const after = device.begin();
      const outcome = readStage(stage, device, pool, readback, after);
      device.execute([before, ...during, after]);
      return outcome();
    } finally {
      device.freeCommandBuffers();
      pool.release();
      // The layer judges a pipeline when it is made, and must do so again for the next scene that has the same fault.
      pipelines.trim(instance.messages() === messages ? PIPELINES_KEPT : 0);
    }
  }

  return {
    ...device.capabilities.declared,
    render,
    close() {
      pool.release(0);
      for (const part of [vertices, readback, pipelines, device, instance]) part.close();
    },
  };
}

/** What the adapter's own objects would need. The scene's values go to the driver whatever they are. */
function beyondDevice(scene: Scene, { declared, indexStage }: Capabilities): string | undefined {
  if (!indexStage && allCommands(scene).some((command) => command.op === 'draw' && command.viewportIndices)) {
    return 'no shader on this device can write the viewport index';
  }
  const limit = exceededLimit(scene, declared.limits, ['viewports', 'viewportSize', 'viewportBounds']);
  return limit && `a target is larger than the device's ${limit}`;
}
