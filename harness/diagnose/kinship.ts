// Sorts specimens into the sets that show one fault each.
import type { Failure } from './findings.js';
import { areHalves, type Fault } from './models/model.js';
import { cosine, isOverall, shareMet, without, type Needs } from './needs.js';
import type { Observation } from './observation.js';
import type { Specimen } from './specimen.js';
import type { Sign } from './symptom.js';
import { conditionsOf, type Trait } from './traits/trait.js';

/** A failure that was shrunk, with what came of it. */
export interface Trial {
  seed: Failure;
  specimen: Specimen;
  needs: Needs;
  fault?: Fault;
  /** How many failures that fault gives exactly. */
  settles: number;
}

/** Two sets are one if their specimens are this alike on average. docs/causes.md says how it was chosen. */
const KIN = 0.38;
/** The parts of likeness: the traits that two specimens have, those that they need, and those of the cases that they came from. */
const WEIGHTS = { present: 0.25, needed: 0.35, seeds: 0.4 };
/** A model that gives this many failures would have given the other specimen too, if that were of its fault. */
const SOLID = { failures: 4, factor: 0.7 };
const SAME_EFFECT = 1.5;
const SAME_RULE = 0.08;
/** It outweighs all other pairs of two sets. */
const APART = -1000;

/** Its model gives many failures, and needs no condition. Two such models are two faults. */
const isGeneral = ({ fault, settles }: Trial): boolean =>
  settles >= SOLID.failures && conditionsOf(fault!.when).length === 0;

export const isPlumbing = ({ fault }: Trial): boolean => fault?.effect.plumbing === true && fault.when.length === 0;

export const reads = (signs: readonly Sign[]): boolean => signs.includes('tail') || signs.includes('readback');

/** Wrong state shows in a read as well as in a draw, so these say nothing of whether the two are one fault. */
const isOfTheCommand = ({ phrase }: Trait): boolean =>
  /readState|^the command|^the draw (should|covers|reaches)/.test(phrase);

const takesInvalidCall = ({ layout: { trace } }: Observation): boolean => trace.invalid.length > 0 && !trace.refusal;

/** How alike the scenes of two trials are, from 0 to about 1. */
function likeness(a: Trial, b: Trial): number {
  const [ours, theirs] = [a.specimen.symptom.signs, b.specimen.symptom.signs];
  const isMixed = reads(ours) !== reads(theirs);
  // A getter that has the state right and fills its array wrongly has nothing to do with what is drawn.
  if (isMixed && [...ours, ...theirs].includes('tail')) return 0;
  if (a.specimen.earlier.length > 0 && b.specimen.earlier.length > 0) return 1;
  // An invalid call that shrinking could not take out is what the fault is about.
  if ([a, b].every(({ specimen: { observation } }) => takesInvalidCall(observation))) return 1;
  const [first, second] = [a, b].map(({ needs }) => (isMixed ? without(needs, isOfTheCommand) : needs)) as [
    Needs,
    Needs,
  ];
  const seeds = (shareMet(first, b.seed.symptom.marks) + shareMet(second, a.seed.symptom.marks)) / 2;
  const sum =
    WEIGHTS.present * cosine(first.present, second.present) +
    WEIGHTS.needed * cosine(first.needed, second.needed) +
    WEIGHTS.seeds * seeds;
  return isOverall(ours) || isOverall(theirs) ? (ours[0] === theirs[0] ? sum : sum / 2) : sum;
}

/** Whether the effect of one trial's model gives the other's pixels too, though not under the model's conditions. */
function echoes({ fault }: Trial, { specimen: { observation, known } }: Trial): boolean {
  if (!fault?.isDistinctive || fault.when.length === 0) return false;
  return observation.distance([...known.filter((other) => other !== fault), { ...fault, when: [] }]) === 0;
}

/** The same, in the light of their models and their cases. */
function weighed(likeness: number, a: Trial, b: Trial): number {
  if (areHalves(a.fault, b.fault)) return -APART;
  if (a !== b && [a, b].every(isGeneral)) return APART;
  if (a !== b && (echoes(a, b) || echoes(b, a))) return 1;
  const isSolid = Math.max(a.settles, b.settles) >= SOLID.failures;
  const isSameEffect = a.fault !== undefined && a.fault.effect === b.fault?.effect;
  const isSameRule = a.seed.result.rule === b.seed.result.rule;
  return likeness * (isSolid ? SOLID.factor : 1) * (isSameEffect ? SAME_EFFECT : 1) + (isSameRule ? SAME_RULE : 0);
}

export class Kinship {
  readonly trials: Trial[] = [];
  private readonly likenesses = new Map<Trial, Map<Trial, number>>();

  /** Call it again once the trial has a model. */
  add(trial: Trial): void {
    if (!this.likenesses.has(trial)) this.trials.push(trial);
    this.likenesses.set(trial, new Map());
    for (const other of this.trials) {
      const value = weighed(other === trial ? 1 : likeness(trial, other), trial, other);
      this.likenesses.get(trial)!.set(other, value);
      this.likenesses.get(other)!.set(trial, value);
    }
  }

  /** The mean likeness of the specimens of one set to those of another. */
  between(ours: readonly Trial[], theirs: readonly Trial[]): number {
    let sum = 0;
    for (const a of ours) for (const b of theirs) sum += this.likenesses.get(a)!.get(b)!;
    return sum / (ours.length * theirs.length);
  }

  /** Joins the two sets that are most alike, for as long as they are kin. */
  sets(): Trial[][] {
    const sets = this.trials.filter((trial) => !isPlumbing(trial)).map((trial) => [trial]);
    for (;;) {
      let best = { likeness: KIN, into: -1, from: -1 };
      for (let from = 1; from < sets.length; from++) {
        for (let into = 0; into < from; into++) {
          const likeness = this.between(sets[into]!, sets[from]!);
          if (likeness > best.likeness) best = { likeness, into, from };
        }
      }
      if (best.from < 0) return [...this.trials.filter(isPlumbing).map((trial) => [trial]), ...sets];
      sets[best.into]!.push(...sets.splice(best.from, 1)[0]!);
    }
  }
}
