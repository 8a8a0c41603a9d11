import { dirname, join, resolve } from 'node:path';
import { requireAsked } from '../harness/gate/asked.js';
import { applyGate } from '../harness/gate/gate.js';
import { casesOfFiles } from '../harness/select/scene-case.js';
import { resultsOf } from '../harness/results/suite-info.js';
import { CAUSE_FOLDER } from '../reports/causes.js';
import { prepareOutput } from '../reports/output.js';
import { chooseBackends } from './backends.js';
import { conclude } from './conclude.js';
import { interruptibleContext } from './interrupt.js';
import type { BackendOptions } from './backend-options.js';
import type { FailureOptions, OutputOptions } from './options.js';
import { runOnEach } from './run-cases.js';

export async function check(
  files: string[],
  options: BackendOptions & OutputOptions & Pick<FailureOptions, 'failOnLog'>,
): Promise<void> {
  const cases = casesOfFiles(files);
  const backends = chooseBackends(options, 'check');
  // Checking a cause's scene must not replace the run that found it, and with it the other causes.
  const isCause = (file: string): boolean => dirname(resolve(file)) === resolve(options.out, CAUSE_FOLDER);
  const out = files.some(isCause) ? join(options.out, 'check') : options.out;
  prepareOutput(out);
  cases.forEach(({ undocumented: [first] }, at) => {
    if (first)
      console.error(`${files[at]}: ${first}. The documents leave that open, so a difference is only a warning.`);
  });
  const context = { ...interruptibleContext(options.timeout), failOnLog: options.failOnLog };
  const results = resultsOf(await runOnEach(backends, cases, context));
  const requests = cases.map(({ profile }) => [profile]);
  requireAsked(results.runs, requests, { areChosen: Boolean(options.adapter ?? options.exec) });
  applyGate(results);
  conclude(results, { ...options, out });
}
