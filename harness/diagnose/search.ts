// The search itself: shrink the failure that is least accounted for, model it if possible, group it, and go round again.
import { allCommands, type Scene } from '../../spec/scene.js';
import { groupBy } from '../support/group.js';
import type { Failure, Findings } from './findings.js';
import { Groups } from './groups.js';
import type { Lab } from './lab.js';
import { samplesOf } from './observation.js';
import { isolate } from './specimen.js';
import { has } from './traits/trait.js';

/** This share of the budget is kept for tidying the scenes that are shown. */
const RESERVE = 0.15;
/** The search ends once so many failures in a row have brought nothing new, and no claim is weaker than this. */
const PATIENCE = 12;
const WEAK = 0.3;
/** No model is sought for a specimen whose group has this many others. */
const FAMILIAR = 3;
/** Once so many failures could not be repeated, little more is spent on looking for what they need. */
const MOST_ELUSIVE = 6;

export async function search(
  findings: Findings,
  lab: Lab,
  historiesOf: (failure: Failure) => Scene[][],
  onProgress?: (settled: number) => void,
): Promise<Groups> {
  const groups = new Groups(findings);
  const burdens = burdensOf(findings);
  let [elusive, fruitless] = [0, 0];

  while (lab.left > RESERVE) {
    // A seed whose specimen turned out to be of another fault is tried again, now that that fault is known.
    const open = findings.failures.filter((failure) => !failure.isElusive && !groups.ownerOf(failure));
    onProgress?.(findings.failures.length - open.length);
    const seed = nextSeed(groups, open, burdens, fruitless);
    if (!seed) break;
    const specimen = await isolate(
      lab,
      seed.observation,
      findings.faults,
      () => historiesOf(seed).slice(0, elusive < MOST_ELUSIVE ? undefined : 1),
      groups.trials.filter((trial) => !trial.fault).map(({ needs }) => needs),
    );
    if (!specimen) {
      seed.isElusive = !lab.isOver;
      elusive++;
      continue;
    }
    const before = groups.all.length;
    const { trials } = groups.add(seed, specimen, (kin) => (kin.length > FAMILIAR ? undefined : findings.explain(specimen, seed)));
    fruitless = trials.length > 1 && groups.all.length <= before ? fruitless + 1 : 0;
  }
  return groups;
}

/** Small scenes are quick to shrink. What is learnt on the profile with most failures mostly holds on the rest. */
function burdensOf(findings: Findings): Map<Failure, number> {
  const [{ result: crowded }] = findings.failures.toSorted(
    (a, b) => findings.failuresOf(b.result.profile).length - findings.failuresOf(a.result.profile).length,
  ) as [Failure];
  return new Map(
    findings.failures.map((failure) => {
      const { scene } = failure.observation;
      const size = allCommands(scene).length + (scene.features?.length ?? 0) + samplesOf(scene) / 5000;
      return [failure, Math.log2(size) / 12 + (scene.profile === crowded.profile ? 0 : 0.1)];
    }),
  );
}

/** The failure with the weakest claim on it that is least like those shrunk so far, unless it is not worth shrinking. */
function nextSeed(groups: Groups, open: Failure[], burdens: Map<Failure, number>, fruitless: number): Failure | undefined {
  // Until there is a specimen, there is nothing to compare with.
  if (groups.trials.length === 0) {
    return open.toSorted((a, b) => burdens.get(a)! - burdens.get(b)!).find(({ symptom }) => symptom.signs.length > 0);
  }
  const shrinkable = open.filter(({ symptom }) => symptom.signs.length > 0);
  const claims = groups.claimsOn(shrinkable);
  const strengthOf = (failure: Failure): number => claims.get(failure)?.strength ?? 0;
  const candidates = fruitless < PATIENCE ? shrinkable : shrinkable.filter((failure) => strengthOf(failure) < WEAK * (2 - fruitless / PATIENCE));
  // A group that claims many failures on the strength of few specimens is checked sooner.
  const claimed = groupBy(claims.values(), ({ trial }) => groups.groupWith(trial));
  const doubtOf = (failure: Failure): number => {
    const group = claims.has(failure) && groups.groupWith(claims.get(failure)!.trial);
    return group ? Math.log2(1 + claimed.get(group)!.length) / (10 * group.trials.length) : 0;
  };
  const scores = candidates.map(
    (failure) =>
      strengthOf(failure) - doubtOf(failure) + Math.max(...groups.trials.map(({ seed }) => resemblance(failure, seed))) + burdens.get(failure)!,
  );
  return candidates[scores.indexOf(scores.reduce((a, b) => Math.min(a, b), Infinity))];
}

function resemblance({ symptom, result }: Failure, seed: Failure): number {
  const theirs = seed.symptom.marks.at(-1)!;
  const shared = theirs.filter((trait) => has(symptom.marks.at(-1)!, trait)).length / theirs.length;
  const sameLook = seed.symptom.descriptions[0] === symptom.descriptions[0];
  return (2 * shared + Number(sameLook) + Number(seed.result.rule === result.rule)) / 8;
}
