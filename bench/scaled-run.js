// What `run --adapter webgpu` does, with every case repeated: node scaled-run.js TIMES FOLDER. Prints Node's peak bytes.
import { chooseBackends } from '../dist/cli/backends.js';
import { runOnEach } from '../dist/cli/run-cases.js';
import { applyGate } from '../dist/harness/gate/gate.js';
import { resultsOf } from '../dist/harness/results/suite-info.js';
import { verdictOf } from '../dist/harness/results/summary.js';
import { prepareOutput, writeOutput } from '../dist/reports/output.js';
import { allCases } from '../dist/suites/index.js';

const [times, folder] = process.argv.slice(2);
const copyOf = (copy) => allCases().map((one) => ({ ...one, id: `${one.id}/copy=${copy}` }));
const cases = Array.from({ length: Number(times) }, (_, copy) => copyOf(copy)).flat();
const context = { signal: new AbortController().signal, timeoutSeconds: 60 };
const results = resultsOf(await runOnEach(chooseBackends({ adapter: ['webgpu'] }, 'run'), cases, context));
applyGate(results);
prepareOutput(folder);
await writeOutput(folder, results);
console.log(process.resourceUsage().maxRSS * 1024);
process.exitCode = verdictOf(results).exitCode;
