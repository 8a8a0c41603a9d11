// Rewrites a baseline to expect a run's results, and changes as few of its lines as it can.
import type { CaseResult, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { lineOf, type Baseline, type Entry, type Line, type Listed } from './baseline-file.js';
import { isUnexpected, resultsByCase } from './gate.js';
import { listingFinder, listingsOf, type Listing } from './lookup.js';

export function updatedBaseline(baseline: Baseline, runs: Run[]): Baseline {
  const byCase = resultsByCase(runs);
  const listings = listingsOf(baseline);
  const matching = casesByListing(listings);

  const governed = new Set<string>();
  const replacements = new Map<string, Entry[]>();
  for (const listing of listings) {
    const cases = (matching.get(listing) ?? []).filter(({ id }) => !governed.has(id));
    const holds = cases.every(({ id }) => {
      const siblings = byCase.get(id) ?? [];
      return !siblings.some((result) => isUnexpected(result, listing.statuses, siblings));
    });
    if (holds) {
      for (const { id } of cases) governed.add(id);
      continue;
    }
    // The pattern gives way to single ids. Cases that did not run keep what it said about them.
    const entries = cases.flatMap((one) => entriesFor(one, byCase.get(one.id), listing.statuses));
    replacements.set(listing.pattern, entries);
    for (const { pattern } of entries) governed.add(pattern);
  }

  const kept = baseline.lines.flatMap((line) => replaceLine(line, replacements));
  const added = allCases().flatMap((one) => (governed.has(one.id) ? [] : entriesFor(one, byCase.get(one.id), [])));
  return { ...baseline, lines: [...kept, ...added.map(lineOf)] };
}

function casesByListing(listings: Listing[]): Map<Listing, Case[]> {
  const find = listingFinder(listings);
  const matching = new Map(listings.map((listing): [Listing, Case[]] => [listing, []]));
  for (const one of allCases()) for (const listing of find(one.id)) matching.get(listing)!.push(one);
  return matching;
}

function entriesFor({ id, required }: Case, results: CaseResult[] | undefined, ifNotRun: Listed[]): Entry[] {
  const statuses = results
    ? results.flatMap(({ status }) => (status === 'pass' || status === 'warn' ? [] : [status]))
    : ifNotRun.filter((status) => required || status !== 'fail');
  return [...new Set(statuses)].map((status) => ({ pattern: id, status }));
}

/** The first line with a replaced pattern takes the new entries. A comment outlives its entry. */
function replaceLine(line: Line, replacements: Map<string, Entry[]>): Line[] {
  const entries = line.entry && replacements.get(line.entry.pattern);
  if (!line.entry || !entries) return [line];
  const { pattern, comment } = line.entry;
  replacements.set(pattern, []);
  if (entries.length === 1) return [lineOf({ ...entries[0]!, comment })];
  return [...(comment ? [{ text: comment }] : []), ...entries.map(lineOf)];
}
