// From a run's unexpected failures to their causes.
import type { AdapterFactory, StartContext } from '../../spec/adapter.js';
import type { Cause, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';

export { joinCauses } from './join.js';

export interface DiagnoseOptions {
  /** Starts the backend that the run was made on. */
  factory: AdapterFactory;
  /** The cases that the run was made of. */
  cases: readonly Case[];
  context: StartContext;
  /** How many scenes the backend may be sent. */
  budget?: number;
  onProgress?: (settled: number, failures: number) => void;
}

/** Puts every unexpected `fail` of the run in exactly one cause. Changes nothing in the run, and never throws. */
export async function findCauses(run: Run, _options: DiagnoseOptions): Promise<Cause[]> {
  const failures = run.results.filter(({ status, unexpected }) => unexpected && status === 'fail');
  const [first] = failures;
  if (!first) return [];
  const { scene, expected, actual } = first.evidence!;
  const cases = failures.map(({ id }) => id);
  const summary = 'These failures were not examined.';
  return [{ summary, cases, scene, certainty: 'unexamined', message: first.message, expected, actual }];
}
