// The traits of one site: the slot that it selects, the state that it meets, and what its geometry touches.
import { hasOp } from '../../../spec/apis/index.js';
import { SLOT_COUNT } from '../../../spec/profiles.js';
import { encloses, intersect, isEmpty } from '../../../spec/rect.js';
import { hasFeature, type Draw, type Rect, type Scene, type Viewport } from '../../../spec/scene.js';
import { AXES, isSame, type Fields } from '../parts.js';
import type { Place } from '../sites.js';
import { KINDS, namesOf, traitsOfPast, type Entry, type Kind } from './history.js';
import { forEach, table, trait, type Tests, type Trait } from './trait.js';
import { RECT_TESTS, VIEWPORT_TESTS } from './values.js';

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

const isUnset = ({ step: { state }, slot }: Place, kind: Kind['kind']): boolean =>
  state[kind][kind === 'rects' && state.sharedRect ? 0 : slot] === undefined;

const ofState = table<Place>({
  'the slot is not the first @slot-selection': ({ slot }) => slot > 0,
  '~the slot is the first': ({ slot }) => slot === 0,
  'the slot is 8 or more @slot-selection': ({ slot }) => slot >= 8,
  '~the slot is the last that has a viewport': ({ slot, step }) => slot === step.state.viewports.length - 1,
  'the slot is beyond a count @unset-slots-disabled': (place) =>
    isUnset(place, 'viewports') ||
    (isUnset(place, 'rects') && (place.scissor || place.step.command.op === 'readState')),
  'the counts of viewports and scissor rectangles differ @count-matching': ({ step: { state } }) =>
    state.scissorTest && !state.sharedRect && state.viewports.length !== state.rects.length,
  'there are fewer scissor rectangles than viewports @count-matching': ({ step: { state } }) =>
    state.scissorTest && !state.sharedRect && state.rects.length < state.viewports.length,
  'there are more scissor rectangles than viewports @count-matching': ({ step: { state } }) =>
    state.rects.length > state.viewports.length,
  '~the scissor test is on': ({ scissor }) => scissor,
  'the scissor test is off @scissor-enable': ({ scissor }) => !scissor,
  "the slot's scissor test differs from that of slot 0": ({ scissor, step }) => !!scissor !== step.state.scissorTest,
  'the scissor test was switched since the last draw @scissor-enable': ({ step, past }) =>
    past.drawn && past.drawn.scissorTest !== step.state.scissorTest,
  'depth clipping is off @depth-clip': ({ step }) => !step.state.depthClip,
  '~depth clipping is on': ({ step }) => step.state.depthClip,
  'the clip origin is not the default': ({ step, past }) => step.state.clipSpace?.topY !== past.start.clipSpace?.topY,
  'the clip depth mode is not the default': ({ step, past }) =>
    step.state.clipSpace?.nearZ !== past.start.clipSpace?.nearZ,
  'the target is not the first @target-change': ({ step }) => step.state.target > 0,
  'the command is a clear or a copy': ({ step: { command } }) => command.op !== 'draw' && command.op !== 'readState',
  '~nothing was drawn before': ({ past }) => !past.drawn,
  ...forEach([64, 256, 1024], (count): Tests<Place> => ({
    [`${count} or more draws came before`]: ({ order }) => order >= count,
  })),
  ...forEach(KINDS, ({ kind, noun }): Tests<Place> => ({
    [`the slot has no ${noun} @unset-slots-disabled`]: (place) => isUnset(place, kind),
    [`~the slot has a ${noun}`]: (place) => !isUnset(place, kind),
    [`the slot had a ${noun} and has lost it @unset-slots-disabled`]: (place) =>
      isUnset(place, kind) && place.past[kind].kept[place.slot],
    [`~no ${noun} has been set @default-state`]: ({ past, step }) =>
      past[kind].calls === 0 && step.state[kind].every((entry, slot) => isSame(entry, past.start[kind][slot])),
    [`there are several ${noun}s`]: ({ step }) => step.state[kind].length > 1,
    [`there are more than 8 ${noun}s`]: ({ step }) => step.state[kind].length > 8,
    [`there are ${SLOT_COUNT} ${noun}s`]: ({ step }) => step.state[kind].length === SLOT_COUNT,
    [`the ${noun} differs from that of slot 0 @slot-selection`]: ({ step, slot }) =>
      slot > 0 && !isSame(step.state[kind][slot], step.state[kind][0]),
    [`the ${noun} changed since the last draw @state-changes`]: ({ step, slot, past }) =>
      past.drawn && !isSame(step.state[kind][slot], past.drawn[kind][slot]),
    [`~no ${noun} was set since the last draw @state-changes`]: ({ step, past }) =>
      past.drawn?.[kind] === step.state[kind],
    [`the last call changed the slot's ${noun} @state-changes`]: ({ step, slot, past }) =>
      past[kind].calls > 1 && !isSame(step.state[kind][slot], past[kind].before[slot]),
    [`~the slot's ${noun} is not the one that it was last given`]: ({ step, slot, past }) =>
      past[kind].given[slot] && !isSame(step.state[kind][slot], past[kind].given[slot]),
  })),
});

