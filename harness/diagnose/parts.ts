// The parts of a scene, found by their shape and not by their op, so that a new op needs no code here.
import type { Command, Draw, Rect, Scene, Viewport } from '../../spec/scene.js';

export type Path = readonly (string | number)[];
export type Fields = Record<string, unknown>;

export const AXES = [
  { origin: 'x', size: 'width', near: 'left', far: 'right' },
  { origin: 'y', size: 'height', near: 'top', far: 'bottom' },
] as const;
export type Axis = (typeof AXES)[number];

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isCommand = (value: unknown): value is Command => isObject(value) && 'op' in value;
export const isDraw = (value: unknown): value is Draw => isCommand(value) && value.op === 'draw';
export const isViewport = (value: unknown): value is Viewport => isObject(value) && 'x' in value && 'width' in value;
export const isRect = (value: unknown): value is Rect => isObject(value) && 'left' in value && 'right' in value;
export const isEntry = (value: unknown): value is Viewport | Rect => isViewport(value) || isRect(value);

/** The large arrays of numbers, which hold no parts. */
const LEAVES = new Set(['vertices', 'viewportIndices', 'color']);

/** Each object or array within `root` that passes the test, with its path. */
export function partsOf<Part>(root: unknown, test: (value: unknown) => value is Part): [Part, Path][] {
  const found: [Part, Path][] = [];
  const visit = (value: unknown, path: Path): void => {
    if (!isObject(value)) return;
    if (test(value)) found.push([value, path]);
    if (isEntry(value)) return;
    for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      if (isObject(inner) && !LEAVES.has(key as string)) visit(inner, [...path, key]);
    }
  };
  visit(root, []);
  return found;
}

/** A copy with another value at the path. `undefined` takes the field away. */
export function withPart<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  if (key === undefined) return value as Root;
  const inner: unknown = withPart((root as Fields)[key], rest, value);
  if (Array.isArray(root)) return root.with(key as number, inner) as Root;
  const copy: Fields = { ...(root as Fields), [key]: inner };
  if (inner === undefined) delete copy[key];
  return copy as Root;
}

/** A copy with each part that passes the test changed. */
export function mapParts<Part>(
  scene: Scene,
  test: (value: unknown) => value is Part,
  change: (part: Part) => unknown,
): Scene {
  const visit = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (test(value)) return change(value);
    if (Array.isArray(value)) return value.map(visit);
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, LEAVES.has(key) ? inner : visit(inner)]),
    );
  };
  return { ...scene, commands: visit(scene.commands) as Command[] };
}

/** Whether two viewports or two rectangles have the same values. */
export function isSame(a: object | undefined, b: object | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  for (const key in a) if ((a as Fields)[key] !== (b as Fields)[key]) return false;
  return true;
}

/** The near and far edge of a viewport or a rectangle along an axis. */
export function spanOf(entry: Viewport | Rect, { origin, size, near, far }: Axis): [number, number] {
  return isViewport(entry) ? [entry[origin], entry[origin] + entry[size]] : [entry[near], entry[far]];
}

export function withSpan<Entry extends Viewport | Rect>(entry: Entry, axis: Axis, from: number, to: number): Entry {
  return isViewport(entry)
    ? { ...entry, [axis.origin]: from, [axis.size]: to - from }
    : { ...entry, [axis.near]: from, [axis.far]: to };
}

/** How many vertices a primitive of this draw has, and how many lie between one primitive and the next. */
export function shapeOf({ topology }: Draw): { corners: number; stride: number } {
  const corners = topology === 'point-list' ? 1 : topology === 'line-list' ? 2 : 3;
  return { corners, stride: topology === 'triangle-strip' ? 1 : corners };
}
