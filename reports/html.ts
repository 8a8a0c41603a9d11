// index.html: the results and their viewer, in one file that needs no network.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { resultsOf } from '../harness/results/suite-info.js';
import { conformance, emulationOf, formatTally, labelOf, profilesRun, tally } from '../harness/results/summary.js';
import type { CaseResult, Results } from '../spec/results.js';
import { bugReport } from './bug-report.js';
import { causesOf, reachOf, verdictText } from './causes.js';
import { BLOCK_LENGTH, BLOCKS_ID, DATA_ID, type Packed, type PageData, type PageResult } from './page-data.js';
import { headline } from '../harness/support/text.js';

export function htmlReport(results: Results): string {
  const [script, style] = [bundle('js'), bundle('css')];
  const { data, blocks } = pack(results);
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const verdict = escape(headline(verdictText(results)));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>viewport-cts: ${verdict}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<main class="static">
<h1>${verdict}</h1>
${staticSummary(results)}
<p>The cases and their pictures need JavaScript.</p>
</main>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="application/json" id="${BLOCKS_ID}">${JSON.stringify(blocks)}</script>
<script>${script}</script>
</body>
</html>
`;
}

function bundle(extension: string): string {
  return readFileSync(new URL(`viewer.bundle.${extension}`, import.meta.url), 'utf8');
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For a reader without JavaScript, as on a CI server that strips it from artifacts. */
function staticSummary(results: Results): string {
  const causes = causesOf(results);
  return results.runs
    .map((run) => {
      const ofRun = causes
        .filter((one) => one.run === run)
        .map(
          ({ number, cause, failures }) => `<li value="${number}">${escape(cause.summary)} (${reachOf(failures)})</li>`,
        );
      const items = profilesRun(run).map((profile) => {
        const counts = formatTally(tally(run.results.filter((result) => result.profile === profile)));
        const emulated = emulationOf(run, profile) ? ', emulated' : '';
        return `<li>${profile}: ${conformance(results, run, profile)}${emulated} (${counts})</li>`;
      });
      return `<h2>${escape(labelOf(results, run))}</h2><ol>${ofRun.join('')}</ol><ul>${items.join('')}</ul>`;
    })
    .join('\n');
}

function pack(results: Results): { data: PageData; blocks: string[] } {
  const numbers = new Map<string, number>();
  const numberOf = (value: unknown): number => {
    const json = JSON.stringify(value);
    if (!numbers.has(json)) numbers.set(json, numbers.size);
    return numbers.get(json)!;
  };
  const packResult = (result: CaseResult): PageResult => {
    if (!result.evidence && result.message === undefined) return result;
    const { evidence, message, ...rest } = { ...result, images: undefined };
    const start = message && headline(message);
    return {
      ...rest,
      message: start,
      wholeMessage: start === message ? undefined : numberOf(message),
      packed:
        evidence && ([evidence.scene, evidence.expected, evidence.actual].filter(Boolean).map(numberOf) as Packed),
    };
  };
  const runs = results.runs.map((run) => ({ ...run, results: run.results.map(packResult) }));
  const bugReports = causesOf(results).map((numbered) => numberOf(bugReport(results, numbered)));

  const values = [...numbers.keys()];
  const blocks = [];
  for (let at = 0; at < values.length; at += BLOCK_LENGTH) {
    blocks.push(
      deflateSync(`[${values.slice(at, at + BLOCK_LENGTH).join()}]`, { memLevel: 9, level: 7 }).toString('base64'),
    );
  }
  const installed = resultsOf([]).suite;
  const sameSuite = installed.version === results.suite.version && installed.fingerprint === results.suite.fingerprint;
  return { data: { ...results, runs, bugReports, sameSuite }, blocks };
}
