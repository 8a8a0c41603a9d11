// A group's sentence, how sure it is, and the rule that it breaks.
import type { CaseResult, Cause } from '../../spec/results.js';
import { findRule, profilesOf } from '../../spec/rules/index.js';
import { COMBINED_RULE } from '../select/scene-case.js';
import { groupBy } from '../support/group.js';
import type { Failure } from './findings.js';
import { sampleOf, type Group, type Groups } from './groups.js';
import { areHalves, type Fault } from './models/model.js';
import { reworded } from './phrases.js';
import { conditionsOf, has, type Trait } from './traits/trait.js';
import { learnTrigger, measure, precisionOf } from './trigger.js';

type Words = Required<Pick<Cause, 'summary' | 'certainty' | 'signature'>> &
  Pick<Cause, 'rule' | 'reproduced' | 'plumbing'>;

/** The share of a group's cases that a model must give to be confirmed, and to name the group at all. */
const CONFIRMS = 0.8;
const NAMES = 0.6;
/** A trigger after which fewer scenes fail than this does not always hold, and fewer than this, explains nothing. */
const ALWAYS = 0.9;
const AT_ALL = 0.25;
/** A sentence with more conditions is hard to read, and the scene says the rest. */
const MOST_SAID = 2;

/** Conditions that only say that there is something to get wrong, with the clauses that say as much themselves. */
const IMPLIED: [condition: RegExp, clause: RegExp][] = [
  [/^the scene is taken as a whole$|^the draw should light something$/, /^/],
  [/^the command is draw$/, /\bdraw/],
  [/^the draw should light nothing$/, /though it should/],
  [/^there is a depth buffer$/, /depth/],
  [/^the command is readState( with any capacity| with capacity above 0)?$/, /\bread/],
  [/^the command is a clear or a copy$/, /^a clear/],
  [/^the command is clear$/, /^the clear/],
  [/\bcall\b|last given$/, /skipped/],
  [/^the last call changed the slot's|call follows another$/, /is dropped/],
  [/^the last call changed the slot's|call follows another$|call lowers the count$/, /beyond its count/],
  [/^restart came /, /a reset/],
  [/^the slot (is beyond a count|has no)/, /beyond the count/],
  [/^the scissor test is on$/, /scissor rectangle/],
];

const isImplied = ({ phrase }: Trait, clause: string): boolean =>
  IMPLIED.some(([condition, by]) => condition.test(phrase) && by.test(clause));

const SUBJECT =
  /^(the last|some) call has a [a-z ]+? that |^(the last|some) [a-z ]+? call |^the (viewport|scissor rectangle|draw|slot|target) /;

const subjectOf = (phrase: string): string => SUBJECT.exec(phrase)?.[0] ?? phrase;

export function sentence(when: readonly Trait[], clause: string, isSure = true): string {
  const phrases = conditionsOf(when)
    .filter((trait) => !isImplied(trait, clause))
    .map(({ phrase }) => reworded(phrase))
    .sort((a, b) => subjectOf(a).localeCompare(subjectOf(b)))
    .map((phrase, at, all) =>
      at > 0 && subjectOf(phrase) === subjectOf(all[at - 1]!) ? phrase.slice(subjectOf(phrase).length) : phrase,
    );
  const list = phrases.length > 1 ? `${phrases.slice(0, -1).join(', ')} and ${phrases.at(-1)}` : phrases[0];
  const text = [
    list && `${isSure ? 'when' : 'in some scenes where'} ${list}`,
    !list && !isSure && 'in some scenes',
    // So few passes have many traits in common, and the one that was taken may be a coincidence.
    isSure && when.some(({ isException }) => isException) && 'with a few exceptions',
    clause,
  ]
    .filter(Boolean)
    .join(', ');
  return `${text[0]!.toUpperCase()}${text.slice(1)}.`;
}

/** The most telling description that holds of nearly all the specimens, or else the two that hold of most. */
function clauseFor(described: string[][]): string {
  const countOf = (one: string): number => described.filter((theirs) => theirs.includes(one)).length;
  const usual = described.flat().find((one) => countOf(one) >= 0.8 * described.length);
  if (usual) return usual;
  const best = described.flat().reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
  const rest = described.filter((theirs) => !theirs.includes(best));
  return rest.length > 0 ? `${best}, or ${clauseFor(rest).split(', or ')[0]}` : best;
}

/** The fault that gives most of these failures. */
export function mainFaultOf(
  { faults }: Group,
  members: readonly Failure[],
): { fault: Fault; share: number } | undefined {
  const shares = faults.map((fault) => {
    const given = members.filter(
      ({ settledBy, helpedBy }) =>
        settledBy === fault ||
        areHalves(settledBy, fault) ||
        (helpedBy.includes(fault) && (settledBy || (fault.when.length === 0 && fault.effect.plumbing))),
    );
    return { fault, share: given.length / members.length };
  });
  return shares.filter(({ share }) => share >= NAMES).sort((a, b) => b.share - a.share)[0];
}

export function wordsFor(
  group: Group,
  members: readonly Failure[],
  groups: Groups,
  results: readonly CaseResult[],
): Words {
  const specimens = group.trials.map(({ specimen }) => specimen);
  const signature = (when: readonly Trait[], effect?: string): Words['signature'] => ({
    effect,
    when: when.map(({ phrase }) => phrase),
    traits: group.common.map(({ phrase }) => phrase),
    signs: [...group.signs],
  });
  const main = mainFaultOf(group, members);
  if (main) {
    const isHalf = group.faults.some((other) => areHalves(main.fault, other));
    const effect = isHalf ? main.fault.effect.whole! : main.fault.effect;
    const when = conditionsOf(main.fault.when);
    const reproduced = members.filter(({ settledBy }) => settledBy).length;
    // Conditions can make any effect fit a few cases, and one about a detail often only hides where it does not fit.
    const isConfirmed =
      main.share >= CONFIRMS &&
      when.length === main.fault.when.length &&
      reproduced > 2 * when.length &&
      !when.some((trait) => trait.minor && !isImplied(trait, effect.says));
    const isWiring = effect.plumbing && main.fault.when.length === 0;
    const said = main.fault.when.filter(
      (trait) => !trait.minor || group.needed.has(trait) || isImplied(trait, effect.says),
    );
    return {
      summary: sentence(said, effect.says, said.length === main.fault.when.length),
      certainty: isConfirmed || isWiring ? 'confirmed' : 'likely',
      rule:
        isWiring ||
        (when.length === 0 &&
          (isConfirmed ? appliesTo(effect.rule, members) : members.some(({ result }) => result.rule === effect.rule)))
          ? effect.rule
          : ruleOf([...when.map(({ rule }) => rule), effect.rule], members, results),
      reproduced,
      plumbing: isWiring || undefined,
      signature: signature(when, effect.says),
    };
  }

  // The scenes met while shrinking differ from a specimen in one thing each, so they show which of its traits matter.
  const failures = members.map((one) => groups.marksOf(one));
  const passes = groups.passesFor(group, new Set(members.map(({ result }) => result.profile)));
  const near = (scenes: 'nearHits' | 'nearMisses'): ReturnType<typeof sampleOf>[] =>
    specimens.flatMap((specimen) => specimen[scenes].map((one) => sampleOf(one, specimen.symptom.signs)));
  const clause = clauseFor(specimens.map(({ symptom }) => symptom.descriptions));
  const [shown, notShown] = [
    [...failures, ...near('nearMisses')],
    [...passes, ...near('nearHits')],
  ];
  const isNeeded = (trait: Trait): boolean => group.needed.has(trait) || isImplied(trait, clause);
  // What shrinking brought in and did not need is true of no case, and a detail may fit the cases by chance.
  const isOfACase = (trait: Trait): boolean =>
    group.trials.some(({ seed }) => has(seed.observation.layout.overall, trait));
  const candidates = group.common.filter(
    (trait) =>
      isNeeded(trait) || (isOfACase(trait) && (!trait.minor || measure([trait], shown, notShown).passing === 0)),
  );
  let { when } = learnTrigger(candidates, shown, notShown, group.needed, MOST_SAID + 1);
  if (when.filter((trait) => !isImplied(trait, clause)).length > MOST_SAID)
    ({ when } = learnTrigger(candidates, shown, notShown, group.needed, MOST_SAID));
  const precision = precisionOf(measure(when, failures, passes));
  const leaks = specimens.every(({ earlier }) => earlier.length > 0);
  const isExplained = leaks || (precision >= AT_ALL && when.length > 0) || precision >= ALWAYS;
  const summary = sentence(when, clause, leaks || precision >= ALWAYS || clause.endsWith('skipped'));
  return {
    summary: leaks ? `State leaks from an earlier scene: ${summary[0]!.toLowerCase()}${summary.slice(1)}` : summary,
    certainty: isExplained ? 'likely' : 'unexplained',
    rule: ruleOf(
      when.map(({ rule }) => rule),
      members,
      results,
    ),
    signature: signature(when),
  };
}

/** Of the rules that are hinted at, or else of all, the one whose cases the group holds the largest share of. */
export function ruleOf(
  hints: (string | undefined)[],
  members: readonly Pick<Failure, 'result'>[],
  results: readonly CaseResult[],
): string | undefined {
  const profiles = new Set(members.map(({ result }) => result.profile));
  const totals = groupBy(
    results.filter(({ profile, status }) => profiles.has(profile) && status !== 'skip'),
    ({ rule }) => rule,
  );
  const own = groupBy(members, ({ result }) => result.rule);
  // A hint counts as a case, since a fault may break a rule only in the scenes of others.
  const worthOf = (rule: string): number =>
    (((own.get(rule)?.length ?? 0) + Number(hints.includes(rule))) * (hints.includes(rule) ? 5 : 1)) /
    ((totals.get(rule)?.length ?? 0) + 10);
  const rules = [
    ...own.keys(),
    ...hints.filter((hint) => hint !== undefined).filter((hint) => appliesTo(hint, members)),
  ];
  return rules.filter((rule) => rule !== COMBINED_RULE).sort((a, b) => worthOf(b) - worthOf(a))[0] ?? rules[0];
}

function appliesTo(id: string | undefined, members: readonly Pick<Failure, 'result'>[]): boolean {
  const rule = id === undefined ? undefined : findRule(id);
  return rule !== undefined && members.some(({ result }) => profilesOf(rule).includes(result.profile));
}
