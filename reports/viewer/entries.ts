// The results by case, and which of them the list shows in what order.
import { STATUSES, type Status } from '../../spec/results.js';
import { RULES } from '../../spec/rules/index.js';
import { groupBy } from '../../harness/support/group.js';
import type { PageData, PageResult } from '../page-data.js';
import type { Route } from './route.js';

/** One case, with each backend's result. A backend that did not run it leaves a gap. */
export interface Entry extends Pick<PageResult, 'id' | 'profile' | 'rule'> {
  results: (PageResult | undefined)[];
}

export interface Group {
  section: string;
  rule: string;
  entries: Entry[];
}

const SECTIONS = ['Unexpected', 'Known failures', 'Warnings', 'Skipped', 'Passed'];
const SECTION_OF: Record<Status, number> = { error: 1, fail: 1, warn: 2, skip: 3, pass: 4 };

export function entriesOf({ runs }: PageData): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  runs.forEach((run, at) => {
    for (const result of run.results) {
      const { id, profile, rule } = result;
      if (!entries.has(id)) entries.set(id, { id, profile, rule, results: runs.map(() => undefined) });
      entries.get(id)!.results[at] = result;
    }
  });
  return entries;
}

/** Lower is graver. */
function rankOf(result: PageResult | undefined): number {
  if (!result) return SECTIONS.length;
  return result.unexpected ? 0 : SECTION_OF[result.status];
}

/** The place of the first of the gravest results. */
export function gravest(results: (PageResult | undefined)[]): number {
  return results.reduce((best, result, at) => (rankOf(result) < rankOf(results[best]) ? at : best), 0);
}

/** The backend to show a case for: the one that the address names, or else the one that did worst. */
export function backendShown({ results }: Entry, { on, backend }: Route): number {
  return [on, backend].map((number) => Number(number) - 1).find((at) => results[at]) ?? gravest(results);
}

export const STATUS_FILTERS = ['unexpected', ...STATUSES];

export function hasStatus(result: PageResult | undefined, status: string): boolean {
  return status === 'unexpected' ? result?.unexpected === true : result?.status === status;
}

/** A skip is no opinion. */
function disagree({ results }: Entry): boolean {
  return new Set(results.flatMap((result) => (result && result.status !== 'skip' ? [result.status] : []))).size > 1;
}

/** The cases that pass the filters: gravest first, then by rule in the order of the catalogue. */
export function groupsOf(entries: Iterable<Entry>, route: Route): Group[] {
  const words = route.q.toLowerCase().split(/\s+/).filter(Boolean);
  const statuses = route.status.split(' ').filter(Boolean);
  const considered = ({ results }: Entry): PageResult[] =>
    (route.backend ? [results[Number(route.backend) - 1]] : results).filter((result) => result !== undefined);

  const matching = [...entries].filter((entry) => {
    const results = considered(entry);
    if (results.length === 0 || (route.profile && entry.profile !== route.profile)) return false;
    if (route.disagree && !disagree(entry)) return false;
    if (statuses.length > 0 && !results.some((one) => statuses.some((status) => hasStatus(one, status)))) return false;
    const text = words.length > 0 ? [entry.id, ...results.map(({ message }) => message)].join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word));
  });

  const byRank = groupBy(matching, (entry) => Math.min(...considered(entry).map(rankOf)));
  const order = (rule: string): number => RULES.findIndex(({ id }) => id === rule);
  return SECTIONS.flatMap((section, rank) =>
    [...groupBy(byRank.get(rank) ?? [], ({ rule }) => rule)]
      .sort(([a], [b]) => order(a) - order(b))
      .map(([rule, ofRule]) => ({ section, rule, entries: ofRule })),
  );
}
