// Effects that take the wrong state: that of another slot, or of another time.
import { selectSlot } from '../../../reference/primitives.js';
import { coveringState, NO_RECT, NO_VIEWPORT, slotAt } from '../../../reference/state.js';
import { SLOT_COUNT, type Profile } from '../../../spec/profiles.js';
import type { Rect, Viewport } from '../../../spec/scene.js';
import { AXES, spanOf } from '../parts.js';
import type { Site } from '../sites.js';
import { INVALID_KINDS } from '../traits/invalid.js';
import { KINDS, type Entry, type Kind } from '../traits/history.js';
import { effect, type Effect, type View } from './effect.js';

/** The entry that a site takes in place of its own. `null` leaves its own, and `undefined` is an empty one. */
type Choice = (site: Site, kind: Kind['kind'], profile: Profile) => Entry | undefined | null;

/** `undefined` is an empty entry. */
export function taking(kind: Kind['kind'], entry: Entry | undefined): Partial<View> {
  return kind === 'viewports' ? { viewport: (entry ?? NO_VIEWPORT) as Viewport } : { rect: (entry ?? NO_RECT) as Rect };
}

/** The effect on the viewport and the scissor rectangle together, and on each alone. */
function choosing(says: (nouns: string) => string, rule: string, choose: Choice): Effect[] {
  const change = (kind: Kind['kind'], site: Site, profile: Profile): Partial<View> => {
    const chosen = choose(site, kind, profile);
    return chosen === null ? {} : taking(kind, chosen);
  };
  return [
    ...KINDS.map(({ kind, noun }) => effect(says(noun), rule, (_, site, profile) => change(kind, site, profile))),
    effect(says('viewport and scissor rectangle'), rule, (_, site, profile) => ({
      ...change('viewports', site, profile),
      ...change('rects', site, profile),
    })),
  ];
}

function fromSlot(
  which: string,
  rule: string,
  slotOf: (site: Site, count: number, profile: Profile) => number,
): Effect[] {
  return choosing(
    (nouns) => `a draw takes its ${nouns} from ${which}`,
    rule,
    (site, kind, profile) => {
      const { state, command } = site.step;
      if (command.op !== 'draw' || (kind === 'rects' && state.sharedRect)) return null;
      if (state[kind].length <= 1 && indicesOf(site).every((index) => index === 0)) return null;
      return state[kind][slotOf(site, state[kind].length, profile)];
    },
  );
}

const indicesOf = ({ step: { command } }: Site): number[] => (command.op === 'draw' && command.viewportIndices) || [0];
const selected = (site: Site, profile: Profile, index = 0): number => selectSlot(profile, site.step.state, index).slot;

/** A list of one that was set for all slots serves them all. */
export const entryAt = (list: readonly Entry[], { slot, step }: Site, kind: Kind['kind']): Entry | undefined =>
  list[kind === 'rects' && step.state.sharedRect ? 0 : slot];

/** The effect of dropping every call that passes the test. */
function ignoring(
  says: (nouns: string) => string,
  rule: string,
  isIgnored: (entries: readonly Entry[]) => boolean,
): Effect[] {
  return choosing(says, rule, (site, kind) => {
    let track = site.past[kind];
    if (!track.previous || !isIgnored(track.entries) || site.step.state[kind].length !== track.entries.length)
      return null;
    while (track.previous?.previous && isIgnored(track.previous.entries)) track = track.previous;
    return entryAt(track.before, site, kind);
  });
}

const isEmptyEntry = (entry: Entry): boolean =>
  AXES.map((axis) => spanOf(entry, axis)).some(([near, far]) => near === far);

export const INVALID_CALLS: Effect[] = INVALID_KINDS.map(({ name, kind, test }) =>
  effect(
    `a call with ${name} is applied, not skipped`,
    kind === 'viewports' ? 'invalid-viewport-skipped' : undefined,
    (_, { past, slot }) => {
      const { invalid, entries, given } = past[kind];
      if (!invalid || !test(entries)) return undefined;
      // Where every slot starts out set, a call with one value is for them all.
      return taking(kind, given[given.length === 1 && past.start[kind].length > 1 ? 0 : slot]);
    },
  ),
);

