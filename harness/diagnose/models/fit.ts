// Looks for a fault that gives the backend's very pixels, and that nothing which the backend got right contradicts.
import { censusOf, type Sample } from '../census.js';
import { spread, type Observation } from '../observation.js';
import type { Site } from '../sites.js';
import { conditionsOf, exceptionFor, has, type Trait } from '../traits/trait.js';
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
/** Up to so many hits may be set aside as an exception. Where more contradict a fault, it is a condition that is missing. */
const MOST_EXCEPTED = 4;
/** A model with a condition more must explain this much more. */
const PRICE_OF_A_CONDITION = 0.85;
/** Of two that do as well, a condition is taken before an exception, and that before a minor condition. */
const WORTH = { exception: 0.95, minor: 0.9 };
/** How many wider conditions are tried in place of each. */
const WIDER_TRIED = 4;
const MOST_RIVALS = 3;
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
  return { ...(plainer.find(isAsGood) ?? fault), isDistinctive: exact.length <= MOST_RIVALS };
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
  const own = (first ?? []).filter((trait) => others.every((traits) => has(traits, trait)));
  const exceptionsIn = (samples: Sample[]): Trait[] =>
    [...new Set(samples.flat(2))]
      .filter((trait) => first && !trait.minor && ![first, ...others].some((traits) => has(traits, trait)))
      .map(exceptionFor);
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
    const mayExcept = vetoes.length <= MOST_EXCEPTED && fault.when.every(({ isException }) => !isException);
    const candidates = [...own, ...(mayExcept ? exceptionsIn(against) : [])];
    const worths = candidates.map(
      (trait) =>
        (support.count([...fault.when, trait]) + 0.1) ** 2 *
        (2 - shareOf(sites, trait) - shareOf(against, trait)) ** strictness *
        (trait.isException ? WORTH.exception : trait.minor ? WORTH.minor : 1),
    );
    const most = Math.max(0, ...worths);
    if (!(most > 0)) return undefined;
    fault = { ...fault, when: [...fault.when, candidates[worths.indexOf(most)]!] };
  }
  if (fault === bare) return fault;

  // A condition that happens to fit the misses tried may be narrower than the true one, and leave failures to no model.
  const doubting = { ...evidence, hits: [...met, ...evidence.hits] };
  const open = censusOf(evidence.misses.map(({ observation }) => sampleOf(bare, observation)));
  for (const condition of conditionsOf(fault.when)) {
    const rest = fault.when.filter((other) => other !== condition);
    const reach = open.count(fault.when);
    const wider = own
      .filter((trait) => open.count([...rest, trait]) > reach)
      .map((trait) => ({ ...fault, when: [...rest, trait] }))
      .filter((other) => vetoesOf(other, { ...evidence, hits: met }).length === 0)
      .sort((a, b) => open.count(b.when) - open.count(a.when))
      .slice(0, WIDER_TRIED);
    const looser = { ...fault, when: rest };
    const gain = wider.length > 0 ? totalGain(fault, evidence) : 0;
    const isSound = (other: Fault): boolean => vetoesOf(other, doubting).length === 0;
    fault = isSound(looser)
      ? looser
      : (wider.find((other) => totalGain(other, evidence) >= gain && isSound(other)) ?? fault);
  }
  return fault;
}
