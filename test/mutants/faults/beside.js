// Clears, the start of a pass and transfers, which a layer often does with a draw of its own. Such a draw must
// neither obey the application's state nor disturb it, except that GL's clears and blits obey scissor 0.
import { ALL, among, clamp, CLEARS, EVERYWHERE, except, FEATURES, fullRect, GL, intersect } from '../model/terms.js';
import { isEmptyRect, isEmptyViewport, mapFields, PASSES, SLOTS, SLOTTED, sortedRange } from '../model/terms.js';
import { SWITCHED, ZERO } from '../model/terms.js';
import { cutToOne, wholeArray } from './boundary.js';
import { after, altering, around, boundsOf, commandAs, each, eachKind, fault, following, FULL, isOp } from './fault.js';
import { mirrored, missing, needing, pixelsOf, rememberingDraws } from './fault.js';

const transferBy = (wanted) => (command) => command.op === 'transfer' && command.by === wanted;
const isLoadClear = (field) => (command) => command.op === 'beginPass' && command[field] !== undefined;
const isFresh = (wanted) => (command) => command.op === 'copyFresh' && command.aspect === wanted;

/** Each kind of work: its feature, its commands, the step that gives its box, and where it obeys the scissor. */
const WORK = {
  'colour-clear': { profiles: CLEARS, matches: isOp('clear'), step: 'clearBox', scissoredOn: GL },
  'depth-clear': { feature: 'depth-clears', matches: isOp('clearDepth'), step: 'clearBox', scissoredOn: GL },
  'rect-clear': { feature: 'clear-rects', matches: isOp('clearRects'), step: 'clearedRects' },
  'opening-clear': { feature: 'load-clears', matches: isLoadClear('color'), step: 'loadBox' },
  'opening-depth-clear': { feature: 'load-clears', matches: isLoadClear('depth'), step: 'loadBox' },
  copy: { feature: 'copies', matches: transferBy('copy'), step: 'transferBox' },
  blit: { feature: 'blits', matches: transferBy('blit'), step: 'transferBox', scissoredOn: GL },
  resolve: { feature: 'resolves', matches: transferBy('resolve'), step: 'transferBox', scissoredOn: GL },
  mipmap: { feature: 'mipmaps', matches: transferBy('mipmap'), step: 'transferBox' },
  'lazy-zeroing': { feature: 'fresh-textures', matches: isFresh(undefined), step: 'freshBox' },
  'lazy-depth-zeroing': {
    feature: 'fresh-textures',
    profiles: ['webgpu'],
    matches: isFresh('depth'),
    step: 'freshBox',
  },
};

/** Replaces each box that this work writes by `change(box, layer, command)`. */
const writing = ({ matches, step }, change) => ({
  execute(command) {
    this.work = matches(command) && command;
    super.execute(command);
  },
  [step](...given) {
    const boxes = super[step](...given);
    const changed = (box) => (this.work ? intersect(change(box, this, this.work), fullRect(this.surface)) : box);
    return Array.isArray(boxes) ? boxes.map(changed) : changed(boxes);
  },
});

/** Cuts the work to the box that `limit(layer)` returns, if any. */
const cutTo = (work, limit) => writing(work, (box, layer) => intersect(box, limit(layer) || EVERYWHERE));

/** Makes the work obey `limit(layer)`, if any, in place of scissor 0. */
const obeying = (work, limit) =>
  writing(work, (_, layer, { rect = EVERYWHERE }) => intersect(rect, limit(layer) || EVERYWHERE));

const rectIfSet = (layer) => layer.state.rects.length > 0 && layer.rectFor(0);

function obeyingState(name, work, profiles) {
  const unscissored = except(profiles, work.scissoredOn ?? []);
  return [
    fault(
      `${name}-obeys-the-scissor`,
      unscissored,
      cutTo(work, (layer) => layer.isScissoring(0) && rectIfSet(layer)),
    ),
    fault(
      `${name}-obeys-a-rect-that-is-switched-off`,
      among(profiles, SWITCHED),
      cutTo(work, (layer) => !layer.isScissoring(0) && rectIfSet(layer)),
    ),
    fault(
      `${name}-obeys-the-viewport`,
      profiles,
      cutTo(work, ({ state }) => state.viewports.map(pixelsOf)[0]),
    ),
    fault(
      `${name}-obeys-the-scissor-of-the-last-draw`,
      profiles,
      rememberingDraws(),
      cutTo(work, ({ lastDrawn }) => lastDrawn?.scissor),
    ),
    fault(
      `${name}-obeys-the-viewport-of-the-last-draw`,
      profiles,
      rememberingDraws(),
      cutTo(work, ({ lastDrawn }) => lastDrawn?.viewport && pixelsOf(lastDrawn.viewport)),
    ),
    fault(
      `${name}-skipped-under-an-empty-rect`,
      except(unscissored, 'metal'),
      cutTo(
        work,
        (layer) => layer.isScissoring(0) && layer.state.rects.length > 0 && isEmptyRect(layer.rectFor(0)) && ZERO.rects,
      ),
    ),
    fault(
      `${name}-skipped-under-an-empty-viewport`,
      except(profiles, 'metal'),
      cutTo(work, ({ state }) => state.viewports.map(isEmptyViewport)[0] && ZERO.rects),
    ),
  ];
}

