// Decides which results are unexpected.
import type { CaseResult, Results, Run } from '../../spec/results.js';
import { allCases } from '../../suites/index.js';
import { groupBy } from '../support/group.js';
import type { Baseline, Listed } from './baseline-file.js';
import { listingFinder, listingsOf } from './lookup.js';

/** Each case's results, one from each backend. */
export function resultsByCase(runs: Run[]): Map<string, CaseResult[]> {
  return groupBy(
    runs.flatMap((run) => run.results),
    ({ id }) => id,
  );
}

/**
 * `listed` is undefined when there is no baseline at all. `siblings` are the case's results from every backend: an
 * entry is out of date only when none of them shows it.
 */
export function isUnexpected(result: CaseResult, listed: Listed[] | undefined, siblings = [result]): boolean {
  const { status, required } = result;
  if (status === 'warn' || listed?.includes('flake')) return false;
  if (!listed) return status === 'fail' || status === 'error';
  if (status !== 'pass') return !listed.includes(status);
  // An advisory case cannot fail, so a `Fail` pattern that happens to cover it says nothing about it.
  const awaited: string[] = listed.filter((one) => required || one !== 'fail');
  return awaited.length > 0 && !siblings.some((sibling) => awaited.includes(sibling.status));
}

/** Marks each result as listed and as unexpected, or not, and records the baseline. */
export function applyGate(results: Results, baseline?: Baseline): void {
  const listings = baseline ? listingsOf(baseline) : [];
  const find = listingFinder(listings);
  for (const [id, siblings] of resultsByCase(results.runs)) {
    const listed = baseline && (find(id)[0]?.statuses ?? []);
    for (const result of siblings) {
      result.listed = listed?.length ? listed : undefined;
      result.unexpected = isUnexpected(result, listed, siblings) || undefined;
    }
  }
  if (!baseline) return;
  const matched = new Set(allCases().flatMap(({ id }) => find(id)));
  const unmatched = listings.filter((listing) => !matched.has(listing)).map(({ pattern }) => pattern);
  results.baseline = { path: baseline.path, unmatched };
}
