// From a run's unexpected failures to their causes.
import { messageOf } from '../../spec/errors.js';
import { limitsOf } from '../../spec/limits.js';
import type { Profile } from '../../spec/profiles.js';
import type { CaseResult, Cause, Run } from '../../spec/results.js';
import type { Scene } from '../../spec/scene.js';
import type { Case } from '../../suites/case.js';
import { loadPicture } from '../results/stored-picture.js';
import type { Supervisor } from '../run/supervisor.js';
import { groupBy } from '../support/group.js';
import { headline } from '../support/text.js';
import { exhibitOf, exhibitOfCase } from './exhibit.js';
import { Failure, Findings } from './findings.js';
import type { Group, Groups } from './groups.js';
import { UNEXAMINED } from './join.js';
import { Lab } from './lab.js';
import { Observation } from './observation.js';
import { search } from './search.js';
import { ruleOf, wordsFor } from './wording.js';

export { joinCauses } from './join.js';

export interface DiagnoseOptions {
  /** The started backend that the run was made on. Without one, nothing is examined. */
  backend?: Supervisor;
  /** The cases that the run was made of, in the order in which they were sent. */
  cases: readonly Case[];
  signal?: AbortSignal;
  /** How many small scenes the backend may be sent. It is what bounds the work, so that causes are repeatable. */
  budget?: number;
  /** A guard against a backend that is very slow. */
  seconds?: number;
  onProgress?: (settled: number, failures: number) => void;
}

const ELUSIVE = 'The backend did not fail these cases again, alone or after the cases before them.';
const SUBTLE = 'Pixels that lie very near an edge come out wrong, nearer than `check` can judge.';

const BUDGET = 3000;
const SECONDS = 120;
/** How many of the cases before a failure are tried as the one whose state it inherited. */
const NEAREST = 12;
const LONGEST_PASS = 100;
/** A failure with no stronger claim on it is left unexamined. */
const LEAST_CLAIM = 0.005;

/** Puts every unexpected `fail` of the run in exactly one cause, most failures first. It changes nothing in the run. */
export async function findCauses(run: Run, options: DiagnoseOptions): Promise<Cause[]> {
  const failed = run.results.filter(({ status, unexpected, evidence }) => unexpected && status === 'fail' && evidence);
  const isLoggedOnly = ({ logged, message }: CaseResult): boolean =>
    logged !== undefined && message?.endsWith(logged) === true;
  const wrong = failed.filter((result) => !isLoggedOnly(result));
  // The verdicts must reach the user even if the search breaks down.
  const found = await examine(wrong, run, options).catch((error: unknown) =>
    unexamined(
      wrong,
      `The search for causes broke down, which is a bug in viewport-cts: ${headline(messageOf(error))}`,
    ),
  );
  const causes = [...loggedCauses(failed.filter(isLoggedOnly), run), ...found];
  return causes.sort((a, b) => b.cases.length - a.cases.length);
}

/** Lines that differ only in their numbers are one complaint. */
function loggedCauses(results: CaseResult[], run: Run): Cause[] {
  const masked = ({ logged }: CaseResult): string =>
    logged!.replace(/(?<![\w-])-?(0x[\da-f]+|\d+(\.\d+)?(e[+-]?\d+)?)\b/gi, 'N');
  return [...groupBy(results, masked)].map(([line, members]) => ({
    summary: `The backend logs: ${line}`,
    cases: members.map(({ id }) => id),
    certainty: 'likely',
    rule: ruleOf(
      [],
      members.map((result) => ({ result })),
      run.results,
    ),
    ...exhibitOfCase(smallest(members)),
  }));
}

function smallest(results: CaseResult[]): CaseResult {
  const sizes = results.map(({ evidence }) => JSON.stringify(evidence!.scene).length);
  return results[sizes.indexOf(sizes.reduce((a, b) => Math.min(a, b)))]!;
}

function unexamined(results: CaseResult[], summary = UNEXAMINED): Cause[] {
  if (results.length === 0) return [];
  return [
    { summary, cases: results.map(({ id }) => id), certainty: 'unexamined', ...exhibitOfCase(smallest(results)) },
  ];
}