function obeyingTheWrongScissor(name, work, profiles) {
  const rect0 = (change) => obeying(work, (layer) => layer.isScissoring(0) && change(layer.rectFor(0), layer));
  const slotted = among(profiles, SLOTTED);
  return [
    fault(
      `${name}-ignores-the-scissor`,
      profiles,
      obeying(work, () => EVERYWHERE),
    ),
    fault(
      `${name}-mirrors-the-scissor`,
      profiles,
      rect0((rect, { surface }) => mirrored(rect, surface)),
    ),
    fault(
      `${name}-takes-an-empty-rect-as-no-limit`,
      profiles,
      rect0((rect) => !isEmptyRect(rect) && rect),
    ),
    fault(
      `${name}-takes-a-rect-of-the-target-size-as-no-limit`,
      profiles,
      rect0(
        (rect, { surface }) =>
          (rect.right - rect.left < surface.width || rect.bottom - rect.top < surface.height) && rect,
      ),
    ),
    fault(
      `${name}-takes-a-rect-at-the-origin-as-no-limit`,
      profiles,
      rect0((rect) => (rect.left > 0 || rect.top > 0) && rect),
    ),
    fault(
      `${name}-keeps-the-size-of-a-negative-rect`,
      profiles,
      rect0(({ left, top, right, bottom }) => ({
        left,
        top,
        right: right - Math.min(left, 0),
        bottom: bottom - Math.min(top, 0),
      })),
    ),
    fault(
      `${name}-overflows-the-end-of-the-rect`,
      profiles,
      rect0((rect) => mapFields(rect, ['right', 'bottom'], (edge) => edge | 0)),
    ),
    fault(
      `${name}-misses-a-pending-rect`,
      profiles,
      after('flush', (layer) => (layer.state.drawnRect = layer.rectFor(0))),
      rect0((rect, { state }) => state.drawnRect ?? rect),
    ),
    fault(
      `${name}-misses-a-pending-switch`,
      profiles,
      after('flush', (layer) => (layer.state.drawnOn = layer.isScissoring(0))),
      obeying(work, (layer) => (layer.state.drawnOn ?? layer.isScissoring(0)) && layer.rectFor(0)),
    ),
    fault(
      `${name}-obeys-the-rect-of-the-last-slot-drawn`,
      slotted,
      rememberingDraws(),
      rect0((_, layer) => layer.rectFor(layer.lastDrawn?.slot ?? 0)),
    ),
    fault(
      `${name}-obeys-the-rect-of-slot-15`,
      slotted,
      rect0((_, layer) => layer.rectFor(15)),
    ),
    fault(
      `${name}-obeys-every-rect`,
      slotted,
      rect0((_, { state }) => state.rects.reduce(intersect)),
    ),
    fault(
      `${name}-scissored-if-any-slot-is`,
      slotted,
      obeying(work, (layer) => layer.state.rects.some((_, slot) => layer.isScissoring(slot)) && layer.rectFor(0)),
    ),
    fault(
      `${name}-scissored-only-if-every-slot-is`,
      slotted,
      obeying(work, (layer) => layer.state.rects.every((_, slot) => layer.isScissoring(slot)) && layer.rectFor(0)),
    ),
  ];
}

function disturbingState(name, { matches }, profiles) {
  const then = (action) => following(matches, action);
  const withFullSlot0 = (kind, list, { surface }) => [FULL[kind](surface), ...list.slice(1)];
  return [
    ...eachKind((kind) => [
      fault(
        `${name}-leaves-its-own-${kind}`,
        profiles,
        then((layer) => layer.store(kind, withFullSlot0(kind, layer.state[kind], layer))),
      ),
      fault(
        `${name}-leaves-its-own-${kind}-on-the-device`,
        profiles,
        then((layer) => (layer.device[kind] = withFullSlot0(kind, layer.device[kind], layer))),
        missing('beginPass'),
      ),
      fault(`${name}-restores-only-slot-0-of-${kind}`, among(profiles, SLOTTED), then(cutToOne(kind))),
      fault(
        `${name}-takes-the-dirty-flag-of-${kind}`,
        profiles,
        then(({ dirty }) => (dirty[kind] = false)),
      ),
      fault(
        `${name}-restores-the-${kind}-of-the-last-draw`,
        profiles,
        after('flush', ({ state }) => (state.drawnWith = state[kind])),
        then((layer) => layer.store(kind, layer.state.drawnWith ?? layer.state[kind])),
      ),
    ]),
    ...each([true, false], (on) =>
      fault(
        `${name}-leaves-scissoring-${on ? 'on' : 'off'}`,
        among(profiles, SWITCHED),
        then((layer) => layer.setRasterizer({ ...layer.state, scissorEnable: on })),
      ),
    ),
    fault(
      `${name}-restores-the-enable-of-slot-0-to-all`,
      among(profiles, ['opengl']),
      then((layer) => layer.setRasterizer({ ...layer.state, scissorEnable: layer.isEnabled(0) })),
    ),
  ];
}

