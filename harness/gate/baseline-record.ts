// What a baseline knows of the backend and the suite that it was last updated from.
import { FEATURES, PROFILES } from '../../spec/profiles.js';
import { groupBy } from '../support/group.js';

/** What held for one profile. */
export interface Had {
  /** Unknown for a profile that only the entries tell of. */
  features?: string[];
  edition: number;
}

export type HadByProfile = Map<string, Had>;

/** It is a comment, so that a release which does not know it can read the file. */
export const RECORD_MARK = /^\W*#\s*@had\b/i;

const FORM = /^profiles (?<profiles>.+?)(?: features (?<features>.+?))? edition (?<edition>[1-9]\d*)$/;

/** Reads `# @had profiles: d3d10 d3d11, features: depth strips, edition: 2`, or gives nothing if it is damaged. */
export function parseRecord(text: string): HadByProfile | undefined {
  const words =
    text
      .replace(RECORD_MARK, '')
      .split('#')[0]!
      .toLowerCase()
      .match(/[\w-]+/g) ?? [];
  const found = FORM.exec(words.join(' '))?.groups;
  if (!found) return undefined;
  const features = found.features?.split(' ').filter((feature) => feature !== 'none');
  return new Map(found.profiles!.split(' ').map((profile) => [profile, { features, edition: Number(found.edition) }]));
}

/** One line for each set of profiles that are alike. */
export function recordTexts(had: HadByProfile): string[] {
  const inOrder = (names: Iterable<string>, order: readonly string[]): string[] =>
    [...names].sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const alike = groupBy(inOrder(had.keys(), PROFILES), (profile) => {
    const { features, edition } = had.get(profile)!;
    return `${features ? `features: ${inOrder(features, FEATURES).join(' ') || 'none'}, ` : ''}edition: ${edition}`;
  });
  return [...alike].map(([rest, profiles]) => `# @had profiles: ${profiles.join(' ')}, ${rest}`);
}
