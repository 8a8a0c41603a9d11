// The groups of specimens, and the group that each failure belongs to.
import type { Profile } from '../../spec/profiles.js';
import { groupBy } from '../support/group.js';
import type { Sample } from './census.js';
import type { Failure, Findings } from './findings.js';
import { isPlumbing, Kinship, reads, type Trial } from './kinship.js';
import type { Fault } from './models/model.js';
import { isOverall, needsOf, shareMet } from './needs.js';
import { spread, type Observation } from './observation.js';
import type { Specimen } from './specimen.js';
import type { Sign, Symptom } from './symptom.js';
import type { Trait } from './traits/trait.js';

export interface Group {
  trials: Trial[];
  faults: Fault[];
  /** What nearly all its specimens have, at a site that is to blame. */
  common: Trait[];
  signs: Set<Sign>;
}

/** A specimen's claim on a failure that was not shrunk. */
export interface Claim {
  trial: Trial;
  /** Up to 1, for a failure that has all that the specimen needs, where every scene that has as much fails. */
  strength: number;
}

/** A long scene repeats itself. */
const MOST_SITES = 20;
const NEARLY_ALL = 0.75;
/** What is left of a claim on a failure that went wrong in another way, and on one that shows in another kind of answer. */
const OTHER_SIGN = 0.7;
const OTHER_KIND = 0.3;

const SAMPLES = new WeakMap<Observation, Sample>();

/** The sites at which a scene that came out right could have gone wrong. */
export function sampleOf(observation: Observation, signs: Iterable<Sign>): Sample {
  const { sites, trace } = observation.layout;
  if (isOverall(signs) || trace.refusal || sites.length === 0) return [observation.layout.overall];
  if (!SAMPLES.has(observation)) SAMPLES.set(observation, spread(sites, MOST_SITES).map((site) => site.traits()));
  return SAMPLES.get(observation)!;
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  return known.get(key) ?? known.set(key, make()).get(key)!;
}

/** How many of these numbers, highest first, are at least `least`. */
function countFrom(sorted: number[], least: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! >= least - 1e-9) low = middle + 1;
    else high = middle;
  }
  return low;
}

const highestFirst = (values: number[]): number[] => values.sort((a, b) => b - a);

export class Groups {
  all: Group[] = [];
  private readonly kinship = new Kinship();
  private readonly seeds = new Map<Failure, Trial>();
  /** How much of each specimen's needs the passes of a profile meet, and each failure does. */
  private readonly met = new Map<Trial, { passes: Map<Profile, number[]>; failures: Map<Symptom, number> }>();
  private readonly passes = new Map<string, Sample[]>();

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
    const trial: Trial = { seed, specimen, needs };
    this.seeds.set(seed, trial);
    this.kinship.add(trial);
    trial.fault = explain(this.kinship.sets().find((set) => set.includes(trial))!);
    this.all = this.kinship.sets().map(groupOf);
    return this.groupWith(trial);
  }

  groupWith(trial: Trial): Group {
    return this.all.find(({ trials }) => trials.includes(trial))!;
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

  /** The strongest claim on each of these failures. */
  claimsOn(failures: readonly Failure[]): Map<Failure, Claim> {
    const claims = new Map<Failure, Claim>();
    for (const [profile, theirs] of groupBy(failures, ({ result }) => result.profile)) {
      const open = this.findings.failuresOf(profile).filter(({ settledBy }) => !settledBy);
      for (const trial of this.trials.filter((one) => !isPlumbing(one))) {
        const { signs } = trial.specimen.symptom;
        const known = remembered(this.met, trial, () => ({ passes: new Map(), failures: new Map() }));
        const metBy = ({ symptom }: Failure): number =>
          remembered(known.failures, symptom, () => shareMet(trial.needs, symptom.marks));
        const passing = remembered(known.passes, profile, () =>
          highestFirst(this.passesOn([profile], signs).map((sample) => shareMet(trial.needs, sample))),
        );
        const failing = highestFirst(open.filter(({ symptom }) => agreement(signs, symptom.signs) > OTHER_KIND).map(metBy));
        for (const failure of theirs) {
          const met = metBy(failure);
          const [fails, passes] = [countFrom(failing, met), countFrom(passing, met)];
          const strength =
            Math.sqrt((fails + 0.5) / (fails + passes + 1)) * met ** 2 * agreement(signs, failure.symptom.signs);
          if (strength > (claims.get(failure)?.strength ?? 0)) claims.set(failure, { trial, strength });
        }
      }
    }
    return claims;
  }

  /** The scenes of these profiles that came out right. */
  passesOn(profiles: Iterable<Profile>, signs: Iterable<Sign>): Sample[] {
    return remembered(this.passes, JSON.stringify([[...profiles].sort(), isOverall(signs)]), () =>
      [...profiles].flatMap((profile) => this.findings.passesOf(profile)).map((pass) => sampleOf(pass, signs)),
    );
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

function agreement(ours: readonly Sign[], theirs: readonly Sign[]): number {
  if (ours.some((sign) => theirs.includes(sign))) return 1;
  if (theirs.length === 0 || isOverall([...ours, ...theirs])) return 0;
  return reads(ours) === reads(theirs) ? OTHER_SIGN : OTHER_KIND;
}

function groupOf(trials: Trial[]): Group {
  const havers = groupBy(trials.flatMap(({ needs }) => [...needs.present.keys()]), (trait) => trait);
  return {
    trials,
    faults: trials.flatMap(({ fault }) => fault ?? []),
    common: [...havers].filter(([, { length }]) => length >= NEARLY_ALL * trials.length).map(([trait]) => trait),
    signs: new Set(trials.flatMap(({ specimen, seed }) => [...specimen.symptom.signs, ...seed.symptom.signs])),
  };
}
