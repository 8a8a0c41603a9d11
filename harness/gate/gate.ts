// Decides which results are unexpected.
import type { AdapterInfo } from '../../spec/adapter.js';
import { PROFILES } from '../../spec/profiles.js';
import type { CaseResult, Results, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { editionOf, isNewerThan } from '../select/editions.js';
import { matcher } from '../select/pattern.js';
import { findCase } from '../select/select.js';
import { groupBy } from '../support/group.js';
import type { Baseline, Listed } from './baseline-file.js';
import type { Had, HadByProfile } from './baseline-record.js';
import { listingFinder, listingsOf, type Listing } from './lookup.js';

export type Gated = Pick<CaseResult, 'listed' | 'unexpected' | 'newer'>;
/** `siblings` are the case's results from every backend. */
export type Gate = (result: CaseResult, backend: AdapterInfo, siblings?: CaseResult[]) => Gated;

/** The first release recorded nothing. */
export const UNRECORDED: Had = { edition: 1 };

/** Each case's results, one from each backend. */
export function resultsByCase(runs: Run[]): Map<string, CaseResult[]> {
  return groupBy(
    runs.flatMap((run) => run.results),
    ({ id }) => id,
  );
}

/** `listed` is undefined when there is no baseline at all. An entry is out of date only when no sibling shows it. */
export function differs(result: CaseResult, listed: Listed[] | undefined, siblings = [result]): boolean {
  const { status, required } = result;
  if (status === 'warn' || listed?.includes('flake')) return false;
  if (!listed) return status === 'fail' || status === 'error';
  if (status !== 'pass') return !listed.includes(status);
  // An advisory case cannot fail by its pixels, so a `Fail` pattern that happens to cover it says nothing about it.
  const awaited: string[] = listed.filter((one) => required || one !== 'fail');
  return awaited.length > 0 && !siblings.some((sibling) => awaited.includes(sibling.status));
}

/** What the baseline records. Where it records nothing, a profile ran if there are entries for its cases. */
export function hadOf({ lines }: Baseline): HadByProfile {
  const recorded = new Map(lines.flatMap(({ had = [] }) => [...had]));
  if (recorded.size > 0) return recorded;
  const entries = lines.flatMap(({ entry }) => entry ?? []);
  const ran = PROFILES.filter((profile) =>
    entries.some(
      ({ pattern, status }) => pattern.startsWith(`${profile}/`) || (pattern === profile && status !== 'skip'),
    ),
  );
  return new Map(ran.map((profile) => [profile, UNRECORDED]));
}

export function gateOf(baseline?: Baseline): Gate {
  if (!baseline) return (result) => ({ unexpected: differs(result, undefined) || undefined });
  const find = listingFinder(listingsOf(baseline));
  const hadBy = hadOf(baseline);
  const writtenFor = new Map<Listing, boolean>();

  /** An entry that matches nothing else was written for the new cases, whatever the baseline records. */
  function isForNewCases(listing: Listing, edition: number): boolean {
    if (!writtenFor.has(listing)) {
      const matches = matcher(listing.pattern);
      writtenFor.set(listing, !allCases().some(({ id }) => matches(id) && editionOf(id) <= edition));
    }
    return writtenFor.get(listing)!;
  }

  return (result, backend, siblings) => {
    const [listing] = find(result.id);
    const listed = listing?.statuses;
    if (!differs(result, listed ?? [], siblings)) return { listed };
    const one = findCase(result.id);
    const had = hadBy.get(result.profile) ?? UNRECORDED;
    const isExcused =
      one !== undefined &&
      (result.status === 'pass'
        ? isNewerThan(one, had.edition) && !isForNewCases(listing!, had.edition)
        : result.status === 'skip' && maySkip(one, had, backend));
    return isExcused ? { newer: true } : { listed, unexpected: true };
  };
}

/** A case that the baseline cannot have known may be skipped, unless for a feature that the backend had then. */
function maySkip(one: Case, { features, edition }: Had, backend: AdapterInfo): boolean {
  const added = editionOf(one.id);
  if (added === UNRECORDED.edition) return false;
  const needed = one.trials().flatMap(({ scene }) => scene.features ?? []);
  const lacking = needed.filter((feature) => !backend.features?.includes(feature));
  if (features && lacking.length > 0) return lacking.some((feature) => !features.includes(feature));
  return added > edition;
}

/** The profiles that the baseline expects and that the patterns select, which none of the backends declares. */
export function lostProfiles(baseline: Baseline, patterns: readonly string[], backends: AdapterInfo[]): string[] {
  const matchers = patterns.map(matcher);
  const isSelected = ({ id }: Case): boolean => matchers.length === 0 || matchers.some((matches) => matches(id));
  return [...hadOf(baseline).keys()].filter(
    (profile) =>
      !backends.some(({ profiles }) => profiles.includes(profile)) &&
      allCases().some((one) => one.profile === profile && isSelected(one)),
  );
}

/** Marks each result as listed and as unexpected, or not, and each run with the profiles that it has lost. */
export function applyGate(results: Results, baseline?: Baseline): void {
  const gate = gateOf(baseline);
  const byCase = resultsByCase(results.runs);
  const backends = results.runs.map(({ adapter }) => adapter);
  for (const run of results.runs) {
    for (const result of run.results) {
      const { listed, unexpected, newer } = gate(result, run.adapter, byCase.get(result.id));
      Object.assign(result, { listed, unexpected, newer });
    }
    const isOfSuite = run.complete && run.results.every(({ command }) => !command);
    const lost = baseline && isOfSuite ? lostProfiles(baseline, run.patterns, backends) : [];
    run.lost = lost.length > 0 ? lost : undefined;
  }
  if (!baseline) return;
  const listings = listingsOf(baseline);
  const find = listingFinder(listings);
  const matched = new Set(allCases().flatMap(({ id }) => find(id)));
  const unmatched = listings.filter((listing) => !matched.has(listing)).map(({ pattern }) => pattern);
  results.baseline = { path: baseline.path, unmatched };
}