/** Dropping a call brings these in, and many backends have a fault there. */
export const HAZARDS = [
  'the slot has no viewport @unset-slots-disabled',
  'the slot is beyond a count @unset-slots-disabled',
].map(trait);

const OF_ENTRY = {
  viewports: table(VIEWPORT_TESTS, 'the viewport '),
  rects: table(RECT_TESTS, 'the scissor rectangle '),
};

/** Which fields the last call changed and which it kept, as a filter of redundant calls would see them. */
function ofChange({ noun }: Kind, now: Entry, old: Entry | undefined): Trait[] {
  if (!old || isSame(now, old)) return [];
  const isKept = (field: string): boolean => (now as Fields)[field] === (old as Fields)[field];
  const fields = Object.keys(now);
  const changed = new Set(
    fields.filter((field) => !isKept(field)).map((field) => field.replace(/m..Depth/, 'depth range')),
  );
  return [
    ...(changed.size === 1
      ? [trait(`the last call changed only the ${noun}'s ${[...changed][0]} @state-changes`)]
      : []),
    ...fields.map((field) => trait(`~the last call ${isKept(field) ? 'kept' : 'changed'} the ${noun}'s ${field}`)),
  ];
}

type Drawn = Place & { draw: Draw; depths: number[]; hasSlots: boolean };

const cuts = ({ scissor, unscissored }: Drawn, edge: (typeof EDGES)[number]): boolean =>
  scissor !== undefined &&
  !isEmpty(unscissored) &&
  (edge === 'left' || edge === 'top' ? scissor[edge] > unscissored[edge] : scissor[edge] < unscissored[edge]);

