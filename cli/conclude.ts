// How every command that has results ends: the gate, the files, the summary and the exit code.
import { join } from 'node:path';
import { readBaseline, writeBaseline, type Baseline } from '../harness/gate/baseline-file.js';
import { applyGate } from '../harness/gate/gate.js';
import { updatedBaseline } from '../harness/gate/update.js';
import { refitCauses } from '../harness/results/causes.js';
import { verdictOf } from '../harness/results/summary.js';
import { trimRun } from '../harness/results/trim.js';
import { editionWith } from '../harness/select/editions.js';
import { consoleReport, verdictLine } from '../reports/console.js';
import { writeOutput } from '../reports/output.js';
import { UserError } from '../spec/errors.js';
import type { Results } from '../spec/results.js';
import type { GateOptions, OutputOptions } from './options.js';

export function loadBaseline({ baseline, updateBaseline }: GateOptions): Baseline | undefined {
  if (baseline !== undefined) return readBaseline(baseline, { toUpdate: updateBaseline });
  if (updateBaseline) throw new UserError('--update-baseline needs --baseline FILE');
  return undefined;
}

/** Rewrites the baseline if the results are whole, and gates them against what it then says. */
export function updateBaseline(results: Results, baseline: Baseline): void {
  if (verdictOf(results).exitCode === 2) {
    return console.error(`${baseline.path} is not updated, because the run is incomplete or ran nothing.`);
  }
  const updated = updatedBaseline(baseline, results.runs, editionWith(results.suite.fingerprint) ?? 1);
  writeBaseline(updated);
  const lost = new Set(results.runs.flatMap((run) => run.lost ?? []));
  console.error(
    `Updated ${baseline.path}.${lost.size > 0 ? ` It no longer expects ${[...lost].join(', ')} to run.` : ''}`,
  );
  applyGate(results, updated);
}

export function conclude(results: Results, { out, verbose }: OutputOptions): void {
  results.runs.forEach(refitCauses);
  const { exitCode } = verdictOf(results);
  process.stdout.write(consoleReport(results, { verbose, out }));
  results.runs.forEach(trimRun);
  writeOutput(out, results);
  process.stdout.write(`\nReport: ${join(out, 'index.html')}\n`);
  (exitCode === 2 ? process.stderr : process.stdout).write(`${verdictLine(results)}\n`);
  process.exitCode = exitCode;
}
