import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const REGISTRY = 'suites/registry.ts';

/** Lists the files of cases in a module, which the HTML report can bundle as it could not a folder listing. */
export function writeSuiteRegistry() {
  const ids = readdirSync('suites/rules')
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3))
    .sort();
  const nameOf = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const text = [
    '// Written by `npm run build` from the files in rules/.',
    "import type { Test } from './kit/test.js';",
    ...ids.map((id) => `import ${nameOf(id)} from './rules/${id}.js';`),
    '',
    'export const SUITES = new Map<string, Test[]>([',
    ...ids.map((id) => `  ['${id}', ${nameOf(id)}],`),
    ']);',
    '',
  ].join('\n');
  if (!existsSync(REGISTRY) || readFileSync(REGISTRY, 'utf8') !== text) writeFileSync(REGISTRY, text);
}
