// What was asked for has to run.
import type { Profile } from '../../spec/profiles.js';
import type { Run } from '../../spec/results.js';
import { lackOf } from '../results/summary.js';
import { selectCases } from '../select/select.js';

/** Something that the user named, which runs if the backend declares any of these profiles. */
export type Request = readonly Profile[];

/** A pattern asks for one of the profiles that it matches, so a glob may miss the others. */
export function requestsOf(patterns: readonly string[]): Request[] {
  return patterns.map((pattern) => [...new Set(selectCases([pattern]).map(({ profile }) => profile))]);
}

/**
 * Makes a run incomplete if its backend lacks what was asked for. Where another backend has it, there are two excuses,
 * unless the backend tried the profile and failed: that the user did not choose the backends, and that this one has no
 * part in the selection at all, which the verdict then says.
 */
export function requireAsked(runs: Run[], requests: readonly Request[], { areChosen = true } = {}): void {
  const meets = ({ adapter }: Run, request: Request): boolean => request.some((one) => adapter.profiles.includes(one));
  for (const run of runs.filter(({ complete }) => complete)) {
    const mayLack = !areChosen || !requests.some((request) => meets(run, request));
    const isMet = (request: Request): boolean => runs.some((other) => meets(other, request));
    const unmet = requests.filter((request) => {
      if (meets(run, request)) return false;
      return !mayLack || !isMet(request) || request.some((profile) => run.adapter.unavailable?.[profile] !== undefined);
    });
    if (unmet.length === 0) continue;
    const profiles = [...new Set(unmet.flat())];
    run.complete = false;
    run.stopped = `${unmet.some(isMet) ? 'it does not declare' : 'no backend declares'} what was asked for: ${lackOf(run, profiles)}`;
  }
}

/** For one backend, and profiles that were named one by one. */
export function requireProfiles(run: Run, profiles: readonly Profile[]): void {
  requireAsked(
    [run],
    profiles.map((profile) => [profile]),
  );
}
