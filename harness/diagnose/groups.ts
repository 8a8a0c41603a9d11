// Sorts specimens into groups that share a trigger, and gives each failure to one.
import type { Profile } from '../../spec/profiles.js';
import { COMBINED_RULE } from '../select/scene-case.js';
import type { Failure, Findings } from './findings.js';
import type { Fault } from './models/model.js';
import { spread, type Observation } from './observation.js';
import { canBeModelled, type Specimen } from './specimen.js';
import type { Sign } from './symptom.js';
import { has, type Trait } from './traits/trait.js';
import { learnTrigger, matches, measure, precisionOf, type Sample, type Trigger } from './trigger.js';

/** A failure that was shrunk, with what came of it. */
export interface Trial {
  seed: Failure;
  specimen: Specimen;
  fault?: Fault;
}

export interface Group {
  trials: Trial[];
  faults: Fault[];
  /** What all its specimens have, at a site that is to blame. */
  common: Trait[];
  signs: Set<Sign>;
  profiles: Set<Profile>;
  trigger: Trigger;
  /** Whether the trigger holds on a profile that has no specimen. */
  elsewhere: Map<Profile, boolean>;
}

/** Two groups are one if a trigger that they share is this good, beside the better of their own. */
const MERGE_RATIO = 0.6;
/** A model that gives this share of its group's failures needs no help from other specimens. */
const SOLID = 0.85;
/** Two faults that have nothing to do with each other seldom share a trigger that so few scenes have. */
const RARE = 0.06;
const LEAST_LIFT = 4;
const FAMILIAR = 3;

/** A long scene repeats itself. */
const MOST_SITES = 20;

const NO_TRIGGER: Trigger = { when: [], failing: 0, passing: 0, score: 0 };

export const isPlumbing = ({ faults }: Group): boolean =>
  faults.some(({ effect, when }) => effect.plumbing && when.length === 0);

/** Models give pixels, and know nothing of earlier scenes. */
const isBeyondModels = ({ trials }: Group): boolean => trials.every(({ specimen }) => !canBeModelled(specimen));

/** A getter that has the state right and fills its array wrongly has nothing to do with what is drawn. */
function mayBeOne(a: Group, b: Group): boolean {
  const isTailOnly = ({ trials }: Group): boolean =>
    trials.every(({ specimen }) => specimen.symptom.signs.includes('tail'));
  const reads = ({ signs }: Group): boolean => signs.has('tail') || signs.has('readback');
  return (!isTailOnly(a) || reads(b)) && (!isTailOnly(b) || reads(a));
}

const isOverall = (signs: ReadonlySet<Sign>): boolean => signs.has('refused') || signs.has('accepted');

const SAMPLES = new WeakMap<Observation, Sample>();

