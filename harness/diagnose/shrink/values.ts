// Steps that make a scene's numbers smaller and rounder.
import { targetsOf, type Color, type Rect, type Scene, type Viewport } from '../../../spec/scene.js';
import {
  AXES,
  isCommand,
  isEntry,
  isSame,
  isViewport,
  mapParts,
  partsOf,
  spanOf,
  withPart,
  withSpan,
} from '../parts.js';
import type { Axis } from '../parts.js';

type Entry = Viewport | Rect;

const SIDE = 16;
/** An edge further than this from the target is there for its size, which moving it with the target would lose. */
const NEARBY = 200;
/** A scene with more different viewports and rectangles is about their number, and not their values. */
const MOST_ENTRIES = 24;

/** Lower for a number that is easier to read. Each step lowers this, so shrinking ends. */
function ugliness(value: number): number {
  if (value === 0) return 0;
  const digits = Math.abs(value)
    .toString(2)
    .replace('.', '')
    .replace(/^0+|0+$/g, '').length;
  const fraction = Number.isInteger(value) ? 0 : 64;
  return 1 + digits + fraction + (value < 0 ? 4 : 0) + Math.abs(Math.log2(Math.abs(value)) - 3) / 2;
}

/** Each change is tried on all the entries that are equal, since a fault may need them so, and then on each alone. */
function* changingEntries(scene: Scene, changes: (entry: Entry) => Entry[]): Generator<Scene> {
  const all = partsOf(scene, isEntry);
  const distinct = [...new Map(all.map(([entry]) => [JSON.stringify(entry), entry])).values()];
  if (distinct.length > MOST_ENTRIES) return;
  for (const entry of distinct) {
    const copies = all.filter(([other]) => isSame(entry, other));
    for (const changed of changes(entry).filter((other) => !isSame(entry, other))) {
      yield mapParts(scene, isEntry, (other) => (isSame(entry, other) ? changed : other));
      if (copies.length === 2) for (const [, path] of copies) yield withPart(scene, path, changed);
    }
  }
}

/** Makes viewports and rectangles cover the target, with the full depth range. */
export function* plainEntries(scene: Scene): Generator<Scene> {
  const fullAlong = (entry: Entry, axis: Axis): Entry => withSpan(entry, axis, 0, scene.target[axis.size]);
  const fullDepth = (entry: Entry): Entry => ('minDepth' in entry ? { ...entry, minDepth: 0, maxDepth: 1 } : entry);
  const full = (entry: Entry): Entry => fullDepth(AXES.reduce(fullAlong, entry));
  yield mapParts(scene, isEntry, fullDepth);
  yield mapParts(scene, isViewport, full);
  for (const axis of AXES.toReversed()) yield mapParts(scene, isEntry, (entry) => fullAlong(entry, axis));
  // An array's other slots seldom matter, and are too many to try one by one.
  for (const [list, path] of partsOf(scene, (value): value is Entry[] => Array.isArray(value) && isEntry(value[2]))) {
    if (scene.commands.length > MOST_ENTRIES) break;
    const middle = list.length >> 1;
    for (const [from, to] of [
      [0, list.length],
      [0, list.length - 1],
      [1, list.length],
      [0, middle],
      [middle, list.length],
    ] as const) {
      yield withPart(
        scene,
        path,
        list.map((entry, at) => (at >= from && at < to ? full(entry) : entry)),
      );
    }
  }
  yield* changingEntries(scene, (entry) => [
    full(entry),
    ...AXES.map((axis) => fullAlong(entry, axis)),
    fullDepth(entry),
  ]);
}

/** Every later step is slow on a large target, so this tries to be rid of it first: by cropping, and by scaling. */
export function* cheaperTarget(scene: Scene): Generator<Scene> {
  for (const axis of AXES) {
    const old = scene.target[axis.size];
    for (let side = 4 * SIDE; 2 * side <= old; side *= 8) {
      yield fitted(scene, axis, side);
      yield withPart(scene, ['target', axis.size], side);
    }
  }
  for (const [at, size] of scene.extraTargets?.entries() ?? []) {
    const cropped = { ...size, width: Math.min(size.width, 4 * SIDE), height: Math.min(size.height, 4 * SIDE) };
    yield withPart(scene, ['extraTargets', at], cropped);
  }
}

/** Moves every edge to a small target, and keeps the order of the edges and their fractions. */
export function* smallTarget(scene: Scene): Generator<Scene> {
  const [x, y] = AXES;
  const { width, height } = scene.target;
  if (width === SIDE && height === SIDE) return;
  yield fitted(fitted(scene, x, SIDE), y, SIDE);
  yield fitted(fitted(scene, x, SIDE, true), y, SIDE, true);
  if (width > height) yield fitted(fitted(scene, x, SIDE), y, SIDE / 2);
  if (width < height) yield fitted(fitted(scene, x, SIDE / 2), y, SIDE);
  for (const axis of AXES) {
    for (let side = SIDE; side < scene.target[axis.size]; side *= 2) yield fitted(scene, axis, side);
  }
}

