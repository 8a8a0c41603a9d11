import { INITIAL_DEPTH, type CommandOf, type Scene } from '../../../spec/scene.js';
import { bytesPerRow } from '../../browser/wire.js';
import { instancesOf, type Geometry } from './geometry.js';
import { COLOR_FORMAT, INSTANCE_FLOATS } from './pipelines.js';
import { Refusal, type DrawCall, type Pass } from './plan.js';
import type { Attachments, Resources } from './resources.js';
import { prepareTransfer } from './transfer.js';

/** A scene that is ready to encode. */
export interface Job {
  scene: Scene;
  passes: Pass[];
  attachments: Attachments;
  /** Where its images start in the readback buffer. */
  offset: number;
}

export interface Batch extends Resources {
  geometry: Geometry;
  readback: GPUBuffer;
}

/** Records a scene's passes, and the copies of its images into the readback buffer. */
export function encodeJob(encoder: GPUCommandEncoder, job: Job, batch: Batch): void {
  const { colors, depth } = job.attachments;
  const transfers = job.passes.map(
    ({ after, target }, at) => after && prepareTransfer(encoder, after, at, colors[target]!, job.attachments, batch),
  );
  job.passes.forEach((pass, at) => {
    transfers[at]?.();
    const passEncoder = encoder.beginRenderPass(describePass(pass, job.attachments, at === 0));
    encodeCalls(passEncoder, pass, job, batch);
    passEncoder.end();
  });

  let { offset } = job;
  for (const { place, width, height } of depth ? [...colors, depth] : colors) {
    const destination = { buffer: batch.readback, offset, bytesPerRow: bytesPerRow({ width, height }) };
    encoder.copyTextureToBuffer(place(), destination, [width, height]);
    offset += destination.bytesPerRow * height;
  }
}

function describePass(pass: Pass, { colors, samples, depth }: Attachments, isFirst: boolean): GPURenderPassDescriptor {
  const { view } = colors[pass.target]!;
  return {
    colorAttachments: [
      {
        view: samples?.view ?? view,
        resolveTarget: samples && view,
        loadOp: pass.clear ? 'clear' : 'load',
        clearValue: pass.clear?.map((byte) => byte / 255),
        storeOp: 'store',
      },
    ],
    depthStencilAttachment: depth && {
      view: depth.view,
      depthLoadOp: isFirst || pass.clearDepth !== undefined ? 'clear' : 'load',
      depthClearValue: pass.clearDepth ?? INITIAL_DEPTH,
      depthStoreOp: 'store',
    },
  };
}

function encodeCalls(encoder: GPURenderPassEncoder, { calls }: Pass, job: Job, batch: Batch): void {
  let draw = drawerOn(encoder, job, batch);
  for (const call of calls) {
    if (call.op === 'draw') {
      draw(call);
    } else if (call.op === 'executeBundle') {
      encoder.executeBundles([recordBundle(call.draws, job, batch)]);
      // A bundle unbinds the pass's pipeline and buffers.
      draw = drawerOn(encoder, job, batch);
    } else {
      setState(encoder, call);
    }
  }
}

/** Returns a function that draws on an encoder with nothing bound, and binds only what changes. */
function drawerOn(encoder: GPURenderPassEncoder | GPURenderBundleEncoder, { scene }: Job, batch: Batch) {
  const { vertices, instances, indices, indirect } = batch.geometry.buffers;
  let bound: GPURenderPipeline | undefined;
  return (draw: DrawCall): void => {
    if (!bound) [vertices, instances].forEach((buffer, slot) => encoder.setVertexBuffer(slot, buffer));
    const pipeline = batch.pipelineFor(scene, draw);
    if (pipeline !== bound) encoder.setPipeline((bound = pipeline));
    const { firstVertex, instance, argumentsAt } = batch.geometry.places.get(draw)!;
    if (draw.source.via === 'indexed') {
      encoder.setIndexBuffer(indices, 'uint32');
      encoder.drawIndexed(draw.count, 1, 0, firstVertex, instance);
    } else if (draw.source.via === 'indirect') {
      // A first instance among the arguments would need an optional feature of the device.
      encoder.setVertexBuffer(1, instances, instance * INSTANCE_FLOATS * 4);
      encoder.drawIndirect(indirect, argumentsAt);
      encoder.setVertexBuffer(1, instances);
    } else {
      encoder.draw(draw.count, instancesOf(draw), firstVertex, instance);
    }
  };
}

function recordBundle(draws: DrawCall[], job: Job, batch: Batch): GPURenderBundle {
  const encoder = batch.device.createRenderBundleEncoder({
    colorFormats: [COLOR_FORMAT],
    depthStencilFormat: job.attachments.depth?.texture.format,
    sampleCount: job.scene.target.samples,
  });
  draws.forEach(drawerOn(encoder, job, batch));
  return encoder.finish();
}

function setState(encoder: GPURenderPassEncoder, call: CommandOf<'setViewport' | 'setScissorRect'>): void {
  try {
    if (call.op === 'setViewport') {
      const { x, y, width, height, minDepth, maxDepth } = call.viewport;
      encoder.setViewport(x, y, width, height, minDepth, maxDepth);
    } else {
      const { left, top, right, bottom } = call.rect;
      encoder.setScissorRect(left, top, right - left, bottom - top);
    }
  } catch (error) {
    // The browser throws this for an argument that does not fit its type, such as a negative scissor edge.
    throw error instanceof TypeError ? new Refusal('rejected', `TypeError: ${error.message}`) : error;
  }
}
