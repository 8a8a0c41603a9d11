// What can be unusual about one viewport or one scissor rectangle.
import type { Rect, Size, Viewport } from '../../../spec/scene.js';
import { AXES } from '../parts.js';
import { forEach, type Tests } from './trait.js';

export interface Placed<Entry> {
  entry: Entry;
  size: Size;
}

const { isInteger } = Number;
const { abs, max, min } = Math;

/** The test for either axis, and then for each. */
function along<Entry>(
  either: string,
  each: (axis: (typeof AXES)[number]) => string,
  test: (placed: Placed<Entry>, axis: (typeof AXES)[number]) => boolean,
): Tests<Placed<Entry>> {
  return {
    [either]: (placed) => test(placed, AXES[0]) || test(placed, AXES[1]),
    ...forEach(AXES, (axis) => ({ [each(axis)]: (placed: Placed<Entry>) => test(placed, axis) })),
  };
}

const reach = ({ x, y, width, height }: Viewport): number => max(abs(x), abs(y), abs(x + width), abs(y + height));

export const VIEWPORT_TESTS: Tests<Placed<Viewport>> = {
  'is not the whole target @viewport-transform': ({ entry: { x, y, width, height }, size }) =>
    x !== 0 || y !== 0 || width !== size.width || height !== size.height,
  'is as large as the target': ({ entry, size }) => entry.width === size.width && entry.height === size.height,
  'is fractional @fractional-viewport': ({ entry: { x, y, width, height } }) =>
    !(isInteger(x) && isInteger(y) && isInteger(width) && isInteger(height)),
  'leaves the target @viewport-off-target': ({ entry: { x, y, width, height }, size }) =>
    x < 0 || y < 0 || x + width > size.width || y + height > size.height,
  ...along<Viewport>(
    'does not start at the origin @viewport-transform',
    ({ origin }) => `has a non-zero ${origin} @viewport-transform`,
    ({ entry }, { origin }) => entry[origin] !== 0,
  ),
  ...along<Viewport>(
    'has a negative origin @viewport-off-target',
    ({ origin }) => `has a negative ${origin} @viewport-off-target`,
    ({ entry }, { origin }) => entry[origin] < 0,
  ),
  ...along<Viewport>(
    'ends beyond the target @viewport-off-target',
    ({ far }) => `has its ${far} edge beyond the target @viewport-off-target`,
    ({ entry, size: target }, { origin, size }) => entry[origin] + entry[size] > target[size],
  ),
  ...along<Viewport>(
    'has a fractional origin @fractional-viewport',
    ({ origin }) => `has a fractional ${origin} @fractional-viewport`,
    ({ entry }, { origin }) => !isInteger(entry[origin]),
  ),
  ...along<Viewport>(
    'has a fractional size @fractional-viewport',
    ({ size }) => `has a fractional ${size} @fractional-viewport`,
    ({ entry }, { size }) => !isInteger(entry[size]),
  ),
  ...along<Viewport>(
    'ends inside a pixel @implicit-scissor',
    ({ far }) => `has a fractional ${far} edge @implicit-scissor`,
    ({ entry }, { origin, size }) => !isInteger(entry[origin] + entry[size]),
  ),
  ...along<Viewport>(
    'is empty @empty-viewport',
    ({ size }) => `has a ${size} of 0 @empty-viewport`,
    ({ entry }, { size }) => entry[size] === 0,
  ),
  ...along<Viewport>(
    'has a negative size',
    ({ size }) => `has a negative ${size}`,
    ({ entry }, { size }) => entry[size] < 0,
  ),
  ...forEach(AXES, ({ origin, size }) => ({
    [`~has an odd ${size}`]: ({ entry }: Placed<Viewport>) => entry[size] % 2 === 1,
    [`~has an odd ${origin}`]: ({ entry }: Placed<Viewport>) => abs(entry[origin] % 2) === 1,
    [`has a ${size} of at most 1`]: ({ entry }: Placed<Viewport>) => entry[size] > 0 && entry[size] <= 1,
  })),
  ...forEach([256, 2048, 8192, 16383], (limit) => ({
    [`has an edge ${limit} or more from the origin @viewport-bounds`]: ({ entry }: Placed<Viewport>) =>
      reach(entry) >= limit,
  })),
  'has a depth range other than 0 to 1 @depth-range': ({ entry }) => entry.minDepth !== 0 || entry.maxDepth !== 1,
  'has a minDepth other than 0 @depth-range': ({ entry }) => entry.minDepth !== 0,
  'has a maxDepth other than 1 @depth-range': ({ entry }) => entry.maxDepth !== 1,
  'has a depth range with equal ends @depth-range': ({ entry }) => entry.minDepth === entry.maxDepth,
  'has a reversed depth range @reversed-depth': ({ entry }) => entry.minDepth > entry.maxDepth,
  'has a depth range that leaves 0 to 1': ({ entry: { minDepth, maxDepth } }) =>
    min(minDepth, maxDepth) < 0 || max(minDepth, maxDepth) > 1,
};

