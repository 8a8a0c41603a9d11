// What real implementations make of the required cases, in words.
import { groupBy } from '../harness/support/group.js';
import { counted } from '../harness/support/text.js';
import type { Profile } from '../spec/profiles.js';
import type { Case } from '../suites/case.js';
import { idSet } from './id-sets.js';
import { standings, type Stack, type Standing } from './stacks.js';

/** A required case, and how each stack does on it. */
export interface Witnessed extends Pick<Case, 'id' | 'profile' | 'rule'> {
  standings: Standing[];
}

export function witness(stacks: Stack[], cases: readonly Case[]): Witnessed[] {
  return cases
    .filter(({ required }) => required)
    .map((one) => ({ id: one.id, profile: one.profile, rule: one.rule, standings: standings(stacks, one) }));
}

const isUnconfirmed = ({ standings }: Witnessed): boolean => !standings.includes('pass');
const runsOn = (stacks: Stack[], profile: Profile): Stack[] =>
  stacks.filter(({ info }) => info.profiles.includes(profile));

/** For the cases of one rule, a line for each profile. Profiles of which the same is said share one. */
export function ruleEvidence(stacks: Stack[], cases: Witnessed[]): string[] {
  const said = [...groupBy(cases, ({ profile }) => profile)].map(([profile, ofProfile]) => ({
    profile,
    text: runsOn(stacks, profile).length > 0 ? whoPasses(stacks, ofProfile) : 'none is run.',
  }));
  return [...groupBy(said, ({ text }) => text)].map(
    ([text, alike]) => `${alike.map(({ profile }) => profile).join(', ')}: ${text}`,
  );
}

function whoPasses(stacks: Stack[], cases: Witnessed[]): string {
  const whole: string[] = [];
  const others: string[] = [];
  for (const stack of runsOn(stacks, cases[0]!.profile)) {
    const count = (wanted: Standing): number =>
      cases.filter(({ standings }) => standings[stacks.indexOf(stack)] === wanted).length;
    const share = (verb: string, part: number): string[] =>
      part > 0 ? [`${verb} ${part === cases.length ? 'all' : part}`] : [];
    const shortfalls = [...share('fails', count('fail')), ...share('skips', count('skip'))];
    if (shortfalls.length === 0) whole.push(stack.info.name);
    else others.push(`${stack.info.name} ${shortfalls.join(' and ')}`);
  }
  const unconfirmed = cases.filter(isUnconfirmed).length;
  const start =
    whole.length > 0
      ? `passed by ${whole.join(', ')}.`
      : unconfirmed === 0
        ? 'none passes every case, but each case passes on one.'
        : `none passes ${unconfirmed === cases.length ? 'any case' : `${unconfirmed} of the cases`}.`;
  return others.length > 0 ? `${start} ${others.join('; ')}.` : start;
}

/** The cells of a table: each profile, its stacks, and how many of its required cases pass on one of them. */
export function coverageRows(stacks: Stack[], cases: Witnessed[]): string[][] {
  return [...groupBy(cases, ({ profile }) => profile)].map(([profile, ofProfile]) => {
    const passes = (stack: Stack): number =>
      ofProfile.filter(({ standings }) => standings[stacks.indexOf(stack)] === 'pass').length;
    const names = runsOn(stacks, profile).map((stack) => `${stack.info.name} (${passes(stack)})`);
    return [profile, `${ofProfile.length}`, `${ofProfile.filter(isUnconfirmed).length}`, names.join(', ') || 'None'];
  });
}

/** Names every case that no stack passes, in Markdown: an item for each rule, or for a whole profile. */
export function unconfirmedList(cases: Witnessed[]): string[] {
  return [...groupBy(cases, ({ profile }) => profile)].flatMap(([profile, ofProfile]) => {
    if (ofProfile.every(isUnconfirmed)) return [`- \`${profile}\`: all ${counted(ofProfile.length, 'case')}.`];
    return [...groupBy(ofProfile, ({ rule }) => rule)].flatMap(([rule, ofRule]) => {
      const chosen = new Set(ofRule.filter(isUnconfirmed).map(({ id }) => id));
      if (chosen.size === 0) return [];
      const all = ofRule.map(({ id }) => id);
      const which =
        chosen.size === all.length
          ? `all ${counted(all.length, 'case')}`
          : idSet(chosen, all, 2)
              .map((name) => `\`${name}\``)
              .join(', ');
      return [`- \`${profile}/${rule}\`: ${which}.`];
    });
  });
}
