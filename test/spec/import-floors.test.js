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
    ['harness/x.ts', "import '../suites/index.js';", true],
    ['harness/x.ts', "import '../reports/console.js';", false],
    ['harness/x.ts', "await import('../cli/run.js');", false],
    ['suites/rules/x.ts', "import '../../reference/render.js';", false],
    ['adapters/webgpu/x.ts', "import '../../reference/render.js';", false],
    ['adapters/reference/x.ts', "import '../../reference/render.js';", true],
    ['reference/x.ts', "import 'node:fs';", false],
  ];
  for (const [file, code, allowed] of TABLE) {
    it(`${allowed ? 'allows' : 'refuses'} ${code} in ${file}`, async () =>
      expect(await isAllowed(file, code)).to.equal(allowed));
  }
});
