// The summary that a command prints when it ends.
import { join } from 'node:path';
import { failureLines } from '../harness/results/failure-text.js';
import { formatTally, gateNote, labelOf, tally, verdictOf } from '../harness/results/summary.js';
import { groupBy } from '../harness/support/group.js';
import { counted, headline, shortened } from '../harness/support/text.js';
import type { CaseResult, Results, Run } from '../spec/results.js';
import { CAUSE_FOLDER, causesOf, verdictText, withoutCause } from './causes.js';
import { causeForms } from './console-causes.js';
import { matrix } from './console-matrix.js';
import { conformanceLine } from './conformance-line.js';
import { fitLines, type Item } from './line-budget.js';
import { printable, STATUS_STYLES, styled } from './terminal.js';

/** With the progress before it and the verdict after it, a run stays within 150. */
const LINE_LIMIT = 135;
const LINES_PER_RESULT = 20;
const LINE_LENGTH = 1000;
const SKIP_REASONS = 2;
const UNMATCHED_ENTRIES = 10;

/** What comes first when lines are short. Within each, every backend's first item comes before any second one. */
const RANKS = { heading: 0, finding: 1, pass: 1e6 };

interface Options {
  /** Everything, with no limit on lines. */
  verbose?: boolean;
  /** The output folder. */
  out?: string;
}

export function consoleReport(results: Results, { verbose = false, out = '.' }: Options = {}): string {
  const causes = causesOf(results);
  const items = results.runs
    .filter((run) => run.results.length > 0)
    .flatMap((run): Item[] => [
      { rank: RANKS.heading, forms: runForms(results, run, verbose) },
      ...run.results
        .filter(({ status, command }) => command && status === 'pass')
        .map((result, at) => ({ rank: RANKS.pass + at, forms: [[passLine(result)]] })),
      ...[
        causes.filter((one) => one.run === run).map((one) => causeForms(one, out, verbose)),
        alike(worthShowing(run, verbose), verbose).map((group) => resultForms(run, group, verbose)),
      ].flatMap((list) => list.map((forms, at) => ({ rank: RANKS.finding + at, forms }))),
    ]);
  items.push({ rank: RANKS.heading - 1, forms: [unmatchedEntries(results, verbose)] });
  if (causes.length > 0) {
    const where = `Each cause has its scene and a bug report in ${printable(join(out, CAUSE_FOLDER))}.`;
    items.push({ rank: RANKS.heading - 1, forms: [['', where]] });
  }
  // A path or a command may hold line breaks, and they count.
  const split = items.map(({ rank, forms }) => ({
    rank,
    forms: forms.map((form) => form.flatMap((line) => line.split('\n'))),
  }));
  const lines = verbose
    ? split.flatMap(({ forms }) => forms.at(-1)!)
    : fitLines(split, LINE_LIMIT, (count) => `... and ${count} more. The report has them all, and so has --verbose.`);
  return lines.map((line) => `${line}\n`).join('');
}

export function verdictLine(results: Results): string {
  return styled(verdictOf(results).exitCode === 0 ? 'green' : 'red', printable(verdictText(results)));
}

function runForms(results: Results, run: Run, verbose: boolean): string[][] {
  const { device, driver } = run.adapter;
  const about = [device, driver, run.shard && `shard ${run.shard.index}/${run.shard.count}`].filter(Boolean).join('; ');
  const title =
    styled('bold', printable(headline(labelOf(results, run)))) + printable(about && ` (${headline(about)})`);
  const counts = formatTally(tally(run.results));
  const fromSuite = run.results.every(({ command }) => !command);
  const standing = verbose ? matrix(results, run) : [`  ${conformanceLine(results, run)}`];
  return [
    [`${title}: ${counts}`],
    ['', title, ...(fromSuite ? standing : []), `  ${counts}`, ...skipReasons(run, verbose)],
  ];
}

function passLine({ id, message }: CaseResult): string {
  return `  ${styled('green', 'pass')} ${printable(message ? `${id}: ${headline(message)}` : id)}`;
}

