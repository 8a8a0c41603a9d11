// A backend may carry state from one scene to the next, so a verdict is only repeatable if the scenes before it are.
// The suite is therefore cut into a few fixed sequences, each of which runs in a fixed order on a fresh backend.
import type { Case } from '../../suites/case.js';
import { groupBy } from '../support/group.js';
import { idsByEdition } from './editions.js';

/** Each costs a start of the backend, and shards can be at most this many times quicker than the whole run. */
const SEQUENCES = 4;
/** A shard with less than this part of a sequence gets its first cases, so that it need not run the rest for their sake. */
const SLIVER = 0.05;

interface Place {
  sequence: number;
  position: number;
}

let places: Map<string, Place> | undefined;

/**
 * Each sequence has an equal stretch of every profile, so it is as long as the others on any backend. An edition's cases
 * follow those of the editions before, whose history they leave as it was.
 */
function placeOf({ id }: Case): Place {
  if (!places) {
    places = new Map();
    for (const stretch of idsByEdition().flatMap((ids) => [...groupBy(ids, (one) => one.split('/', 1)[0]).values()])) {
      for (const [at, one] of stretch.entries()) {
        places.set(one, { sequence: Math.floor((at * SEQUENCES) / stretch.length), position: places.size });
      }
    }
  }
  // Scene files run in the order given.
  return places.get(id) ?? { sequence: 0, position: places.size };
}

/** The cases in the order that they run, with one list for each fresh backend. */
export function sequencesOf(cases: Iterable<Case>): Case[][] {
  const placed = [...cases].map((one) => ({ one, ...placeOf(one) }));
  placed.sort((a, b) => a.sequence - b.sequence || a.position - b.position);
  return [...groupBy(placed, ({ sequence }) => sequence).values()].map((list) => list.map(({ one }) => one));
}

/** What must run so that each case comes after the same ones of `history`, whichever other cases are judged. */
export function withHistory(cases: readonly Case[], history: readonly Case[]): Case[][] {
  const judged = new Set(cases);
  return sequencesOf(new Set([...cases, ...history]))
    .map((sequence) => sequence.slice(0, sequence.findLastIndex((one) => judged.has(one)) + 1))
    .filter((sequence) => sequence.length > 0);
}

/**
 * One of `count` parts, counted from 1, whose sizes differ by at most one. A part draws on as few sequences as it can.
 * The parts that share a sequence take turns in it, so that each gets some of every profile.
 */
export function partOf(cases: readonly Case[], index: number, count: number): Case[] {
  const partAt = (position: number): number => Math.floor((position * count) / cases.length) + 1;
  let position = 0;
  const chosen = sequencesOf(cases).flatMap((sequence) => {
    const shares = groupBy(sequence, () => partAt(position++));
    const turns = [...shares].flatMap(([part, { length }]) => {
      const isSliver = shares.size <= 3 && length < sequence.length * SLIVER;
      return Array.from({ length }, (_, at) => ({ part, when: isSliver ? -1 : (at + 0.5) / length }));
    });
    turns.sort((a, b) => a.when - b.when);
    return sequence.filter((_, at) => turns[at]!.part === index);
  });
  const isChosen = new Set(chosen);
  return cases.filter((one) => isChosen.has(one));
}
