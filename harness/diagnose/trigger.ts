// Finds the few traits that tell a fault's failures from the scenes that the backend gets right.
import { hasAll, traitCount, type Trait } from './traits/trait.js';

/** A scene, as the traits of each of its sites that count. */
export type Sample = readonly (readonly Trait[])[];

export interface Trigger {
  when: Trait[];
  /** How many failures and how many passes have it. */
  failing: number;
  passing: number;
  score: number;
}

const MOST_CONDITIONS = 5;
/** A further condition must raise the score by this factor, or it only fits the accidents of the cases. */
const LEAST_GAIN = 1.03;
const MINOR = 0.99;

export const precisionOf = ({ failing, passing }: Pick<Trigger, 'failing' | 'passing'>): number =>
  failing / (failing + passing || 1);

const scoreOf = (failing: number, passing: number): number => failing * (failing / (failing + passing + 0.5)) ** 1.25;

export function matches(sample: Sample, when: readonly Trait[]): boolean {
  return sample.some((traits) => hasAll(traits, when));
}

export function measure(when: Trait[], failures: readonly Sample[], passes: readonly Sample[]): Trigger {
  const [failing, passing] = [failures, passes].map(
    (samples) => samples.filter((one) => matches(one, when)).length,
  ) as [number, number];
  return { when, failing, passing, score: scoreOf(failing, passing) };
}

/** For each trait, by its id, the number of samples that have it. */
export function tally(samples: readonly Sample[]): Uint32Array {
  const counts = new Uint32Array(traitCount());
  const counted = new Int32Array(counts.length).fill(-1);
  for (let at = 0; at < samples.length; at++) {
    for (const traits of samples[at]!) {
      for (const { id } of traits) {
        if (counted[id] === at) continue;
        counted[id] = at;
        counts[id]!++;
      }
    }
  }
  return counts;
}

export function narrowed(samples: readonly Sample[], to: Trait): Sample[] {
  return samples.map((sites) => sites.filter((traits) => traits.includes(to))).filter((sites) => sites.length > 0);
}

/** The conjunction of `candidates` that holds most failures and fewest passes, built greedily and then pruned. */
export function learnTrigger(
  candidates: readonly Trait[],
  failures: readonly Sample[],
  passes: readonly Sample[],
): Trigger {
  let [failing, passing] = [failures, passes];
  let best = measure([], failures, passes);
  const when: Trait[] = [];
  while (when.length < MOST_CONDITIONS && passing.length > 0) {
    const [inFailing, inPassing] = [tally(failing), tally(passing)];
    let next: { trait: Trait; score: number } | undefined;
    for (const trait of candidates) {
      if (inPassing[trait.id] === passing.length) continue;
      const score = scoreOf(inFailing[trait.id]!, inPassing[trait.id]!) * (trait.minor ? MINOR : 1);
      if (!next || score > next.score) next = { trait, score };
    }
    if (!next || next.score < best.score * LEAST_GAIN) break;
    when.push(next.trait);
    [failing, passing] = [narrowed(failing, next.trait), narrowed(passing, next.trait)];
    best = {
      when: [...when],
      failing: failing.length,
      passing: passing.length,
      score: scoreOf(failing.length, passing.length),
    };
  }
  for (const trait of when.slice(0, -1)) {
    const without = measure(
      best.when.filter((other) => other !== trait),
      failures,
      passes,
    );
    if (without.score * LEAST_GAIN >= best.score) best = without;
  }
  return best;
}
