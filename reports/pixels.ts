// Planes as RGBA pixels to look at, for the PNG files and the viewer alike.
import { comparePlanes, type Difference } from '../harness/judge/compare.js';
import type { Picture, Plane } from '../spec/picture.js';
import type { Size } from '../spec/scene.js';

/** Far brighter than anything else in a diff, so it stands out whatever colours the reader can tell apart. */
const WRONG = [255, 110, 235, 255];
const OPEN = [50, 75, 120, 255];
const NOT_A_DEPTH = [255, 150, 0, 255];

/** Colour as it is. Depth from black at 0 to white at 1, and orange where it is outside that range or NaN. */
export function visiblePixels(plane: Plane): Uint8Array {
  if (plane.kind === 'color') return plane.data;
  const pixels = new Uint8Array(plane.data.length * 4).fill(255);
  plane.data.forEach((depth, pixel) => {
    if (depth >= 0 && depth <= 1) pixels.fill(Math.round(depth * 255), pixel * 4, pixel * 4 + 3);
    else pixels.set(NOT_A_DEPTH, pixel * 4);
  });
  return pixels;
}

/** The expected picture in dim grey, with its open pixels and the wrong ones marked. */
export function diffPixels(expected: Plane, difference: Difference | undefined): Uint8Array {
  const source = visiblePixels(expected);
  const pixels = new Uint8Array(source.length);
  for (let pixel = 0, at = 0; at < pixels.length; pixel++, at += 4) {
    if (difference?.mask[pixel]) pixels.set(WRONG, at);
    else if (expected.open?.[pixel]) pixels.set(OPEN, at);
    else {
      pixels[at] = pixels[at + 1] = pixels[at + 2] = (2 * source[at]! + 5 * source[at + 1]! + source[at + 2]!) / 26;
      pixels[at + 3] = 255;
    }
  }
  return pixels;
}

type Shape = Size & Pick<Plane, 'name' | 'kind'>;

/** The plane of another picture that can be compared with this one. */
export function counterpart<Other extends Shape>(plane: Shape, others: Other[]): Other | undefined {
  return others.find(
    ({ name, kind, width, height }) =>
      name === plane.name && kind === plane.kind && width === plane.width && height === plane.height,
  );
}

/** A refusal has none. */
export function planesOf<Item>(
  picture: { status: 'rendered'; planes: Item[] } | { status: 'rejected' } | undefined,
): Item[] {
  return picture?.status === 'rendered' ? picture.planes : [];
}

/** The first image that is wrong, or where the fault is not in the pixels, the first of either picture. */
export function planeToShow(expected: Picture, actual: Picture | undefined): Plane | undefined {
  const isWrong = (wanted: Plane): boolean => {
    const got = counterpart(wanted, planesOf(actual));
    return got !== undefined && comparePlanes(wanted, got) !== undefined;
  };
  return planesOf(expected).find(isWrong) ?? planesOf(expected)[0] ?? planesOf(actual)[0];
}
