import { packColor } from '../spec/color.js';
import { colorPlaneName, type Picture, type Plane } from '../spec/picture.js';
import { intersect, isEmpty, wholeOf } from '../spec/rect.js';
import { hasFeature, INITIAL_COLOR, INITIAL_DEPTH, targetsOf, type Scene, type Size } from '../spec/scene.js';
import type { Expectation, Stroke } from './case.js';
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

  for (const { region, color, isDraw } of strokes) {
    const visible = intersect(region, wholeOf({ width, height }));
    if (isEmpty(visible)) continue;
    const { depth = isDraw ? Z : undefined } = region;
    const value = color && packColor(color);
    for (let y = visible.top; y < visible.bottom; y++) {
      for (let x = visible.left, pixel = y * width + x; x < visible.right; x++, pixel++) {
        if (open) open[pixel] = value === undefined ? 1 : 0;
        if (value !== undefined) colors[pixel] = value;
        if (depths && depth !== undefined) depths[pixel] = typeof depth === 'number' ? depth : depth(x + 0.5, y + 0.5);
      }
    }
  }

  const planes: Plane[] = [{ name, kind: 'color', width, height, data: new Uint8Array(colors.buffer), open }];
  if (depths) planes.push({ name: 'depth', kind: 'depth', width, height, data: depths, open });
  return planes;
}
