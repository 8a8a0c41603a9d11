// An edition is the suite as one release had it. Freezing them keeps a released case's place in the run, and tells a
// baseline which cases are newer than it is. Cases that no frozen edition has belong to the next.
import { createHash } from 'node:crypto';
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { FROZEN } from './editions/index.js';

/** The cases that an edition added or corrected, in the order of its suite, each with the hash of its scenes. */
type Changes = Map<string, string>;

let parsed: Changes[] | undefined;

/** A line is a test's id, and then `/param=value...#hash` for each of its cases. */
function changes(): Changes[] {
  return (parsed ??= FROZEN.map(({ cases }) => {
    const hashes: Changes = new Map();
    for (const [test, ...rows] of cases.split('\n').map((line) => line.split(' '))) {
      for (const row of rows) hashes.set(test + row.slice(0, row.indexOf('#')), row.slice(row.indexOf('#') + 1));
    }
    return hashes;
  }));
}

export function sceneHash(one: Case): string {
  const scenes = JSON.stringify(one.trials().map(({ scene }) => scene));
  return createHash('sha256').update(scenes).digest('hex').slice(0, 6);
}

/** The hash of a case's scenes in an edition, if it is frozen and has the case. */
export function frozenHash(id: string, edition: number): string | undefined {
  return edition > FROZEN.length
    ? undefined
    : changes()
        .findLast((one, at) => at < edition && one.has(id))
        ?.get(id);
}

/** The edition that added a case, counted from 1. */
export function editionOf(id: string): number {
  return changes().findIndex((one) => one.has(id)) + 1 || FROZEN.length + 1;
}

/** The ids that each edition added, in the order that it had them. */
export function idsByEdition(): string[][] {
  const lists = [...changes().map((one) => [...one.keys()]), allCases().map(({ id }) => id)];
  return lists
    .map((ids, at) => ids.filter((id) => editionOf(id) === at + 1))
    .filter((ids, at) => at < FROZEN.length || ids.length > 0);
}

/** Whether the case was added, or its scenes were corrected, after this edition. */
export function isNewerThan(one: Case, edition: number): boolean {
  const then = frozenHash(one.id, edition);
  return then === undefined ? editionOf(one.id) > edition : then !== sceneHash(one);
}

/** A hash of the case ids and which of them are required. */
export function suiteFingerprint(): string {
  const listing = allCases().map(({ id, required }) => `${id} ${required}`);
  return createHash('sha256').update(listing.join('\n')).digest('hex').slice(0, 16);
}

/** The edition of the suite that has this fingerprint, unless this release does not know it. */
export function editionWith(fingerprint: string): number | undefined {
  if (fingerprint === suiteFingerprint()) return idsByEdition().length;
  return FROZEN.findIndex((edition) => edition.fingerprint === fingerprint) + 1 || undefined;
}
