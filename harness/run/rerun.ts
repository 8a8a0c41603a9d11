// Runs unexpected failures again, to tell the steady ones from those that are flaky or need an earlier scene.
import type { CaseResult, Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { isTimeout } from './deadline.js';
import { findNeeded, repeatsAfter } from './earlier.js';
import { runOn } from './run.js';
import type { Supervisor } from './supervisor.js';

export interface RerunOptions {
  /** What ran on each fresh backend, judged or not. */
  sequences: Case[][];
  /** The values of `--after` that give any case its whole history. */
  history: string[];
  /** How many failures may run alone, each in a fresh backend. */
  limit: number;
  /** After this long, no further one is started. One always is. */
  seconds: number;
}

/** How many failures run again together, which takes no more starts of the backend. */
const TOGETHER = 1000;
/** A command names up to this many earlier cases one by one. */
const NAMED = 8;
/** A backend that leaks gets this many times as long, since finding the earlier scene takes more starts. */
const LEAK_PATIENCE = 3;

interface Suspect {
  result: CaseResult;
  one: Case;
  /** What the backend had been sent before it. */
  before: () => Case[];
}

/** Sets `flaky`, `needs` and `after` on the run's results. It changes no verdict. */
export async function rerunFailures(backend: Supervisor, run: Run, options: RerunOptions): Promise<void> {
  const startedAt = Date.now();
  const suspects = suspectsOf(run, options.sequences);
  const unsteady = await passingInAnotherOrder(backend, suspects);
  const unexamined = [...unsteady, ...suspects.filter((suspect) => !unsteady.includes(suspect))];
  let leaks = false;
  const isLate = (patience: number): boolean => Date.now() - startedAt > patience * options.seconds * 1000;

  for (let count = 0; count < options.limit && unexamined.length > 0; count++) {
    if (count > 0 && isLate(leaks ? LEAK_PATIENCE : 1)) break;
    const { result, one, before } = unexamined.shift()!;
    if (await repeatsAfter(backend, [], one, result.status)) continue;
    result.flaky = true;
    const needed = await findNeeded(backend, before(), one, result.status, () => count > 0 && isLate(LEAK_PATIENCE));
    if (!needed) continue;
    leaks = true;
    result.needs = needed.map(({ id }) => id);
    result.after = needed.length <= NAMED ? result.needs : options.history;
  }
  // Any of the rest may need an earlier scene too, and is sure to be repeated only after them all.
  if (!leaks) return;
  for (const { result, before } of unexamined) if (before().length > 0) result.after = options.history;
}

/** Time-outs are too slow to repeat. */
export function isWorthRerunning(result: CaseResult): boolean {
  const { unexpected, status, flaky } = result;
  return unexpected === true && !flaky && (status === 'fail' || (status === 'error' && !isTimeout(result)));
}

/** Those of different rules come first, as the failures of one rule mostly share a cause. */
function suspectsOf({ adapter, results }: Run, sequences: Case[][]): Suspect[] {
  const byId = new Map(results.map((result) => [result.id, result]));
  const seen = new Map<string, number>();
  const ranked = sequences.flatMap((sequence) => {
    const sent = sequence.filter(
      ({ id, profile }) => adapter.profiles.includes(profile) && byId.get(id)?.status !== 'skip',
    );
    let start = 0;
    return sent.flatMap((one, at) => {
      const [result, from] = [byId.get(one.id), start];
      // The backend is started again after an error.
      if (result?.status === 'error' && !result.flaky) start = at + 1;
      if (!result || !isWorthRerunning(result)) return [];
      const rank = seen.set(one.rule, (seen.get(one.rule) ?? 0) + 1).get(one.rule)!;
      return [{ result, one, before: () => sent.slice(from, at), rank }];
    });
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

async function passingInAnotherOrder(backend: Supervisor, suspects: Suspect[]): Promise<Suspect[]> {
  const failures = suspects.filter(({ result }) => result.status === 'fail').slice(0, TOGETHER);
  if (failures.length < 2) return [];
  const passing = new Set<string>();
  await backend.reset();
  for await (const again of runOn(backend, failures.map(({ one }) => one).reverse())) {
    if (again.status !== 'fail') passing.add(again.id);
    if (isTimeout(again)) break;
  }
  return failures.filter(({ one }) => passing.has(one.id));
}
