// The search itself: shrink a failure that nothing accounts for, model it if possible, group it, and go round again.
import type { Feature } from '../../spec/profiles.js';
import { allCommands, hasFeature, type Scene } from '../../spec/scene.js';
import type { Failure, Findings } from './findings.js';
import { Groups, type Group } from './groups.js';
import type { Lab } from './lab.js';
import { samplesOf } from './observation.js';
import { isolate } from './specimen.js';
import { precisionOf } from './trigger.js';

/** This share of the budget is kept for tidying the scenes that are shown. */
const RESERVE = 0.15;
/** So many of the failures that a group claims by its trigger are shrunk too, in case another fault hides among them. */
const CHECKS = 3;
const MOST_CHECKED_SAMPLES = 100_000;
/** Once so many failures could not be repeated, little more is spent on looking for what they need. */
const MOST_ELUSIVE = 6;

export async function search(
  findings: Findings,
  lab: Lab,
  historiesOf: (failure: Failure) => Scene[][],
  onProgress?: (settled: number) => void,
): Promise<Groups> {
  const groups = new Groups(findings);
  const queue = inOrderOfTrial(findings);
  let elusive = 0;
  const checked = new Set<Failure>();
  /** A seed whose specimen turned out to be of another fault is tried again, now that that fault is known. */
  const isOpen = (failure: Failure): boolean => !failure.isElusive && !groups.ownerOf(failure);

  while (lab.left > RESERVE) {
    const open = queue.filter(isOpen);
    onProgress?.(queue.length - open.length);
    let seed = open.find((failure) => failure.symptom.signs.length > 0 && !groups.claimantOf(failure));
    if (!seed) {
      seed = nextCheck(groups, open, checked);
      if (!seed) break;
      checked.add(seed);
    }
    const failure = seed;
    const specimen = await isolate(
      lab,
      seed.observation,
      findings.faults,
      () => historiesOf(failure).slice(0, elusive < MOST_ELUSIVE ? undefined : 1),
      groups.triggers,
    );
    if (!specimen) {
      seed.isElusive = !lab.isOver;
      elusive++;
      continue;
    }
    const fault = groups.isFamiliar(specimen) ? undefined : findings.explain(specimen, seed);
    groups.add({ seed, specimen, fault });
  }
  groups.settle();
  return groups;
}

/** The profile with most failures comes first, since what is learnt there mostly holds on the rest. Then small scenes. */
function inOrderOfTrial(findings: Findings): Failure[] {
  const ranked = findings.failures.map((failure) => {
    const { scene } = failure.observation;
    const size = allCommands(scene).length + (scene.features?.length ?? 0) + samplesOf(scene) / 5000;
    return { failure, size, crowd: findings.failuresOf(scene.profile).length, profile: scene.profile };
  });
  return ranked
    .sort((a, b) => b.crowd - a.crowd || a.profile.localeCompare(b.profile) || a.size - b.size)
    .map(({ failure }) => failure);
}

/** A trigger that often does not hold is more likely to have claimed another fault's failures. */
function checksDue({ trigger }: Group): number {
  return (CHECKS + Math.log2(1 + trigger.failing) / 2) * (precisionOf(trigger) < 0.6 ? 2 : 1);
}

/** Of the group that has had fewest checks, the failure that is least like those shrunk so far. */
function nextCheck(groups: Groups, open: Failure[], checked: Set<Failure>): Failure | undefined {
  const checksOf = ({ trials }: Group): number => trials.filter(({ seed }) => checked.has(seed)).length;
  const due = groups.all
    .filter((group) => checksOf(group) < checksDue(group))
    .sort((a, b) => checksOf(a) - checksOf(b));
  const claims = due.length > 0 ? open.map((failure) => groups.claimantOf(failure)) : [];
  for (const group of due) {
    const claimed = open.filter(
      (_, at) => claims[at] === group && samplesOf(open[at]!.observation.scene) <= MOST_CHECKED_SAMPLES,
    );
    if (claimed.length === 0) continue;
    const likeness = ({ symptom, result, observation }: Failure): number => {
      const traits = new Set(symptom.marks.flat());
      const each = group.trials.map(({ seed }) => {
        const theirs = seed.symptom.marks.at(-1)!;
        const sameLook = seed.symptom.descriptions[0] === symptom.descriptions[0];
        return (
          theirs.filter((trait) => traits.has(trait)).length / theirs.length +
          Number(sameLook) / 2 +
          Number(seed.result.rule === result.rule) / 2
        );
      });
      const isNew = (feature: Feature): boolean =>
        !group.trials.some(({ seed }) => hasFeature(seed.observation.scene, feature));
      return (
        Math.max(...each) -
        (observation.scene.features?.some(isNew) ? 0.5 : 0) +
        observation.scene.commands.length / 100 +
        samplesOf(observation.scene) / 100_000
      );
    };
    const scores = claimed.map(likeness);
    return claimed[scores.indexOf(scores.reduce((a, b) => Math.min(a, b)))];
  }
  return undefined;
}
