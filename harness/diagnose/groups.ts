// The groups of specimens, and the group that each failure belongs to.
import type { Profile } from '../../spec/profiles.js';
import { groupBy } from '../support/group.js';
import type { Sample } from './census.js';
import type { Failure, Findings } from './findings.js';
import { isPlumbing, Kinship, reads, type Trial } from './kinship.js';
import type { Fault } from './models/model.js';
import { isOverall, needsOf, shareMet, telling } from './needs.js';
import { spread, type Observation } from './observation.js';
import type { Specimen } from './specimen.js';
import type { Sign, Symptom } from './symptom.js';
import { has, type Trait } from './traits/trait.js';

export interface Group {
  trials: Trial[];
  faults: Fault[];
  /** What nearly all its specimens have, at a site that is to blame. */
  common: Trait[];
  /** Those of them that most specimens need. */
  needed: Set<Trait>;
  signs: Set<Sign>;
}

/** A group's claim on a failure that was not shrunk. */
export interface Claim {
  group: Group;
  /** Up to 1, for a failure that has all that a specimen needs, and is just like the case that it came from. */
  strength: number;
}

/** A long scene repeats itself. */
const MOST_SITES = 20;
const NEARLY_ALL = 0.75;
/** What is left of a claim on a failure that went wrong in another way, and on one that shows in another kind of answer. */
const OTHER_SIGN = 0.7;
const OTHER_KIND = 0.3;
const CROWD = 0.15;

const SAMPLES = new WeakMap<Observation, Sample>();

/** The sites at which a scene that came out right could have gone wrong. */
export function sampleOf(observation: Observation, signs: Iterable<Sign>): Sample {
  const { sites, trace } = observation.layout;
  if (isOverall(signs) || trace.refusal || sites.length === 0) return [observation.layout.overall];
  if (!SAMPLES.has(observation))
    SAMPLES.set(
      observation,
      spread(sites, MOST_SITES).map((site) => site.traits()),
    );
  return SAMPLES.get(observation)!;
}

export class Groups {
  all: Group[] = [];
  private readonly kinship = new Kinship();
  private readonly seeds = new Map<Failure, Trial>();
  /** What each specimen's claim on a symptom is worth, whatever its group. */
  private readonly fits = new Map<Symptom, number[]>();
  private readonly groups = new Map<Trial, Group>();

  constructor(private readonly findings: Findings) {}

  get trials(): readonly Trial[] {
    return this.kinship.trials;
  }

  /** Gives the group that the specimen is in. `explain` may find a model, and is told the specimen's kin, itself included. */
  add(seed: Failure, specimen: Specimen, explain: (kin: Trial[]) => Fault | undefined): Group {
    const { signs } = specimen.symptom;
    const hits = specimen.neighbours
      .filter(({ layout }) => isOverall(signs) || layout.sites.length > 0)
      .map((hit) => sampleOf(hit, signs));
    const needs = needsOf(specimen, hits, this.findings.rarityOn(seed.result.profile));
    const trial: Trial = { seed, specimen, needs, settles: 0 };
    this.seeds.set(seed, trial);
    this.kinship.add(trial);
    trial.fault = explain(this.kinship.sets().find((set) => set.includes(trial))!);
    trial.settles = this.findings.failures.filter(({ settledBy }) => settledBy && settledBy === trial.fault).length;
    if (trial.fault) this.kinship.add(trial);
    this.all = this.kinship.sets().map(groupOf);
    for (const group of this.all) for (const one of group.trials) this.groups.set(one, group);
    return this.groupWith(trial);
  }

  private groupWith(trial: Trial): Group {
    return this.groups.get(trial)!;
  }

  /** A group's specimens, those first that are most like the rest. */
  typicalOf({ trials }: Group): Trial[] {
    const typical = new Map(trials.map((trial) => [trial, this.kinship.between([trial], trials)]));
    return trials.toSorted((a, b) => typical.get(b)! - typical.get(a)!);
  }

