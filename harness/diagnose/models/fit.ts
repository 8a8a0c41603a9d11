// Looks for a fault that gives the backend's very pixels, and that nothing which the backend got right contradicts.
import { censusOf, type Sample } from '../census.js';
import { spread, type Observation } from '../observation.js';
import type { Site } from '../sites.js';
import { has, type Trait } from '../traits/trait.js';
import type { Effect } from './effect.js';
import { EFFECTS, sitesTouched, touches, type Fault } from './model.js';
import { INVALID_CALLS } from './selection.js';

/** An answer that the faults known so far do not give. */
export interface Miss {
  observation: Observation;
  distance: number;
  suspects: readonly Site[];
}

export interface Evidence {
  known: readonly Fault[];
  misses: readonly Miss[];
  /** The answers that the known faults do give, the most telling first. */
  hits: readonly Observation[];
}

const MOST_CONDITIONS = 2;
/** A model with a condition more must explain this much more. */
const PRICE_OF_A_CONDITION = 0.85;
const FIRST_SAMPLE = 6;
const FINALISTS = 6;
/** How many hits that a fault touches are rendered in a search for contradictions, and how many are enough. */
const HITS_TRIED = 120;
const VETOES_WANTED = 8;

/** 1 if the fault makes the answer exact, and otherwise up to a half either way for the pixels that it mends or spoils. */
function gainOf(fault: Fault, known: readonly Fault[], { observation, distance }: Miss): number {
  if (!touches(fault, observation.layout)) return 0;
  const left = observation.distance([...known, fault], distance);
  return left === 0 ? 1 : Math.max(-1, 1 - left / distance) / 2;
}

export function totalGain(fault: Fault, { known, misses }: Evidence): number {
  return misses.reduce((sum, miss) => sum + gainOf(fault, known, miss), 0);
}

/** The hits that the fault would have spoiled. */
export function vetoesOf(fault: Fault, { known, hits }: Evidence, wanted = 1): Observation[] {
  const vetoes = [];
  let tried = 0;
  for (const [at, hit] of hits.entries()) {
    if (vetoes.length > 0 && at > 3 * HITS_TRIED) break;
    if (!touches(fault, hit.layout)) continue;
    if (hit.distance([...known, fault]) > 0) vetoes.push(hit);
    if (vetoes.length >= wanted || ++tried >= HITS_TRIED) break;
  }
  return vetoes;
}

