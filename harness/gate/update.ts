// Rewrites a baseline to expect a run's results, and changes as few of its lines as it can.
import { FEATURES, PROFILES } from '../../spec/profiles.js';
import type { CaseResult, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { idsByEdition, isNewerThan } from '../select/editions.js';
import { groupBy } from '../support/group.js';
import { headline } from '../support/text.js';
import { commentLine, lineOf, type Baseline, type Entry, type Line, type Listed } from './baseline-file.js';
import { parseRecord, recordTexts, type HadByProfile } from './baseline-record.js';
import { Coverer } from './cover.js';
import { differs, hadOf, lostProfiles, resultsByCase, UNRECORDED } from './gate.js';
import { listingFinder, listingsOf, specificity, type Listing } from './lookup.js';

/** A status that the baseline has to list for one case. */
interface Need {
  id: string;
  status: Listed;
  /** A pattern cannot say two things of one case. */
  isOneOfSeveral: boolean;
}

/** `edition` is that of the suite which made the runs. */
export function updatedBaseline(baseline: Baseline, runs: Run[], edition = idsByEdition().length): Baseline {
  const byCase = resultsByCase(runs);
  const had = hadOf(baseline);
  const listings = listingsOf(baseline);
  const matching = casesByListing(listings);

  const settled = new Set<string>();
  const governing = new Map<string, number>();
  const broken = new Map<string, Need[]>();
  for (const listing of listings) {
    const cases = matching.get(listing)!.filter(({ id }) => !settled.has(id));
    const holds = cases.every(({ id }) => {
      const siblings = byCase.get(id) ?? [];
      return !siblings.some((result) => differs(result, listing.statuses, siblings));
    });
    if (holds) {
      for (const { id } of cases) settled.add(id);
      for (const { id } of matching.get(listing)!)
        if (!governing.has(id)) governing.set(id, specificity(listing.pattern));
      continue;
    }
    // The pattern gives way to narrower ones. Cases that did not run keep what it said about them, if it knew them.
    const said = (one: Case): Listed[] =>
      isNewerThan(one, (had.get(one.profile) ?? UNRECORDED).edition) ? [] : listing.statuses;
    const needs = cases.flatMap((one) => needsOf(one, byCase.get(one.id), byCase.has(one.id) ? [] : said(one)));
    broken.set(listing.pattern, needs);
    for (const { id } of needs) settled.add(id);
  }

  const coverer = new Coverer(governing);
  const declared = new Set([...had.keys(), ...runs.flatMap(({ adapter }) => adapter.profiles)]);
  const isIndifferent = ({ id, profile, required }: Case, listed: Listed): boolean =>
    !declared.has(profile) ||
    (listed === 'fail' &&
      !required &&
      byCase.get(id)?.every(({ status }) => status === 'pass' || status === 'warn') === true);
  const entriesFor = (needs: Need[]): Entry[] =>
    [...groupBy(needs, ({ status, isOneOfSeveral }) => (isOneOfSeveral ? undefined : status))].flatMap(
      ([status, alike]) => {
        if (!status)
          return alike.flatMap((need) => ({ pattern: coverer.cover([need.id], () => false)[0]!, status: need.status }));
        const ids = alike.map(({ id }) => id);
        return coverer.cover(ids, (one) => isIndifferent(one, status)).map((pattern) => ({ pattern, status }));
      },
    );

  const replacements = new Map([...broken].map(([pattern, needs]) => [pattern, entriesFor(needs)]));
  const lines = baseline.lines.flatMap((line) => replaceLine(line, replacements));
  const added = allCases().flatMap((one) => (settled.has(one.id) ? [] : needsOf(one, byCase.get(one.id), [])));
  // Skips and errors are covered first, so that a wide pattern of failures may leave them to their own entries.
  const sections = sectionsOf(added, runs, byCase)
    .reverse()
    .map(([heading, needs]) => ({ heading, entries: entriesFor(needs) }));
  for (const { heading, entries } of sections.reverse()) addSection(lines, heading, entries.map(lineOf));
  return { ...baseline, lines: withRecord(lines, hadNow(baseline, runs, edition, matching)) };
}

function casesByListing(listings: Listing[]): Map<Listing, Case[]> {
  const find = listingFinder(listings);
  const matching = new Map(listings.map((listing): [Listing, Case[]] => [listing, []]));
  for (const one of allCases()) for (const listing of find(one.id)) matching.get(listing)!.push(one);
  return matching;
}

function needsOf({ id, required }: Case, results: CaseResult[] | undefined, ifNotRun: Listed[]): Need[] {
  const statuses = new Set(
    results
      ? results.flatMap(({ status }) => (status === 'pass' || status === 'warn' ? [] : [status]))
      : ifNotRun.filter((status) => required || status !== 'fail'),
  );
  return [...statuses].map((status) => ({ id, status, isOneOfSeveral: statuses.size > 1 }));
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

/** New entries by heading: first those with none, then each cause's, then errors, and skips by their reason. */
function sectionsOf(needs: Need[], runs: Run[], byCase: Map<string, CaseResult[]>): [string, Need[]][] {
  const causes = runs.flatMap((run) => run.causes ?? []);
  const causeOf = new Map(
    causes.toReversed().flatMap(({ summary, cases }) => cases.map((id) => [id, summary] as const)),
  );
  const headingOf = ({ id, status }: Need): string => {
    if (status === 'fail') return causeOf.get(id) ?? '';
    const message = byCase.get(id)!.find((result) => result.status === status)!.message;
    if (!message) return '';
    return status === 'error' ? 'The backend crashes, hangs or answers nonsense.' : `Skipped: ${headline(message)}`;
  };
  const order = ['', ...causes.map(({ summary }) => summary)];
  const rank = ([heading, [first]]: [string, Need[]]): number =>
    order.includes(heading) ? order.indexOf(heading) : order.length + Number(first!.status === 'skip');
  return [...groupBy(needs, headingOf)].sort((a, b) => rank(a) - rank(b));
}

/** Entries go below those that their heading already has, or else at the end. */
function addSection(lines: Line[], heading: string, entries: Line[]): void {
  const title = commentLine(heading);
  let at = heading ? lines.findIndex(({ text }) => text === title.text) : -1;
  if (at >= 0) {
    while (lines[at + 1]?.entry) at++;
    lines.splice(at + 1, 0, ...entries);
    return;
  }
  const last = lines.at(-1);
  if (last?.text.trim() && (heading || lines.some(({ text }) => text.startsWith('#')))) lines.push({ text: '' });
  lines.push(...(heading ? [title] : []), ...entries);
}

function hadNow(baseline: Baseline, runs: Run[], edition: number, matching: Map<Listing, Case[]>): HadByProfile {
  const had = hadOf(baseline);
  const backends = runs.map(({ adapter }) => adapter);
  for (const { patterns } of runs)
    for (const profile of lostProfiles(baseline, patterns, backends)) had.delete(profile);
  const ran = resultsByCase(runs);
  const listed = [...matching.values()].flat();
  for (const profile of PROFILES) {
    const having = runs.filter(({ results }) => results.some((result) => result.profile === profile));
    if (having.length === 0) continue;
    const features = FEATURES.filter((feature) => having.every(({ adapter }) => adapter.features?.includes(feature)));
    // A baseline that reaches beyond this selection has still not met the new cases there.
    const isPartial = listed.some((one) => one.profile === profile && !ran.has(one.id));
    had.set(profile, { features, edition: isPartial ? (had.get(profile) ?? UNRECORDED).edition : edition });
  }
  return had;
}

/** The record stays where it was. A new one goes at the top, below any lines for a spreadsheet. */
function withRecord(lines: Line[], had: HadByProfile): Line[] {
  const record = recordTexts(had).map((text): Line => ({ text, had: parseRecord(text) }));
  const at = lines.findIndex((line) => line.had);
  if (at >= 0) return lines.flatMap((line, index) => (index === at ? record : line.had ? [] : line));
  return lines.toSpliced(lines.findLastIndex(({ isHeader }) => isHeader) + 1, 0, ...record);
}
