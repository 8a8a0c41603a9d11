import { requestsOf, requireAsked } from '../harness/gate/asked.js';
import { applyGate } from '../harness/gate/gate.js';
import { resultsOf } from '../harness/results/suite-info.js';
import { withHistory } from '../harness/select/sequences.js';
import { prepareOutput } from '../reports/output.js';
import type { Run } from '../spec/results.js';
import { chooseBackends } from './backends.js';
import { conclude, loadBaseline, updateBaseline } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import { optimiseLater } from './optimise.js';
import { deservesThread, runReferenceAside } from './reference-thread.js';
import { canRunAny, runOnEach } from './run-cases.js';
import { jobOf, planOf, type RunOptions } from './run-job.js';

export async function run(patterns: string[], options: RunOptions): Promise<void> {
  optimiseLater();
  const { shard, after = [], reruns, diagnose } = options;
  const job = jobOf(patterns, options);
  const { selection, cases, history } = job;
  const backends = chooseBackends(options, 'run');
  const baseline = loadBaseline(options);
  prepareOutput(options.out, { shard });

  const context = { ...interruptibleContext(options.timeout), failOnLog: options.failOnLog };
  const plan = planOf(job, options, baseline);
  const runs: Run[] = [];
  const seconds: number[] = [];
  async function runBackendAt(at: number, aside?: Promise<Run | undefined>): Promise<void> {
    const startedAt = Date.now();
    const one = (await aside) ?? (await runOnEach([backends[at]!], cases, context, plan))[0]!;
    const spare = shard && !canRunAny(one.adapter, cases) && canRunAny(one.adapter, selection);
    runs[at] = { ...one, patterns, shard, total: one.results.length, spare: spare || undefined };
    seconds[at] = (Date.now() - startedAt) / 1000;
  }
  const apart = backends.findIndex((backend) => deservesThread(backend, backends, job));
  const aside = apart < 0 ? undefined : runReferenceAside({ patterns, options, baseline }, context.signal);
  for (const at of backends.keys()) if (at !== apart) await runBackendAt(at);
  if (aside) await runBackendAt(apart, aside);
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
