// Keeps the output small when a backend gets nearly everything wrong, or answers with noise.
import type { CaseResult, Run } from '../../spec/results.js';
import { headline } from '../support/text.js';

/** For each backend: how many failures, warnings and errors keep their details, and how large those may be together. */
const RESULTS_KEPT = 2000;
const CHARACTERS_KEPT = 8_000_000;

/** Unexpected results keep theirs first, and each cause and rule gets its turn. Ids, statuses and counts always stay. */
export function trimRun({ results, causes = [] }: Run): void {
  const causeOf = new Map(causes.flatMap(({ cases }, at) => cases.map((id) => [id, at] as const)));
  const seen = new Map<string, number>();
  const ranked = results
    .filter(({ status, command }) => status !== 'pass' && status !== 'skip' && !command)
    .map((result) => {
      const kind = [result.unexpected, result.status, causeOf.get(result.id), result.rule].join();
      return { result, turn: seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind)! };
    })
    .sort((a, b) => Number(!a.result.unexpected) - Number(!b.result.unexpected) || a.turn - b.turn);

  let [count, characters] = [0, 0];
  for (const { result } of ranked) {
    const size = count < RESULTS_KEPT ? JSON.stringify(result).length : Infinity;
    if (characters + size > CHARACTERS_KEPT) trim(result);
    else [count, characters] = [count + 1, characters + size];
  }
}

function trim(result: CaseResult): void {
  Object.assign(result, {
    evidence: undefined,
    log: undefined,
    message: result.message && headline(result.message),
    trimmed: true,
  });
}
