// The fewest patterns that say of some cases what an entry for each would, and say nothing untrue of any other.
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { prefixesOf } from '../select/pattern.js';
import { specificity } from './lookup.js';

/** An id's profile, rule and test come before its parameters. */
const NAME_PARTS = 3;
/** A value such as that of the slots from 10 up. */
const TWO_CHARACTERS = /=[^/]{2}$/;

/** The patterns that a person might write to match this id, each of which matches just the ids that give it. */
function patternsFor(id: string): string[] {
  const parts = id.split('/');
  const byParameter = parts.flatMap((part, at) =>
    at < NAME_PARTS
      ? []
      : [1, 2, 3].filter((length) => length < at).map((length) => `${parts.slice(0, length).join('/')}/**/${part}`),
  );
  const byDigits = prefixesOf(id).filter((prefix) => TWO_CHARACTERS.test(prefix));
  const onItsProfile = [
    ...prefixesOf(id),
    ...byParameter,
    ...byDigits.map((prefix) => prefix.replace(TWO_CHARACTERS, '=??')),
  ];
  return [...onItsProfile, ...onItsProfile.map((pattern) => pattern.replace(/^[^/]+/, '*'))];
}

export class Coverer {
  private readonly matching = new Map<string, Case[]>();

  /** `governing` has the specificity of the pattern that governs each case, if one does. It is kept up to date. */
  constructor(private readonly governing: Map<string, number>) {}

  /** `isIndifferent` says whether the entry would do no harm to another case, which no pattern governs yet. */
  cover(ids: string[], isIndifferent: (one: Case) => boolean): string[] {
    if (this.matching.size === 0 && ids.length > 1) this.index();
    const wanted = new Set(ids);
    const holds = (pattern: string): boolean => {
      const rank = specificity(pattern);
      return (this.matching.get(pattern) ?? []).every((one) => {
        const governor = this.governing.get(one.id);
        if (wanted.has(one.id)) return governor === undefined || governor < rank;
        return governor === undefined ? isIndifferent(one) : governor > rank;
      });
    };
    const candidates = [...new Set(ids.flatMap(patternsFor))].filter(holds).map((pattern) => ({
      pattern,
      covered: (this.matching.get(pattern) ?? []).map(({ id }) => id).filter((id) => wanted.has(id)),
    }));

    const left = new Set(ids);
    const firstOf = new Map<string, string[]>();
    // Of the patterns that cover the most, the narrowest.
    let useful = candidates.sort((a, b) => specificity(b.pattern) - specificity(a.pattern));
    while ((useful = useful.filter(({ covered }) => covered.length > 1)).length > 0) {
      const { pattern, covered } = useful.reduce((best, one) =>
        one.covered.length > best.covered.length ? one : best,
      );
      firstOf.set(covered[0]!, [pattern]);
      for (const id of covered) left.delete(id);
      for (const one of useful) one.covered = one.covered.filter((id) => left.has(id));
      for (const { id } of this.matching.get(pattern)!) this.govern(id, pattern);
    }
    for (const id of left) this.govern(id, id);
    return ids.flatMap((id) => firstOf.get(id) ?? (left.has(id) ? id : []));
  }

  private govern(id: string, pattern: string): void {
    this.governing.set(id, Math.max(this.governing.get(id) ?? -1, specificity(pattern)));
  }

  private index(): void {
    for (const one of allCases()) {
      for (const pattern of patternsFor(one.id)) {
        const cases = this.matching.get(pattern);
        if (cases) cases.push(one);
        else this.matching.set(pattern, [one]);
      }
    }
  }
}
