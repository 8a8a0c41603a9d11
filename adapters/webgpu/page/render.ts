import type { Refused } from '../../../spec/outcome.js';
import { RunWriter } from '../../../spec/runs.js';
import type { Scene } from '../../../spec/scene.js';
import { bytesPerRow, imagesOf, readbackBytes, type Message } from '../../browser/wire.js';
import { plannerOf } from './apis/index.js';
import { encodeJob, type Batch, type Job } from './encode.js';
import { uploadGeometry } from './geometry.js';
import { drawsOf, Refusal } from './plan.js';
import type { Resources } from './resources.js';

const ERROR_KINDS: GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];

/** Renders the scenes with one readback and one wait for the GPU, which in Firefox takes 100 ms. */
export async function renderScenes(resources: Resources, scenes: Scene[]): Promise<Message> {
  const { device } = resources;
  for (const kind of ERROR_KINDS) device.pushErrorScope(kind);

  let size = 0;
  const prepared = scenes.map((scene) => {
    const job = orRefused(() => prepareJob(scene, size, resources));
    if (isJob(job)) size += readbackBytes(scene);
    return job;
  });
  const jobs = prepared.filter(isJob);
  const draws = jobs.flatMap(({ passes }) => drawsOf(passes));
  const geometry = uploadGeometry(device, draws);
  const readback = resources.readbackFor(Math.max(size, 1));
  const batch = { ...resources, geometry, readback };

  const translated = jobs.filter((job) => !isNative(job));
  submit(translated, batch);
  const verdicts = prepared.map(async (job) => (!isJob(job) ? job : isNative(job) ? submitAlone(job, batch) : null));
  const [refusals] = await Promise.all([
    Promise.all(verdicts),
    throwOnError(device),
    readback.mapAsync(GPUMapMode.READ, 0, size),
  ]);

  const rendered = prepared.filter((_, at) => !refusals[at]).filter(isJob);
  const runs = encodeRuns(new Uint32Array(readback.getMappedRange(0, size)), rendered);
  readback.unmap();
  for (const buffer of Object.values(geometry.buffers)) buffer.destroy();
  resources.trim();
  return { header: { results: refusals }, runs };
}

function encodeRuns(readback: Uint32Array, jobs: Job[]): Uint32Array {
  const writer = new RunWriter();
  for (const { scene, offset } of jobs) {
    let start = offset / 4;
    for (const size of imagesOf(scene)) {
      const stride = bytesPerRow(size) / 4;
      writer.append(readback.subarray(start, (start += stride * size.height)), size.width, stride);
    }
  }
  return writer.finish();
}

function isJob(job: Job | Refused): job is Job {
  return 'passes' in job;
}

function isNative({ scene }: Job): boolean {
  return plannerOf(scene.profile).native;
}

function orRefused<T>(work: () => T): T | Refused {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return { status: error.status, message: error.message };
    throw error;
  }
}

/** Makes the scene's pipelines and textures ahead of its calls, so that a fault in them is never taken for a rejection. */
function prepareJob(scene: Scene, offset: number, { device, pipelineFor, attachmentsFor }: Resources): Job {
  const passes = plannerOf(scene.profile).plan(scene);
  for (const draw of drawsOf(passes)) {
    if (!draw.depthClip && !device.features.has('depth-clip-control')) {
      throw new Refusal('unsupported', 'this WebGPU adapter lacks the feature depth-clip-control');
    }
    pipelineFor(scene, draw);
  }
  return { scene, passes, attachments: attachmentsFor(scene), offset };
}

function submit(jobs: Job[], batch: Batch): void {
  const encoder = batch.device.createCommandEncoder();
  for (const job of jobs) encodeJob(encoder, job, batch);
  batch.device.queue.submit([encoder.finish()]);
}

/** An invalid call voids its whole encoder and submit, so a scene that the browser judges shares neither. */
async function submitAlone(job: Job, batch: Batch): Promise<Refused | null> {
  batch.device.pushErrorScope('validation');
  const thrown = orRefused(() => submit([job], batch));
  const error = await batch.device.popErrorScope();
  return thrown ?? (error && { status: 'rejected', message: error.message.trim() });
}

/** Translated calls are all valid, so any error that is left is a fault of the adapter or the device. */
async function throwOnError(device: GPUDevice): Promise<void> {
  const error = (await Promise.all(ERROR_KINDS.map(() => device.popErrorScope()))).find(Boolean);
  if (error) throw new Error(`WebGPU failed: ${error.message}`);
}
