import pixelmatch from 'pixelmatch';
import type { Readback } from '../../spec/outcome.js';
import { DEPTH_TOLERANCE, type Plane } from '../../spec/picture.js';
import type { Rect } from '../../spec/scene.js';

export interface Difference {
  count: number;
  /** The bounding box of the wrong pixels. */
  box: Rect;
  /** One byte a pixel, 1 where it is wrong. */
  mask: Uint8Array;
}

/** Compares two images outside the pixels that `expected` leaves open: colour exactly, depth within its tolerance. */
export function comparePlanes(expected: Plane, actual: Plane): Difference | undefined {
  const { width, height, open } = expected;
  const isWrong =
    expected.kind === 'color' ? colorTest(expected, actual.data as Uint8Array) : depthTest(expected.data, actual.data);
  const mask = new Uint8Array(width * height);
  const box = { left: width, top: height, right: 0, bottom: 0 };
  let count = 0;
  for (let pixel = 0; pixel < mask.length; pixel++) {
    if (open?.[pixel] || !isWrong(pixel)) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    mask[pixel] = 1;
    count++;
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x + 1);
    box.bottom = y + 1;
  }
  return count > 0 ? { count, box, mask } : undefined;
}

function colorTest(
  { data, width, height, open }: Plane & { kind: 'color' },
  actual: Uint8Array,
): (pixel: number) => boolean {
  const marks = new Uint8Array(data.length);
  // The default options forgive small differences and edge pixels, which are the very faults to find.
  pixelmatch(data, actual, marks, width, height, { threshold: 0, includeAA: true, diffMask: true, ignoreMask: open });
  // pixelmatch blends a translucent pixel with a background first, which can make different bytes look alike.
  const bytesDiffer = (at: number): boolean =>
    [0, 1, 2, 3].some((channel) => data[at + channel] !== actual[at + channel]);
  return (pixel) => {
    const alpha = pixel * 4 + 3;
    return marks[alpha] !== 0 || ((data[alpha] !== 255 || actual[alpha] !== 255) && bytesDiffer(pixel * 4));
  };
}

function depthTest(expected: Float32Array, actual: ArrayLike<number>): (pixel: number) => boolean {
  // Written so that NaN is wrong.
  return (pixel) => !(Math.abs(expected[pixel]! - actual[pixel]!) <= DEPTH_TOLERANCE);
}

/** Describes the first value read back that is not the expected one. */
export function compareReadbacks(expected: Readback[] = [], actual: Readback[] = []): string | undefined {
  for (const [at, wanted] of expected.entries()) {
    const difference = firstDifference(wanted, actual[at], '');
    if (difference) return `readState ${at + 1} gave ${difference}`;
  }
  return undefined;
}

function firstDifference(wanted: unknown, got: unknown, path: string): string | undefined {
  if (typeof wanted === 'number') {
    // Viewports are float32, and backends print those with more or fewer digits.
    const same = path.startsWith('viewports') ? Math.fround(wanted) === Math.fround(got as number) : wanted === got;
    return same ? undefined : `${path} = ${JSON.stringify(got)}, not ${wanted}`;
  }
  if (typeof wanted !== 'object')
    return wanted === got ? undefined : `${path} = ${JSON.stringify(got)}, not ${JSON.stringify(wanted)}`;
  for (const [key, value] of Object.entries(wanted as object)) {
    const step = Array.isArray(wanted) ? `[${key}]` : path ? `.${key}` : key;
    const difference = firstDifference(value, (got as Record<string, unknown> | undefined)?.[key], path + step);
    if (difference) return difference;
  }
  return undefined;
}
