// A scene with the backend's answer to it, and how far a model is from that answer.
import { SUB_PIXEL_BITS } from '../../reference/transform.js';
import type { AdapterInfo } from '../../spec/adapter.js';
import { limitsOf } from '../../spec/limits.js';
import { DEPTH_TOLERANCE, type Picture, type Plane } from '../../spec/picture.js';
import { targetsOf, type Scene } from '../../spec/scene.js';
import { compareReadbacks } from '../judge/compare.js';
import { pictureWith, type Fault } from './models/model.js';
import { layoutOf, type Layout } from './sites.js';

/** Further than any two images can be. */
const OTHER_STATUS = 2 ** 30;

const KEPT_PIXELS = 4096;

export class Observation {
  private laidOut?: Layout;
  private kept?: Picture;
  private hasOpenPixels?: boolean;

  /** With no `load`, the backend passed the scene, and the reference stands for its answer. */
  constructor(
    readonly scene: Scene,
    private readonly backend: AdapterInfo,
    private readonly load?: () => Picture,
  ) {}

  get layout(): Layout {
    return (this.laidOut ??= layoutOf(this.scene, limitsOf(this.scene.profile, this.backend.limits)));
  }

  /** A pass has no open pixels marked. */
  actual(): Picture {
    const picture = this.kept ?? this.load?.() ?? pictureWith([], this.layout);
    const { width, height } = this.scene.target;
    if (width * height <= KEPT_PIXELS) this.kept = picture;
    return picture;
  }

  /** What a backend with these faults answers, with the open pixels marked. */
  predicted(faults: readonly Fault[]): Picture {
    return pictureWith(faults, this.layout, this.backend.subPixelBits ?? SUB_PIXEL_BITS);
  }

  /**
   * How many pixels a backend with these faults would get otherwise. Finding the open pixels is the slow part, so a
   * count that is `roughFrom` or more, or too high to be due to them, may include them.
   */
  distance(faults: readonly Fault[], roughFrom = Infinity): number {
    const rough = distanceBetween(pictureWith(faults, this.layout), this.actual());
    const { width, height } = this.scene.target;
    if (rough === 0 || rough >= Math.min(roughFrom, 16 * (width + height))) return rough;
    if (this.hasOpenPixels === undefined) {
      const plain = this.predicted([]);
      this.hasOpenPixels = plain.status === 'rendered' && plain.planes.some(({ open }) => open?.includes(1));
    }
    // A fault that moves things may bring an open edge into view.
    if (!this.hasOpenPixels && faults.every(({ effect, when }) => !effect.plumbing || when.length > 0)) return rough;
    return distanceBetween(this.predicted(faults), this.load ? this.actual() : this.predicted([]));
  }
}

export function distanceBetween(a: Picture, b: Picture): number {
  if (a.status === 'rejected' || b.status === 'rejected') return a.status === b.status ? 0 : OTHER_STATUS;
  let count = compareReadbacks(a.readbacks, b.readbacks) ? 1 : 0;
  a.planes.forEach((plane, at) => forEachWrongPixel(plane, b.planes[at]!, () => count++));
  return count;
}

export function pixelsOf({ data, width, height }: Plane): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, width * height);
}

export function forEachWrongPixel(a: Plane, b: Plane, visit: (pixel: number) => unknown): void {
  const [first, second] = [pixelsOf(a), pixelsOf(b)];
  for (let pixel = 0; pixel < first.length; pixel++) {
    if (first[pixel] === second[pixel] || a.open?.[pixel] || b.open?.[pixel]) continue;
    if (a.kind === 'color' || !(Math.abs(a.data[pixel]! - b.data[pixel]!) <= DEPTH_TOLERANCE)) visit(pixel);
  }
}

/** A scene that is long or large costs more to learn from than it teaches. */
export function isLight(scene: Scene): boolean {
  return scene.commands.length <= 40 && samplesOf(scene) <= 20_000;
}

export function samplesOf(scene: Scene): number {
  return targetsOf(scene).reduce((sum, { width, height }) => sum + width * height, 0) * (scene.target.samples ?? 1);
}

/** Up to `count` items from all over a list. */
export function spread<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)]!);
}