  /** The group that a failure is known to be in, by its model or its specimen. */
  ownerOf(failure: Failure): Group | undefined {
    const { settledBy } = failure;
    if (settledBy) return this.all.find(({ faults }) => faults.includes(settledBy));
    const trial = this.trialOf(failure);
    return trial && this.groupWith(trial);
  }

  /** The strongest claim on a failure. A group with more specimens has been met more often, and is the likelier. */
  claimOn({ symptom }: Failure): Claim | undefined {
    const fits = this.fits.get(symptom) ?? [];
    this.fits.set(symptom, fits);
    for (const trial of this.trials.slice(fits.length)) fits.push(fitOf(trial, symptom));
    let best: (Claim & { worth: number }) | undefined;
    this.trials.forEach((trial, at) => {
      const group = this.groupWith(trial);
      const worth = fits[at]! * group.trials.length ** CROWD;
      if (worth > (best?.worth ?? 0)) best = { group, strength: fits[at]!, worth };
    });
    return best;
  }

  /** The scenes of these profiles that came out right, or as another group's model says. */
  passesFor({ faults, trials }: Group, profiles: Iterable<Profile>): Sample[] {
    const isOthers = ({ settledBy, helpedBy }: Failure): boolean =>
      settledBy !== undefined && ![settledBy, ...helpedBy].some((fault) => faults.includes(fault));
    return [...profiles]
      .flatMap((profile) => [
        ...this.findings.passesOf(profile),
        ...this.findings
          .failuresOf(profile)
          .filter(isOthers)
          .map(({ observation }) => observation),
      ])
      .map((pass) => sampleOf(pass, trials[0]!.specimen.symptom.signs));
  }

  /** In a long scene the blame may fall on the wrong draw. What it shrank to is surer. */
  marksOf(failure: Failure): Sample {
    return [...failure.symptom.marks, ...(this.trialOf(failure)?.specimen.symptom.marks ?? [])];
  }

  /** A specimen's model may explain the specimen, and yet not the failure that it came from. */
  private trialOf(failure: Failure): Trial | undefined {
    const trial = this.seeds.get(failure);
    return trial?.fault && !failure.settledBy ? undefined : trial;
  }
}

function fitOf(trial: Trial, { marks, signs }: Symptom): number {
  if (isPlumbing(trial)) return 0;
  const [ours, theirs] = [trial.seed.symptom.marks.at(-1)!, marks.at(-1)!];
  const shared = ours.filter((trait) => has(theirs, trait)).length;
  const resemblance = shared / (ours.length + theirs.length - shared);
  return shareMet(trial.needs, marks) ** 2 * resemblance * agreement(trial.specimen.symptom.signs, signs);
}

function agreement(ours: readonly Sign[], theirs: readonly Sign[]): number {
  if (ours.some((sign) => theirs.includes(sign))) return 1;
  if (theirs.length === 0 || isOverall([...ours, ...theirs])) return 0;
  return reads(ours) === reads(theirs) ? OTHER_SIGN : OTHER_KIND;
}

function groupOf(trials: Trial[]): Group {
  const havers = groupBy(
    trials.flatMap(({ specimen }) => [...new Set(specimen.symptom.marks.flat())]),
    (trait) => trait,
  );
  const common = [...havers].filter(([, { length }]) => length >= NEARLY_ALL * trials.length).map(([trait]) => trait);
  const needers = (trait: Trait): number => trials.filter(({ needs }) => telling(needs).needed.has(trait)).length;
  return {
    trials,
    faults: trials.flatMap(({ fault }) => fault ?? []),
    common,
    needed: new Set(common.filter((trait) => needers(trait) >= trials.length / 2)),
    signs: new Set(trials.flatMap(({ specimen, seed }) => [...specimen.symptom.signs, ...seed.symptom.signs])),
  };
}
