import { expect } from 'chai';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { fromRoot } from '../support/cli.js';

async function isAllowed(filePath, code) {
  const eslint = new ESLint({ cwd: fromRoot(''), overrideConfig: tseslint.configs.disableTypeChecked });
  const [{ messages }] = await eslint.lintText(code, { filePath: fromRoot(filePath) });
  return messages.length === 0;
}

describe('the lint rule on imports', () => {
  const TABLE = [
    ['src/harness/x.ts', "import '../suites/index.js';", true],
    ['src/harness/x.ts', "import '../reports/console.js';", false],
    ['src/harness/x.ts', "await import('../cli/run.js');", false],
    ['src/suites/rules/x.ts', "import '../../reference/render.js';", false],
    ['src/adapters/webgpu/x.ts', "import '../../reference/render.js';", false],
    ['src/adapters/reference/x.ts', "import '../../reference/render.js';", true],
    ['src/reference/x.ts', "import 'node:fs';", false],
  ];
  for (const [file, code, allowed] of TABLE) {
    it(`${allowed ? 'allows' : 'refuses'} ${code} in ${file}`, async () =>
      expect(await isAllowed(file, code)).to.equal(allowed));
  }
});
