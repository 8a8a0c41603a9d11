// The thread that `reference-thread.ts` starts. Any message interrupts it, and it answers with its run.
import { parentPort, workerData } from 'node:worker_threads';
import { chooseBackends } from './backends.js';
import type { Order } from './reference-thread.js';
import { runOnEach } from './run-cases.js';
import { jobOf, planOf } from './run-job.js';

const { patterns, options, baseline } = workerData as Order;
const { timeout, failOnLog } = options;
const controller = new AbortController();
parentPort!.on('message', () => controller.abort(new Error('interrupted')));

const job = jobOf(patterns, options);
const [run] = await runOnEach(
  chooseBackends({ adapter: ['reference'], timeout }, 'run'),
  job.cases,
  { signal: controller.signal, timeoutSeconds: timeout, failOnLog },
  { ...planOf(job, options, baseline), isQuiet: true },
);
parentPort!.postMessage(run);
