// The rule catalogue as text: one rule for `explain`, and all of them for docs/rules.md.
import { groupBy } from '../harness/support/group.js';
import { counted } from '../harness/support/text.js';
import { PROFILES, type Profile } from '../spec/profiles.js';
import { DISAGREEMENTS } from '../spec/rules/differences.js';
import { profilesOf, RULE_GROUPS, type Rule } from '../spec/rules/index.js';
import { allCases } from '../suites/index.js';
import { idSet } from './id-sets.js';
import { coverageRows, ruleEvidence, unconfirmedList, witness } from './rule-evidence.js';
import { readStacks } from './stacks.js';

/** Such as "Required on d3d10 (12 cases), d3d11 (14)." */
function strengthOf(rule: Rule): string[] {
  const withCount = (profile: Profile): string => {
    const count = allCases().filter((one) => one.rule === rule.id && one.profile === profile).length;
    return `${profile} (${counted(count, 'case')})`;
  };
  return (['required', 'advisory'] as const).flatMap((strength) => {
    const profiles = profilesOf(rule).filter((profile) => rule[strength]?.includes(profile));
    return profiles.length > 0
      ? [`${strength === 'required' ? 'Required' : 'Advisory'} on ${profiles.map(withCount).join(', ')}.`]
      : [];
  });
}

/** The cases that are advisory although the rule is required, by their reason. `name` writes a set of ids. */
function exceptionsTo(rule: Rule, name: (ids: string) => string): string[] {
  const cases = allCases().filter((one) => one.rule === rule.id);
  const exceptions = cases.filter((one) => one.advisory);
  return [...groupBy(exceptions, ({ advisory }) => advisory)].map(([reason, chosen]) => {
    const ids = new Set(chosen.map(({ id }) => id));
    const byProfile = [...groupBy(cases, ({ profile }) => profile)].map(([profile, ofProfile]) => {
      const all = ofProfile.map(({ id }) => id);
      return { profile, names: idSet(ids, all, 2).map(name).join(', ') };
    });
    const lists = [...groupBy(byProfile, ({ names }) => names)].flatMap(([names, alike]) =>
      names ? [`${names} on ${alike.map(({ profile }) => profile).join(', ')}`] : [],
    );
    return `Only advisory: ${lists.join('; ')}. ${reason}`;
  });
}

/** `name` is what the user asked about, which may be the id of a case. */
export function explainRule(rule: Rule, name?: string): string {
  const disagreements = DISAGREEMENTS.filter((one) => one.rule === rule.id).flatMap(({ topic, answers }) => [
    '',
    `${topic}:`,
    ...PROFILES.map((profile) => `  ${profile.padEnd(7)} ${answers[profile]}`),
  ]);
  const stacks = readStacks();
  const cases = allCases().filter((one) => one.rule === rule.id);
  const evidence = ruleEvidence(stacks, witness(stacks, cases));
  const reason = cases.find(({ id }) => id === name)?.advisory;
  return [
    ...(reason ? [`${name} is advisory. ${reason}`, ''] : []),
    rule.id,
    '',
    rule.statement,
    ...(rule.note ? ['', rule.note] : []),
    '',
    ...strengthOf(rule),
    ...exceptionsTo(rule, (ids) => ids),
    ...(evidence.length > 0 ? ['', 'Real implementations, on the required cases:'] : []),
    ...evidence.map((line) => `  ${line}`),
    ...disagreements,
    '',
    'Sources:',
    ...rule.sources.flatMap(({ title, url }) => [`  ${title}`, `    ${url}`]),
  ].join('\n');
}

export function ruleIndex(): string {
  return Object.entries(RULE_GROUPS)
    .flatMap(([group, rules]) => [`${group}:`, ...rules.map(({ id }) => `  ${id}`)])
    .join('\n');
}

export function rulesPage(): string {
  const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const stacks = readStacks();
  const cases = witness(stacks, allCases());
  const section = (rule: Rule): string[] => {
    const ofRule = cases.filter((one) => one.rule === rule.id);
    return ruleSection(rule, ruleEvidence(stacks, ofRule));
  };
  return [
    '# Rules',
    '',
    '<!-- Written by `npm run generate` from spec/rules and baselines/. -->',
    '',
    `The suite has ${allCases().length} cases. Breaking a required rule is a \`fail\`. A rule is advisory where the documents are`,
    'silent or disagree; differing there is a `warn`, which never gates. `viewport-cts explain RULE` prints one entry.',
    '',
    '## Where the APIs disagree',
    '',
    tableRow(['', ...PROFILES]),
    tableRow(['---', ...PROFILES.map(() => '---')]),
    ...DISAGREEMENTS.map(({ topic, rule, answers }) =>
      tableRow([`[${topic}](#${rule})`, ...PROFILES.map((profile) => answers[profile])]),
    ),
    '',
    '## Real implementations',
    '',
    'CI runs these on their baselines, all on software rasterizers. Each has a file in `baselines/stacks/`. A profile that a',
    'backend emulates, a case that it skips and an advisory case are no evidence. Each rule below says who passes it, and',
    '[the last section](#required-cases-that-no-real-implementation-passes) names the cases that nobody does.',
    '',
    tableRow(['Profile', 'Required cases', 'Passed by none', 'Implementations (cases passed)']),
    tableRow(['---', '---:', '---:', '---']),
    ...coverageRows(stacks, cases).map(tableRow),
    ...Object.entries(RULE_GROUPS).flatMap(([group, rules]) => ['', `## ${group}`, ...rules.flatMap(section)]),
    '',
    '## Required cases that no real implementation passes',
    '',
    'These rest on their sources and on the reference. A name stands for every required case below it, and braces hold',
    'alternatives. [Findings](findings.md) says why the implementations fail.',
    '',
    ...unconfirmedList(cases),
    '',
  ].join('\n');
}

function ruleSection(rule: Rule, evidence: string[]): string[] {
  const sources = rule.sources.map(({ title, url }) => `[${title}](<${url}>)`).join('; ');
  return [
    '',
    `### ${rule.id}`,
    '',
    [rule.statement, rule.note].filter(Boolean).join(' '),
    '',
    ...[...strengthOf(rule), ...exceptionsTo(rule, (ids) => `\`${ids}\``)].map((line) => `- ${line}`),
    ...(evidence.length > 0 ? ['- Real implementations:', ...evidence.map((line) => `  - ${line}`)] : []),
    `- Sources: ${sources}.`,
  ];
}
