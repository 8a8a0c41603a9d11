// The summary that a command prints when it ends.
import { failureLines } from '../harness/results/failure-text.js';
import { groupBy } from '../harness/support/group.js';
import {
  conformance,
  emulationOf,
  formatTally,
  labelOf,
  profilesRun,
  tally,
  verdictOf,
} from '../harness/results/summary.js';
import { headline } from '../harness/support/text.js';
import type { CaseResult, Results, Run } from '../spec/results.js';
import { RULES } from '../spec/rules/index.js';
import { printable, STATUS_STYLES, styled } from './terminal.js';

/** Unless asked for everything, each rule shows this many of its unexpected results in full. */
const DETAILS_PER_RULE = 2;
const SKIP_REASONS = 8;
const COLUMN = 13;

export function consoleReport(results: Results, { verbose = false } = {}): string {
  const sections = results.runs.filter((run) => run.results.length > 0).map((run) => runSection(results, run, verbose));
  const { baseline } = results;
  if (baseline?.unmatched.length) {
    sections.push(
      [`These entries of ${baseline.path} match no case:`, ...baseline.unmatched.map((pattern) => `  ${pattern}`)].map(
        printable,
      ),
    );
  }
  return sections.map((lines) => `\n${lines.join('\n')}\n`).join('');
}

export function verdictLine(results: Results): string {
  const { exitCode, text } = verdictOf(results);
  return styled(exitCode === 0 ? 'green' : 'red', printable(text));
}

function runSection(results: Results, run: Run, verbose: boolean): string[] {
  const { device, driver } = run.adapter;
  const about = [device, driver, run.shard && `shard ${run.shard.index}/${run.shard.count}`].filter(Boolean).join('; ');
  const fromSuite = run.results.every(({ command }) => !command);
  return [
    styled('bold', printable(labelOf(results, run))) + printable(about && ` (${about})`),
    ...(fromSuite ? matrix(results, run) : run.results.filter(({ status }) => status === 'pass').map(passLine)),
    `  ${formatTally(tally(run.results))}`,
    ...skipReasons(run),
    ...details(run, verbose),
  ];
}

function passLine({ id, message }: CaseResult): string {
  return `  ${styled('green', 'pass')} ${printable(message ? `${id}: ${headline(message)}` : id)}`;
}

function matrix(results: Results, run: Run): string[] {
  const profiles = profilesRun(run);
  const byRule = groupBy(run.results, ({ rule }) => rule);
  const rules = [...new Set([...RULES.map(({ id }) => id), ...byRule.keys()])].filter((rule) => byRule.has(rule));
  const width = Math.max(...rules.map((rule) => rule.length));
  const row = (title: string, cells: string[]): string => `  ${printable(title).padEnd(width)}${cells.join('')}`;
  const plain = (text: string): string => text.padStart(COLUMN);
  return [
    row('', profiles.map(plain)),
    ...rules.map((rule) => {
      const ofRule = byRule.get(rule)!;
      return row(
        rule,
        profiles.map((profile) => cell(ofRule.filter((result) => result.profile === profile))),
      );
    }),
    row(
      '',
      profiles.map((profile) => plain(conformance(results, run, profile))),
    ),
    ...(profiles.some((profile) => emulationOf(run, profile))
      ? [
          row(
            '',
            profiles.map((profile) => plain(emulationOf(run, profile) ? '(emulated)' : '')),
          ),
        ]
      : []),
  ];
}

/** The gravest status in the cell, and how many of its cases have it. */
function cell(results: CaseResult[]): string {
  const counts = tally(results);
  const status = (['fail', 'error', 'warn', 'skip', 'pass'] as const).find((one) => counts[one] > 0);
  if (!status) return '-'.padStart(COLUMN);
  const text =
    counts[status] === results.length ? `${results.length} ${status}` : `${counts[status]}/${results.length} ${status}`;
  return styled(STATUS_STYLES[status], ` ${text}`.padStart(COLUMN));
}

function skipReasons({ results }: Run): string[] {
  const skipped = results.filter(({ status }) => status === 'skip');
  const commonest = [...groupBy(skipped, ({ message = '' }) => headline(message))].sort(
    (a, b) => b[1].length - a[1].length,
  );
  return commonest.slice(0, SKIP_REASONS).map(([reason, { length }]) => `  ${length} skipped: ${printable(reason)}`);
}

function details(run: Run, verbose: boolean): string[] {
  const worthShowing = run.results.filter(
    ({ unexpected, status, command }) => unexpected || (status === 'warn' && (verbose || command)),
  );
  return [...groupBy(worthShowing, ({ rule }) => rule)].flatMap(([rule, ofRule]) => {
    const shown = ofRule.filter(({ flaky, command }, at) => verbose || flaky || command || at < DETAILS_PER_RULE);
    const hidden = ofRule.length - shown.length;
    return [
      ...shown.flatMap((result) => [
        '',
        `${styled(STATUS_STYLES[result.status], result.status.toUpperCase())} ${printable(result.id)}`,
        ...failureLines(result, run).map((line) => `  ${printable(line)}`),
      ]),
      ...(hidden > 0
        ? ['', `... and ${hidden} more unexpected in ${printable(rule)}; --verbose prints them all.`]
        : []),
    ];
  });
}
