// The reference needs a core and nothing else, so it can run on a thread of its own while the other backends run.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { referenceAdapter } from '../adapters/reference/index.js';
import type { Baseline } from '../harness/gate/baseline-file.js';
import type { Backend } from '../harness/run/session.js';
import type { Run } from '../spec/results.js';
import type { Job, RunOptions } from './run-job.js';

export interface Order {
  patterns: string[];
  options: RunOptions;
  baseline?: Baseline;
}

/** A thread loads the suite again, which takes as long as running about this many cases. */
const WORTH_A_THREAD = 1000;

export const deservesThread = ({ factory }: Backend, backends: Backend[], { cases }: Job): boolean =>
  factory === referenceAdapter && backends.length > 1 && cases.length >= WORTH_A_THREAD && availableParallelism() > 1;

/** Gives nothing if the thread fails, as for want of memory. */
export async function runReferenceAside(order: Order, signal: AbortSignal): Promise<Run | undefined> {
  try {
    const worker = new Worker(new URL('reference-worker.js', import.meta.url), { workerData: order });
    signal.addEventListener('abort', () => worker.postMessage('interrupted'));
    const [run] = (await once(worker, 'message')) as [Run];
    void worker.terminate();
    return run;
  } catch {
    return undefined;
  }
}
