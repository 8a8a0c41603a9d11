import { UserError } from '../../spec/errors.js';
import type { Run } from '../../spec/results.js';
import type { Case } from '../../suites/case.js';
import { allCases } from '../../suites/index.js';
import { matcher, normalizePattern, prefixesOf } from './pattern.js';
import { partOf } from './sequences.js';
import { didYouMean } from '../support/suggest.js';

export type Shard = NonNullable<Run['shard']>;

/** The cases that match any pattern, or all of them. A pattern that matches nothing is an error, even beside others. */
export function selectCases(patterns: readonly string[] = [], shard?: Shard): Case[] {
  const matchers = patterns.map((pattern) => {
    const matches = matcher(pattern);
    if (!allCases().some(({ id }) => matches(id))) throw noMatch(pattern);
    return matches;
  });
  const selected = allCases().filter(({ id }) => matchers.length === 0 || matchers.some((matches) => matches(id)));
  if (!shard) return selected;
  if (shard.index > selected.length) {
    throw new UserError(`shard ${shard.index}/${shard.count} is empty: only ${selected.length} cases are selected`);
  }
  return partOf(selected, shard.index, shard.count);
}

let byId: Map<string, Case> | undefined;

export function findCase(id: string): Case | undefined {
  return (byId ??= new Map(allCases().map((one) => [one.id, one]))).get(id);
}

function noMatch(pattern: string): UserError {
  const prefixes = allCases().flatMap(({ id }) => prefixesOf(id));
  const onAnyProfile = prefixes.filter((prefix) => prefix.includes('/')).map((prefix) => prefix.replace(/^\w+/, '*'));
  const text = normalizePattern(pattern);
  const depth = text.split('/').length;
  const candidates = [...prefixes, ...onAnyProfile].filter((candidate) => {
    const parts = candidate.split('/').length;
    // A rule's name alone is a likely slip for that rule on every profile.
    return parts === depth || (depth === 1 && parts === 2 && candidate.startsWith('*'));
  });
  return new UserError(
    `no case matches "${pattern}".${didYouMean(text, candidates)} "viewport-cts list" prints every id.`,
  );
}
