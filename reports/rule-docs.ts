// The rule catalogue as text: one rule for `explain`, and all of them for docs/rules.md.
import { counted } from '../harness/support/text.js';
import { PROFILES, type Profile } from '../spec/profiles.js';
import { DISAGREEMENTS } from '../spec/rules/differences.js';
import { profilesOf, RULE_GROUPS, type Rule } from '../spec/rules/index.js';
import { allCases } from '../suites/index.js';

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

export function explainRule(rule: Rule): string {
  const disagreements = DISAGREEMENTS.filter((one) => one.rule === rule.id).flatMap(({ topic, answers }) => [
    '',
    `${topic}:`,
    ...PROFILES.map((profile) => `  ${profile.padEnd(7)} ${answers[profile]}`),
  ]);
  return [
    rule.id,
    '',
    rule.statement,
    ...(rule.note ? ['', rule.note] : []),
    '',
    ...strengthOf(rule),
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
  return [
    '# Rules',
    '',
    '<!-- Written by `npm run generate` from spec/rules. -->',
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
    ...Object.entries(RULE_GROUPS).flatMap(([group, rules]) => ['', `## ${group}`, ...rules.flatMap(ruleSection)]),
    '',
  ].join('\n');
}

function ruleSection(rule: Rule): string[] {
  const sources = rule.sources.map(({ title, url }) => `[${title}](<${url}>)`).join('; ');
  return [
    '',
    `### ${rule.id}`,
    '',
    [rule.statement, rule.note].filter(Boolean).join(' '),
    '',
    ...strengthOf(rule).map((line) => `- ${line}`),
    `- Sources: ${sources}.`,
  ];
}
