// What is known of a run's failures so far: the faults that have a model, and the failures that they leave open.
import type { Profile } from '../../spec/profiles.js';
import type { CaseResult } from '../../spec/results.js';
import { loadPicture } from '../results/stored-picture.js';
import { groupBy } from '../support/group.js';
import type { Evidence, Miss } from './models/fit.js';
import { fitFault, totalGain, vetoesOf } from './models/fit.js';
import { touches, type Fault } from './models/model.js';
import { isLight, spread, type Observation } from './observation.js';
import { rarityAmong, type Rarity } from './rarity.js';
import { canBeModelled, symptomUnder, type Specimen } from './specimen.js';
import { symptomOf, type Symptom } from './symptom.js';

/** How many open failures a model is tried on before it is chosen. */
const SAMPLE = 20;

export class Failure implements Miss {
  /** How many pixels the known faults get wrong. */
  distance: number;
  /** The fault that made the model of it exact, and those that only mended a part. */
  settledBy?: Fault;
  helpedBy: Fault[] = [];
  /** The backend did not repeat it. */
  isElusive = false;
  private under: readonly Fault[] = [];
  private found?: Symptom;

  constructor(
    readonly result: CaseResult,
    readonly observation: Observation,
  ) {
    this.distance = result.wrong?.reduce((sum, { count }) => sum + count, 0) ?? 1;
  }

  /** What the known faults leave wrong, or did before it was settled. */
  get symptom(): Symptom {
    const { under, observation, result } = this;
    // A heavy scene is not drawn again. A light one is, since its case may be stricter than the reference.
    const isStored = under.length === 0 && !isLight(observation.scene);
    return (this.found ??= isStored
      ? symptomOf(observation.layout, loadPicture(result.evidence!.expected), observation.actual())
      : symptomUnder(under, observation));
  }

  get suspects(): Symptom['suspects'] {
    return this.symptom.suspects;
  }

  /** `known` has just gained the fault. */
  allowFor(fault: Fault, known: readonly Fault[]): void {
    const distance = this.observation.distance(known);
    if (distance === 0) this.settledBy = fault;
    else [this.under, this.found] = [known, undefined];
    if (distance > 0 && distance !== this.distance) this.helpedBy.push(fault);
    this.distance = distance;
  }
}

export class Findings {
  faults: readonly Fault[] = [];
  private readonly tried = new Set<string>();
  private readonly rarities = new Map<Profile, Rarity>();
  private readonly byProfile: Map<Profile, Failure[]>;

  constructor(
    readonly failures: readonly Failure[],
    /** The scenes of a profile that the backend passed. */
    readonly passesOf: (profile: Profile) => readonly Observation[],
  ) {
    this.byProfile = groupBy(failures, ({ result }) => result.profile);
  }

  failuresOf(profile: Profile): readonly Failure[] {
    return this.byProfile.get(profile) ?? [];
  }

  rarityOn(profile: Profile): Rarity {
    if (!this.rarities.has(profile)) {
      const failed = this.failuresOf(profile).map(({ observation }) => observation);
      this.rarities.set(profile, rarityAmong([...this.passesOf(profile), ...failed]));
    }
    return this.rarities.get(profile)!;
  }

  /** Looks for a model of the specimen. If there is one, it is known from now on, on every profile that bears it out. */
  explain(specimen: Specimen, seed: Failure): Fault | undefined {
    const { observation, symptom, nearHits } = specimen;
    const key = JSON.stringify(observation.scene);
    if (!canBeModelled(specimen) || this.tried.has(key)) return undefined;
    this.tried.add(key);
    const { profile } = observation.scene;
    const { known, misses, hits } = this.evidenceOf(profile);
    const miss = { observation, distance: observation.distance(known), suspects: symptom.suspects };
    const found = fitFault(miss, { known, misses: [...new Set([seed, ...misses])], hits: [...nearHits, ...hits] });
    if (!found) return undefined;

    const profiles = [...this.byProfile.keys()].filter((other) => {
      if (other === profile) return true;
      const there = { ...found, profiles: [other] };
      const evidence = this.evidenceOf(other, (failure) => touches(there, failure.observation.layout));
      return totalGain(there, evidence) > evidence.misses.length / 10 && vetoesOf(there, evidence).length === 0;
    });
    const fault = { ...found, profiles };
    this.faults = [...known, fault];
    for (const failure of this.failures) {
      const isOpen = !failure.settledBy && profiles.includes(failure.result.profile);
      if (isOpen && touches(fault, failure.observation.layout)) failure.allowFor(fault, this.faults);
    }
    return fault;
  }

  private evidenceOf(profile: Profile, isRelevant: (failure: Failure) => boolean = () => true): Evidence {
    const failures = this.failuresOf(profile).filter(({ observation }) => isLight(observation.scene));
    const settled = failures.filter(({ settledBy }) => settledBy).map(({ observation }) => observation);
    const misses = spread(
      failures.filter((failure) => !failure.settledBy && isRelevant(failure)),
      SAMPLE,
    );
    return {
      known: this.faults,
      misses,
      hits: shuffled([...this.passesOf(profile).filter(({ scene }) => isLight(scene)), ...settled]),
    };
  }
}

/** In an order in which every stretch holds items from all over the list. */
function shuffled<Item>(items: Item[]): Item[] {
  const place = (at: number): number => (at * 0.6180339887) % 1;
  return [...items.keys()].sort((a, b) => place(a) - place(b)).map((at) => items[at]!);
}
