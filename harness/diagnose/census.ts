// Counts the scenes that have some traits together at one site. The search asks that millions of times.
import { spread } from './observation.js';
import { has, type Trait } from './traits/trait.js';

/** A scene, as the traits of each of its sites that count. */
export type Sample = readonly (readonly Trait[])[];

/** A scene's sites are neighbouring bits of one word, with a spare bit above them. */
const MOST_SITES = 31;

class Census {
  private readonly sites: { traits: readonly Trait[]; word: number; bit: number }[] = [];
  /** For each word, its sites' bits. Adding them to some of the sites carries into the spare bit of each scene among those. */
  private readonly occupied: number[] = [0];
  private readonly columns = new Map<Trait, Int32Array>();

  constructor(samples: readonly Sample[]) {
    let used = 0;
    for (const sample of samples) {
      const sites = sample.length > MOST_SITES ? spread(sample, MOST_SITES) : sample;
      if (used + sites.length > MOST_SITES) {
        this.occupied.push(0);
        used = 0;
      }
      const word = this.occupied.length - 1;
      for (const traits of sites) {
        const bit = 1 << used++;
        this.sites.push({ traits, word, bit });
        this.occupied[word]! |= bit;
      }
      used++;
    }
  }

  count(when: readonly Trait[]): number {
    const columns = when.map((trait) => this.columnOf(trait));
    let count = 0;
    for (let word = 0; word < this.occupied.length; word++) {
      const all = this.occupied[word]!;
      let sites = all;
      for (const column of columns) sites &= column[word]!;
      for (let scenes = (sites + all) & ~all; scenes !== 0; scenes &= scenes - 1) count++;
    }
    return count;
  }

  private columnOf(trait: Trait): Int32Array {
    let column = this.columns.get(trait);
    if (!column) {
      this.columns.set(trait, (column = new Int32Array(this.occupied.length)));
      for (const { traits, word, bit } of this.sites) if (has(traits, trait)) column[word]! |= bit;
    }
    return column;
  }
}

const KEPT = new WeakMap<readonly Sample[], Census>();

/** The list must not change after this. */
export function censusOf(samples: readonly Sample[]): Census {
  return KEPT.get(samples) ?? KEPT.set(samples, new Census(samples)).get(samples)!;
}
