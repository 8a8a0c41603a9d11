import { hasFeature, targetsOf, type Scene, type Size } from '../../../spec/scene.js';
import { COLOR_FORMAT, DEPTH_FORMAT, type PipelineCache } from './pipelines.js';

export interface Surface {
  texture: GPUTexture;
  view: GPUTextureView;
}

export interface Attachments {
  /** One for each target. */
  colors: Surface[];
  /** What is drawn to in a multisampled scene; it resolves to the target's colour. */
  samples?: Surface;
  depth?: Surface;
}

/** What a lane keeps from one batch to the next. */
export interface Resources {
  device: GPUDevice;
  pipelineFor: PipelineCache;
  /** Scenes of one size share textures: each is copied out before the next one clears them. */
  attachmentsFor: (scene: Scene) => Attachments;
  /** A buffer of at least this size. It may still hold an earlier batch's pixels. */
  readbackFor: (size: number) => GPUBuffer;
  /** Call between batches, to bound the memory that is kept. */
  trim: () => void;
}

const KEPT_BYTES = 32 * 2 ** 20;
const KEPT_TEXTURES = 256;
const READBACK_STEP = 2 * 2 ** 20;

export function createResources(device: GPUDevice, pipelineFor: PipelineCache): Resources {
  const surfaces = new Map<string, Surface>();
  let bytes = 0;
  let readback: GPUBuffer | undefined;

  function surface(role: string, { width, height }: Size, format: GPUTextureFormat, sampleCount = 1): Surface {
    const key = `${role} ${width}x${height}`;
    let found = surfaces.get(key);
    if (!found) {
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | (sampleCount === 1 ? GPUTextureUsage.COPY_SRC : 0);
      const texture = device.createTexture({ size: [width, height], format, sampleCount, usage });
      surfaces.set(key, (found = { texture, view: texture.createView() }));
      bytes += width * height * sampleCount * 4;
    }
    return found;
  }

  return {
    device,
    pipelineFor,
    attachmentsFor: (scene) => ({
      colors: targetsOf(scene).map((size, at) => surface(`color ${at}`, size, COLOR_FORMAT)),
      samples: scene.target.samples && surface('samples', scene.target, COLOR_FORMAT, scene.target.samples),
      depth: hasFeature(scene, 'depth') ? surface('depth', scene.target, DEPTH_FORMAT) : undefined,
    }),
    readbackFor(size) {
      if (readback && readback.size >= size) return readback;
      readback?.destroy();
      const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
      return (readback = device.createBuffer({ size: Math.ceil(size / READBACK_STEP) * READBACK_STEP, usage }));
    },
    trim() {
      if (readback && readback.size > KEPT_BYTES) {
        readback.destroy();
        readback = undefined;
      }
      if (bytes <= KEPT_BYTES && surfaces.size <= KEPT_TEXTURES) return;
      for (const { texture } of surfaces.values()) texture.destroy();
      surfaces.clear();
      bytes = 0;
    },
  };
}
