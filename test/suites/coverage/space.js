// The values that each profile has, which of them cannot meet, and the combinations that must be covered.
import { hasOp, VOCABULARIES } from '../../../dist/spec/apis/index.js';
import { findRule } from '../../../dist/spec/rules/index.js';
import { DRAW_FACTORS, SCENE_FACTORS } from '../../../dist/suites/combinations/factors.js';
import { IDIOMS } from '../../../dist/suites/kit/apis/index.js';

export const FACTORS = { ...DRAW_FACTORS, ...SCENE_FACTORS };
export const EVENT_FACTORS = ['third', 'second', 'last'];
/** These fill the whole colour target, and so hide every draw before them unless a depth buffer keeps it. */
export const WIPES = ['clear', 'load-clear', 'resolve', 'mipmap', 'fresh-texture'];
/** Where a device may have one slot, more of them count as a need, as a feature does. */
export const SLOTS = 'slots';

const FEATURES = {
  clip: { off: ['depth', 'depth-clamp'] },
  shape: { strip: ['strips'], lines: ['points-lines'], points: ['points-lines'] },
  via: { indexed: ['indexed'], instanced: ['instanced'], indirect: ['indirect'] },
  shader: {
    'vertex-index': ['vertex-index'],
    'geometry-index': ['geometry-index'],
    position: ['shade-position'],
    index: ['shade-index'],
    depth: ['shader-depth', 'depth'],
  },
  surface: { depth: ['depth'], multisample: ['multisample'], level: ['subresources'], storage: ['no-attachment'] },
  event: {
    target: ['targets'],
    attach: ['attachments', 'targets'],
    'clip-switch': ['depth', 'depth-clamp'],
    'depth-clear': ['depth-clears', 'depth'],
    'clear-rects': ['clear-rects'],
    'load-clear': ['load-clears'],
    copy: ['copies'],
    blit: ['blits'],
    resolve: ['resolves'],
    mipmap: ['mipmaps'],
    'fresh-texture': ['fresh-textures'],
    bundle: ['bundles'],
    list: ['deferred'],
    'restoring-list': ['deferred'],
    'ranged-viewport': ['slot-ranges'],
    'ranged-scissor': ['slot-ranges'],
    'slot-switch': ['slot-enables'],
    'clip-control': ['clip-control'],
    'static-pipeline': ['pipelines'],
  },
};

/** A value counts on a profile only where this rule is required. */
const RULES = {
  viewport: {
    before: 'viewport-off-target',
    beyond: 'viewport-off-target',
    off: 'viewport-off-target',
    fractional: 'fractional-viewport',
    flipped: 'negative-height',
    empty: 'empty-viewport',
    unset: 'unset-slots-disabled',
  },
  range: { reversed: 'reversed-depth' },
  rect: {
    negative: 'negative-scissor',
    oversize: 'oversize-scissor',
    empty: 'empty-scissor',
    unset: 'unset-slots-disabled',
  },
  slot: { beyond: 'index-out-of-range' },
  shader: { position: 'shaded-position', depth: 'shader-depth' },
};

const WITH_SLOTS = {
  slot: ['first', 'middle', 'last', 'beyond'],
  index: ['written', 'varying'],
  shader: ['vertex-index', 'geometry-index', 'index'],
  event: ['other-slot'],
};

const kindOf = (factor) => (EVENT_FACTORS.includes(factor) ? 'event' : factor);

export function featuresOf(profile, factor, value) {
  const features = FEATURES[kindOf(factor)]?.[value] ?? [];
  return features.filter((feature) => feature !== 'depth-clamp' || VOCABULARIES[profile].features.includes(feature));
}

export function needsOf(profile, factor, value) {
  const needsSlots = IDIOMS[profile].slotsOptional && WITH_SLOTS[kindOf(factor)]?.includes(value);
  return [...featuresOf(profile, factor, value), ...(needsSlots ? [SLOTS] : [])];
}

function has(profile, factor, value) {
  const [api, kind] = [IDIOMS[profile], kindOf(factor)];
  const rule = RULES[kind]?.[value];
  if (rule && !findRule(rule).required.includes(profile)) return false;
  if (api.slots === 1 && WITH_SLOTS[kind]?.includes(value)) return false;
  if (kind === 'test' && value === 'off') return api.scissorSwitch;
  if (kind === 'event') {
    if (value === 'switch') return api.scissorSwitch;
    if (value === 'skipped-call') return api.skippedCall !== undefined;
    if (value === 'restart' || value === 'clear') return hasOp(profile, value);
    // Vulkan's ranges need a pipeline of their own, and so are no single event.
    if (value.startsWith('ranged-')) return api.keepsTail;
  }
  return featuresOf(profile, factor, value).every((feature) => VOCABULARIES[profile].features.includes(feature));
}