/** In Metal and WebGPU the work ends the pass. */
const keepingThePass = (name, { matches }, profiles) =>
  eachKind((kind) =>
    fault(
      `pass-after-${name}-keeps-${kind}`,
      profiles,
      around(matches, (layer, _, run) => {
        const old = layer.state;
        run();
        Object.assign(layer.state, wholeArray(kind)(old));
      }),
    ),
  );

/** These have a plain `clear` mutant elsewhere, or need a feature that the clear itself does not. */
const NOT_FOR_PLAIN_CLEARS = /obeys-the-(scissor|viewport)$|leaves-(scissoring|its-own)|restores-only|dirty-flag/;

function faultsOf([name, work]) {
  const { feature, profiles = FEATURES[feature], scissoredOn = [] } = work;
  const mutants = [
    ...obeyingState(name, work, profiles),
    ...obeyingTheWrongScissor(name, work, among(profiles, scissoredOn)),
    ...disturbingState(name, work, except(profiles, PASSES)),
    ...keepingThePass(name, work, among(profiles, PASSES)),
  ].filter((mutant) => mutant.profiles.length > 0);
  if (feature) return needing(feature, mutants);
  return mutants
    .filter((mutant) => !NOT_FOR_PLAIN_CLEARS.test(mutant.name))
    .map((mutant) => (/slot-is$|enable-of/.test(mutant.name) ? { ...mutant, feature: 'slot-enables' } : mutant));
}

/** Changes the depth of a clear as if it were the z of a draw. */
const clearingDepthAs = (name, change) => [
  ...needing('depth-clears', [fault(`depth-clear-${name}`, ALL, commandAs(isOp('clearDepth'), change))]),
  ...needing('load-clears', [fault(`opening-depth-clear-${name}`, ALL, commandAs(isLoadClear('depth'), change))]),
];

const clearedRects = (change) => altering('clearedRects', change);

export default [
  ...each(Object.entries(WORK), faultsOf),

  ...clearingDepthAs(
    'mapped-by-the-range',
    ({ depth }, layer) => layer.state.viewports.map((v) => ({ depth: layer.mapDepth(depth, v) }))[0],
  ),
  ...clearingDepthAs(
    'clamped-to-the-range',
    ({ depth }, { state }) => state.viewports.map((v) => ({ depth: clamp(depth, ...sortedRange(v)) }))[0],
  ),
  ...needing('depth-clears', [
    fault(
      'depth-clear-resets-the-range',
      ALL,
      after('clearDepth', (layer) =>
        layer.store(
          'viewports',
          layer.state.viewports.map((v) => ({ ...v, minDepth: 0, maxDepth: 1 })),
        ),
      ),
    ),
    fault(
      'depth-clear-leaves-its-depth-as-the-range',
      ALL,
      after('clearDepth', (layer, { depth }) =>
        layer.store(
          'viewports',
          layer.state.viewports.map((v) => ({ ...v, minDepth: depth, maxDepth: depth })),
        ),
      ),
    ),
    ...each([true, false], (on) =>
      fault(
        `depth-clear-leaves-depth-clip-${on ? 'on' : 'off'}`,
        ALL,
        after('clearDepth', ({ state }) => (state.depthClip = on)),
      ),
    ),
  ]),
  ...needing('clear-rects', [
    fault(
      'rect-clear-fills-the-target',
      ALL,
      clearedRects((_, { surface }) => [fullRect(surface)]),
    ),
    fault(
      'rect-clear-takes-the-first-rect',
      ALL,
      clearedRects((rects) => rects.slice(0, 1)),
    ),
    fault(
      'rect-clear-takes-16-rects',
      ALL,
      clearedRects((rects) => rects.slice(0, SLOTS)),
    ),
    fault(
      'rect-clear-fills-the-bounds',
      ALL,
      clearedRects((rects) => [boundsOf(rects)]),
    ),
    fault(
      'rect-clear-mirrored',
      ALL,
      clearedRects((rects, { surface }) => rects.map((rect) => mirrored(rect, surface))),
    ),
    fault(
      'rect-clear-mirrored-by-a-negative-height',
      ['vulkan'],
      clearedRects((rects, { state, surface }) =>
        state.viewports[0]?.height < 0 ? rects.map((rect) => mirrored(rect, surface)) : rects,
      ),
    ),
    fault(
      'rect-clear-leaves-its-rects-as-scissors',
      ALL,
      after('clearRects', (layer, { rects }) => layer.store('rects', [rects.at(-1), ...layer.state.rects.slice(1)])),
    ),
  ]),
  ...each(['copy', 'blit'], (by) =>
    needing(WORK[by].feature, [
      fault(
        `${by}-mirrored`,
        ALL,
        commandAs(transferBy(by), ({ rect }, { surface }) => rect && { rect: mirrored(rect, surface) }),
      ),
      fault(
        `${by}-leaves-its-rect-as-the-scissor`,
        except(ALL, PASSES),
        following(
          transferBy(by),
          (layer, { rect }) => rect && layer.store('rects', [rect, ...layer.state.rects.slice(1)]),
        ),
      ),
    ]),
  ),
];
