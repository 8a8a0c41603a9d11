// Says in one sentence what went wrong, from the pixels alone. Every draw has its own colour, so a wrong pixel names
// the draw that lit it or missed it.
import { traceScene, type Step } from '../../reference/trace.js';
import { packColor } from '../../spec/color.js';
import { colorPlaneName, type Plane } from '../../spec/picture.js';
import { INITIAL_COLOR, type Scene } from '../../spec/scene.js';
import type { Difference } from './compare.js';
import { whereLit, whereMissed, type PixelGroup } from './locate.js';
import { counted } from '../support/text.js';

/** A draw or a clear, or with no step, the target's initial colour. */
interface Painter {
  name: string;
  order: number;
  step?: Step;
}

export function describeDifference(scene: Scene, expected: Plane, actual: Plane, difference: Difference): string {
  if (expected.kind === 'depth') return describeDepth(expected, actual, difference);

  const [wanted, got] = [packedPixels(expected), packedPixels(actual)];
  const group = largestGroup(wanted, got, difference.mask, expected.width);
  const painters = paintersOf(scene, expected.name);
  const [owner, intruder] = [painters.get(wanted[group.first]!), painters.get(got[group.first]!)];
  const pixels =
    counted(group.count, 'pixel') + (expected.name === 'color' ? '' : ` of target ${expected.name.slice(-1)}`);
  const others = difference.count - group.count;
  const rest = others > 0 ? `; ${counted(others, 'other pixel')} ${others === 1 ? 'is' : 'are'} wrong too` : '';

  if (!intruder || !owner) {
    const channels = (plane: Plane): string =>
      `(${plane.data.subarray(group.first * 4, group.first * 4 + 4).join(', ')})`;
    return `${pixels} came out as ${channels(actual)}, not ${channels(expected)}${rest}`;
  }
  if (intruder.order > owner.order) {
    const where = whereLit(scene, intruder.step!, group);
    return `${intruder.name} lit ${pixels}${where}, where ${owner.name} was expected${rest}`;
  }
  const shown = intruder.step ? `, where ${intruder.name} still shows` : '';
  return `${owner.name} missed ${pixels}${whereMissed(scene, owner.step!, group)}${shown}${rest}`;
}

function describeDepth(expected: Plane, actual: Plane, { count, mask }: Difference): string {
  const pixel = mask.indexOf(1);
  const value = ({ data }: Plane): number => Number(data[pixel]!.toPrecision(6));
  const place = `(${pixel % expected.width}, ${Math.floor(pixel / expected.width)})`;
  return `the depth of ${counted(count, 'pixel')} is wrong: at ${place} it is ${value(actual)}, not ${value(expected)}`;
}

function packedPixels({ data, width, height }: Plane): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, width * height);
}

function paintersOf(scene: Scene, planeName: string): Map<number, Painter> {
  const painters = new Map<number, Painter>([[packColor(INITIAL_COLOR), { name: 'nothing', order: -1 }]]);
  const counts = new Map<string, number>();
  traceScene(scene).steps.forEach((step, order) => {
    const { command, state } = step;
    const name = `${command.op} ${counts.set(command.op, (counts.get(command.op) ?? 0) + 1).get(command.op)}`;
    if (!('color' in command) || !command.color || colorPlaneName(state.target) !== planeName) return;
    const color = packColor(command.color);
    // A colour that several commands share, as in a scene that a user wrote, names none of them.
    painters.set(color, painters.has(color) ? SHARED : { name, order, step });
  });
  for (const [color, painter] of painters) if (painter === SHARED) painters.delete(color);
  return painters;
}

const SHARED: Painter = { name: '', order: 0 };

/** The wrong pixels that have the most common pair of expected and actual colours. */
function largestGroup(wanted: Uint32Array, got: Uint32Array, mask: Uint8Array, width: number): PixelGroup {
  const groups = new Map<number, { first: number; count: number }>();
  let largest = { first: 0, count: 0 };
  mask.forEach((wrong, pixel) => {
    if (!wrong) return;
    const key = (wanted[pixel]! & 0xffffff) * 2 ** 24 + (got[pixel]! & 0xffffff);
    const group = groups.get(key) ?? { first: pixel, count: 0 };
    // A buffer of noise has a pair for each pixel, and no group worth naming.
    if (groups.size < 1000) groups.set(key, group);
    if (++group.count > largest.count) largest = group;
  });
  const { first } = largest;
  const members = mask.map((wrong, pixel) =>
    Number(wrong && wanted[pixel] === wanted[first] && got[pixel] === got[first]),
  );
  return { first, count: members.reduce((sum, member) => sum + member, 0), members, width };
}
