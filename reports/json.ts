import type { Results } from '../spec/results.js';

/** One result a line, so that grep and diff work on the file. */
export function resultsJson({ runs, ...rest }: Results): string {
  const runTexts = runs.map(({ results, ...run }) =>
    withList(
      run,
      'results',
      results.map((result) => JSON.stringify(result)),
    ),
  );
  return `${withList(rest, 'runs', runTexts)}\n`;
}

/** The JSON of an object that has some fields, with one more: a list whose items are JSON already. */
function withList(fields: object, key: string, items: string[]): string {
  return `${JSON.stringify(fields).slice(0, -1)},"${key}":[\n${items.join(',\n')}\n]}`;
}