function skipReasons({ results }: Run, verbose: boolean): string[] {
  const skipped = results.filter(({ status }) => status === 'skip');
  const reasons = [...groupBy(skipped, ({ message = '' }) => headline(message))].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const named = verbose || reasons.length <= SKIP_REASONS + 1 ? reasons : reasons.slice(0, SKIP_REASONS);
  const others = reasons.slice(named.length);
  const count = others.reduce((sum, [, { length }]) => sum + length, 0);
  return [
    ...named.map(([reason, { length }]) => `  ${length} skipped: ${printable(reason)}`),
    ...(count > 0 ? [`  ${count} skipped for ${others.length} other reasons, which --verbose prints`] : []),
  ];
}

function worthShowing(run: Run, verbose: boolean): CaseResult[] {
  const unexpected = verbose ? run.results.filter((result) => result.unexpected) : withoutCause(run);
  const warnings = run.results.filter(
    ({ status, command, unexpected }) => status === 'warn' && !unexpected && (verbose || command),
  );
  return [...unexpected, ...warnings];
}

/** What a result has in common with those that one example stands for. */
function kinOf(result: CaseResult): string {
  if (result.needs) return 'that depend on an earlier scene';
  if (result.flaky) return 'that passed when run again';
  if (result.status === 'pass') return 'that the baseline lists, and that pass';
  return result.status === 'error' || result.status === 'skip' ? 'with this message' : `in ${result.rule}`;
}

/** The largest group first. A scene of the user's own stands alone. */
function alike(results: CaseResult[], verbose: boolean): CaseResult[][] {
  const keyOf = (result: CaseResult): unknown => {
    const { status, command, message = '' } = result;
    if (verbose || command) return result;
    return [status, kinOf(result), status === 'error' || status === 'skip' ? headline(message) : ''].join();
  };
  return [...groupBy(results, keyOf).values()].sort((a, b) => b.length - a.length);
}

function resultForms(run: Run, group: CaseResult[], verbose: boolean): string[][] {
  const first = group[0]!;
  const title = ({ status, id }: CaseResult): string =>
    `${styled(STATUS_STYLES[status], status.toUpperCase())} ${printable(id)}`;
  const inFull = (result: CaseResult): string[] => {
    const lines = failureLines(result, run).flatMap((line) => line.split('\n'));
    return ['', title(result), ...(verbose ? lines : abridged(lines)).map((line) => `  ${printable(line)}`)];
  };
  const rest = (shown: number): string[] =>
    group.length > shown ? [`  ... and ${group.length - shown} more ${printable(kinOf(first))}`] : [];
  const why = printable(headline((first.status === 'pass' ? gateNote(first) : first.message) ?? ''));
  return [
    [`${title(first)}${group.length > 1 ? ` and ${group.length - 1} more` : ''}: ${why}`],
    [...inFull(first), ...rest(1)],
    [...group.slice(0, 2).flatMap(inFull), ...rest(2)],
  ];
}

/** Keeps the start, which says what happened, and the end, which has the last of a log and the command. */
function abridged(lines: string[]): string[] {
  const cut = lines.length - LINES_PER_RESULT + 1;
  const kept = cut > 1 ? lines.toSpliced(LINES_PER_RESULT / 4, cut, `(${counted(cut, 'more line')})`) : lines;
  return kept.map((line, at) => (at < kept.length - 1 ? shortened(line, LINE_LENGTH) : line));
}

function unmatchedEntries({ baseline }: Results, verbose: boolean): string[] {
  if (!baseline?.unmatched.length) return [];
  const named = verbose ? baseline.unmatched : baseline.unmatched.slice(0, UNMATCHED_ENTRIES);
  const others = baseline.unmatched.length - named.length;
  return [
    '',
    `These entries of ${baseline.path} match no case:`,
    ...named.map((pattern) => `  ${pattern}`),
    ...(others > 0 ? [`  ... and ${others} more`] : []),
  ].map(printable);
}
