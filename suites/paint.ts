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
import type { Expectation, Region, Stroke } from './case.js';
import { Z } from './kit/shapes.js';

/** Turns the rectangles that a case states into pixels. */
export function paint(scene: Scene, { strokes, readbacks }: Extract<Expectation, { kind: 'pixels' }>): Picture {
  const planes = targetsOf(scene).flatMap((size, target) => {
    const own = strokes.filter((stroke) => stroke.target === target);
    return paintTarget(size, colorPlaneName(target), own, hasFeature(scene, 'depth'));
  });
  return { status: 'rendered', planes, readbacks: readbacks.length > 0 ? readbacks : undefined };
}

function paintTarget({ width, height }: Size, name: string, strokes: Stroke[], withDepth: boolean): Plane[] {
  const colors = new Uint32Array(width * height).fill(packColor(INITIAL_COLOR));
  const depths = withDepth ? new Float32Array(width * height).fill(INITIAL_DEPTH) : undefined;
  const open = strokes.some(({ color }) => !color) ? new Uint8Array(width * height) : undefined;

  const whole = wholeOf({ width, height });
  for (const { region, color, isDraw } of strokes) {
    const visible = intersect(region, whole);
    if (color) fillRect(colors, width, visible, packColor(color));
    if (open) fillRect(open, width, visible, color ? 0 : 1);
    if (depths && isDraw) fillRect(depths, width, visible, region.depth ?? Z);
  }

  const planes: Plane[] = [{ name, kind: 'color', width, height, data: new Uint8Array(colors.buffer), open }];
  if (depths) planes.push({ name: 'depth', kind: 'depth', width, height, data: depths, open });
  return planes;
}

function fillRect(
  pixels: Uint8Array | Uint32Array | Float32Array,
  width: number,
  { left, top, right, bottom }: Rect,
  value: NonNullable<Region['depth']>,
): void {
  for (let y = top; y < bottom && left < right; y++) {
    if (typeof value === 'number') pixels.fill(value, y * width + left, y * width + right);
    else for (let x = left; x < right; x++) pixels[y * width + x] = value(x + 0.5, y + 0.5);
  }
}
