// What the arguments of `run` ask of each backend. They are plain data, so another thread can be given them.
import type { Baseline } from '../harness/gate/baseline-file.js';
import { gateOf } from '../harness/gate/gate.js';
import type { RunLimits } from '../harness/run/limits.js';
import { selectCases, type Shard } from '../harness/select/select.js';
import { withHistory } from '../harness/select/sequences.js';
import { UserError } from '../spec/errors.js';
import type { Case } from '../suites/case.js';
import type { BackendOptions } from './backend-options.js';
import type { FailureOptions, GateOptions, OutputOptions } from './options.js';
import type { Plan } from './run-cases.js';

export interface RunOptions extends BackendOptions, GateOptions, OutputOptions, FailureOptions, RunLimits {
  shard?: Shard;
  after?: string[];
  reruns?: number;
}

export interface Job {
  /** What the patterns select, and this shard's part of that. */
  selection: Case[];
  cases: Case[];
  history: Case[];
}

export function jobOf(patterns: string[], { shard, after = [] }: RunOptions): Job {
  const selection = selectCases(patterns);
  const cases = shard ? selectCases(patterns, shard) : selection;
  return { selection, cases, history: [...selection, ...earlierCases(selection, after)] };
}

export function planOf({ history }: Job, { maxFailures, maxTimeouts }: RunLimits, baseline?: Baseline): Plan {
  const gate = gateOf(baseline);
  return { history, maxFailures, maxTimeouts, isUnexpected: (...args) => gate(...args).unexpected === true };
}

function earlierCases(selection: Case[], after: string[]): Case[] {
  if (after.length === 0) return [];
  const earlier = selectCases(after);
  const isEarlier = new Set(earlier);
  if (withHistory(selection, earlier).some((sequence) => sequence.slice(0, -1).some((one) => isEarlier.has(one))))
    return earlier;
  throw new UserError(
    'in the order of a whole run, no case of --after comes before a selected one on the same backend',
  );
}
