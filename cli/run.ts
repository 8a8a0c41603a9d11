import { requestsOf, requireAsked } from '../harness/gate/asked.js';
import { applyGate, gateOf } from '../harness/gate/gate.js';
import { resultsOf } from '../harness/results/suite-info.js';
import type { RunLimits } from '../harness/run/limits.js';
import { selectCases, type Shard } from '../harness/select/select.js';
import { withHistory } from '../harness/select/sequences.js';
import { prepareOutput } from '../reports/output.js';
import { UserError } from '../spec/errors.js';
import type { Run } from '../spec/results.js';
import type { Case } from '../suites/case.js';
import type { BackendOptions } from './backend-options.js';
import { chooseBackends } from './backends.js';
import { conclude, loadBaseline, updateBaseline } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import { optimiseLater } from './optimise.js';
import type { FailureOptions, GateOptions, OutputOptions } from './options.js';
import { canRunAny, runOnEach, type Plan } from './run-cases.js';

interface RunOptions extends BackendOptions, GateOptions, OutputOptions, FailureOptions, RunLimits {
  shard?: Shard;
  after?: string[];
  reruns?: number;
}

export async function run(patterns: string[], options: RunOptions): Promise<void> {
  optimiseLater();
  const { shard, after = [], maxFailures, maxTimeouts, reruns, diagnose } = options;
  const selection = selectCases(patterns);
  const cases = shard ? selectCases(patterns, shard) : selection;
  const history = [...selection, ...earlierCases(selection, after)];
  const backends = chooseBackends(options, 'run');
  const baseline = loadBaseline(options);
  prepareOutput(options.out, { shard });

  const context = { ...interruptibleContext(options.timeout), failOnLog: options.failOnLog };
  const gate = gateOf(baseline);
  const plan: Plan = {
    history,
    maxFailures,
    maxTimeouts,
    isUnexpected: (...args) => gate(...args).unexpected === true,
  };
  const runs: Run[] = [];
  const seconds: number[] = [];
  for (const backend of backends) {
    const startedAt = Date.now();
    const [one] = (await runOnEach([backend], cases, context, plan)) as [Run];
    const spare = shard && !canRunAny(one.adapter, cases) && canRunAny(one.adapter, selection);
    runs.push({ ...one, patterns, shard, total: one.results.length, spare: spare || undefined });
    seconds.push((Date.now() - startedAt) / 1000);
  }
  requireAsked(runs, requestsOf(patterns), { areChosen: Boolean(options.adapter ?? options.exec) });

  const results = resultsOf(runs);
  applyGate(results, baseline);
  for (const [at, one] of runs.entries()) {
    if (diagnose) one.causes = [];
    if (!one.results.some(({ unexpected }) => unexpected)) continue;
    const { examine } = await import('./examine.js');
    await examine(one, backends[at]!, context, {
      sequences: withHistory(cases, history),
      history: patterns.length > 0 ? [...patterns, ...after] : ['*'],
      seconds: seconds[at]!,
      reruns,
      diagnose,
    });
  }
  if (baseline && options.updateBaseline) updateBaseline(results, baseline);
  conclude(results, options);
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
