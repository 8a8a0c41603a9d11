import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from folders on a lower floor. */
const FLOORS = { spec: 0, reference: 1, suites: 2, adapters: 2, harness: 3, reports: 4, cli: 5 };

const NO_IO = { regex: '^node:', message: 'This folder is pure, and is bundled into the HTML report.' };
const NO_REFERENCE = {
  regex: '^(\\.\\./)+reference/',
  message: 'The cases, the reference and each real backend are independent witnesses.',
};

function restrictImports(path, ...extra) {
  const folder = path.split('/')[0];
  const above = Object.keys(FLOORS).filter((other) => other !== folder && FLOORS[other] >= FLOORS[folder]);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above, 'index\\.js$'].join('|')})(/|$)`,
      message: `${folder}/ imports only from below.`,
    },
    ...extra,
  ];
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [`src/${path}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...dynamic] },
  };
}

export default tseslint.config(
  { ignores: ['dist', '.cache', 'viewport-cts-results'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**', 'examples/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.browser.json'] } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  restrictImports('spec', NO_IO),
  restrictImports('reference', NO_IO),
  restrictImports('suites', NO_IO, NO_REFERENCE),
  restrictImports('adapters', NO_REFERENCE),
  restrictImports('adapters/reference'),
  restrictImports('harness'),
  restrictImports('reports'),
  restrictImports('cli'),
);
