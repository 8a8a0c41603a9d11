// Finds the few traits that tell a fault's failures from the scenes that the backend gets right.
import { censusOf, type Sample } from './census.js';
import { hasAll, type Trait } from './traits/trait.js';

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
/** What is left of the worth of a trait that no simpler scene showed to matter. */
const UNPROVEN = 0.7;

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
  const [failing, passing] = [censusOf(failures).count(when), censusOf(passes).count(when)];
  return { when, failing, passing, score: scoreOf(failing, passing, when.length) };
}

/** The conjunction of `candidates` that holds most failures and fewest passes, built greedily and then pruned. */
export function learnTrigger(
  candidates: readonly Trait[],
  failures: readonly Sample[],
  passes: readonly Sample[],
  needed: ReadonlySet<Trait>,
  most: number,
): Trigger {
  let best = measure([], failures, passes);
  while (best.when.length < most && best.passing > 0) {
    let next: { trigger: Trigger; worth: number } | undefined;
    for (const trait of candidates) {
      if (best.when.includes(trait)) continue;
      const trigger = measure([...best.when, trait], failures, passes);
      const worth = trigger.score * (trait.minor ? MINOR : 1) * (needed.has(trait) ? 1 : UNPROVEN);
      if (trigger.passing < best.passing && (!next || worth > next.worth)) next = { trigger, worth };
    }
    if (!next || next.worth < best.score * (next.trigger.when.at(-1)!.minor ? 1 : LEAST_GAIN)) break;
    best = next.trigger;
  }
  for (const trait of best.when.slice(0, -1)) {
    const without = measure(
      best.when.filter((other) => other !== trait),
      failures,
      passes,
    );
    if (without.score * LEAST_GAIN >= best.score) best = without;
  }
  return best;
}