/** The sites at which a scene that came out right could have gone wrong. */
export function sampleOf(observation: Observation, signs: ReadonlySet<Sign>): Sample {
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
  private readonly passes = new Map<string, Sample[]>();
  private readonly seeds = new Map<Failure, Trial>();

  constructor(private readonly findings: Findings) {}

  /** Those that mostly hold, of the groups that no model accounts for. */
  get triggers(): Trait[][] {
    return this.all
      .filter((group) => group.trigger.when.length > 0 && precisionOf(group.trigger) >= 0.3 && !this.isSolid(group))
      .map(({ trigger }) => trigger.when);
  }

  add(trial: Trial): void {
    this.seeds.set(trial.seed, trial);
    const group = this.groupOf([trial]);
    this.all.push(group);
    // A new model changes what is wrong with the failures of the other groups.
    for (const each of trial.fault ? this.all : [group]) this.retrigger(each);
    this.absorb(group, 1);
  }

  /** Merges again, now that all the specimens are in. */
  settle(): void {
    for (const group of this.all) this.retrigger(group);
    for (const group of this.all.toReversed()) if (this.all.includes(group)) this.absorb(group);
  }

  /** Whether the specimen is just one more of a kind that has been looked at often enough. */
  isFamiliar({ symptom: { signs, marks } }: Specimen): boolean {
    return this.all.some(
      (group) =>
        group.trials.length >= FAMILIAR &&
        precisionOf(group.trigger) >= 0.5 &&
        signs.every((sign) => group.signs.has(sign)) &&
        matches(marks, group.trigger.when),
    );
  }

  /** The group that a failure is known to be in, by its model or its specimen. */
  ownerOf(failure: Failure): Group | undefined {
    const { settledBy } = failure;
    if (settledBy) return this.all.find(({ faults }) => faults.includes(settledBy));
    const trial = this.seeds.get(failure);
    return trial && !this.hasSlipped(trial) ? this.all.find(({ trials }) => trials.includes(trial)) : undefined;
  }

  /** The group whose trigger fits an open failure best. */
  claimantOf(failure: Failure): Group | undefined {
    const { signs, marks } = failure.symptom;
    const fitting = this.all.filter(
      (group) =>
        !isPlumbing(group) &&
        signs.some((sign) => group.signs.has(sign)) &&
        matches(marks, group.trigger.when) &&
        this.holdsOn(group, failure.result.profile),
    );
    if (fitting.length < 2) return fitting[0];
    const fit = (group: Group): number => {
      const likeness = Math.max(...marks.map((traits) => shared(group.common, traits).length)) / group.common.length;
      return (precisionOf(group.trigger) * likeness) / (this.isSolid(group) ? 4 : 1);
    };
    return fitting.reduce((a, b) => (fit(b) > fit(a) ? b : a));
  }

  /** The scenes of these profiles that came out right, or as another group's model says. */
  passesFor(group: Group, profiles: Iterable<Profile> = group.profiles): Sample[] {
    const others = this.findings.faults.flatMap((fault, at) => (group.faults.includes(fault) ? [] : at));
    const key = JSON.stringify([[...profiles].sort(), others, isOverall(group.signs)]);
    if (!this.passes.has(key)) this.passes.set(key, this.listPasses(group, profiles));
    return this.passes.get(key)!;
  }

  private listPasses(group: Group, profiles: Iterable<Profile>): Sample[] {
    return [...profiles]
      .flatMap((profile) => [
        ...this.findings.passesOf(profile),
        ...this.findings
          .failuresOf(profile)
          .filter(
            ({ settledBy, helpedBy }) =>
              settledBy && ![settledBy, ...helpedBy].some((fault) => group.faults.includes(fault)),
          )
          .map(({ observation }) => observation),
      ])
      .map((observation) => sampleOf(observation, group.signs));
  }

  /** A specimen's model may explain the specimen, and yet not the failure that it came from. */
  private hasSlipped({ fault, seed }: Trial): boolean {
    return fault !== undefined && !seed.settledBy;
  }

  private failuresFor(
    group: Group,
    profiles: Iterable<Profile>,
    isFree: (failure: Failure) => boolean = () => true,
  ): Sample[] {
    return [...profiles]
      .flatMap((profile) => this.findings.failuresOf(profile))
      .filter((failure) => {
        if (failure.settledBy) return group.faults.includes(failure.settledBy);
        const trial = this.seeds.get(failure);
        if (trial && !this.hasSlipped(trial)) return group.trials.includes(trial);
        return failure.symptom.signs.some((sign) => group.signs.has(sign)) && isFree(failure);
      })
      .map((failure) => this.marksOf(failure));
  }

  /** In a long scene the blame may fall on the wrong draw. What it shrank to is surer. */
  marksOf(failure: Failure): Sample {
    const trial = this.seeds.get(failure);
    const { marks } = failure.symptom;
    return trial && !this.hasSlipped(trial) ? [...marks, ...trial.specimen.symptom.marks] : marks;
  }

  private holdsOn(group: Group, profile: Profile): boolean {
    if (group.profiles.has(profile)) return true;
    if (!group.elsewhere.has(profile)) {
      const there = measure(group.trigger.when, this.failuresFor(group, [profile]), this.passesFor(group, [profile]));
      group.elsewhere.set(profile, precisionOf(there) >= precisionOf(group.trigger) * 0.6);
    }
    return group.elsewhere.get(profile)!;
  }

  private groupOf(trials: Trial[]): Group {
    // Shrinking takes traits away, but also brings its own, such as a square target. Those that count are in both.
    const [first, ...rest] = [
      ...trials.map(({ specimen }) => specimen.symptom.marks).sort((a, b) => a.length - b.length),
      ...trials.filter((trial) => !this.hasSlipped(trial)).map(({ seed }) => [seed.observation.layout.overall]),
    ];
    const worth = (traits: Trait[]): number => traits.reduce((sum, { minor }) => sum + (minor ? 1 : 4), 0);
    const longest = (lists: Trait[][]): Trait[] => lists.reduce((a, b) => (worth(b) >= worth(a) ? b : a));
    const common = longest(
      first!.map((start) =>
        rest.reduce((sofar, marks) => longest(marks.map((traits) => shared(sofar, traits))), start),
      ),
    );
    return {
      trials,
      faults: trials.flatMap(({ fault }) => fault ?? []),
      common,
      signs: new Set(trials.flatMap(({ specimen, seed }) => [...specimen.symptom.signs, ...seed.symptom.signs])),
      profiles: new Set(trials.map(({ seed }) => seed.result.profile)),
      trigger: NO_TRIGGER,
      elsewhere: new Map(),
    };
  }

  /**
   * A trigger may take in the open failures that are `free`, but only if it makes failure far likelier than it is
   * anyway. Otherwise it has merely swept up those of other faults, and must make do with those that are `own`.
   */
  private learn(
    group: Group,
    isFree: (failure: Failure) => boolean,
    isOwn: (failure: Failure) => boolean,
  ): { trigger: Trigger; failures: Sample[] } {
    const passes = this.passesFor(group);
    let failures = this.failuresFor(group, group.profiles, isFree);
    const trigger = learnTrigger(group.common, failures, passes);
    const usual = failures.length / (failures.length + passes.length);
    if (precisionOf(trigger) >= Math.min(0.5, LEAST_LIFT * usual)) return { trigger, failures };
    failures = this.failuresFor(group, group.profiles, isOwn);
    return { trigger: learnTrigger(group.common, failures, passes), failures };
  }

  private retrigger(group: Group): void {
    if (isPlumbing(group)) return;
    group.trigger = this.learn(
      group,
      () => true,
      () => false,
    ).trigger;
    group.elsewhere.clear();
  }

  isSolid(group: Group): boolean {
    const settled = [...group.profiles]
      .flatMap((profile) => this.findings.failuresOf(profile))
      .filter(({ settledBy }) => settledBy && group.faults.includes(settledBy));
    return settled.length >= 3 && settled.length >= SOLID * group.trigger.failing;
  }

  /** Merges the group with the one that it is most like, for as long as there is one. */
  private absorb(start: Group, most = Infinity): void {
    for (let [group, count] = [start, 0]; count < most && !isPlumbing(group); count++) {
      const claims = new Map<Failure, Group | undefined>();
      const claimOf = (failure: Failure): Group | undefined =>
        claims.has(failure) ? claims.get(failure) : claims.set(failure, this.claimantOf(failure)).get(failure);
      const offers = this.all
        .filter((other) => other !== group && !isPlumbing(other) && mayBeOne(other, group))
        .map((other) => ({ other, ...this.merged(other, group, claimOf) }))
        .sort((a, b) => b.affinity - a.affinity);
      const [best] = offers;
      if (!best || best.affinity < 1) return;
      this.all = this.all.filter((each) => each !== group).map((each) => (each === best.other ? best.union : each));
      group = best.union;
      this.retrigger(group);
    }
  }

  /** The two as one group, and 1 or more if they should be. */
  private merged(
    a: Group,
    b: Group,
    claimOf: (failure: Failure) => Group | undefined,
  ): { union: Group; affinity: number } {
    const union = this.groupOf([...a.trials, ...b.trials]);
    const { trigger, failures } = this.learn(
      union,
      (failure) => [a, b, undefined].includes(claimOf(failure)),
      (failure) => claimOf(failure) === a || claimOf(failure) === b,
    );
    const passes = this.passesFor(union);
    union.trigger = trigger;
    const [first, second] = [a, b].map(({ trigger }) => measure(trigger.when, failures, passes).score) as [
      number,
      number,
    ];
    const own = Math.max(first, second, 0.05);
    // A trigger that fits only one of the two says nothing of the other.
    const covered = [a, b].map(({ trials, trigger }) => {
      const theirs = [
        ...failures.filter((one) => matches(one, trigger.when)),
        ...trials.map(({ specimen }) => specimen.symptom.marks),
      ];
      return theirs.filter((one) => matches(one, union.trigger.when)).length / theirs.length;
    });
    let affinity = (union.trigger.score / own / MERGE_RATIO) * Math.min(1, ...covered.map((share) => share / 0.7));
    const sameEffect = a.faults.some(({ effect }) => b.faults.some((other) => other.effect === effect));
    // A model that is solid has said all there is to say, unless the other lies where few scenes go.
    const isRare = union.trigger.failing + union.trigger.passing < RARE * (failures.length + passes.length);
    const solid = isBeyondModels(a) || isBeyondModels(b) ? 0 : [a, b].filter((group) => this.isSolid(group)).length;
    affinity *= sameEffect ? 1.3 : (isRare ? [1.2, 1, 0.65] : [1, 0.58, 0.45])[solid]!;
    if ([a, b].every(({ trials }) => trials.some(({ specimen }) => specimen.earlier.length > 0))) affinity *= 10;
    // Where no trigger explains much, the rule that the cases were written for is the best evidence left.
    const isVague = solid === 0 && [a, b].some(({ trigger }) => precisionOf(trigger) < 0.5);
    const [ours, theirs] = [a, b].map(
      ({ trials }) => new Set(trials.map(({ seed }) => seed.result.rule).filter((rule) => rule !== COMBINED_RULE)),
    );
    const isOfOneRule = ours!.size === 1 && theirs!.size === 1 && theirs!.has([...ours!][0]!);
    if (isVague && isOfOneRule && [...a.signs].some((sign) => b.signs.has(sign))) affinity = Math.max(affinity, 1);
    return { union, affinity };
  }
}

function shared(a: readonly Trait[], b: readonly Trait[]): Trait[] {
  return a.filter((trait) => has(b, trait));
}