function fitted(scene: Scene, axis: Axis, side: number, keepsOdd = false): Scene {
  const old = scene.target[axis.size];
  const edges = [
    ...targetsOf(scene).map((size) => size[axis.size]),
    ...partsOf(scene, isEntry).flatMap(([entry]) => spanOf(entry, axis).map(Math.floor)),
  ];
  const between = (low: number, high: number): number[] =>
    [...new Set(edges)].filter((edge) => edge > low && edge < high).sort((a, b) => a - b);
  const [before, inside, beyond] = [between(-NEARBY, 0).reverse(), between(0, old), between(old, old + NEARBY)];
  const step = side / 2 ** Math.ceil(Math.log2(inside.length + 1));
  const place = new Map([
    [old, side],
    ...before.map((edge, at) => [edge, -4 * (at + 1)] as const),
    ...inside.map((edge, at) => [edge, Math.ceil(step * (at + 1)) - (keepsOdd && step >= 2 ? edge % 2 : 0)] as const),
    ...beyond.map((edge, at) => [edge, side + 4 * (at + 1)] as const),
  ]);
  const moved = (edge: number): number => edge - Math.floor(edge) + (place.get(Math.floor(edge)) ?? Math.floor(edge));
  const result = mapParts(scene, isEntry, (entry) => {
    const [from, to] = spanOf(entry, axis);
    return withSpan(entry, axis, moved(from), moved(to));
  });
  result.target = { ...scene.target, [axis.size]: side };
  if (scene.extraTargets) {
    result.extraTargets = scene.extraTargets.map((size) => ({ ...size, [axis.size]: moved(size[axis.size]) }));
  }
  return result;
}

/** Tries other values for each edge, alone and with the size kept. */
function changingEdges(scene: Scene, valuesFor: (edge: number, side: number) => number[]): Generator<Scene> {
  return changingEntries(scene, (entry) =>
    AXES.flatMap((axis) => {
      const side = scene.target[axis.size];
      const [from, to] = spanOf(entry, axis);
      const cost = (near: number, far: number): number =>
        ugliness(near) +
        (far === side ? 0 : 1 + ugliness(far) + (far > side ? 4 : 0)) +
        (near >= side ? 4 : 0) +
        (far <= near ? 8 : 0);
      const spans = [
        ...[0, ...valuesFor(from, side)].map((near) => [near, to] as const),
        ...[side, ...valuesFor(to, side)].map((far) => [from, far] as const),
        ...[0, ...valuesFor(from, side)].map((near) => [near, near + to - from] as const),
      ];
      return spans.filter((span) => cost(...span) < cost(from, to)).map((span) => withSpan(entry, axis, ...span));
    }),
  );
}

/** Takes away what is unusual about an edge: that it is fractional, odd, or off the target. */
export function plainEdges(scene: Scene): Generator<Scene> {
  return changingEdges(scene, (edge, side) => [
    side >> 1,
    Math.floor(edge),
    ...(edge < -NEARBY ? [-4] : edge > side + NEARBY ? [2 * side] : []),
  ]);
}

export function* roundEdges(scene: Scene): Generator<Scene> {
  yield* changingEdges(scene, (edge, side) => {
    const fraction = edge - Math.floor(edge);
    const power = Math.sign(edge) * 2 ** Math.floor(Math.log2(Math.abs(edge) || 1));
    if (fraction === 0) return [side >> 2, power, 2 * power, 1.5 * power, power + 8].filter(Number.isInteger);
    return [...[0.5, 0.75, 0.25].map((part) => Math.floor(edge) + part), (side >> 1) + fraction, fraction];
  });
  yield* changingEntries(scene, (entry) =>
    (['minDepth', 'maxDepth'] as const).flatMap((end) => {
      if (!isViewport(entry) || Number.isInteger(entry[end])) return [];
      const isPlainer = (value: number): boolean => ugliness(value) < ugliness(entry[end]);
      const both =
        entry.minDepth === entry.maxDepth && isPlainer(0.5) ? [{ ...entry, minDepth: 0.5, maxDepth: 0.5 }] : [];
      return [
        ...both,
        ...(entry[end] > 0 && entry[end] < 1 ? [0.5, 0.25, 0.75] : [2, -1])
          .filter(isPlainer)
          .map((value) => ({ ...entry, [end]: value })),
      ];
    }),
  );
}

/** Lowers the ends of depth ranges to the usual ones, and any number that a command holds, such as a first slot. */
export function* plainNumbers(scene: Scene): Generator<Scene> {
  yield* changingEntries(scene, (entry) =>
    'minDepth' in entry
      ? [
          { ...entry, minDepth: 0 },
          { ...entry, maxDepth: 1 },
          ...(['minDepth', 'maxDepth'] as const)
            .filter((end) => entry[end] < 0 || entry[end] > 1)
            .map((end) => ({ ...entry, [end]: 0.5 })),
        ]
      : [],
  );
  for (const [command, path] of partsOf(scene, isCommand)) {
    for (const [key, value] of Object.entries(command)) {
      if (typeof value !== 'number') continue;
      for (const lower of [0, 1, 2, 4]) if (lower < value) yield withPart(scene, [...path, key], lower);
    }
  }
}

const opaque = (...colors: [number, number, number][]): Color[] => colors.map((color) => [...color, 255]);

/** The first looks the same with red and blue swapped, which keeps that mistake out of the scenes of other faults. */
const PALETTES = [
  opaque([0, 255, 0], [255, 0, 255], [255, 255, 255], [0, 128, 0], [128, 0, 128], [128, 128, 128]),
  opaque([255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0], [0, 255, 255], [255, 0, 255]),
];

export function* plainColors(scene: Scene): Generator<Scene> {
  const painters = partsOf(scene, isCommand).filter(([command]) => 'color' in command);
  for (const palette of PALETTES) {
    if (painters.length > palette.length) return;
    const painted = painters.reduce((result, [, path], at) => withPart(result, [...path, 'color'], palette[at]), scene);
    if (JSON.stringify(painted) === JSON.stringify(scene)) return;
    yield painted;
  }
}
