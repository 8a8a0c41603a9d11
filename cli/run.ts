import { setFlagsFromString } from 'node:v8';
import { selectCases, type Shard } from '../harness/select/select.js';
import { markFlaky } from '../harness/run/session.js';
import { resultsOf } from '../harness/results/suite-info.js';
import { prepareOutput } from '../reports/output.js';
import { chooseBackends } from './backends.js';
import { conclude, gate, loadBaseline } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import type { BackendOptions } from './backend-options.js';
import type { GateOptions, OutputOptions } from './options.js';
import { runOnEach } from './run-cases.js';

interface RunOptions extends BackendOptions, GateOptions, OutputOptions {
  shard?: Shard;
  reruns: number;
}

/**
 * A run passes briefly through a great deal of code. Node 20 optimises so eagerly that compiling takes a quarter of its
 * CPU time, on the core that the backend needs. Later versions do not have this flag.
 */
function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}

export async function run(patterns: string[], options: RunOptions): Promise<void> {
  optimiseLater();
  const { shard } = options;
  const cases = selectCases(patterns, shard);
  const backends = chooseBackends(options, 'run');
  const baseline = loadBaseline(options);
  prepareOutput(options.out);

  const context = interruptibleContext(options.timeout);
  const runs = await runOnEach(backends, cases, context);
  const results = resultsOf(runs.map((one) => ({ ...one, patterns, shard })));
  gate(results, baseline, options);
  for (const [at, one] of results.runs.entries()) {
    if (one.complete) await markFlaky(one, backends[at]!.factory, cases, options.reruns, context);
  }
  conclude(results, options);
}
