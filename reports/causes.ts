// The causes of all runs as every report lists them, with the numbers that name them and their files.
import { rerunCommand, verdictOf } from '../harness/results/summary.js';
import { counted } from '../harness/support/text.js';
import { PROFILES } from '../spec/profiles.js';
import type { CaseResult, Cause, Results, Run } from '../spec/results.js';

export const CAUSE_FOLDER = 'causes';

export interface Numbered<OneRun extends Run = Run> {
  /** From 1, through all the runs. */
  number: number;
  run: OneRun;
  cause: NonNullable<OneRun['causes']>[number];
  /** Those of its cases that fail the gate. Never empty. */
  failures: OneRun['results'];
}

export const CERTAINTIES: Record<NonNullable<Cause['certainty']>, string> = {
  confirmed: 'A model of this fault gives the very pixels that the backend gave.',
  likely: 'Its cases shrink to scenes of one kind.',
  unexplained: 'No known fault fits these cases.',
  unexamined: 'The search for causes ran out of its budget before it came to these cases.',
};

/** A cause whose cases the baseline has since taken in is left out. */
export function causesOf<OneRun extends Run>({ runs }: { runs: OneRun[] }): Numbered<OneRun>[] {
  return runs
    .flatMap((run) => {
      if (!run.causes) return [];
      const unexpected = new Map(run.results.filter((one) => one.unexpected).map((one) => [one.id, one]));
      return run.causes.map((cause) => ({
        run,
        cause,
        failures: cause.cases.flatMap((id) => unexpected.get(id) ?? []),
      }));
    })
    .filter(({ failures }) => failures.length > 0)
    .map((one, at) => ({ ...one, number: at + 1 }));
}

/** The unexpected results that no cause accounts for: errors, passes and skips, and without a diagnosis, failures. */
export function withoutCause<OneRun extends Run>({ causes = [], results }: OneRun): OneRun['results'] {
  const explained = new Set(causes.flatMap(({ cases }) => cases));
  return results.filter(({ id, unexpected }) => unexpected && !explained.has(id));
}

/** Such as "412 cases in 27 rules, on d3d10, d3d11". */
export function reachOf(failures: Pick<CaseResult, 'rule' | 'profile'>[]): string {
  const rules = new Set(failures.map(({ rule }) => rule)).size;
  const profiles = PROFILES.filter((name) => failures.some(({ profile }) => profile === name));
  return `${counted(failures.length, 'case')}${rules > 1 ? ` in ${rules} rules` : ''}, on ${profiles.join(', ')}`;
}

/** The files of a cause's scenes in the order in which they must run, relative to the output folder. */
export function scenePaths({ number, cause }: Numbered): string[] {
  const earlier = (cause.earlier ?? []).map((_, at) => `${number}-earlier-${at + 1}`);
  return [...earlier, number].map((name) => `${CAUSE_FOLDER}/${name}.json`);
}

export function bugReportPath({ number }: Numbered): string {
  return `${CAUSE_FOLDER}/${number}.md`;
}

/** The command that shows a cause on its backend. `place` gives the path of each of `scenePaths` as the reader has it. */
export function checkCommand(numbered: Numbered, place: (path: string) => string = (path) => path): string {
  const command = ['check', ...scenePaths(numbered).map(place)];
  return rerunCommand(numbered.run, { ...numbered.failures[0]!, command });
}

export const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The verdict, with the number of causes after that of unexpected results. */
export function verdictText(results: Results): string {
  const { exitCode, text } = verdictOf(results);
  const { length } = exitCode === 1 ? causesOf(results) : [];
  return length > 0 ? text.replace(/unexpected results?/, `$&, ${counted(length, 'cause')}`) : text;
}

/** The first of a cause's failures during which the backend logged something. */
export function loggedFailure({ failures }: Numbered): { id: string; log: string } | undefined {
  const found = failures.find(({ log, logged }) => logged ?? log);
  return found && { id: found.id, log: (found.logged ?? found.log)! };
}
