// One backend's whole part in a command: start, run, survive and close.
import type { AdapterFactory } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import { logEnd } from '../../spec/log.js';
import type { CaseResult, Run } from '../../spec/results.js';
import { Supervisor, type SupervisorOptions } from './supervisor.js';

/** A backend that the user chose. */
export interface Backend {
  factory: AdapterFactory;
  /** What to call it if it never starts. */
  label: string;
  /** The options that choose it again. */
  args: string[];
}

/** Produces the results to record from a started backend. What it throws is why the run is not complete. */
type Work = (backend: Supervisor) => AsyncIterable<CaseResult>;

/** Never throws: a backend that cannot start or go on gives a run that is not complete, with the results so far. */
export async function runBackend(backend: Backend, options: SupervisorOptions, work: Work): Promise<Run> {
  const run: Run = {
    adapter: { name: backend.label, profiles: [] },
    backendArgs: backend.args,
    failOnLog: options.failOnLog?.source,
    shell: process.platform === 'win32' ? 'cmd' : undefined,
    patterns: [],
    complete: false,
    results: [],
  };
  let supervisor: Supervisor | undefined;
  try {
    options.signal?.throwIfAborted();
    supervisor = await Supervisor.start(backend.factory, options);
    run.adapter = supervisor.info;
    run.startLog = logEnd(supervisor.startLog) || undefined;
    for await (const result of work(supervisor)) run.results.push(result);
    run.complete = true;
  } catch (error) {
    run.stopped = options.signal?.aborted ? 'interrupted' : messageOf(error);
  }
  await supervisor?.close();
  run.log = supervisor?.log || undefined;
  return run;
}
