import type { Cause, Run } from '../../spec/results.js';

/** The causes of several shards of one backend's run, with those of one fault made one. Most failures first. */
export function joinCauses(runs: readonly Pick<Run, 'causes'>[]): Cause[] {
  const joined = new Map<string, Cause>();
  for (const cause of runs.flatMap(({ causes = [] }) => causes)) {
    const same = joined.get(cause.summary);
    joined.set(cause.summary, same ? { ...same, cases: [...same.cases, ...cause.cases] } : cause);
  }
  return [...joined.values()].sort((a, b) => b.cases.length - a.cases.length);
}
