import { isGlob, matcher, prefixesOf } from '../select/pattern.js';
import type { Baseline, Listed } from './baseline-file.js';

/** All the entries with one pattern. Several list different results of different backends. */
export interface Listing {
  pattern: string;
  statuses: Listed[];
}

/** Of the patterns that match a case, the one for which this is highest governs it. */
export function specificity(pattern: string): number {
  return pattern.replace(/[*?]/g, '').length * 2 + (isGlob(pattern) ? 0 : 1);
}

/** The baseline's listings, from the most specific pattern to the least. */
export function listingsOf({ lines }: Baseline): Listing[] {
  const byPattern = new Map<string, Listing>();
  for (const { entry } of lines) {
    if (!entry) continue;
    const listing = byPattern.get(entry.pattern) ?? { pattern: entry.pattern, statuses: [] };
    if (!listing.statuses.includes(entry.status)) listing.statuses.push(entry.status);
    byPattern.set(entry.pattern, listing);
  }
  return [...byPattern.values()].sort((a, b) => specificity(b.pattern) - specificity(a.pattern));
}

/** Makes a function that finds the listings which match a case, the most specific first. That one governs the case. */
export function listingFinder(listings: Listing[]): (id: string) => Listing[] {
  const literal = new Map(listings.map((listing) => [listing.pattern, listing]));
  const globs = listings
    .filter(({ pattern }) => isGlob(pattern))
    .map((listing) => ({ listing, matches: matcher(listing.pattern) }));
  return (id) =>
    [
      ...prefixesOf(id).flatMap((prefix) => literal.get(prefix) ?? []),
      ...globs.filter(({ matches }) => matches(id)).map(({ listing }) => listing),
    ].sort((a, b) => specificity(b.pattern) - specificity(a.pattern));
}
