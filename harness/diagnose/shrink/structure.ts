// Steps that take something out of a scene.
import { featuresOf, featuresOfTargets } from '../../../spec/features.js';
import { SLOT_COUNT } from '../../../spec/profiles.js';
import { allCommands, type Command, type Draw, type Scene, type Vertex } from '../../../spec/scene.js';
import { isCommand, isDraw, isEntry, mapParts, partsOf, shapeOf, withPart, type Path } from '../parts.js';

/** Stretches of a list as [start, count]: halves, then quarters, down to single items, each from the end. */
function* stretches(length: number): Generator<[number, number]> {
  for (let size = length > 6 ? 2 ** Math.ceil(Math.log2(length) - 1) : 1; size >= 1; size /= 2) {
    for (let end = length; end > 0; end -= size) yield [Math.max(0, end - size), Math.min(size, end)];
  }
}

const listOf =
  <Item>(test: (value: unknown) => value is Item) =>
  (value: unknown): value is Item[] =>
    Array.isArray(value) && test(value[0]);

export function* fewerCommands(scene: Scene): Generator<Scene> {
  for (const [commands, path] of partsOf(scene, listOf(isCommand))) {
    for (const [start, count] of stretches(commands.length)) {
      yield withPart(scene, path, commands.toSpliced(start, count));
    }
    for (const [at, command] of commands.entries()) {
      if ('commands' in command) yield withPart(scene, path, commands.toSpliced(at, 1, ...command.commands));
    }
  }
  // A state that is set twice may matter only as a pair, such as two counts that must match.
  const { commands } = scene;
  for (let at = 0; commands.length <= 12 && at + 2 < commands.length; at++) {
    yield { ...scene, commands: commands.toSpliced(at, 2) };
  }
}

/** State comes before work, and in one order. So where a shrunk scene has another order, the order matters. */
export function* usualOrder(scene: Scene): Generator<Scene> {
  const { commands } = scene;
  if (commands.length > 12) return;
  const rankOf = (command: Command): number => {
    if (command.op === 'setRasterizer') return 0;
    if (!command.op.startsWith('set') || command.op === 'setTarget') return 3;
    return 'viewport' in command || 'viewports' in command ? 1 : 2;
  };
  for (const [from, command] of commands.entries()) {
    // As early as it should be, and then less far.
    let to = from;
    while (to > 0 && rankOf(commands[to - 1]!) > rankOf(command)) to--;
    for (; to < from; to++) yield { ...scene, commands: commands.toSpliced(from, 1).toSpliced(to, 0, command) };
  }
}

export function* fewerPrimitives(scene: Scene): Generator<Scene> {
  for (const [draw, path] of partsOf(scene, isDraw)) {
    const { corners, stride } = shapeOf(draw);
    const primitives = (draw.vertices.length - corners) / stride + 1;
    if (primitives <= 1) continue;
    for (const [start, count] of stretches(primitives)) {
      const cut = <Item>(list: Item[]): Item[] => list.toSpliced(start * stride, count * stride);
      yield withPart(
        scene,
        path,
        withVertices(draw, cut(draw.vertices), draw.viewportIndices && cut(draw.viewportIndices)),
      );
    }
  }
}

function withVertices(draw: Draw, vertices: Vertex[], indices: number[] | undefined): Draw {
  return withPart({ ...draw, vertices }, ['viewportIndices'], indices);
}

/** Takes the same slots out of every array, and renumbers the indices to match. */
export function* fewerSlots(scene: Scene): Generator<Scene> {
  const longest = Math.max(0, ...partsOf(scene, listOf(isEntry)).map(([list]) => list.length));
  const without = (from: Scene, start: number, count: number): Scene => {
    const moved = (index: number): number =>
      index >= SLOT_COUNT || index < start ? index : Math.max(start, index - count);
    const cut = mapParts(from, listOf(isEntry), (list) => list.toSpliced(start, count));
    return mapParts(cut, isDraw, (draw) => withVertices(draw, draw.vertices, draw.viewportIndices?.map(moved)));
  };
  const used = partsOf(scene, isDraw).flatMap(([draw]) => draw.viewportIndices ?? [0]);
  const slots = used.map((index) => (index < SLOT_COUNT ? index : 0));
  const last = slots.reduce((a, b) => Math.max(a, b), 0);
  const trimmed = without(scene, last + 1, longest);
  for (const kept of [0, 1]) if (last > kept) yield without(trimmed, kept, last - kept);
  if (longest > last + 1) yield trimmed;
  if (longest > 1) for (const [start, count] of stretches(longest)) yield without(scene, start, count);
}

