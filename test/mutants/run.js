// Mutation testing: every faulty backend must fail a required case on each profile where it is a fault, and every
// required rule must catch one. model/README.md describes the arguments.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { MUTANTS } from './faults/index.js';
import { hintOf, hunt, isBasic, witnessesOfRules } from './hunt.js';
import { ALL } from './model/terms.js';
import { KNOWN_SURVIVORS } from './survivors.js';

const HINTS = new URL('hints.json', import.meta.url);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    profile: { type: 'string', multiple: true },
    learn: { type: 'boolean' },
    list: { type: 'boolean' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

/** The mutants of a file, of a theme, or with this in their names. */
async function select(word) {
  if (!word.endsWith('.js')) return MUTANTS.filter(({ name, theme }) => word === theme || name.includes(word));
  const { default: mutants } = await import(pathToFileURL(word));
  return mutants.map((mutant) => ({ ...mutant, theme: basename(word, '.js') }));
}

const share = (all, isGood) => `${all.filter(isGood).length}/${all.length}`;
const missedOn = ({ survivesOn, listedOn }) => [...survivesOn, ...listedOn];
const isCaught = (mutant) => missedOn(mutant).length === 0;

function printTable(hunts) {
  const print = (name, cells) => console.log(name.padEnd(14) + cells.map((cell) => cell.padStart(10)).join(''));
  const printRow = (name, rows) => {
    const onProfile = (profile) => {
      const listed = rows.filter(({ profiles }) => profiles.includes(profile));
      return listed.length > 0 ? share(listed, (mutant) => !missedOn(mutant).includes(profile)) : '-';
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

function problemsOf({ name, theme, survivesOn, hidesOn, wronglyListedOn }) {
  return [
    wronglyListedOn.length > 0 && `${theme}/${name} is in survivors.js, but is caught on ${wronglyListedOn.join(', ')}`,
    survivesOn.length > 0 && `${theme}/${name} survives on ${survivesOn.join(', ')}`,
    hidesOn.length > 0 &&
      `${theme}/${name} is caught only with a feature that it does not need on ${hidesOn.join(', ')}`,
  ].filter(Boolean);
}

/** One line an entry, so that a change to the file is easy to read. */
function saveHints({ mutants, rules }) {
  const lines = (object) =>
    Object.entries(object)
      .map((entry) => entry.map((part) => JSON.stringify(part)).join(': '))
      .sort()
      .join(',\n');
  writeFileSync(HINTS, `{"mutants": {\n${lines(mutants)}\n}, "rules": {\n${lines(rules)}\n}}\n`);
}

const { values, positionals: words } = readArguments();
const profiles = values.profile ?? ALL;
const unknown = profiles.find((profile) => !ALL.includes(profile));
if (unknown) refuse(`There is no profile ${unknown}; there are ${ALL.join(', ')}.`);
const isWhole = words.length === 0 && !values.profile;
const chosen = words.length > 0 ? [...new Set((await Promise.all(words.map(select))).flat())] : MUTANTS;
const selected = chosen
  .map((mutant) => ({ ...mutant, profiles: mutant.profiles.filter((profile) => profiles.includes(profile)) }))
  .filter((mutant) => mutant.profiles.length > 0);
if (selected.length === 0) refuse(`No theme or mutant matches ${words.join(' or ')}; they are in test/mutants/faults.`);

const readHints = () => JSON.parse(readFileSync(HINTS, 'utf8'));
const hints = readHints();
const hunts = selected.map((mutant) => {
  try {
    const found = hunt(mutant, hints.mutants[mutant.name]);
    // A survivor costs a whole run, so it is named at once.
    for (const problem of problemsOf(found)) console.log(problem);
    return found;
  } catch (error) {
    return refuse(`${mutant.theme}/${mutant.name} throws, which is no catch:\n${error.stack}`);
  }
});
const witnesses = isWhole ? witnessesOfRules(hunts, hints.rules) : [];
const names = chosen.map(({ name }) => name);
const problems = [
  ...names.filter((name, at) => names.indexOf(name) < at).map((name) => `two mutants are named ${name}`),
  ...chosen.filter((mutant) => mutant.profiles.length === 0).map(({ name }) => `${name} is a fault on no profile`),
  ...Object.entries(KNOWN_SURVIVORS)
    .filter(
      ([listed, entry]) =>
        !MUTANTS.some(({ name, profiles }) => name === listed && entry.profiles.every((one) => profiles.includes(one))),
    )
    .map(([listed]) => `survivors.js lists ${listed}, which is no mutant of those profiles`),
  ...witnesses.filter(([, name]) => !name).map(([id]) => `the required rule ${id} catches no mutant`),
];

if (values.learn) {
  const kept = (name) => (values.profile && hints.mutants[name]) || [];
  const learnt = Object.fromEntries(
    hunts.map(({ name, catches }) => [name, [...new Set([...catches.map(hintOf), ...kept(name)])]]),
  );
  const rules = Object.fromEntries(witnesses.filter(([, name]) => name));
  // Another selection may have been learnt meanwhile.
  const latest = readHints();
  saveHints(isWhole ? { mutants: learnt, rules } : { ...latest, mutants: { ...latest.mutants, ...learnt } });
}
for (const { name, catches } of values.list ? hunts : []) {
  for (const { id } of catches) console.log(`${name} fails ${id}`);
}
for (const { name, theme, listedOn } of hunts.filter((mutant) => mutant.listedOn.length > 0)) {
  console.log(`Known: ${theme}/${name} survives on ${listedOn.join(', ')}. ${KNOWN_SURVIVORS[name].reason}`);
}
printTable(hunts);
console.log(`\nCaught on every profile where they are faults: ${share(hunts, isCaught)}`);
const basic = share(hunts.filter(isBasic), (mutant) => isCaught(mutant) && mutant.hidesOn.length === 0);
console.log(`Caught with core ops and depth, of those that need no more: ${basic}`);
if (problems.length > 0) console.log(`\n${problems.join('\n')}`);
process.exitCode = problems.length + hunts.flatMap(problemsOf).length > 0 ? 1 : 0;
