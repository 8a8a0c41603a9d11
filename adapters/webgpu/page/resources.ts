import { hasFeature, targetsOf, type Scene, type Size, type Target } from '../../../spec/scene.js';
import { COLOR_FORMAT, DEPTH_FORMAT, type PipelineCache } from './pipelines.js';

/** One level and layer of a texture. */
export interface Surface extends Size {
  texture: GPUTexture;
  view: GPUTextureView;
  /** A place in it, to copy from or to. */
  place: (x?: number, y?: number) => GPUTexelCopyTextureInfo;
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
  /** The surface that has this role at this size. */
  surface: (role: string, target: Target, format: GPUTextureFormat, sampleCount?: number) => Surface;
  /** One that nothing has written. It lasts until `trim`. */
  freshSurface: (size: Size, format: GPUTextureFormat) => Surface;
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

  const fresh: Surface[] = [];

  function create({ width, height, level = 0, layer = 0 }: Target, format: GPUTextureFormat, sampleCount = 1): Surface {
    const usage =
      GPUTextureUsage.RENDER_ATTACHMENT | (sampleCount === 1 ? GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST : 0);
    const size = [width << level, height << level, layer + 1];
    const texture = device.createTexture({ size, mipLevelCount: level + 1, format, sampleCount, usage });
    const view = texture.createView({ dimension: '2d', baseMipLevel: level, baseArrayLayer: layer });
    return {
      width,
      height,
      texture,
      view,
      place: (x = 0, y = 0) => ({ texture, mipLevel: level, origin: [x, y, layer] }),
    };
  }

  function surface(role: string, target: Target, format: GPUTextureFormat, sampleCount = 1): Surface {
    const { width, height, level = 0, layer = 0 } = target;
    const key = `${role} ${width}x${height} ${level} ${layer}`;
    let found = surfaces.get(key);
    if (!found) {
      surfaces.set(key, (found = create(target, format, sampleCount)));
      bytes += width * height * sampleCount * 4 ** (level + 1) * (layer + 1);
    }
    return found;
  }

  return {
    device,
    pipelineFor,
    surface,
    freshSurface: (size, format) => fresh[fresh.push(create(size, format)) - 1]!,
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
      for (const { texture } of fresh.splice(0)) texture.destroy();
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