export function* fewerEntries(scene: Scene): Generator<Scene> {
  for (const [list, path] of partsOf(scene, listOf(isEntry))) {
    if (list.length > 2) yield withPart(scene, path, list.slice(0, 1));
    if (list.length > 1) yield withPart(scene, path, list.slice(0, -1));
  }
}

/** Leaves out at once all the features that nothing uses. A depth buffer is used by being there. */
function* fewerFeatures(scene: Scene): Generator<Scene> {
  const used = new Set([
    ...allCommands(scene).flatMap((command) => featuresOf(command, scene.profile)),
    ...featuresOfTargets(scene).map(([, feature]) => feature),
  ]);
  const { features = [] } = scene;
  for (const kept of [
    features.filter((one) => used.has(one)),
    features.filter((one) => used.has(one) || one === 'depth'),
  ]) {
    if (kept.length < features.length) yield withPart(scene, ['features'], kept.length > 0 ? kept : undefined);
  }
}

/** Leaves out each optional field of a command, and each feature. The schema refuses those that are not optional. */
export function* fewerFields(scene: Scene): Generator<Scene> {
  yield* fewerFeatures(scene);
  const drop = (from: Scene, ...path: Path): Scene => withPart(from, path, undefined);
  for (const [command, path] of partsOf(scene, isCommand)) {
    for (const [key, value] of Object.entries(command)) {
      const isNeeded = key === 'op' || key === 'color' || key === 'vertices' || isEntry(value);
      if (!isNeeded) yield drop(scene, ...path, key);
    }
  }
  const { features, extraTargets } = scene;
  if (features?.length === 0) yield drop(scene, 'features');
  for (const feature of features ?? []) {
    const rest = features!.filter((other) => other !== feature);
    const bare = withPart(scene, ['features'], rest.length > 0 ? rest : undefined);
    yield bare;
    for (const key in scene.target) yield drop(bare, 'target', key);
    yield drop(drop(bare, 'target', 'level'), 'target', 'layer');
    if (extraTargets) yield drop(bare, 'extraTargets');
  }
  if (extraTargets && extraTargets.length > 1) yield { ...scene, extraTargets: extraTargets.slice(0, -1) };
}

/** Triangles as x and y of each corner, plainest first: over the whole viewport, then over a half or a corner of it. */
const PLAIN_SHAPES = [
  [-1, -1, 3, -1, -1, 3],
  [-1, -1, -1, 3, 3, -1],
  [-1, 0, 3, 0, -1, 2],
  [0, -1, 2, -1, 0, 3],
  [-2, -2, 6, -2, -2, 6],
];
const PLAIN_DEPTHS = [0.5, 0.25, 0, 1, -0.5, 1.5, 2, -2];

export function* plainDraws(scene: Scene): Generator<Scene> {
  for (const [draw, path] of partsOf(scene, isDraw)) {
    const { vertices, viewportIndices: indices } = draw;
    if (vertices.length === 0) continue;
    const depths = vertices.map(([, , z, w]) => z / w);
    const shape = PLAIN_SHAPES.findIndex(
      (xy) =>
        vertices.length === 3 &&
        vertices.every(([x, y, , w], at) => x === xy[2 * at] && y === xy[2 * at + 1] && w === 1),
    );
    const triangle = withPart(draw, ['topology'], undefined);
    for (const xy of shape < 0 ? PLAIN_SHAPES : PLAIN_SHAPES.slice(0, shape)) {
      const corners = [0, 1, 2].map((at): Vertex => [xy[2 * at]!, xy[2 * at + 1]!, depths[at] ?? depths[0]!, 1]);
      yield withPart(
        scene,
        path,
        withVertices(triangle, corners, indices && corners.map((_, at) => indices[at] ?? indices[0]!)),
      );
    }

    const level = PLAIN_DEPTHS.findIndex((z) => depths.every((depth) => depth === z));
    for (const z of level < 0 ? PLAIN_DEPTHS : PLAIN_DEPTHS.slice(0, level)) {
      yield withPart(
        scene,
        [...path, 'vertices'],
        vertices.map(([x, y, , w]) => [x, y, z * w, w]),
      );
    }

    const distinct = [...new Set(indices)].slice(0, 3);
    const withIndices = (change: (index: number) => number): Scene =>
      withPart(scene, [...path, 'viewportIndices'], indices!.map(change));
    if (distinct.length > 1) yield withIndices(() => distinct[0]!);
    for (const index of distinct) {
      for (const lower of [0, 1, 2, SLOT_COUNT, SLOT_COUNT + 1]) {
        if (lower < index) yield withIndices((other) => (other === index ? lower : other));
      }
    }
  }
}
