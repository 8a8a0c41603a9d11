import { selectCases, type Shard } from '../harness/select.js';
import { markFlaky } from '../harness/session.js';
import { resultsOf } from '../harness/suite-info.js';
import { prepareOutput } from '../reports/output.js';
import { chooseBackends } from './backends.js';
import { conclude, gate, loadBaseline } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import type { BackendOptions, GateOptions, OutputOptions } from './options.js';
import { runOnEach } from './run-cases.js';

interface RunOptions extends BackendOptions, GateOptions, OutputOptions {
  shard?: Shard;
  reruns: number;
}

export async function run(patterns: string[], options: RunOptions): Promise<void> {
  const { shard } = options;
  const cases = selectCases(patterns, shard);
  const backends = chooseBackends(options, ['reference', 'webgpu']);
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
