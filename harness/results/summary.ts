// What every report says about results: counts, verdicts and the command that repeats a case.
import { withLogTail } from '../../spec/log.js';
import { PROFILES, type Profile } from '../../spec/profiles.js';
import { STATUSES, type CaseResult, type Results, type Run, type Status } from '../../spec/results.js';
import { counted, headline } from '../support/text.js';

export { rerunCommand } from './command.js';

export type Tally = Record<Status, number>;

export function tally(results: readonly CaseResult[]): Tally {
  const counts: Tally = { pass: 0, fail: 0, warn: 0, skip: 0, error: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Such as "12 pass, 1 fail". */
export function formatTally(counts: Tally): string {
  return (
    STATUSES.filter((status) => counts[status] > 0)
      .map((status) => `${counts[status]} ${status}`)
      .join(', ') || 'no cases'
  );
}

/** The profiles that a run has results for. */
export function profilesRun(run: Run): Profile[] {
  return PROFILES.filter((profile) => run.results.some((result) => result.profile === profile));
}

/** "Conformant" only when every required case of the profile ran and passed. A baseline makes no difference to it. */
export function conformance({ suite }: Results, run: Run, profile: Profile): 'Conformant' | 'Fails' | 'Partial' {
  const required = run.results.filter((result) => result.profile === profile && result.required);
  if (required.some(({ status }) => status === 'fail' || status === 'error')) return 'Fails';
  const passed = required.filter(({ status, command }) => status === 'pass' && !command).length;
  return run.complete && passed === suite.required[profile] ? 'Conformant' : 'Partial';
}

/** What the backend says that it does itself on this profile, and not through a real API. */
export function emulationOf({ adapter: { emulated } }: Run, profile: Profile): string | undefined {
  return typeof emulated === 'string' ? emulated : emulated?.[profile];
}

/** The backend's name, numbered if another run has the same one. */
export function labelOf({ runs }: Results, run: Run): string {
  const namesakes = runs.filter(({ adapter }) => adapter.name === run.adapter.name);
  return namesakes.length > 1 ? `${run.adapter.name} #${namesakes.indexOf(run) + 1}` : run.adapter.name;
}

export interface Verdict {
  /** 0: nothing unexpected. 1: unexpected results. 2: could not run. */
  exitCode: 0 | 1 | 2;
  text: string;
}

export function verdictOf(results: Results): Verdict {
  const { runs, baseline } = results;
  const stopped = runs.find(({ complete }) => !complete);
  if (stopped) return { exitCode: 2, text: `Incomplete: ${labelOf(results, stopped)}: ${stopped.stopped}` };
  const lost = lostText(results);
  const all = runs.flatMap((run) => run.results);
  if (all.length === 0 && !lost && !runs.some(({ spare }) => spare)) {
    return { exitCode: 2, text: 'Nothing ran: no backend declares the profile of a selected case' };
  }
  const idle = runs.find(
    (run) => !run.spare && run.results.length > 0 && run.results.every(({ status }) => status === 'skip'),
  );
  if (idle)
    return {
      exitCode: 2,
      text: `Nothing ran: ${labelOf(results, idle)} skipped every case: ${idle.results[0]!.message}`,
    };

  const unexpected = all.filter((result) => result.unexpected).length;
  const failures = [...(unexpected > 0 ? [counted(unexpected, 'unexpected result')] : []), ...(lost ? [lost] : [])];
  if (failures.length > 0) return { exitCode: 1, text: `Failed: ${failures.join(', and ')}` };
  const { fail, error } = tally(all);
  const newer = all.filter((result) => result.newer && result.status === 'skip').length;
  const notes = [
    ...(baseline && fail + error > 0 ? [`${counted(fail + error, 'known failure')} in the baseline`] : []),
    ...(newer > 0 ? [`${counted(newer, 'skipped case')} newer than the baseline`] : []),
    ...runs.flatMap((run) => gapsOf(run).map((gap) => `but ${labelOf(results, run)} ${gap}`)),
  ];
  return { exitCode: 0, text: ['Passed: nothing unexpected', ...notes].join(', ') };
}

/** What did not run, though that fails nothing. */
function gapsOf({ spare, results, adapter, patterns }: Run): string[] {
  if (spare) return ['can run no case of this shard'];
  if (results.length === 0) return ['declares no selected profile and ran nothing'];
  const namesItsProfiles =
    results[0]!.command || (patterns.length > 0 && patterns.every((one) => /^\w+(\/|$)/.test(one)));
  const unavailable = namesItsProfiles ? [] : Object.entries(adapter.unavailable ?? {});
  return unavailable.map(([profile, reason]) => `could not start ${profile} (${headline(reason)})`);
}

/** Some profiles that a backend does not declare, with its reasons, or else with what it logged as it started. */
export function lackOf({ adapter, startLog }: Pick<Run, 'adapter' | 'startLog'>, profiles: readonly string[]): string {
  const reasonOf = (profile: string): string | undefined => adapter.unavailable?.[profile];
  const text = profiles
    .map((profile) => (reasonOf(profile) ? `${profile} (${reasonOf(profile)})` : profile))
    .join(', ');
  return profiles.every(reasonOf) ? text : withLogTail(text, startLog);
}

/** Why the results fail the gate apart from any one case, if they do. */
export function lostText(results: Results): string | undefined {
  const texts = results.runs.flatMap((run) =>
    run.lost
      ? `${labelOf(results, run)} no longer declares a profile that ran when the baseline was written: ${lackOf(run, run.lost)}`
      : [],
  );
  return texts.join('\n') || undefined;
}

/** Why a result fails the gate, where its status alone does not say. */
export function gateNote({ unexpected, status, listed, flaky, needs, newer }: CaseResult): string | undefined {
  if (needs) return `It passes alone in a fresh backend, and depends on ${earlierText(needs)}`;
  if (flaky) return 'It did not do so when run again: it is flaky, or depends on an earlier scene that was not found.';
  if (newer) return 'The case is newer than the baseline.';
  if (!unexpected) return listed && status !== 'pass' ? `The baseline lists it as ${listed.join(' or ')}.` : undefined;
  if (status === 'pass') return `It passes, but the baseline lists it as ${listed?.join(' or ')}. Update the baseline.`;
  if (listed) return `The baseline lists it as ${listed.join(' or ')}, not ${status}.`;
  return status === 'skip' ? 'The baseline does not list this skip.' : undefined;
}

function earlierText(ids: string[]): string {
  if (ids.length === 1) return `an earlier scene: ${ids[0]}`;
  return ids.length <= 4
    ? `earlier scenes: ${ids.join(', ')}`
    : `${ids.length} earlier scenes, from ${ids[0]} to ${ids.at(-1)}`;
}

/** Such as "256 wrong pixels in color, within x 8..23, y 4..19". */
export function formatWrong({ wrong = [] }: CaseResult): string[] {
  return wrong.map(({ plane, count, box }) => {
    const within = `x ${box.left}..${box.right - 1}, y ${box.top}..${box.bottom - 1}`;
    return `${counted(count, 'wrong pixel')} in ${plane}, within ${within}`;
  });
}
