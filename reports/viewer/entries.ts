// The results by case, and which of them the list shows in what order.
import { STATUSES, type Status } from '../../spec/results.js';
import { RULES } from '../../spec/rules/index.js';
import { groupBy } from '../../harness/support/group.js';
import type { Numbered } from '../causes.js';
import type { PageData, PageResult } from '../page-data.js';
import type { Route } from './route.js';

/** One case, with each backend's result. A backend that did not run it leaves a gap. */
export interface Entry extends Pick<PageResult, 'id' | 'profile' | 'rule'> {
  results: (PageResult | undefined)[];
  /** The cause of each backend's failure, where it has one. */
  causes: (Numbered | undefined)[];
}

export interface Group {
  section: string;
  title: string;
  /** For the group of a cause, its number and the place of its backend. */
  cause?: { number: number; backend: number };
  entries: Entry[];
}

const SECTIONS = ['Unexpected', 'Known failures', 'Warnings', 'Skipped', 'Passed'];
const SECTION_OF: Record<Status, number> = { error: 1, fail: 1, warn: 2, skip: 3, pass: 4 };

export function entriesOf({ runs }: PageData, causes: Numbered[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  runs.forEach((run, at) => {
    for (const result of run.results) {
      const { id, profile, rule } = result;
      if (!entries.has(id)) entries.set(id, { id, profile, rule, results: runs.map(() => undefined), causes: [] });
      entries.get(id)!.results[at] = result;
    }
  });
  for (const cause of causes) {
    for (const { id } of cause.failures) entries.get(id)!.causes[runs.indexOf(cause.run)] = cause;
  }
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

/**
 * The cases that pass the filters: by cause, and then the rest, gravest first and by rule in the order of the catalogue.
 * A case that fails on several backends stands under the cause of each.
 */
export function groupsOf(entries: Iterable<Entry>, route: Route): Group[] {
  const words = route.q.toLowerCase().split(/\s+/).filter(Boolean);
  const statuses = route.status.split(' ').filter(Boolean);
  const considered = ({ results }: Entry): PageResult[] =>
    (route.backend ? [results[Number(route.backend) - 1]] : results).filter((result) => result !== undefined);

  const matching = [...entries].filter((entry) => {
    const results = considered(entry);
    if (results.length === 0 || (route.profile && entry.profile !== route.profile)) return false;
    if (route.cause && !entry.causes.some((one) => String(one?.number) === route.cause)) return false;
    if (route.disagree && !disagree(entry)) return false;
    if (statuses.length > 0 && !results.some((one) => statuses.some((status) => hasStatus(one, status)))) return false;
    const text = words.length > 0 ? [entry.id, ...results.map(({ message }) => message)].join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word));
  });

  const failures = matching.flatMap((entry) =>
    entry.causes.flatMap((cause, backend) => {
      const isWanted = (filter: string, number: number): boolean => !filter || Number(filter) === number;
      return cause && isWanted(route.backend, backend + 1) && isWanted(route.cause, cause.number)
        ? [{ entry, cause, backend }]
        : [];
    }),
  );
  const byCause = [...groupBy(failures, ({ cause }) => cause)]
    .sort(([a], [b]) => a.number - b.number)
    .map(([{ number, cause }, ofCause]) => ({
      section: 'Causes',
      title: cause.summary,
      cause: { number, backend: ofCause[0]!.backend },
      entries: ofCause.map(({ entry }) => entry),
    }));

  const explained = new Set(failures.map(({ entry }) => entry));
  const hasMore = (entry: Entry): boolean =>
    !route.cause && considered(entry).some((one) => one.unexpected && !entry.causes[entry.results.indexOf(one)]);
  const others = matching.filter((entry) => !explained.has(entry) || hasMore(entry));
  const byRank = groupBy(others, (entry) => Math.min(...considered(entry).map(rankOf)));
  const order = (rule: string): number => RULES.findIndex(({ id }) => id === rule);
  const byRule = SECTIONS.flatMap((section, rank) =>
    [...groupBy(byRank.get(rank) ?? [], ({ rule }) => rule)]
      .sort(([a], [b]) => order(a) - order(b))
      .map(([title, ofRule]) => ({ section, title, entries: ofRule })),
  );
  return [...byCause, ...byRule];
}

/** The value of `on` that shows a case as its group means it. */
export function backendIn({ cause }: Group, { results, causes }: Entry): string {
  if (cause) return String(cause.backend + 1);
  const unexplained = results.findIndex((result, at) => result?.unexpected && !causes[at]);
  return causes.length > 0 && unexplained >= 0 ? String(unexplained + 1) : '';
}