export function valuesOf(profile) {
  return Object.fromEntries(
    Object.entries(FACTORS).map(([factor, values]) => [factor, values.filter((value) => has(profile, factor, value))]),
  );
}

const NO_PIXELS = ['off', 'empty', 'unset'];
const THIN = ['lines', 'points'];
const TRANSFERS = ['copy', 'blit', 'resolve', 'mipmap', 'fresh-texture'];
const TARGET_CHANGES = ['target', 'attach'];
const but = (factor, ...values) => FACTORS[factor].filter((value) => !values.includes(value));

/**
 * Each entry forbids a draw to have one of the values of every factor that it names. `event` is any of the three. A test
 * checks that no case shows one of these, so none can hide a gap.
 */
export function impossible(profile) {
  const api = IDIOMS[profile];
  const needDepth = but('surface', 'depth');
  return [
    // The classes of rectangle are defined by the viewport's pixels.
    { viewport: ['whole'], rect: ['across', 'around', 'apart'] },
    { viewport: NO_PIXELS, rect: ['within', 'across', 'around'] },
    { viewport: ['unset'], range: but('range', 'flat') },
    { index: ['unwritten'], slot: api.needsIndex ? but('slot', 'only') : but('slot', 'only', 'first') },
    { index: ['unwritten'], shader: WITH_SLOTS.shader },
    // The vocabulary allows only one kind of target in a scene.
    { surface: needDepth, clip: ['off'] },
    { surface: needDepth, shader: ['depth'] },
    { surface: needDepth, event: ['clip-switch', 'depth-clear'] },
    { surface: but('surface', 'plain', 'level'), event: TARGET_CHANGES },
    { surface: ['multisample', 'storage'], event: TRANSFERS },
    { surface: ['storage'], event: ['clear', 'clear-rects', 'load-clear', 'bundle', 'list', 'restoring-list'] },
    { surface: ['storage'], shader: ['position', 'index'] },
    // Their pixels are open.
    ...(api.exactRaster ? [] : [{ shape: THIN, viewport: ['fractional'] }]),
  ];
}

/** The same for what could be drawn, and is not asked for. docs/coverage.md gives the reasons. */
export function leftOut(profile) {
  const api = IDIOMS[profile];
  const firstDraw = but('previous', 'none');
  return [
    { viewport: NO_PIXELS, rect: ['empty', 'unset'], test: ['on'] },
    { viewport: ['unset'], rect: ['unset'], slot: ['first'] },
    { slot: ['only'], index: ['varying'] },
    { slot: ['only'], event: ['other-slot', 'ranged-viewport', 'ranged-scissor'] },
    { index: ['varying'], shape: ['strip', ...THIN] },
    { shape: THIN, surface: ['multisample'] },
    ...(api.clips.points && api.lineSpill === 0 ? [] : [{ shape: THIN, viewport: ['empty'] }]),
    ...(api.confinesDraws
      ? [
          { viewport: ['beyond', 'off'], rect: ['oversize'] },
          { viewport: ['whole'], rect: ['oversize'], shape: THIN },
        ]
      : []),
    { target: ['large'], surface: but('surface', 'plain', 'depth') },
    { target: ['large'], event: [...TARGET_CHANGES, ...WIPES.slice(1)] },
    { target: ['long'], surface: ['level'] },
    { target: ['long'], event: [...TARGET_CHANGES, 'mipmap'] },
    { previous: firstDraw, event: ['draw'] },
    { previous: firstDraw, stream: ['long'] },
  ];
}

/** Whether values, of some factors or of all, fall under an entry. */
export function breaks(entry, values) {
  for (const factor in entry) {
    const listed = entry[factor];
    const holds =
      factor === 'event'
        ? listed.includes(values.last) || listed.includes(values.second) || listed.includes(values.third)
        : listed.includes(values[factor]);
    if (!holds) return false;
  }
  return true;
}

/** All the factors' values, starting from those given, that break no entry. `order` ranks a factor's values. */
export function complete(given, values, entries, order = (_, list) => list) {
  const row = { ...given };
  const open = Object.keys(values).filter((factor) => !(factor in row));
  const about = (factor) => entries.filter((entry) => kindOf(factor) in entry);
  const allowed = (factor) => {
    const own = about(factor);
    const list = values[factor].filter((value) => ((row[factor] = value), !own.some((entry) => breaks(entry, row))));
    row[factor] = undefined;
    return list;
  };
  const fill = (at) => {
    if (at === open.length) return true;
    for (const value of order(open[at], allowed(open[at]), row)) {
      row[open[at]] = value;
      if (fill(at + 1)) return true;
    }
    row[open[at]] = undefined;
    return false;
  };
  if (entries.some((entry) => breaks(entry, row)) || open.some((factor) => allowed(factor).length === 0))
    return undefined;
  return fill(0) ? row : undefined;
}

