// One value of each class of viewport and of rectangle, around a square of the target that a probe has to itself.
import { wholeOf } from '../../spec/rect.js';
import type { Rect, Size, Viewport } from '../../spec/scene.js';
import type { Idiom } from '../kit/apis/api.js';
import type { Place } from '../kit/places.js';
import type { Random } from '../kit/random.js';
import { rect, viewport } from '../kit/shapes.js';
import type { Probe } from './factors.js';

const SIDE = 16;
/** Cells keep this far from the target's edges, and a viewport that leaves the target does so by as much. */
export const MARGIN = 8;

const RANGES = { full: [0, 1], part: [0.25, 0.75], flat: [0.5, 0.5], reversed: [0.75, 0.25] } as const;

export class Cell {
  /** What a probe's slot holds before it gets its real values. They lie inside every one of those that admits a pixel. */
  readonly decoys: [Place, Place];
  /** What the other slots hold. */
  readonly spares: [Place, Place];

  constructor(
    private readonly x: number,
    private readonly y: number,
    readonly target: Size,
  ) {
    const place = (view: Rect, cut: Rect, near: number): Place => ({
      viewport: viewport(view.left, view.top, view.right - view.left, view.bottom - view.top, near, near + 0.125),
      rect: cut,
    });
    this.decoys = [
      place(this.rect(6, 6, 10, 10), this.rect(7, 6, 9, 12), 0.0625),
      place(this.rect(7, 6, 10, 10), this.rect(7, 7, 9, 12), 0.125),
    ];
    this.spares = [
      place(this.rect(0, 0, 2, 2), this.rect(0, 0, 2, 2), 0.4375),
      place(this.rect(0, 0, 1, 2), this.rect(0, 0, 2, 1), 0.4375),
    ];
  }

  /** From the cell's own pixels to the target's. */
  rect(left: number, top: number, right: number, bottom: number): Rect {
    return rect(this.x + left, this.y + top, this.x + right, this.y + bottom);
  }

  viewportOf(
    { viewport: kind, range, shader }: Pick<Probe, 'viewport' | 'range'> & Partial<Probe>,
    api: Idiom,
    random: Random,
  ): Viewport | undefined {
    const { x, y, target } = this;
    const [near, far] = RANGES[range];
    const sized = (...area: [number, number, number, number]): Viewport => viewport(...area, near, far);
    switch (kind) {
      case 'inside':
        return sized(x + 2, y + 2, 12, 12);
      case 'whole':
        return sized(0, 0, target.width, target.height);
      case 'before':
        return sized(-MARGIN, -MARGIN, x + 14 + MARGIN, y + 14 + MARGIN);
      case 'beyond':
        return sized(x + 2, y + 2, target.width + MARGIN - x - 2, target.height + MARGIN - y - 2);
      case 'fractional':
        return sized(x + 2.25, y + 2.25, 11.5, 11.5);
      case 'flipped':
        return sized(x + 2, y + 14, 12, -12);
      case 'off':
        return random.pick([sized(target.width, y + 2, 12, 12), sized(x + 2, target.height + 4, 12, 12)]);
      case 'empty':
        if (random.pick(api.emptySizes) === 'height') return sized(x + 2, y + 8, 12, 0);
        // The depth that a shader writes must lie in the range.
        return range === 'flat' && shader !== 'depth' ? viewport(0, 0, 0, 0, 0, 0) : sized(x + 8, y + 2, 0, 12);
      case 'unset':
        return undefined;
    }
  }

  rectOf({ rect: kind, viewport: beside }: Probe, random: Random): Rect | undefined {
    const { width, height } = this.target;
    switch (kind) {
      case 'within':
        return this.rect(4, 5, 12, 11);
      case 'across':
        return random.pick([this.rect(0, 5, 10, 16), this.rect(5, 0, 16, 10)]);
      case 'around':
        if (beside === 'before') return { ...this.rect(1, 1, 15, 15), left: 0, top: 0 };
        return beside === 'beyond'
          ? { ...this.rect(1, 1, 15, 15), right: width, bottom: height }
          : this.rect(1, 1, 15, 15);
      case 'apart':
        // Any rectangle is apart from a viewport that has no pixels.
        if (['off', 'empty', 'unset'].includes(beside)) return this.rect(4, 5, 12, 11);
        return beside === 'beyond' ? this.rect(0, 0, 1, 16) : this.rect(15, 0, 16, 16);
      case 'whole':
        return wholeOf(this.target);
      case 'negative':
        return { ...this.rect(0, 0, 10, 11), left: -5, top: -3 };
      case 'oversize':
        return { ...this.rect(5, 4, 0, 0), right: width + 1, bottom: height + 100 };
      case 'empty':
        return random.pick([rect(0, 0, 0, 0), this.rect(6, 5, 6, 11), this.rect(4, 8, 12, 8)]);
      case 'unset':
        return undefined;
    }
  }
}

export function cellCount({ width, height }: Size): number {
  return across(width) * across(height);
}

/** `count` cells, spread evenly from the target's last one back to its first. */
export function cellsOf(target: Size, count: number): Cell[] {
  const [columns, last] = [across(target.width), cellCount(target) - 1];
  return Array.from({ length: count }, (_, at) => {
    const number = last - Math.floor((at * last) / Math.max(1, count - 1));
    return new Cell(MARGIN + (number % columns) * SIDE, MARGIN + Math.floor(number / columns) * SIDE, target);
  });
}

function across(pixels: number): number {
  return Math.floor((pixels - 2 * MARGIN) / SIDE);
}
