// What the commands other than draws write.
import { packColor } from '../spec/color.js';
import { intersect, wholeOf } from '../spec/rect.js';
import type { Rect, Size } from '../spec/scene.js';
import type { Step } from './trace.js';

/** A flat fill of some rectangles, all on the target. */
export interface Wipe {
  rects: Rect[];
  color?: number;
  depth?: number;
}

export function wipeOf({ command, within }: Step, size: Size): Wipe {
  const whole = wholeOf(size);
  const given = command.op === 'clearRects' ? command.rects : [(command.op === 'transfer' && command.rect) || whole];
  const rects = given.map((rect) => intersect(intersect(rect, whole), within ?? whole));
  if (command.op === 'copyFresh') return command.aspect === 'depth' ? { rects, depth: 0 } : { rects, color: 0 };
  return {
    rects,
    color: 'color' in command && command.color ? packColor(command.color) : undefined,
    depth: 'depth' in command ? command.depth : undefined,
  };
}
