/// <reference types="@webgpu/types" />
import { messageOf } from '../../../spec/errors.js';
import type { Scene } from '../../../spec/scene.js';
import { LANES, type Message } from '../wire.js';
import { openDevice } from './device.js';
import { createPipelineCache } from './pipelines.js';
import { renderScenes } from './render.js';
import { createResources, type Resources } from './resources.js';

/** Sends a result. Node holds the response back until it has more scenes. */
async function post(lane: number, header: Message['header'], runs: Uint32Array = new Uint32Array()): Promise<Scene[]> {
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerWords = 1 + Math.ceil(text.length / 4);
  const body = new Uint32Array(headerWords + runs.length);
  body[0] = text.length;
  new Uint8Array(body.buffer).set(text, 4);
  body.set(runs, headerWords);
  const response = await fetch(`lane${lane}`, { method: 'POST', body });
  return (await response.json()) as Scene[];
}

async function serveLane(lane: number, resources: Resources, description: string): Promise<never> {
  for (let scenes = await post(lane, { device: description }); ;) {
    const { header, runs } = await renderScenes(resources, scenes);
    scenes = await post(lane, header, runs);
  }
}

async function serve(): Promise<void> {
  const { device, description } = await openDevice();
  void device.lost.then(({ message }) => post(0, { failure: `the WebGPU device was lost: ${message}` }));
  const pipelineFor = createPipelineCache(device);
  await Promise.all(
    Array.from({ length: LANES }, (_, lane) => serveLane(lane, createResources(device, pipelineFor), description)),
  );
}

serve().catch((error) => post(0, { failure: messageOf(error) }));
