// Run before a release, after a build: freezes the cases that were added or corrected since the last edition.
import { writeFileSync } from 'node:fs';
import { frozenHash, sceneHash, suiteFingerprint } from '../dist/harness/select/editions.js';
import { FROZEN } from '../dist/harness/select/editions/index.js';
import { groupBy } from '../dist/harness/support/group.js';
import { allCases } from '../dist/suites/index.js';

const FOLDER = 'harness/select/editions';
const NOTICE = '// Written by scripts/freeze-edition.js, and never edited.';

const changed = allCases().filter((one) => frozenHash(one.id, FROZEN.length) !== sceneHash(one));
if (changed.length === 0 && FROZEN.at(-1).fingerprint === suiteFingerprint()) {
  console.log(`Edition ${FROZEN.length} is up to date.`);
} else {
  const edition = FROZEN.length + 1;
  const lines = [...groupBy(changed, ({ id }) => id.split('/', 3).join('/'))].map(([test, cases]) =>
    [test, ...cases.map((one) => `${one.id.slice(test.length)}#${sceneHash(one)}`)].join(' '),
  );
  const fields = `  fingerprint: '${suiteFingerprint()}',\n  cases: \`\n${lines.join('\n')}\n\`,\n`;
  writeFileSync(`${FOLDER}/${edition}.ts`, `${NOTICE}\nexport default {\n${fields}};\n`);

  const numbers = Array.from({ length: edition }, (_, at) => at + 1);
  const imports = numbers.map((number) => `import edition${number} from './${number}.js';\n`).join('');
  const list = numbers.map((number) => `edition${number}`).join(', ');
  writeFileSync(`${FOLDER}/index.ts`, `${NOTICE}\n${imports}\nexport const FROZEN = [${list}];\n`);
  console.log(`Froze ${changed.length} cases as edition ${edition}. Build again.`);
}
