import { packColor } from '../spec/color.js';
import { colorPlaneName, type Picture, type Plane } from '../spec/picture.js';
import { intersect, wholeOf } from '../spec/rect.js';
import {
  hasFeature,
  INITIAL_COLOR,
  INITIAL_DEPTH,
  targetsOf,
  type Rect,
  type Scene,
  type Size,
} from '../spec/scene.js';
import type { Expectation, Stroke, Varying } from './case.js';

/** Gives the memory for one image, with any content. */
export type Allocate = (bytes: number) => ArrayBuffer;

/** Turns the rectangles that a case states into pixels. */
export function paint(
  scene: Scene,
  { strokes, readbacks }: Extract<Expectation, { kind: 'pixels' }>,
  allocate: Allocate = (bytes) => new ArrayBuffer(bytes),
): Picture {
  const planes = targetsOf(scene).flatMap((size, target) => {
    const own = strokes.filter((stroke) => stroke.target === target);
    return paintTarget(size, colorPlaneName(target), own, hasFeature(scene, 'depth'), allocate);
  });
  return { status: 'rendered', planes, readbacks: readbacks.length > 0 ? readbacks : undefined };
}

function paintTarget(
  { width, height }: Size,
  name: string,
  strokes: Stroke[],
  withDepth: boolean,
  allocate: Allocate,
): Plane[] {
  const pixels = width * height;
  const colors = new Uint32Array(allocate(4 * pixels), 0, pixels).fill(packColor(INITIAL_COLOR));
  const depths = withDepth ? new Float32Array(allocate(4 * pixels), 0, pixels).fill(INITIAL_DEPTH) : undefined;
  const leavesOpen = ({ color, depth }: Stroke): boolean => !color && depth === undefined;
  const newMask = (): Uint8Array | undefined =>
    strokes.some(leavesOpen) ? new Uint8Array(allocate(pixels), 0, pixels).fill(0) : undefined;
  const [openColor, openDepth] = [newMask(), depths && newMask()];

  const whole = wholeOf({ width, height });
  for (const stroke of strokes) {
    const { color, depth } = stroke;
    const visible = intersect(stroke.region, whole);
    const open = leavesOpen(stroke) ? 1 : 0;
    if (color)
      fillRect(colors, width, visible, Array.isArray(color) ? packColor(color) : (x, y) => packColor(color(x, y)));
    if (depths && depth !== undefined) fillRect(depths, width, visible, depth);
    if (openColor && (open || color)) fillRect(openColor, width, visible, open);
    if (openDepth && (open || depth !== undefined)) fillRect(openDepth, width, visible, open);
  }

  const planes: Plane[] = [
    { name, kind: 'color', width, height, data: new Uint8Array(colors.buffer, 0, 4 * pixels), open: openColor },
  ];
  if (depths) planes.push({ name: 'depth', kind: 'depth', width, height, data: depths, open: openDepth });
  return planes;
}

function fillRect(
  pixels: Uint8Array | Uint32Array | Float32Array,
  width: number,
  { left, top, right, bottom }: Rect,
  value: Varying<number>,
): void {
  for (let y = top; y < bottom && left < right; y++) {
    if (typeof value === 'number') pixels.fill(value, y * width + left, y * width + right);
    else for (let x = left; x < right; x++) pixels[y * width + x] = value(x + 0.5, y + 0.5);
  }
}
