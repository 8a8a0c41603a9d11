import type { Color } from '../../spec/scene.js';

/** The first colours differ in brightness as well as hue, and none survives a swap of red and blue. */
const FIRST: Color[] = [
  [70, 160, 240, 255],
  [245, 170, 30, 255],
  [240, 240, 215, 255],
  [170, 70, 190, 255],
  [20, 150, 120, 255],
  [250, 235, 80, 255],
  [200, 80, 30, 255],
  [60, 70, 200, 255],
];

/** A colour of its own for each draw and clear of a scene. */
export function colorNumber(at: number): Color {
  return FIRST[at] ?? [64 + ((at * 47) % 191), 64 + ((at * 89) % 181), 64 + ((at * 29) % 179), 255];
}