async function examine(results: CaseResult[], run: Run, options: DiagnoseOptions): Promise<Cause[]> {
  const { backend, cases, budget = BUDGET, seconds = SECONDS, signal, onProgress } = options;
  if (!backend || results.length === 0) return unexamined(results);
  const { info } = backend;
  const scenesOf = (one: Case): Scene[] => one.trials(limitsOf(one.profile, info.limits)).map(({ scene }) => scene);
  const statuses = new Map(run.results.map(({ id, status }) => [id, status]));

  const passes = new Map<Profile, Observation[]>();
  const passesOf = (profile: Profile): Observation[] => {
    if (!passes.has(profile)) {
      const passed = cases.filter((one) => one.profile === profile && one.required && statuses.get(one.id) === 'pass');
      passes.set(
        profile,
        passed
          .flatMap(scenesOf)
          .filter(({ commands }) => commands.length <= LONGEST_PASS)
          .map((scene) => new Observation(scene, info)),
      );
    }
    return passes.get(profile)!;
  };
  const historiesOf = ({ result }: Failure): Scene[][] => {
    const before = cases.slice(
      0,
      Math.max(
        0,
        cases.findIndex(({ id }) => id === result.id),
      ),
    );
    const needed = before.filter(({ id }) => result.needs?.includes(id)).flatMap(scenesOf);
    const sent = before.filter(
      ({ id, profile }) =>
        info.profiles.includes(profile) && statuses.get(id) !== 'skip' && statuses.get(id) !== 'error',
    );
    return [
      ...(needed.length > 0 && needed.length <= NEAREST ? [needed] : []),
      ...sent.slice(-NEAREST).reverse().map(scenesOf),
    ];
  };

  const failures = results.map((result) => {
    const { scene, actual } = result.evidence!;
    return new Failure(result, new Observation(scene, info, () => loadPicture(actual!)));
  });
  const lab = new Lab(backend, budget, seconds, signal);
  lab.leaks = run.results.some(({ needs }) => needs);
  const findings = new Findings(failures, passesOf);
  const groups = await search(findings, lab, historiesOf, (settled) => onProgress?.(settled, failures.length));

  const causes: Cause[] = [];
  for (const [group, members] of membersOf(groups, failures)) {
    const own = members.map(({ result }) => result);
    if (!group) {
      causes.push(...leftovers(members, run));
      continue;
    }
    const { summary, ...words } = wordsFor(group, members, groups, run.results);
    const exhibit = await exhibitOf(group, groups, members, findings.faults, lab, ({ seed }) => historiesOf(seed));
    causes.push({ summary, cases: own.map(({ id }) => id), ...words, ...exhibit });
  }
  return causes;
}

/** The failures that are in no group, by the reason. */
function leftovers(failures: Failure[], run: Run): Cause[] {
  const reasonOf = ({ isElusive, symptom }: Failure): string =>
    isElusive ? ELUSIVE : symptom.signs.length === 0 ? SUBTLE : UNEXAMINED;
  return [...groupBy(failures, reasonOf)].flatMap(([summary, members]) =>
    unexamined(
      members.map(({ result }) => result),
      summary,
    ).map((cause): Cause =>
      summary === UNEXAMINED ? cause : { ...cause, certainty: 'unexplained', rule: ruleOf([], members, run.results) },
    ),
  );
}

function membersOf(groups: Groups, failures: readonly Failure[]): Map<Group | undefined, Failure[]> {
  const helperOf = ({ helpedBy }: Failure): Group | undefined =>
    groups.all.find(({ faults }) => faults.includes(helpedBy[0]!));
  const claimantOf = (one: Failure): Group | undefined => {
    const claim = one.isElusive ? undefined : groups.claimOn(one);
    return claim && claim.strength >= LEAST_CLAIM ? claim.group : undefined;
  };
  const owners = new Map(failures.map((one) => [one, groups.ownerOf(one) ?? claimantOf(one) ?? helperOf(one)]));
  // Where the reference leaves the wrong pixels open, nothing can be shrunk, and the rule is all there is to go by.
  const byRule = groupBy(
    failures.filter((one) => owners.get(one)),
    ({ result }) => result.rule,
  );
  for (const one of failures.filter((each) => !owners.get(each) && each.symptom.signs.length === 0)) {
    const near = groupBy(byRule.get(one.result.rule) ?? [], (other) => owners.get(other));
    owners.set(
      one,
      [...near].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ??
        groups.all.find(({ common }) => common.some(({ rule }) => rule === 'fill-rule')),
    );
  }
  // A fault that never shows alone still needs a case, or it would go unreported.
  for (const group of groups.all) {
    const sizes = groupBy(owners.values(), (owner) => owner);
    if (sizes.has(group)) continue;
    const shared = failures.filter(({ helpedBy }) => helpedBy.some((fault) => group.faults.includes(fault)));
    for (const one of shared.slice(0, Math.ceil(shared.length / 2)))
      if (sizes.get(owners.get(one))!.length > 1) owners.set(one, group);
  }
  return groupBy(failures, (one) => owners.get(one));
}