const isCovering = ({ draw: { vertices } }: Drawn): boolean =>
  vertices.length === 3 &&
  vertices.every(([x, y, , w]) => Math.min(Math.abs(x), Math.abs(y)) >= w) &&
  vertices.some(([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) >= 3 * w);

const areaOf = ({ x, y, width, height }: Viewport): Rect => ({ left: x, top: y, right: x + width, bottom: y + height });

const ofDraw = table<Drawn>({
  '~the draw writes an index': ({ draw }) => draw.viewportIndices,
  'the draw writes no index @default-first-slot': ({ draw, hasSlots }) => hasSlots && !draw.viewportIndices,
  'an index is out of range @index-out-of-range': ({ draw }) =>
    draw.viewportIndices?.some((index) => index >= SLOT_COUNT),
  'the index is 65536 or more @index-out-of-range': ({ index }) => index >= 65536,
  "a primitive's vertices have different indices @leading-vertex": ({ draw, index }) =>
    draw.viewportIndices?.some((other) => other !== index),
  'the index changes within the draw @slot-selection': ({ whole }) => whole,
  ...forEach([256, 1024, 65535], (count): Tests<Drawn> => ({
    [`the draw has more than ${count} vertices`]: ({ draw, whole = draw }) => whole.vertices.length > count,
  })),
  '~the draw should light something': ({ box }) => !isEmpty(box),
  '~the draw should light nothing': ({ box }) => isEmpty(box),
  'the scissor rectangle cuts the draw @scissor-test': (drawn) => EDGES.some((edge) => cuts(drawn, edge)),
  ...forEach(EDGES, (edge): Tests<Drawn> => ({
    [`~the scissor rectangle's ${edge} edge cuts the draw @scissor-test`]: (drawn) => cuts(drawn, edge),
  })),
  ...forEach(AXES, ({ origin, near, far }): Tests<Drawn> => ({
    [`~the scissor rectangle cuts the draw in ${origin} @scissor-test`]: (drawn) =>
      cuts(drawn, near) || cuts(drawn, far),
    [`the scissor rectangle's ${near} edge lies before the viewport's`]: ({ scissor, viewport }) =>
      scissor && scissor[near] < viewport[origin],
  })),
  'the scissor rectangle misses the viewport': ({ scissor, viewport }) =>
    scissor && !isEmpty(scissor) && viewport.width > 0 && isEmpty(intersect(scissor, areaOf(viewport))),
  'the scissor rectangle has the size of the viewport, in another place': ({ scissor, viewport }) =>
    scissor &&
    !isSame(scissor, areaOf(viewport)) &&
    scissor.right - scissor.left === viewport.width &&
    scissor.bottom - scissor.top === viewport.height,
  '~the scissor rectangle encloses the viewport': ({ scissor, viewport }) =>
    scissor && encloses(scissor, areaOf(viewport)),
  '~the draw covers its viewport': isCovering,
  'the draw covers only part of its viewport @viewport-transform': (drawn) => !isCovering(drawn),
  '~the draw reaches beyond its viewport @viewport-clip': ({ draw }) =>
    draw.vertices.some(([x, y, , w]) => Math.max(Math.abs(x), Math.abs(y)) > w),
  'an edge of the draw passes near pixel centres @fill-rule': ({ corners }) =>
    corners.some(({ x, y }) => Math.abs((x % 1) - 0.5) < 1 / 16 || Math.abs((y % 1) - 0.5) < 1 / 16),
  'w is not 1 @viewport-transform': ({ draw }) => draw.vertices.some(([, , , w]) => w !== 1),
  'w is negative @viewport-clip': ({ draw }) => draw.vertices.some(([, , , w]) => w < 0),
  'the triangle is clockwise in clip space': ({ draw }) => winding(draw) < 0,
  '~the triangle is anticlockwise in clip space': ({ draw }) => winding(draw) > 0,
  'the draw leaves the depth range of clip space @depth-clip': ({ depths }) => depths.some((z) => z < 0 || z > 1),
  'the draw passes the near plane @depth-clip': ({ depths }) => depths.some((z) => z < 0),
  'the draw passes the far plane @depth-clip': ({ depths }) => depths.some((z) => z > 1),
  'the draw touches the near or far plane @depth-clip': ({ depths }) => depths.some((z) => z === 0 || z === 1),
  'z varies across the draw': ({ depths }) => depths.some((z) => z !== depths[0]),
  'the draw is of points or lines @points-lines': ({ draw }) => draw.topology?.endsWith('-list'),
});

function winding({ vertices: [a, b, c] }: Draw): number {
  return a && b && c ? (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) : 0;
}

export const ofTarget = table<Scene>({
  'there is a depth buffer': (scene) => hasFeature(scene, 'depth'),
  'the target is multisampled @multisample': ({ target }) => target.samples,
  'nothing is attached @no-attachment': ({ target }) => target.storage,
  'a target is a mip level or a layer @subresource-target': ({ target, extraTargets = [] }) =>
    [target, ...extraTargets].some(({ level, layer }) => level || layer),
  '~the target is not square': ({ target }) => target.width !== target.height,
  'the target is taller than it is wide': ({ target }) => target.height > target.width,
  'the target has an odd side': ({ target }) => target.width % 2 || target.height % 2,
  ...forEach([128, 256, 2048], (side): Tests<Scene> => ({
    [`the target is more than ${side} pixels on a side`]: ({ target }) => Math.max(target.width, target.height) > side,
  })),
});

export function traitsOfPlace(scene: Scene, place: Place): Trait[] {
  const { step, slot, size, past } = place;
  const { command, state } = step;
  const own = namesOf(command).map((name) =>
    trait(
      name === 'draw'
        ? '~the command is draw'
        : `the command is ${name}`.replace(/the command is draw with( any)?/, 'the draw has'),
    ),
  );
  const outer = scene.commands[step.at]!;
  if ('commands' in outer) own.push(...namesOf(outer).map((name) => trait(`the draw is inside ${name}`)));
  if (command.op !== 'draw' && scene.commands[step.at + 1]?.op === 'draw') own.push(trait('a draw follows'));
  if (slot > 0) own.push(trait(`~the slot is ${slot}`));
  for (const kind of KINDS) {
    const entry = state[kind.kind][kind.kind === 'rects' && state.sharedRect ? 0 : slot];
    if (!entry) continue;
    own.push(...OF_ENTRY[kind.kind]({ entry: entry as Viewport & Rect, size }));
    const { calls, before } = past[kind.kind];
    // A first call is a change too, but one that any scene has, unless it keeps the default's whole rectangle.
    const changes = calls > 0 ? ofChange(kind, entry, before[slot]) : [];
    own.push(...changes.filter(({ minor, phrase }) => calls > 1 || (!minor && phrase.endsWith('range'))));
  }
  if (command.op === 'draw') {
    const nearZ = state.clipSpace?.nearZ ?? 0;
    const depths = command.vertices.map(([, , z, w]) => (z / w - nearZ) / (1 - nearZ));
    own.push(...ofDraw({ ...place, draw: command, depths, hasSlots: hasOp(scene.profile, 'setViewports') }));
  }
  return own.concat(ofState(place), traitsOfPast(past), ofTarget(scene));
}
