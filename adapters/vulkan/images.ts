// Images, the commands that work on them outside a pass, and a pool that keeps them from scene to scene.
import type { Color, Rect, Target } from '../../spec/scene.js';
import { wholeOf } from '../../spec/rect.js';
import {
  Access,
  Aspect,
  FILTER_NEAREST,
  Format,
  IMAGE_2D,
  ImageUsage,
  Layout,
  Memory,
  QUEUE_FAMILY_IGNORED,
  STAGE_ALL_COMMANDS,
} from './constants.js';
import type { Device } from './device.js';
import { struct, type Handle } from './structs.js';
import { toClearValue, toRect2D } from './values.js';

export interface ImageKind extends Target {
  depth?: boolean;
}

/** One level of one layer of a VkImage. Commands must be recorded in the order in which they will execute. */
export class Image {
  readonly view: Handle;
  private readonly handle: Handle;
  private readonly memory: Handle;
  private readonly range: object;
  private readonly layers: object;
  private layout: number = Layout.undefined;

  constructor(
    private readonly device: Device,
    readonly kind: ImageKind,
  ) {
    const { width, height, level = 0, layer = 0, samples = 1, depth, storage } = kind;
    const [format, aspectMask] = depth ? [Format.depth32, Aspect.depth] : [Format.rgba8, Aspect.color];
    this.range = { aspectMask, baseMipLevel: level, levelCount: 1, baseArrayLayer: layer, layerCount: 1 };
    this.layers = { aspectMask, mipLevel: level, baseArrayLayer: layer, layerCount: 1 };
    this.handle = device.create('Image', {
      imageType: IMAGE_2D,
      format,
      extent: { width: width << level, height: height << level, depth: 1 },
      mipLevels: level + 1,
      arrayLayers: layer + 1,
      samples,
      usage: ImageUsage.transfer | (storage ? ImageUsage.storage : depth ? ImageUsage.depth : ImageUsage.color),
    });
    this.memory = device.back('Image', this.handle, [Memory.deviceLocal, 0]);
    this.view = device.create('ImageView', {
      image: this.handle,
      viewType: IMAGE_2D,
      format,
      subresourceRange: this.range,
    });
  }

  /** A barrier after all earlier work, into this layout. */
  enter(buffer: Handle, layout: number): void {
    const barrier = struct('VkImageMemoryBarrier', {
      srcAccessMask: Access.memoryWrite,
      dstAccessMask: Access.memoryRead | Access.memoryWrite,
      oldLayout: this.layout,
      newLayout: layout,
      srcQueueFamilyIndex: QUEUE_FAMILY_IGNORED,
      dstQueueFamilyIndex: QUEUE_FAMILY_IGNORED,
      image: this.handle,
      subresourceRange: this.range,
    });
    this.device.vk.vkCmdPipelineBarrier(
      buffer,
      STAGE_ALL_COMMANDS,
      STAGE_ALL_COMMANDS,
      0,
      0,
      null,
      0,
      null,
      1,
      barrier,
    );
    this.layout = layout;
  }

  /** Says that what it holds is no longer needed. */
  forget(): void {
    this.layout = Layout.undefined;
  }

  fill(buffer: Handle, value: Color | number): void {
    const { vk } = this.device;
    this.enter(buffer, Layout.transferDst);
    const clear = this.kind.depth ? vk.vkCmdClearDepthStencilImage : vk.vkCmdClearColorImage;
    clear(buffer, this.handle, this.layout, toClearValue(value), 1, this.range);
  }

  /** Writes the whole of `source` to a rectangle of this image. */
  receive(buffer: Handle, by: 'copy' | 'blit' | 'resolve', source: Image, rect: Rect = wholeOf(this.kind)): void {
    const { vk } = this.device;
    source.enter(buffer, Layout.transferSrc);
    this.enter(buffer, Layout.transferDst);
    const images = [buffer, source.handle, source.layout, this.handle, this.layout, 1];
    const subresources = { srcSubresource: source.layers, dstSubresource: this.layers };
    if (by === 'blit') {
      const corners = ({ left, top, right, bottom }: Rect): object[] => [
        { x: left, y: top, z: 0 },
        { x: right, y: bottom, z: 1 },
      ];
      const region = { ...subresources, srcOffsets: corners(wholeOf(source.kind)), dstOffsets: corners(rect) };
      vk.vkCmdBlitImage(...images, region, FILTER_NEAREST);
    } else {
      const { offset, extent } = toRect2D(rect);
      const region = { ...subresources, dstOffset: offset, extent: { ...extent, depth: 1 } };
      (by === 'copy' ? vk.vkCmdCopyImage : vk.vkCmdResolveImage)(...images, region);
    }
  }

  copyOut(buffer: Handle, destination: Handle, bufferOffset: number): void {
    const { width, height } = this.kind;
    this.enter(buffer, Layout.transferSrc);
    const region = { bufferOffset, imageSubresource: this.layers, imageExtent: { width, height, depth: 1 } };
    this.device.vk.vkCmdCopyImageToBuffer(buffer, this.handle, this.layout, destination, 1, region);
  }

  destroy(): void {
    const { device } = this;
    device.destroy('ImageView', this.view);
    device.destroy('Image', this.handle);
    device.vk.vkFreeMemory(device.handle, this.memory, null);
  }
}

const MOST_KEPT = 64;
const LARGEST_KEPT_PIXELS = 1 << 20;

export class ImagePool {
  private free: Image[] = [];
  private taken: Image[] = [];

  constructor(private readonly device: Device) {}

  /** An image with undefined contents, which is the caller's until `release`. */
  take(kind: ImageKind): Image {
    const at = this.free.findIndex((image) => isSame(image.kind, kind));
    const image = at < 0 ? new Image(this.device, kind) : this.free.splice(at, 1)[0]!;
    image.forget();
    this.taken.push(image);
    return image;
  }

  /** Takes every image back, and keeps the latest small ones. */
  release(most = MOST_KEPT): void {
    const images = [...this.taken.splice(0), ...this.free.splice(0)];
    for (const image of images) {
      const { width, height, level = 0 } = image.kind;
      if (this.free.length < most && width * height * 4 ** level <= LARGEST_KEPT_PIXELS) this.free.push(image);
      else image.destroy();
    }
  }
}

function isSame(a: ImageKind, b: ImageKind): boolean {
  return (['width', 'height', 'level', 'layer', 'samples', 'storage', 'depth'] as const).every(
    (key) => a[key] === b[key],
  );
}
