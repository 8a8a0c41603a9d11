// Prints the combinations that no required case makes visible. With --extend, appends cases for them to the table.
import { readFileSync, writeFileSync } from 'node:fs';
import { Argument, program } from 'commander';
import { PROFILES } from '../../../dist/spec/profiles.js';
import { COMBINATIONS } from '../../../dist/suites/combinations/index.js';
import { allCases } from '../../../dist/suites/index.js';
import { coverageOf } from './measure.js';
import { extend } from './search.js';
import { validator } from './space.js';

const TABLE = new URL('../../../suites/combinations/table.ts', import.meta.url);
const GENERATED = new Set(COMBINATIONS.map(({ name }) => `combined-rules/${name}`));

function report(profile, { written, gaps: listsGaps }) {
  const isGenerated = ({ id }) => GENERATED.has(id.split('/').slice(1, 3).join('/'));
  const coverage = coverageOf(
    profile,
    allCases().filter((one) => !written || !isGenerated(one)),
  );
  const [gaps, covered] = [coverage.gaps(), coverage.covered.filter(validator(profile))];
  const share = (size) => {
    const shown = covered.filter(({ group }) => group.length === size).length;
    return `${shown} of ${shown + gaps.filter((key) => key.split(' ').length === size).length}`;
  };
  console.log(`${profile}: ${share(2)} pairs and ${share(3)} triples are visible`);
  if (listsGaps) for (const key of gaps) console.log(`  ${key}`);
  if (gaps.length > 0) process.exitCode = 1;
}

function append(profile) {
  const text = readFileSync(TABLE, 'utf8');
  const { added, missed } = extend(
    profile,
    text.split('\n').filter((line) => line.startsWith(`${profile} `)),
  );
  writeFileSync(TABLE, text.replace(/`;\n$/, `${added.map((line) => `${line}\n`).join('')}\`;\n`));
  console.log(`${profile}: added ${added.length} lines`);
  for (const key of missed) console.log(`  found no scene for ${key}`);
  if (missed.length > 0) process.exitCode = 1;
}

program
  .addArgument(new Argument('[profiles...]', 'all of them when absent').choices(PROFILES))
  .option('--gaps', 'list each combination that no case shows')
  .option('--written', 'leave out the generated cases')
  .option('--extend', 'append cases for what the table does not cover; build again afterwards')
  .action((profiles, options) => {
    for (const profile of profiles.length > 0 ? profiles : PROFILES)
      (options.extend ? append : report)(profile, options);
  })
  .parse();