/** The best fault that reproduces the specimen. All the evidence must be of the specimen's profile. */
export function fitFault(specimen: Miss, evidence: Evidence): Fault | undefined {
  const { known, misses } = evidence;
  const profiles = [specimen.observation.scene.profile];

  /** What the effect could do for a miss if its conditions were just right. */
  const hope = (effect: Effect, miss: Miss): number => {
    const everywhere = gainOf({ effect, when: [], profiles }, known, miss);
    if (everywhere === 1 || !effect.atSite || miss.suspects.length === miss.observation.layout.sites.length)
      return everywhere;
    return Math.max(everywhere, gainOf({ effect, when: [], profiles, only: miss.suspects }, known, miss));
  };
  const ranked = (
    effects: readonly Effect[],
    sample: readonly Miss[],
  ): { effect: Effect; helped: Miss[]; total: number }[] =>
    effects
      .map((effect) => {
        const gains = sample.map((miss) => Math.max(0, hope(effect, miss)));
        return {
          effect,
          helped: sample.filter((_, at) => gains[at]! >= 0.25),
          total: gains.reduce((a, b) => a + b, 0),
        };
      })
      .sort((a, b) => b.total - a.total || EFFECTS.indexOf(a.effect) - EFFECTS.indexOf(b.effect));

  const scoreOf = (fault: Fault): number => totalGain(fault, evidence) * PRICE_OF_A_CONDITION ** fault.when.length;

  // An invalid call that shrinking could not take out is what the fault is about.
  const isAboutInvalid = specimen.observation.layout.trace.invalid.length > 0;
  const exact = (isAboutInvalid ? INVALID_CALLS : EFFECTS).filter((effect) => hope(effect, specimen) === 1);
  let fitting = exact;
  if (fitting.length > FINALISTS) {
    fitting = ranked(fitting, spread(misses, FIRST_SAMPLE))
      .slice(0, FINALISTS)
      .map(({ effect }) => effect);
  }

  let best: { fault: Fault; score: number } | undefined;
  for (const { effect, helped, total } of ranked(fitting, misses)) {
    if (total <= (best?.score ?? 0)) break;
    // Some of the misses that it helps may be another fault's, and then the conditions that keep most of them are wrong.
    for (const strictness of [1, 8]) {
      const fault = conditioned({ effect, when: [], profiles }, specimen, helped, evidence, strictness);
      const score = fault && gainOf(fault, known, specimen) === 1 ? scoreOf(fault) : 0;
      if (score > (best?.score ?? 0)) best = { fault: fault!, score };
      if (fault && fault.when.length <= 1) break;
    }
  }
  if (!best) {
    // Shrinking may bring out a mistake of plumbing that few cases meet, such as padded rows. It would hide every other.
    const plumbing = exact
      .filter((effect) => effect.plumbing && effect.onPlane)
      .map((effect) => ({ effect, when: [], profiles }));
    return plumbing.find((fault) => vetoesOf(fault, evidence).length === 0);
  }

  // Many effects end in the same pixels, such as none. Where a plainer one does as well, the other claims too much.
  const { fault, score } = best;
  const plainer = exact
    .slice(0, exact.indexOf(fault.effect))
    .slice(0, FINALISTS)
    .map((effect) => ({ ...fault, effect }));
  const isAsGood = (other: Fault): boolean =>
    gainOf(other, known, specimen) === 1 && scoreOf(other) >= score && vetoesOf(other, evidence).length === 0;
  return plainer.find(isAsGood) ?? fault;
}

/** Adds conditions, from the specimen's traits, until no hit contradicts the fault. `strictness` is how much it matters that each rules out most of those hits. */
function conditioned(
  bare: Fault,
  specimen: Miss,
  helped: readonly Miss[],
  evidence: Evidence,
  strictness: number,
): Fault | undefined {
  const sampleOf = (fault: Fault, { layout }: Observation, among?: readonly Site[]): Sample =>
    fault.effect.onPlane
      ? [layout.overall]
      : sitesTouched({ ...fault, only: among }, layout).map((site) => site.traits());
  const [first, ...others] = sampleOf(bare, specimen.observation, specimen.suspects);
  const candidates = (first ?? []).filter((trait) => others.every((traits) => has(traits, trait)));
  const support = censusOf(helped.map(({ observation, suspects }) => sampleOf(bare, observation, suspects)));
  let fault = bare;
  const met: Observation[] = [];

  for (;;) {
    const vetoes = vetoesOf(fault, evidence, VETOES_WANTED);
    if (vetoes.length === 0) break;
    if (fault.when.length === MOST_CONDITIONS) return undefined;
    met.push(...vetoes);
    const against = vetoes.map((veto) => sampleOf(fault, veto));
    const sites = against.flat().map((traits) => [traits]);
    const shareOf = (samples: Sample[], trait: Trait): number => censusOf(samples).count([trait]) / samples.length;
    const worth = (trait: Trait): number =>
      (support.count([...fault.when, trait]) + 0.1) ** 2 *
      (2 - shareOf(sites, trait) - shareOf(against, trait)) ** strictness *
      (trait.minor ? 0.9 : 1);
    const next = candidates.reduce((a, b) => (worth(b) > worth(a) ? b : a), candidates[0]!);
    if (!next || !(worth(next) > 0)) return undefined;
    fault = { ...fault, when: [...fault.when, next] };
  }

  for (const condition of fault.when.slice(0, -1)) {
    const looser = { ...fault, when: fault.when.filter((other) => other !== condition) };
    if (vetoesOf(looser, { ...evidence, hits: [...met, ...evidence.hits] }).length === 0) fault = looser;
  }
  return fault;
}
