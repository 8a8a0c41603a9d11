// The search itself: shrink the failure that is least accounted for, model it if possible, group it, and go round again.
import { allCommands, type Scene } from '../../spec/scene.js';
import { groupBy } from '../support/group.js';
import type { Failure, Findings } from './findings.js';
import { Groups } from './groups.js';
import type { Trial } from './kinship.js';
import type { Lab } from './lab.js';
import { MET, shareMet, telling } from './needs.js';
import { samplesOf } from './observation.js';
import { isolate, type Specimen } from './specimen.js';

/** This share of the budget is kept for tidying the scenes that are shown. */
const RESERVE = 0.15;
/** The search ends once so many failures in a row have brought nothing new, and no claim is weaker than this. */
const PATIENCE = 12;
const WEAK = 0.15;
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
      groups.trials.filter(({ fault, needs }) => !fault && telling(needs).needed.size > 0).map(({ needs }) => needs),
    );
    if (!specimen) {
      seed.isElusive = !lab.isOver;
      elusive++;
      continue;
    }
    const isAmbiguous = groups.trials.some((trial) => !trial.fault && holds(specimen, trial));
    const before = groups.all.length;
    const { trials } = groups.add(seed, specimen, (kin) =>
      kin.length > FAMILIAR || isAmbiguous ? undefined : findings.explain(specimen, seed),
    );
    fruitless = trials.length > 1 && groups.all.length <= before ? fruitless + 1 : 0;
  }
  return groups;
}

/** Whether a specimen has all that made another fail, and fails like it. A model of it alone would be a coincidence. */
function holds({ symptom: { marks, signs } }: Specimen, { needs, specimen }: Trial): boolean {
  return specimen.symptom.signs.join() === signs.join() && shareMet(telling(needs), marks) >= MET;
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
function nextSeed(
  groups: Groups,
  open: Failure[],
  burdens: Map<Failure, number>,
  fruitless: number,
): Failure | undefined {
  const isShrinkable = ({ symptom }: Failure): boolean => symptom.signs.length > 0;
  // The first specimen may well settle most of the rest, whose symptoms are then never needed.
  if (groups.trials.length === 0) return open.toSorted((a, b) => burdens.get(a)! - burdens.get(b)!).find(isShrinkable);

  const claimed = open.filter(isShrinkable).map((failure) => ({ failure, ...groups.claimOn(failure) }));
  const crowds = groupBy(claimed, ({ group }) => group);
  const ranked = claimed
    .filter(({ strength = 0 }) => fruitless < PATIENCE || strength < WEAK * (2 - fruitless / PATIENCE))
    .map(({ failure, group, strength = 0 }) => {
      // A group that claims many failures on the strength of few specimens is checked sooner.
      const doubt = group ? Math.log2(1 + crowds.get(group)!.length) / (10 * group.trials.length) : 0;
      const seen = Math.max(...groups.trials.map(({ seed }) => sameness(failure, seed)));
      return { failure, score: strength - doubt + seen + burdens.get(failure)! };
    });
  return ranked.sort((a, b) => a.score - b.score)[0]?.failure;
}

function sameness({ symptom, result }: Failure, seed: Failure): number {
  const isSameLook = seed.symptom.descriptions[0] === symptom.descriptions[0];
  return (Number(isSameLook) + 2 * Number(seed.result.rule === result.rule)) / 8;
}
