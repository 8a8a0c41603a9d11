// One run as a table of rule by profile, for `--verbose`.
import { conformance, emulationOf, profilesRun, tally } from '../harness/results/summary.js';
import { groupBy } from '../harness/support/group.js';
import type { CaseResult, Results, Run } from '../spec/results.js';
import { RULES } from '../spec/rules/index.js';
import { printable, STATUS_STYLES, styled } from './terminal.js';

const COLUMN = 13;

export function matrix(results: Results, run: Run): string[] {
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
