import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder may import only from folders on a lower floor. */
const FLOORS = { spec: 0, reference: 1, suites: 2, adapters: 2, harness: 3, reports: 4, cli: 5 };
const SOURCE = ['index.ts', ...Object.keys(FLOORS).map((folder) => `${folder}/**/*.ts`)];

const NO_IO = { regex: '^node:', message: 'This folder is pure, and is bundled into the HTML report.' };
const NO_REFERENCE = {
  regex: '^(\\.\\./)+reference/',
  message: 'The cases, the reference and each real backend are independent witnesses.',
};

const ASK = "Shared code never tests a profile's name. Ask the API's module in this floor's apis/ folder.";
const NO_FAMILIES = { regex: '/families\\.js$', message: ASK };

const profileList = /PROFILES = \[(.*?)\]/s.exec(readFileSync(new URL('spec/profiles.ts', import.meta.url), 'utf8'))[1];
const NAMES = profileList.match(/\w+/g).join('|');
const NAME = `/^(${NAMES})$/`;
const isProfile = (path) => `:matches([${path}.name='profile'], [${path}.property.name='profile'])`;

/** Ways to branch on a profile. */
const TESTS = [
  `BinaryExpression > Literal[value=${NAME}]`,
  `SwitchCase > Literal[value=${NAME}]`,
  `Literal[regex.pattern=/d3d|${NAMES}/]`,
  `CallExpression${isProfile('callee.object')}[callee.property.name=/^(startsWith|endsWith|includes|match|slice)$/]`,
  `CallExpression${isProfile('arguments.0')}[callee.property.name='includes']:matches([callee.object.name=/^[A-Z]/], [callee.object.type='ArrayExpression'])`,
];
/** Ways to name one. An adapter may say what it is called and what it serves. */
const MENTIONS = [
  `Literal[value=${NAME}]:not(Property[key.name=/^(name|label|profiles?)$/] Literal)`,
  `Property > Identifier.key[name=${NAME}]`,
  `MemberExpression > Identifier.property[name=${NAME}]`,
];

/** These may name the profiles that they apply to, or adapters that are called after one. */
const MAY_NAME = [
  'spec/profiles.ts',
  'spec/rules/**',
  'suites/rules/**',
  'suites/kit/index.ts',
  'cli/backends.ts',
  'cli/backend-options.ts',
];

function restrict(path, ...extra) {
  const folder = path.split('/')[0];
  const above = Object.keys(FLOORS).filter((other) => other !== folder && FLOORS[other] >= FLOORS[folder]);
  const floors = {
    regex: `^(\\.\\./)+(${[...above, 'index\\.js$'].join('|')})(/|$)`,
    message: `${folder}/ imports only from below.`,
  };
  const config = (globs, patterns, selectors) => ({
    files: globs.map((glob) => [`${path}/**/*.ts`, glob]),
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
        ...selectors.map((selector) => ({ selector, message: ASK })),
      ],
    },
  });
  return [
    config(['**'], [floors, ...extra, NO_FAMILIES], [...TESTS, ...MENTIONS]),
    config(MAY_NAME, [floors, ...extra], TESTS),
    config(['**/apis/**'], [floors, ...extra], []),
  ];
}

export default tseslint.config(
  { ignores: ['dist', '.cache', 'viewport-cts-results'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**', 'examples/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: SOURCE,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.browser.json'] } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  restrict('spec', NO_IO),
  restrict('reference', NO_IO),
  restrict('suites', NO_IO, NO_REFERENCE),
  restrict('adapters', NO_REFERENCE),
  restrict('adapters/reference'),
  restrict('harness'),
  restrict('reports'),
  restrict('cli'),
);
