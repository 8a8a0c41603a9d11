// Mutation testing: every faulty backend must fail a required case on each profile where it is a fault, and every
// required rule must catch one. Arguments select the mutants of a theme, or those whose name contains one of them.
import { RULES } from '../../dist/spec/rules/index.js';
import { MUTANTS } from './faults/index.js';
import { CASES, firstFailure } from './judge.js';
import { ALL } from './model/terms.js';

const REQUIRED = CASES.filter(({ required }) => required);
const BY_ID = new Map(REQUIRED.map((testCase) => [testCase.id, testCase]));

/** Many backends declare no feature but `depth`, so a fault that needs no other must not hide behind one. */
const isBasic = (feature) => feature === undefined || feature === 'depth';
const featuresOf = (testCase) => testCase.trials().flatMap(({ scene }) => scene.features ?? []);
const BASIC = new Set(REQUIRED.filter((testCase) => featuresOf(testCase).every(isBasic)));

/** The cases that can expose a mutant, in groups that are tried in turn. */
function groupsFor({ feature }) {
  if (!isBasic(feature)) return [REQUIRED.filter((testCase) => featuresOf(testCase).includes(feature))];
  return [[...BASIC], REQUIRED.filter((testCase) => !BASIC.has(testCase))];
}

/** The case that catches a mutant on each of its profiles, or `undefined` where it survives. */
async function hunt(mutant) {
  const groups = groupsFor(mutant);
  const catches = new Map();
  for (const profile of mutant.profiles) {
    // What caught it on another profile is likely to do so here.
    const twins = [...catches.values()].map((caught) => BY_ID.get(caught?.id.replace(caught.profile, profile)));
    let failure;
    for (const cases of [twins.filter((twin) => groups[0].includes(twin)), ...groups]) {
      failure ??= await firstFailure({ ...mutant, profiles: [profile] }, cases);
    }
    catches.set(profile, BY_ID.get(failure?.id));
  }
  const missed = (isEnough) => mutant.profiles.filter((profile) => !isEnough(catches.get(profile)));
  return {
    ...mutant,
    catches: [...catches.values()].filter(Boolean),
    survivesOn: missed(Boolean),
    hidesOn: isBasic(mutant.feature) ? missed((caught) => BASIC.has(caught)) : [],
  };
}

/** The required rules that catch no mutant. One that was never the first to catch is tried on all of them. */
async function idleRules(hunts) {
  const busy = new Set(hunts.flatMap(({ catches }) => catches.map(({ rule }) => rule)));
  const idle = [];
  for (const { id } of RULES.filter((rule) => rule.required?.length > 0 && !busy.has(rule.id))) {
    const cases = REQUIRED.filter(({ rule }) => rule === id);
    let failure;
    for (const mutant of hunts) failure ??= await firstFailure(mutant, cases);
    if (!failure) idle.push(id);
  }
  return idle;
}

const share = (all, isGood) => `${all.filter(isGood).length}/${all.length}`;
const isCaught = ({ survivesOn }) => survivesOn.length === 0;

function printTable(hunts) {
  const print = (name, cells) => console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(10)).join(''));
  const printRow = (name, rows) => {
    const onProfile = (profile) => {
      const listed = rows.filter(({ profiles }) => profiles.includes(profile));
      return listed.length > 0 ? share(listed, ({ survivesOn }) => !survivesOn.includes(profile)) : '-';
    };
    print(name, [share(rows, isCaught), ...ALL.map(onProfile)]);
  };
  print('caught', ['mutants', ...ALL]);
  for (const name of new Set(hunts.map(({ theme }) => theme)))
    printRow(
      name,
      hunts.filter(({ theme }) => theme === name),
    );
  printRow('all', hunts);
}

function problemsOf({ name, theme, survivesOn, hidesOn }) {
  const hidden = hidesOn.filter((profile) => !survivesOn.includes(profile));
  return [
    survivesOn.length > 0 && `${theme}/${name} survives on ${survivesOn.join(', ')}`,
    hidden.length > 0 && `${theme}/${name} is caught only with a feature that it does not need on ${hidden.join(', ')}`,
  ].filter(Boolean);
}

const words = process.argv.slice(2);
const isSelected = ({ name, theme }) => words.some((word) => word === theme || name.includes(word));
const selected = words.length > 0 ? MUTANTS.filter(isSelected) : MUTANTS;
if (selected.length === 0) {
  console.error(`No theme or mutant matches ${words.join(' or ')}; they are in test/mutants/faults.`);
  process.exit(2);
}

const hunts = [];
for (const mutant of selected) hunts.push(await hunt(mutant));
const names = MUTANTS.map(({ name }) => name);
const problems = [
  ...names.filter((name, at) => names.indexOf(name) < at).map((name) => `two mutants are named ${name}`),
  ...hunts.flatMap(problemsOf),
  ...(words.length > 0 ? [] : await idleRules(hunts)).map((id) => `the required rule ${id} catches no mutant`),
];

printTable(hunts);
const basic = hunts.filter(({ feature }) => isBasic(feature));
console.log(`\nCaught on every profile where they are faults: ${share(hunts, isCaught)}`);
console.log(
  `Caught with core ops and depth, of those that need no more: ${share(basic, ({ hidesOn }) => hidesOn.length === 0)}`,
);
if (problems.length > 0) console.log(`\n${problems.join('\n')}`);
process.exitCode = problems.length > 0 ? 1 : 0;
