// One backend's whole part in a command: start, run, survive, and try its unexpected failures again.
import type { AdapterFactory, StartContext } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import type { CaseResult, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { runCases } from './run.js';
import { Supervisor, TIMED_OUT } from './supervisor.js';

/** A backend that the user chose. */
export interface Backend {
  factory: AdapterFactory;
  /** What to call it if it never starts. */
  label: string;
  /** The options that choose it again. */
  args: string[];
}

/** Produces the results to record from a started backend. */
type Work = (backend: Supervisor) => AsyncIterable<CaseResult>;

/** Never throws: a backend that cannot start or go on gives a run that is not complete, with the results so far. */
export async function runBackend(backend: Backend, context: StartContext, work: Work): Promise<Run> {
  const run: Run = {
    adapter: { name: backend.label, profiles: [] },
    backendArgs: backend.args,
    patterns: [],
    complete: false,
    results: [],
  };
  let supervisor: Supervisor | undefined;
  try {
    context.signal.throwIfAborted();
    supervisor = await Supervisor.start(backend.factory, context);
    run.adapter = supervisor.info;
    for await (const result of work(supervisor)) run.results.push(result);
    run.complete = true;
  } catch (error) {
    run.stopped = context.signal.aborted ? 'interrupted' : messageOf(error);
  }
  await supervisor?.close();
  run.log = supervisor?.log || undefined;
  return run;
}

/**
 * Runs up to `limit` unexpected failures again, each alone in a fresh backend, and marks those that pass as flaky. They
 * are taken from different rules first, as the failures of one rule mostly share a cause. Time-outs are too slow to repeat.
 */
export async function markFlaky(
  run: Run,
  factory: AdapterFactory,
  cases: readonly Case[],
  limit: number,
  context: StartContext,
): Promise<void> {
  const seen = new Map<string, number>();
  const suspects = run.results
    .filter(
      ({ unexpected, status, message }) =>
        unexpected && (status === 'fail' || (status === 'error' && !message?.includes(TIMED_OUT))),
    )
    .map((result) => ({ result, rank: seen.set(result.rule, (seen.get(result.rule) ?? 0) + 1).get(result.rule)! }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, limit);
  try {
    for (const { result } of suspects) {
      for await (const again of runCases(
        factory,
        cases.filter(({ id }) => id === result.id),
        context,
      )) {
        if (again.status === 'pass') result.flaky = true;
      }
    }
  } catch (error) {
    // The verdicts stand without a second opinion.
    run.log = `${run.log ?? ''}Failures were not run again: ${messageOf(error)}\n`;
  }
}
