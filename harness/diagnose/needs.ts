// What a shrunk scene needs in order to fail, and how alike two such scenes are.
import type { Sample } from './census.js';
import type { Rarity } from './rarity.js';
import type { Sign } from './symptom.js';
import type { Specimen } from './specimen.js';
import { has, sharpest, type Trait } from './traits/trait.js';

type Weights = Map<Trait, number>;

export interface Needs {
  /** The traits of the site that is to blame, each weighed by how few scenes have it. */
  present: Weights;
  /** Those that a simpler scene lacked when it passed. Traits that went together share the credit. */
  needed: Weights;
}

/** A scene that meets this share of a specimen's needs has its fault. */
export const MET = 0.95;
const TELLING = 0.6;
const MINOR = 0.5;
/** A scene that needs next to nothing is like any other. */
const LEAST_NEED = 0.2;

/** A refusal shows at no site. */
export const isOverall = (signs: Iterable<Sign>): boolean =>
  [...signs].some((sign) => sign === 'refused' || sign === 'accepted');

const total = (values: Iterable<number>): number => [...values].reduce((sum, value) => sum + value, 0);

/** `hits` are the scenes one step simpler that came out right. */
export function needsOf({ symptom: { marks } }: Specimen, hits: Sample[], rarity: Rarity): Needs {
  const traits = sharpest(marks.length < 4 ? marks.flat() : marks.at(-1)!);
  const present = new Map(traits.map((trait) => [trait, rarity(trait) * (trait.minor ? MINOR : 1)]));
  const weightOf = (some: Trait[]): number => total(some.map((trait) => present.get(trait)!));
  const needed: Weights = new Map();
  for (const hit of hits) {
    const lacks = hit.map((site) => [...present.keys()].filter((trait) => !has(site, trait)));
    const lost = lacks.reduce((a, b) => (weightOf(b) < weightOf(a) ? b : a));
    const weight = weightOf(lost);
    for (const trait of lost)
      needed.set(trait, Math.max(needed.get(trait) ?? 0, present.get(trait)! / Math.max(1, weight)));
  }
  return { present, needed };
}

/** The share of the needs that one site of a scene meets, at best. */
export function shareMet({ needed }: Needs, sample: Sample): number {
  let best = 0;
  let all = 0;
  for (const site of sample) {
    let met = (all = LEAST_NEED);
    needed.forEach((weight, trait) => {
      all += weight;
      if (has(site, trait)) met += weight;
    });
    best = Math.max(best, met / all);
  }
  return best;
}

export function without({ present, needed }: Needs, isLeftOut: (trait: Trait) => boolean): Needs {
  const kept = (weights: Weights): Weights => new Map([...weights].filter(([trait]) => !isLeftOut(trait)));
  return { present: kept(present), needed: kept(needed) };
}

/** Without the traits that most scenes have, or that every scene shrinks towards. */
export function telling(needs: Needs): Needs {
  return without(needs, (trait) => needs.present.get(trait)! < TELLING);
}

export function cosine(a: Weights, b: Weights): number {
  const dot = (x: Weights, y: Weights): number => total([...x].map(([trait, value]) => value * (y.get(trait) ?? 0)));
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}
