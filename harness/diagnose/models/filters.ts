// Effects of a filter of redundant calls that compares too little.
import { AXES, isSame, spanOf, type Fields } from '../parts.js';
import { KINDS, type Entry, type Kind, type Track } from '../traits/history.js';
import { effect, type Effect } from './effect.js';
import { entryAt, taking } from './selection.js';

type List = readonly Entry[];
type Filter = (held: List, given: List) => boolean;

/** So many calls in a row are seldom all dropped. */
const LOOK_BACK = 20;

/** The list that the backend holds after these calls. Nothing if there was no call since the state was reset. */
function heldAfter({ previous, before, after }: Track, isDropped: Filter, left = LOOK_BACK): List | undefined {
  if (!previous || left === 0) return undefined;
  const held = heldAfter(previous, isDropped, left - 1) ?? before;
  return isDropped(held, after) ? held : after;
}

function dropping({ kind, noun }: Kind, which: string, isDropped: Filter): Effect {
  return effect(`a ${noun} call that ${which} is dropped, as if it changed nothing`, 'state-changes', (_, site) => {
    const held = heldAfter(site.past[kind], isDropped);
    // A bundle or a command list may have set something else since.
    const { after } = site.past[kind];
    return held && held !== after && site.step.state[kind] === after && taking(kind, entryAt(held, site, kind));
  });
}

const everySlot =
  (isEqual: (held: Entry, given: Entry, slot: number, count: number) => boolean): Filter =>
  (held, given) =>
    held.length === given.length && given.every((entry, slot) => isEqual(held[slot]!, entry, slot, given.length));

const apartFrom = (fields: string[]): Filter =>
  everySlot((held, given) =>
    Object.keys(given).every((key) => fields.includes(key) || (held as Fields)[key] === (given as Fields)[key]),
  );

/** A rectangle may be compared by its origin and size, and then a move changes only its origin. */
const apartFromOrigin = (moved: readonly (typeof AXES)[number][]): Filter =>
  everySlot((held, given) =>
    AXES.every((axis) => {
      const [[near, far], [otherNear, otherFar]] = [spanOf(held, axis), spanOf(given, axis)];
      return far - near === otherFar - otherNear && (near === otherNear || moved.includes(axis));
    }),
  );

const VIEWPORT_FIELDS = {
  ...Object.fromEntries(['x', 'y', 'width', 'height', 'minDepth', 'maxDepth'].map((field) => [field, [field]])),
  origin: ['x', 'y'],
  size: ['width', 'height'],
  'depth range': ['minDepth', 'maxDepth'],
};

const RECT_FIELDS = {
  ...Object.fromEntries(['left', 'top', 'right', 'bottom'].map((field) => [`${field} edge`, [field]])),
  size: ['right', 'bottom'],
};

const ofFields = (kind: Kind, named: Record<string, string[]>): Effect[] =>
  Object.entries(named).map(([name, fields]) => dropping(kind, `changes only the ${name}`, apartFrom(fields)));

function ofSlots(kind: Kind): Effect[] {
  const comparing = (isCompared: (slot: number, count: number) => boolean): Filter =>
    everySlot((held, given, slot, count) => !isCompared(slot, count) || isSame(held, given));
  return [
    dropping(
      kind,
      'changes only its last slot',
      comparing((slot, count) => slot < Math.max(1, count - 1)),
    ),
    dropping(
      kind,
      'leaves slot 0 and the count as they were',
      comparing((slot) => slot === 0),
    ),
    ...[15, 8, 4].map((first) =>
      dropping(
        kind,
        `leaves the slots before slot ${first} as they were`,
        comparing((slot) => slot < first),
      ),
    ),
    dropping(kind, 'leaves slot 0 as it was', (held, given) => isSame(held[0], given[0])),
    dropping(kind, 'only lowers the count', (held, given) => given.every((entry, slot) => isSame(entry, held[slot]))),
  ];
}

export const FILTERS: Effect[] = [
  ...ofFields(KINDS[0], VIEWPORT_FIELDS),
  ...ofFields(KINDS[1], RECT_FIELDS),
  ...AXES.map((axis) => dropping(KINDS[1], `only moves it in ${axis.origin}`, apartFromOrigin([axis]))),
  dropping(KINDS[1], 'only moves it', apartFromOrigin(AXES)),
  ...KINDS.flatMap(ofSlots),
];
