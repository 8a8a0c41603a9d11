// Finds the few traits that tell a fault's failures from the scenes that the backend gets right.
import { has, hasAll, traitCount, type Trait } from './traits/trait.js';

/** A scene, as the traits of each of its sites that count. */
export type Sample = readonly (readonly Trait[])[];

export interface Trigger {
  when: Trait[];
  /** How many failures and how many passes have it. */
  failing: number;
  passing: number;
  score: number;
}

/** A further condition must raise the score by this factor, or it only fits the accidents of the cases. */
const LEAST_GAIN = 1.03;
const MINOR = 0.92;

export const precisionOf = ({ failing, passing }: Pick<Trigger, 'failing' | 'passing'>): number =>
  failing / (failing + passing || 1);

/** Each condition counts as a few passes, since any handful of failures has something in common by chance. */
function scoreOf(failing: number, passing: number, conditions: number): number {
  return failing * (failing / (failing + passing + 1 + 1.5 * conditions)) ** 1.25;
}

export function matches(sample: Sample, when: readonly Trait[]): boolean {
  return sample.some((traits) => hasAll(traits, when));
}

export function measure(when: Trait[], failures: readonly Sample[], passes: readonly Sample[]): Trigger {
  const [failing, passing] = [when.reduce(narrowed, failures).length, when.reduce(narrowed, passes).length];
  return { when, failing, passing, score: scoreOf(failing, passing, when.length) };
}

/** The same passes are asked the same questions for one group after another. */
const TALLIES = new WeakMap<readonly Sample[], Uint32Array>();
const NARROWED = new WeakMap<readonly Sample[], Map<Trait, Sample[]>>();

/** For each trait, by its id, the number of samples that have it. */
export function tally(samples: readonly Sample[]): Uint32Array {
  const known = TALLIES.get(samples);
  if (known?.length === traitCount()) return known;
  const counts = new Uint32Array(traitCount());
  TALLIES.set(samples, counts);
  // A trait that has come up since is in none of them.
  if (known) {
    counts.set(known);
    return counts;
  }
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

/** The samples that have a trait, with only the sites that have it. */
export function narrowed(samples: readonly Sample[], to: Trait): Sample[] {
  const known = NARROWED.get(samples) ?? new Map<Trait, Sample[]>();
  if (!known.has(to)) {
    const left = samples.map((sites) => sites.filter((traits) => has(traits, to)));
    NARROWED.set(
      samples,
      known.set(
        to,
        left.filter(({ length }) => length > 0),
      ),
    );
  }
  return known.get(to)!;
}

/** The conjunction of `candidates` that holds most failures and fewest passes, built greedily and then pruned. */
export function learnTrigger(
  candidates: readonly Trait[],
  failures: readonly Sample[],
  passes: readonly Sample[],
  most = 4,
): Trigger {
  let [failing, passing] = [failures, passes];
  let best = measure([], failures, passes);
  const when: Trait[] = [];
  while (when.length < most && passing.length > 0) {
    const [inFailing, inPassing] = [tally(failing), tally(passing)];
    let next: { trait: Trait; score: number } | undefined;
    for (const trait of candidates) {
      if (inPassing[trait.id] === passing.length) continue;
      const score = scoreOf(inFailing[trait.id]!, inPassing[trait.id]!, when.length + 1) * (trait.minor ? MINOR : 1);
      if (!next || score > next.score) next = { trait, score };
    }
    if (!next || next.score < best.score * (next.trait.minor ? 1 : LEAST_GAIN)) break;
    when.push(next.trait);
    [failing, passing] = [narrowed(failing, next.trait), narrowed(passing, next.trait)];
    best = {
      when: [...when],
      failing: failing.length,
      passing: passing.length,
      score: scoreOf(failing.length, passing.length, when.length),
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