export const SELECTION: Effect[] = [
  ...fromSlot('slot 0, whatever its index', 'slot-selection', () => 0),
  ...fromSlot('the last slot that is set', 'slot-selection', (_, count) => count - 1),
  ...fromSlot('the slots in reverse order', 'slot-selection', ({ slot }, count) => count - 1 - slot),
  ...fromSlot('the slot before its own', 'slot-selection', ({ slot }) => Math.max(0, slot - 1)),
  ...fromSlot('the slot after its own', 'slot-selection', ({ slot }) => slot + 1),
  ...[SLOT_COUNT, 8, 4].flatMap((slots) =>
    fromSlot(
      `the slot of its index modulo ${slots}`,
      slots === SLOT_COUNT ? 'index-out-of-range' : 'slot-selection',
      ({ index }) => index % slots,
    ),
  ),
  ...fromSlot('the slot of its index modulo the count', 'unset-slots-disabled', ({ index }, count) => index % count),
  ...fromSlot(`slot ${SLOT_COUNT - 1} if its index is higher`, 'index-out-of-range', ({ index }) =>
    Math.min(index, SLOT_COUNT - 1),
  ),
  ...fromSlot("the index of a primitive's last vertex, not its first", 'leading-vertex', (site, _, profile) =>
    selected(site, profile, indicesOf(site).at(-1)),
  ),
  ...fromSlot("the index of a primitive's second vertex, not its first", 'leading-vertex', (site, _, profile) =>
    selected(site, profile, indicesOf(site)[1] ?? site.index),
  ),
  ...fromSlot('the index of its first primitive, for all its primitives', 'slot-selection', (site, _, profile) =>
    selected(site, profile, site.whole?.viewportIndices?.[0] ?? site.index),
  ),

  effect(
    'an index beyond the count of viewports draws with the stale state that its slot had at an earlier draw, though it should draw nothing',
    'unset-slots-disabled',
    (_, { step, slot, past }) => {
      const stale = step.state.viewports[slot] ? undefined : past.lastBound[slot];
      if (!stale) return undefined;
      const { viewport, scissor } = slotAt(stale, slot);
      return { viewport, rect: scissor ?? NO_RECT, scissorTest: scissor !== undefined };
    },
  ),
  ...choosing(
    (nouns) => `a call does not empty the slots beyond its count, so each keeps its old ${nouns}`,
    'unset-slots-disabled',
    (site, kind) => entryAt(site.step.state[kind], site, kind) ?? entryAt(site.past[kind].keptSinceReset, site, kind),
  ),
  ...choosing(
    (nouns) => `a slot that a later call or a reset should have emptied keeps its old ${nouns}`,
    'unset-slots-disabled',
    (site, kind) => entryAt(site.step.state[kind], site, kind) ?? entryAt(site.past[kind].kept, site, kind),
  ),
  ...choosing(
    (nouns) => `a slot that is no longer set still draws with the ${nouns} that it had at an earlier draw`,
    'unset-slots-disabled',
    (site, kind) => entryAt(site.step.state[kind], site, kind) ?? entryAt(site.past[kind].drawn, site, kind),
  ),
  ...choosing(
    (nouns) => `a slot with no ${nouns} acts as if that covered the target`,
    'unset-slots-disabled',
    (site, kind) => entryAt(site.step.state[kind], site, kind) ?? coveringState(0, site.size)[kind][0],
  ),
  ...INVALID_CALLS,
  ...ignoring(
    (nouns) => `a ${nouns} call with a count of 0 is ignored, and the old values stay`,
    'unset-slots-disabled',
    ({ length }) => length === 0,
  ),
  ...ignoring(
    (nouns) => `a call that holds an empty ${nouns} is ignored whole, and the old values stay`,
    'empty-viewport',
    (entries) => entries.some(isEmptyEntry),
  ),
  ...choosing(
    (nouns) => `the last ${nouns} call has no effect, and the values before it stay`,
    'state-changes',
    (site, kind) => (site.past[kind].calls > 0 ? entryAt(site.past[kind].before, site, kind) : null),
  ),
  ...choosing(
    (nouns) => `a draw uses the ${nouns} that the draw before it had`,
    'state-changes',
    (site, kind) => (site.past.drawn ? entryAt(site.past.drawn[kind], site, kind) : null),
  ),
  ...choosing(
    (nouns) => `the last ${nouns} that was set stays in force, though it should be gone`,
    'restart-resets',
    (site, kind) => entryAt(site.past[kind].kept, site, kind) ?? null,
  ),
  ...choosing(
    (nouns) => `the ${nouns} goes back to its default`,
    'state-persists',
    ({ past, slot }, kind) => past.start[kind][kind === 'rects' && past.start.sharedRect ? 0 : slot],
  ),
  effect(
    'a draw uses the scissor test setting that the draw before it had',
    'scissor-enable',
    (_, { past, slot }) => past.drawn && { scissorTest: slotAt(past.drawn, slot).scissor !== undefined },
  ),
  effect(
    'the scissor test setting outlives a reset',
    'restart-resets',
    (_, { past: { beforeReset } }) => beforeReset && { scissorTest: beforeReset.scissorTest },
  ),
  effect(
    'the depth clip setting outlives a reset',
    'restart-resets',
    (_, { past: { beforeReset } }) => beforeReset && { depthClip: beforeReset.depthClip },
  ),
  effect('a reset has no effect, and all the state before it stays', 'restart-resets', (_, site) => {
    const { past, step } = site;
    const change: Partial<View> = {};
    for (const { kind } of KINDS) {
      const { calls, after } = past[kind];
      if (calls > 0 && step.state[kind] !== after) Object.assign(change, taking(kind, after[site.slot]));
    }
    const { scissorTest, depthClip } = past.beforeReset ?? step.state;
    return past.beforeReset ? { ...change, scissorTest, depthClip } : change;
  }),
  effect("slot 0's scissor test setting serves every slot", 'scissor-enable', (_, { step }) => ({
    scissorTest: step.state.scissorTest,
  })),
];
