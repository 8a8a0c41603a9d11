import { reasonToSkip } from '../harness/judge/judge.js';
import { limitKeeper, type RunLimits } from '../harness/run/limits.js';
import { runOn } from '../harness/run/run.js';
import { runBackend, type Backend } from '../harness/run/session.js';
import type { Supervisor, SupervisorOptions } from '../harness/run/supervisor.js';
import { withHistory } from '../harness/select/sequences.js';
import { Progress } from '../reports/progress.js';
import type { AdapterInfo } from '../spec/adapter.js';
import { limitsOf } from '../spec/limits.js';
import type { CaseResult, Run } from '../spec/results.js';
import type { Case } from '../suites/case.js';

export interface Plan extends RunLimits {
  /** The cases that run too, unjudged, where they come before one that is judged. */
  history?: readonly Case[];
  isUnexpected?: (result: CaseResult, backend: AdapterInfo) => boolean;
  /** Another run is showing its progress. */
  isQuiet?: boolean;
}

/** Runs the cases on each backend in turn, and shows the progress. The results are in the order of `cases`. */
export async function runOnEach(
  backends: Backend[],
  cases: Case[],
  options: SupervisorOptions,
  plan: Plan = {},
): Promise<Run[]> {
  const position = new Map(cases.map(({ id }, at) => [id, at]));
  const runs = [];
  for (const backend of backends) {
    const run = await runBackend(backend, options, (started) => runPlan(started, cases, plan));
    run.results.sort((a, b) => position.get(a.id)! - position.get(b.id)!);
    runs.push(run);
  }
  return runs;
}

async function* runPlan(backend: Supervisor, cases: Case[], plan: Plan): AsyncGenerator<CaseResult> {
  const { info } = backend;
  const declared = cases.filter(({ profile }) => info.profiles.includes(profile));
  const judged = new Set(declared.map(({ id }) => id));
  const progress = plan.isQuiet ? undefined : new Progress(info.name, declared.length);
  const reasonToStop = limitKeeper(plan);
  let left = declared.length;
  try {
    for (const sequence of withHistory(declared, plan.history ?? [])) {
      await backend.reset();
      for await (const result of runOn(backend, sequence, ({ id }) => judged.has(id))) {
        const isJudged = judged.has(result.id);
        const failed = result.status === 'fail' || result.status === 'error';
        if (isJudged) {
          left--;
          progress?.advance(failed);
          yield result;
        }
        const reason = failed && plan.isUnexpected?.(result, info) && reasonToStop(result, isJudged);
        if (reason && left > 0) throw reason;
      }
    }
  } finally {
    progress?.finish();
  }
}

/** Whether the backend would be sent any of these cases. */
export function canRunAny(backend: AdapterInfo, cases: readonly Case[]): boolean {
  return cases.some(
    (one) =>
      backend.profiles.includes(one.profile) &&
      reasonToSkip(backend, one, one.trials(limitsOf(one.profile, backend.limits))) === undefined,
  );
}
