// How every command that has results ends: the gate, the files, the summary and the exit code.
import { join } from 'node:path';
import { readBaseline, writeBaseline, type Baseline } from '../harness/gate/baseline-file.js';
import { applyGate } from '../harness/gate/gate.js';
import { updatedBaseline } from '../harness/gate/update.js';
import { verdictOf } from '../harness/results/summary.js';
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

/** Applies the gate, after updating the baseline if that was asked for and the results are whole. */
export function gate(results: Results, baseline: Baseline | undefined, { updateBaseline }: GateOptions): void {
  let current = baseline;
  if (baseline && updateBaseline) {
    if (verdictOf(results).exitCode === 2) {
      console.error(`${baseline.path} is not updated, because the run is incomplete or ran nothing.`);
    } else {
      current = updatedBaseline(baseline, results.runs);
      writeBaseline(current);
      console.error(`Updated ${baseline.path}.`);
    }
  }
  applyGate(results, current);
}

export function conclude(results: Results, { out, verbose }: OutputOptions): void {
  const { exitCode } = verdictOf(results);
  process.stdout.write(consoleReport(results, { verbose }));
  writeOutput(out, results);
  process.stdout.write(`\nReport: ${join(out, 'index.html')}\n`);
  (exitCode === 2 ? process.stderr : process.stdout).write(`${verdictLine(results)}\n`);
  process.exitCode = exitCode;
}
