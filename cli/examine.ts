// What follows a run that failed: reruns, and finding the causes. Both use one backend, and neither changes a verdict.
import { findCauses } from '../harness/diagnose/index.js';
import { isWorthRerunning, rerunFailures } from '../harness/run/rerun.js';
import type { Backend } from '../harness/run/session.js';
import { Supervisor, type SupervisorOptions } from '../harness/run/supervisor.js';
import { messageOf } from '../spec/errors.js';
import type { StartContext } from '../spec/adapter.js';
import type { Run } from '../spec/results.js';
import type { Case } from '../suites/case.js';

export interface Examination {
  /** What ran on each fresh backend, and the values of `--after` that stand for it. */
  sequences: Case[][];
  history: string[];
  /** How long the run itself took. */
  seconds: number;
  /** By default, as many as are quick. */
  reruns?: number;
  diagnose: boolean;
}

const RERUNS = 10;
/** Reruns take about this part of the run's own time, and diagnosis is cut off at this multiple. A short run gets more. */
const RERUN_TIME = { factor: 0.3, leastSeconds: 2 };
const DIAGNOSIS_TIME = { factor: 3, leastSeconds: 20 };

export async function examine(
  run: Run,
  { factory }: Backend,
  options: SupervisorOptions & StartContext,
  { sequences, history, seconds, reruns, diagnose }: Examination,
): Promise<void> {
  const timeFor = ({ factor, leastSeconds }: typeof RERUN_TIME): number => Math.max(leastSeconds, factor * seconds);
  const toRerun = reruns !== 0 && run.results.some(isWorthRerunning);
  const toDiagnose = diagnose && run.results.some(({ status, unexpected }) => unexpected && status === 'fail');
  if (!toRerun && !toDiagnose) return;

  let backend: Supervisor | undefined;
  try {
    options.signal.throwIfAborted();
    backend = await Supervisor.start(factory, { ...options, sameAs: run.adapter });
    const allowed = reruns === undefined ? timeFor(RERUN_TIME) : Infinity;
    if (toRerun) await rerunFailures(backend, run, { sequences, history, limit: reruns ?? RERUNS, seconds: allowed });
  } catch (error) {
    // The verdicts stand without a second opinion.
    run.log = `${run.log ?? ''}Failures were not run again: ${messageOf(error)}\n`;
  }
  try {
    const means = { backend, cases: sequences.flat(), signal: options.signal, seconds: timeFor(DIAGNOSIS_TIME) };
    if (toDiagnose) run.causes = await findCauses(run, means);
  } finally {
    await backend?.close();
  }
}