const BASIC_EVENTS = ['viewport', 'scissor', 'switch', 'draw'];
/** What the scene before is paired with: all that is set at a first draw, without any feature. */
const AT_A_FIRST_DRAW = ['viewport', 'range', 'rect', 'test', 'slot', 'index', 'shape'];
const IN_TRIPLES = ['third', ...AT_A_FIRST_DRAW, 'size', 'target', 'stream'];
const PAIRED = Object.keys(FACTORS).filter((factor) => factor !== 'third' && factor !== 'previous');

/** A layer's fast paths hang on several of these at once, such as a draw that covers a large target. */
const OF_FAST_PATHS = ['viewport', 'rect', 'test', 'slot', 'shape', 'target'];

const choose = (list, count) =>
  count === 0 ? [[]] : list.flatMap((one, at) => choose(list.slice(at + 1), count - 1).map((rest) => [one, ...rest]));

/** The factors of each kind of combination. */
export const GROUPS = [
  ...choose(PAIRED, 2),
  ...choose(OF_FAST_PATHS, 3),
  ...AT_A_FIRST_DRAW.map((factor) => [factor, 'previous']),
  ...IN_TRIPLES.map((factor) => [factor, 'second', 'last']),
];

export const keyOf = (group, values) => group.map((factor) => `${factor}=${values[factor]}`).join(' ');

export const isCostly = ({ target, stream }) => target === 'large' || target === 'long' || stream === 'long';

function isAskedFor(profile, group, values) {
  const featured = group.filter((factor) => featuresOf(profile, factor, values[factor]).length > 0);
  if (group.includes('previous')) return values.previous !== 'none' && featured.length === 0;
  if (group.length === 2) return true;
  const events = group.filter((factor) => EVENT_FACTORS.includes(factor));
  if (featured.length === 0) {
    const wipes = events.some((factor) => WIPES.includes(values[factor]));
    return !(wipes && (group[0] === 'target' || group[0] === 'stream'));
  }
  const others = events.filter((factor) => factor !== featured[0]);
  return (
    featured.length === 1 &&
    events.includes(featured[0]) &&
    (group[0] === 'third' || group[0] === 'test') &&
    others.every((factor) => BASIC_EVENTS.includes(values[factor]))
  );
}

/**
 * What a case may need and still count for a combination, since a backend that lacks one need skips the whole case. It
 * is undefined where any case counts.
 */
function budgetOf(profile, group, values) {
  const featured = group.filter((factor) => featuresOf(profile, factor, values[factor]).length > 0);
  const wipes = group.some((factor) => EVENT_FACTORS.includes(factor) && WIPES.includes(values[factor]));
  const needs = new Set(group.flatMap((factor) => needsOf(profile, factor, values[factor])));
  if (featured.length > 1 || (isCostly(values) && (featured.length > 0 || wipes))) return undefined;
  if (wipes && (group.length > 2 || featured.length > 0)) needs.add('depth');
  // A device with one slot gets every combination that needs no feature.
  if (IDIOMS[profile].slotsOptional && (featured.length > 0 || isCostly(values)) && group.length === 2)
    needs.add(SLOTS);
  return [...needs].sort();
}

/** Every combination that is asked for, by its key. Some cannot be drawn: see `isValid`. */
export function goalsOf(profile) {
  const all = valuesOf(profile);
  const goals = new Map();
  for (const group of GROUPS) {
    const rows = group.reduce(
      (partial, factor) => partial.flatMap((row) => all[factor].map((value) => ({ ...row, [factor]: value }))),
      [{}],
    );
    for (const values of rows.filter((row) => isAskedFor(profile, group, row))) {
      goals.set(keyOf(group, values), { group, values, budget: budgetOf(profile, group, values) });
    }
  }
  return goals;
}

export function validator(profile) {
  const [all, entries] = [valuesOf(profile), [...impossible(profile), ...leftOut(profile)]];
  // The kind of target constrains most, so a dead end shows at once.
  const values = { surface: all.surface, ...all };
  return ({ values: given }) => complete(given, values, entries) !== undefined;
}

export const affords = (budget, needs) => !budget || needs.every((need) => budget.includes(need));
