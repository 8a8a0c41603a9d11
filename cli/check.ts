import { applyGate } from '../harness/gate/gate.js';
import { casesOfFiles } from '../harness/select/scene-case.js';
import { resultsOf } from '../harness/results/suite-info.js';
import { prepareOutput } from '../reports/output.js';
import { chooseBackends } from './backends.js';
import { conclude } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import type { BackendOptions } from './backend-options.js';
import type { OutputOptions } from './options.js';
import { runOnEach } from './run-cases.js';

export async function check(files: string[], options: BackendOptions & OutputOptions): Promise<void> {
  const cases = casesOfFiles(files);
  const backends = chooseBackends(options, 'check');
  prepareOutput(options.out);
  cases.forEach(({ undocumented: [first] }, at) => {
    if (first)
      console.error(`${files[at]}: ${first}. The documents leave that open, so a difference is only a warning.`);
  });
  const results = resultsOf(await runOnEach(backends, cases, interruptibleContext(options.timeout)));
  applyGate(results);
  conclude(results, options);
}
