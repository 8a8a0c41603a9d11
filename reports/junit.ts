// junit.xml. Its failures are those of the gate, so a CI system shows what the exit code says.
import { failureLines } from '../harness/results/failure-text.js';
import { gateNote, labelOf, lostText, verdictOf } from '../harness/results/summary.js';
import type { CaseResult, Results, Run } from '../spec/results.js';
import { headline, shortened } from '../harness/support/text.js';

type Outcome = 'failure' | 'error' | 'skipped';

interface TestCase {
  outcome?: Outcome;
  xml: string;
}

interface Suite {
  name: string;
  cases: TestCase[];
  log?: string;
}

/** XML parsers refuse very long values. results.json has the whole text. */
const TEXT_LIMIT = 20_000;
const TOOL = 'viewport-cts';

export function junitReport(results: Results): string {
  const suites = results.runs.map((run) => suiteOf(labelOf(results, run), run));
  const { exitCode, text } = verdictOf(results);
  if (exitCode === 2 && results.runs.every(({ complete }) => complete)) {
    suites.push({ name: TOOL, cases: [runError(TOOL, text)] });
  }
  const lost = lostText(results);
  if (lost) suites.push({ name: TOOL, cases: [runError(TOOL, lost)] });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${TOOL}" ${counts(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ name, cases, log }) => [
      `<testsuite name="${attribute(name)}" ${counts(cases)} skipped="${count(cases, 'skipped')}">`,
      ...cases.map(({ xml }) => xml),
      ...(log ? [`<system-err>${content(log.slice(-TEXT_LIMIT))}</system-err>`] : []),
      '</testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}

function suiteOf(name: string, run: Run): Suite {
  const classname = attribute(name);
  const cases = run.results.map((result) => caseOf(classname, run, result));
  if (!run.complete) cases.push(runError(classname, `Incomplete: ${run.stopped}`));
  return { name, cases, log: run.log };
}

function outcomeOf({ status, unexpected }: CaseResult): Outcome | undefined {
  if (unexpected) return status === 'error' ? 'error' : 'failure';
  return status === 'pass' || status === 'warn' ? undefined : 'skipped';
}

function caseOf(backend: string, run: Run, result: CaseResult): TestCase {
  const { id, profile, status, message = '', images = [] } = result;
  const classname = `${backend}.${profile}`;
  const outcome = outcomeOf(result);
  if (!outcome && status === 'pass') return testCase(classname, id);

  const details = (): string => content([...failureLines(result, run), ...images].join('\n'));
  if (!outcome) return testCase(classname, id, undefined, `<system-out>${details()}</system-out>`);
  const parts = [status === 'pass' ? '' : headline(message), gateNote(result)];
  const summary = `message="${attribute(parts.filter(Boolean).join('. '))}"`;
  const body =
    outcome === 'skipped'
      ? `<skipped ${summary}/>`
      : `<${outcome} type="${status}" ${summary}>${details()}</${outcome}>`;
  return testCase(classname, id, outcome, body);
}

/** Without it, a run that stopped early would look like a shorter run that passed. */
function runError(classname: string, text: string): TestCase {
  const body = `<error type="incomplete" message="${attribute(headline(text))}">${content(text)}</error>`;
  return testCase(classname, 'run', 'error', body);
}

function testCase(classname: string, name: string, outcome?: Outcome, body?: string): TestCase {
  const start = `<testcase classname="${classname}" name="${attribute(name)}" time="0"`;
  return { outcome, xml: body ? `${start}>${body}</testcase>` : `${start}/>` };
}

function count(cases: TestCase[], wanted: Outcome): number {
  return cases.filter(({ outcome }) => outcome === wanted).length;
}

/** Without `skipped`, which the schema of Jenkins' xUnit plugin allows on a suite but not on the root. */
function counts(cases: TestCase[]): string {
  return `tests="${cases.length}" failures="${count(cases, 'failure')}" errors="${count(cases, 'error')}" time="0"`;
}

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return shortened(text, TEXT_LIMIT)
    .replace(FORBIDDEN, '\uFFFD')
    .replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function attribute(text: string): string {
  // Most are case ids, which need no escaping.
  return /^[\w/=.+-]{0,300}$/.test(text) ? text : escape(text, /[&<>"\t\n\r]/g);
}

function content(text: string): string {
  // Jenkins and GitLab take this marker as an order to publish a file.
  return escape(text.replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |'), /[&<>]/g);
}
