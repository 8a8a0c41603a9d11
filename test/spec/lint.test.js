import { expect } from 'chai';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { fromRoot } from '../support/cli.js';

async function isAllowed(filePath, code) {
  const eslint = new ESLint({ cwd: fromRoot(''), overrideConfig: tseslint.configs.disableTypeChecked });
  const [{ messages }] = await eslint.lintText(code, { filePath: fromRoot(filePath) });
  return messages.length === 0;
}

describe('the lint rules on imports and profiles', () => {
  const TABLE = [
    ['harness/x.ts', "import '../suites/index.js';", true],
    ['harness/x.ts', "import '../reports/console.js';", false],
    ['harness/x.ts', "await import('../cli/run.js');", false],
    ['suites/rules/x.ts', "import '../../reference/render.js';", false],
    ['adapters/webgpu/x.ts', "import '../../reference/render.js';", false],
    ['adapters/reference/x.ts', "import '../../reference/render.js';", true],
    ['reference/x.ts', "import 'node:fs';", false],
    ['reference/x.ts', "import '../spec/rules/families.js';", false],
    ['reference/x.ts', "export const is = (profile: string): boolean => profile === 'metal';", false],
    ['reference/apis/x.ts', "export const is = (profile: string): boolean => profile === 'metal';", true],
    ['harness/x.ts', "export const some = ['d3d10', 'd3d11'];", false],
    ['harness/x.ts', 'export const counts = { webgpu: 1 };', false],
    ['reports/x.ts', "export const is = (profile: string): boolean => profile.startsWith('d3');", false],
    ['reports/x.ts', 'export const is = (name: string): boolean => /^d3d/.test(name);', false],
    ['suites/rules/x.ts', "export const options = { profiles: ['metal'] };", true],
    ['suites/rules/x.ts', "export const is = (s: { profile: string }): boolean => s.profile !== 'metal';", false],
    [
      'suites/rules/x.ts',
      "const SOME = ['metal']; export const is = (profile: string): boolean => SOME.includes(profile);",
      false,
    ],
  ];
  for (const [file, code, allowed] of TABLE) {
    it(`${allowed ? 'allows' : 'refuses'} ${code} in ${file}`, async () =>
      expect(await isAllowed(file, code)).to.equal(allowed));
  }
});