export const RECT_TESTS: Tests<Placed<Rect>> = {
  'covers the target': ({ entry: { left, top, right, bottom }, size }) =>
    left <= 0 && top <= 0 && right >= size.width && bottom >= size.height,
  'leaves the target @oversize-scissor': ({ entry: { left, top, right, bottom }, size }) =>
    left < 0 || top < 0 || right > size.width || bottom > size.height,
  'starts at the origin': ({ entry }) => entry.left === 0 && entry.top === 0,
  ...along<Rect>(
    'has a negative edge @negative-scissor',
    ({ near }) => `has a negative ${near} edge @negative-scissor`,
    ({ entry }, { near }) => entry[near] < 0,
  ),
  ...along<Rect>(
    'ends beyond the target @oversize-scissor',
    ({ far }) => `has its ${far} edge beyond the target @oversize-scissor`,
    ({ entry, size: target }, { far, size }) => entry[far] > target[size],
  ),
  ...along<Rect>(
    'lies off the target @oversize-scissor',
    ({ origin }) => `lies off the target in ${origin} @oversize-scissor`,
    ({ entry, size: target }, { near, far, size }) => entry[near] >= target[size] || entry[far] < 0,
  ),
  ...along<Rect>(
    'is empty @empty-scissor',
    ({ size }) => `has a ${size} of 0 @empty-scissor`,
    ({ entry }, { near, far }) => entry[near] === entry[far],
  ),
  'has a negative size': ({ entry }) => entry.right < entry.left || entry.bottom < entry.top,
  'has a size that overflows 32 bits @oversize-scissor': ({ entry }) =>
    max(entry.right - entry.left, entry.bottom - entry.top) >= 2 ** 31,
  ...forEach(AXES, ({ near, far, size }) => ({
    [`~has a ${near} edge above 0`]: ({ entry }: Placed<Rect>) => entry[near] > 0,
    [`~has an odd ${near} edge`]: ({ entry }: Placed<Rect>) => entry[near] % 2 !== 0,
    [`~has an odd ${far} edge`]: ({ entry }: Placed<Rect>) => entry[far] % 2 !== 0,
    [`has a ${size} of 1`]: ({ entry }: Placed<Rect>) => entry[far] - entry[near] === 1,
    [`~reaches the target's ${far} edge`]: ({ entry, size: target }: Placed<Rect>) => entry[far] >= target[size],
  })),
  ...forEach([256, 2048, 32768, 65536, 2 ** 23], (limit) => ({
    [`has an edge ${limit} or more from the origin @oversize-scissor`]: ({ entry }: Placed<Rect>) =>
      max(abs(entry.left), abs(entry.top), abs(entry.right), abs(entry.bottom)) >= limit,
  })),
};
