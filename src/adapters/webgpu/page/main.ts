/// <reference types="@webgpu/types" />
import { messageOf } from '../../../spec/errors.js';
import type { Scene } from '../../../spec/scene.js';
import type { Message } from '../wire.js';
import { openDevice } from './device.js';
import { renderScenes } from './render.js';
import { createResources } from './resources.js';

/** Sends a result. Node holds the response back until it has more scenes. */
async function post(header: Message['header'], runs: Uint32Array = new Uint32Array()): Promise<Scene[]> {
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerWords = 1 + Math.ceil(text.length / 4);
  const body = new Uint32Array(headerWords + runs.length);
  body[0] = text.length;
  new Uint8Array(body.buffer).set(text, 4);
  body.set(runs, headerWords);
  const response = await fetch('next', { method: 'POST', body });
  return (await response.json()) as Scene[];
}

async function serve(): Promise<never> {
  const { device, description } = await openDevice();
  void device.lost.then(({ message }) => post({ failure: `the WebGPU device was lost: ${message}` }));
  const resources = createResources(device);
  for (let scenes = await post({ device: description }); ;) {
    const { header, runs } = await renderScenes(resources, scenes);
    scenes = await post(header, runs);
  }
}

serve().catch((error) => post({ failure: messageOf(error) }));
