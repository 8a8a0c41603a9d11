// Finds the earlier cases that a failure needs, with as few starts of the backend as it can.
import type { Status } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { runOn } from './run.js';
import type { Supervisor } from './supervisor.js';

/** How many of the cases before it are each tried as the one that it needs. */
const NEAREST = 300;
/** A failure that needs more cases than this in a row depends on their number, and there is no more to leave out. */
const MOST_NEEDED = 4;

/** Whether a case has this status on a fresh backend that has been sent only these before it. */
export async function repeatsAfter(backend: Supervisor, earlier: Case[], one: Case, status: Status): Promise<boolean> {
  await backend.reset();
  let repeats = false;
  for await (const result of runOn(backend, [...earlier, one], (other) => other === one)) {
    repeats = result.id === one.id && result.status === status;
  }
  return repeats;
}

/**
 * For a case that does not fail alone, a short part of its history after which it has been seen to. Nothing if the whole
 * history does not repeat the failure either. Once `isLate`, it settles for what it has.
 */
export async function findNeeded(
  backend: Supervisor,
  history: Case[],
  one: Case,
  status: Status,
  isLate: () => boolean,
): Promise<Case[] | undefined> {
  if (history.length === 0) return undefined;
  const repeats = (earlier: Case[]): Promise<boolean> => repeatsAfter(backend, earlier, one, status);
  const likeliest = await nearestThatSpoils(backend, history, one, status);
  if (likeliest && (await repeats([likeliest]))) return [likeliest];
  if (!(await repeats(history))) return undefined;

  // The shortest end of the history that is enough starts with a case that is needed.
  const needed: Case[] = [];
  let rest = history;
  while (rest.length > 0 && needed.length < MOST_NEEDED && !isLate()) {
    const isEnough = (length: number): Promise<boolean> => repeats([...needed, ...rest.slice(rest.length - length)]);
    if (needed.length > 0 && (await isEnough(0))) return needed;
    let [tooFew, enough] = [0, rest.length];
    if (needed.length > 0 && enough > 1 && !(await isEnough(enough - 1))) tooFew = enough - 1;
    while (enough - tooFew > 1 && !isLate()) {
      const middle = (tooFew + enough) >> 1;
      if (await isEnough(middle)) enough = middle;
      else tooFew = middle;
    }
    needed.push(rest[rest.length - enough]!);
    rest = rest.slice(rest.length - enough + 1);
  }
  return [...needed, ...rest];
}

/** Stale state is mostly that of the last scene to set it. Looking for that scene takes no start at all. */
async function nearestThatSpoils(
  backend: Supervisor,
  history: Case[],
  one: Case,
  status: Status,
): Promise<Case | undefined> {
  const candidates = history.slice(-NEAREST).reverse();
  const pairs = candidates.flatMap((candidate) => [candidate, one]);
  let at = 0;
  for await (const result of runOn(backend, pairs, (other) => other === one)) {
    if (result.id !== one.id) return undefined;
    if (result.status === status) return candidates[at];
    at++;
  }
  return undefined;
}
