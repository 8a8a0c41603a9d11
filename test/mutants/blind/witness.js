// A fault with its witness: the scenes, written once for all its profiles, on whose last it differs from the model.
import { featuresOf, featuresOfTargets } from '../../../dist/spec/features.js';
import { variant } from '../model/backend.js';
import { fullRect, fullViewport, SLOTTED } from '../model/terms.js';

export const vp = (x, y, width, height, minDepth = 0, maxDepth = 1) => ({ x, y, width, height, minDepth, maxDepth });
export const box = (left, top, right, bottom) => ({ left, top, right, bottom });
export const size = (width, height, more) => ({ width, height, ...more });
export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const TARGET = size(32, 24);
export const [WHOLE, VA, VB, NARROW] = [
  fullViewport(TARGET),
  vp(4, 2, 16, 12),
  vp(12, 8, 16, 12),
  vp(0, 0, 32, 24, 0.25, 0.5),
];
export const [OPEN, RA, RB, SHUT] = [fullRect(TARGET), box(6, 4, 14, 10), box(14, 10, 26, 20), box(0, 0, 0, 0)];

export const cover = (z = 0.5) => [
  [-1, 1, z, 1],
  [3, 1, z, 1],
  [-1, -3, z, 1],
];
export const WEDGE = [
  [-0.9, 0.8, 0.5, 1],
  [0.7, 0.6, 0.5, 1],
  [-0.6, -0.7, 0.5, 1],
];
export const QUAD = [
  [-1, 1, 0.5, 1],
  [1, 1, 0.5, 1],
  [-1, -1, 0.5, 1],
  [1, -1, 0.5, 1],
];
export const POINT = { topology: 'point-list', vertices: [[0.3, 0.3, 0.5, 1]] };
export const LINE = {
  topology: 'line-list',
  vertices: [
    [-0.9, 0.3, 0.5, 1],
    [0.9, 0.3, 0.5, 1],
  ],
};
export const STRIP = { topology: 'triangle-strip', vertices: QUAD };

export const views = (...viewports) => ({ op: 'setViewports', viewports });
export const rects = (...list) => ({ op: 'setScissorRects', rects: list });
export const oneView = (viewport) => ({ op: 'setViewport', viewport });
export const oneRect = (rect) => ({ op: 'setScissorRect', rect });
export const viewsFrom = (first, ...viewports) => ({ op: 'setViewportRange', first, viewports });
export const rectsFrom = (first, ...list) => ({ op: 'setScissorRange', first, rects: list });
export const enable = (slot, enabled) => ({ op: 'setScissorEnable', slot, enabled });
export const pipeline = (fields) => ({ op: 'bindPipeline', ...fields });
export const draw = (fields) => ({ op: 'draw', vertices: cover(), ...fields });
export const drawTo = (slot, fields) =>
  draw({ viewportIndices: (fields?.vertices ?? cover()).map(() => slot), ...fields });
export const drawEach = (slots, fields) =>
  draw({
    vertices: slots.flatMap(() => cover()),
    viewportIndices: slots.flatMap((slot) => [slot, slot, slot]),
    ...fields,
  });
export const onto = (index, attach) => ({ op: 'setTarget', index, ...(attach && { attach }) });
export const transfer = (by, rect) => ({ op: 'transfer', by, ...(rect && { rect }) });
export const pass = (fields) => ({ op: 'beginPass', ...fields });
export const bundle = (...commands) => ({ op: 'executeBundle', commands });
export const commandList = (fields, ...commands) => ({ op: 'executeCommandList', commands, ...fields });
export const read = (capacity = 1, fields) => ({ op: 'readState', capacity, ...fields });
export const clearRects = (...list) => ({ op: 'clearRects', rects: list });
export const clipControl = (origin, depth = 'negative-one-to-one') => ({ op: 'setClipControl', origin, depth });

export const [DRAW, CLEAR, RESTART] = [draw(), { op: 'clear' }, { op: 'restart' }];
export const [ON, OFF] = [true, false].map((scissorEnable) => ({ op: 'setRasterizer', scissorEnable }));
export const UNCLIPPED = { ...ON, depthClip: false };
export const CLEAR_DEPTH = { op: 'clearDepth', depth: 0.125 };
export const UPPER = clipControl('upper-left');
export const RED = [255, 0, 0, 255];
/** Two slots with their own viewports, and open rects. */
export const TWO = [views(VA, VB), rects(OPEN, OPEN)];
/** What a scene starts with unless it is `bare`. */
export const ready = (target = TARGET) => [views(fullViewport(target)), rects(fullRect(target)), ON];

export const DEPTH = { features: ['depth'] };
export const BARE = { bare: true };
export const TALLER = { extraTargets: [size(32, 40)] };
export const SAMPLED = { target: size(32, 24, { samples: 4 }) };
export const STORAGE = { target: size(32, 24, { storage: true }) };
export const sized = (...given) => ({ target: size(...given) });

const COLORED = ['draw', 'clear', 'clearRects', 'transfer'];

/** Gives each command a colour of its own, and turns an array of one into the singular call where that is the usual. */
function lower(profile, commands, counter = { next: 0 }) {
  const isSingular = (list) => list.length === 1 && (!SLOTTED.includes(profile) || profile === 'metal');
  return commands.flat(Infinity).map((command) => {
    const { op } = command;
    if (op === 'setViewports' && isSingular(command.viewports)) return oneView(command.viewports[0]);
    if (op === 'setScissorRects' && isSingular(command.rects)) return oneRect(command.rects[0]);
    if (command.commands) return { ...command, commands: lower(profile, command.commands, counter) };
    return COLORED.includes(op) ? { color: [(40 + 70 * counter.next++) % 256, 200, 90, 255], ...command } : command;
  });
}

/** A witness of one scene. Two of them joined by `concat` are a sequence. */
export function scene(given, { target = TARGET, bare = false, features = [], ...rest } = {}) {
  const build = (profile) => {
    const commands = lower(profile, [bare ? [] : ready(target), given]);
    const made = { profile, target, ...rest, commands };
    const needed = commands
      .flatMap((command) => [command, ...(command.commands ?? [])])
      .flatMap((command) => featuresOf(command, profile));
    return {
      ...made,
      features: [...new Set([...needed, ...featuresOfTargets(made).map(([, feature]) => feature), ...features])],
    };
  };
  return [build];
}

/** A mutant, with `witness(profile)`. Its `feature` is the first that its witness needs beyond `depth`. */
export function fault(name, profiles, scenes, overrides) {
  const witness = (profile) => scenes.map((build) => build(profile));
  const needed = profiles.flatMap(witness).flatMap(({ features }) => features);
  const beyondDepth = needed.find((each) => each !== 'depth' && each !== 'depth-clamp');
  const feature = beyondDepth ?? (needed.includes('depth-clamp') && 'depth');
  return { ...variant(name, profiles, overrides), witness, ...(feature && { feature }) };
}

/** A fault whose path is taken only under two or more conditions at once. */
export const combination = (...given) => ({ ...fault(...given), isCombination: true });
