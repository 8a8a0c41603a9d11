// Results made by the real runner, from the reference and from damaged copies of it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { referenceAdapter } from '../../dist/adapters/reference/index.js';
import { applyGate } from '../../dist/harness/gate/gate.js';
import { runOn } from '../../dist/harness/run/run.js';
import { runBackend } from '../../dist/harness/run/session.js';
import { caseOfScene } from '../../dist/harness/select/scene-case.js';
import { resultsOf } from '../../dist/harness/results/suite-info.js';
import { renderReference } from '../../dist/reference/render.js';
import { writeOutput } from '../../dist/reports/output.js';
import { allCases } from '../../dist/suites/index.js';

/** Text that would break out of HTML, XML or Markdown, with characters that XML cannot hold. */
export const HOSTILE =
  '</script><img src=x onerror="window.hit=1"><!-- ]]> &amp; `a`` | [x](y) \0\x1b[31m \ud800 \uffff \u{1F600}';

/** CommonMark: a run of backticks opens a code block or span, and the next run of the same length closes it. */
export function outsideCode(markdown) {
  return markdown.replace(/^(`{3,})\w+\n.*?\n\1$/gms, '').replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
}

export function sceneOf(commands, rest = {}) {
  return { profile: 'd3d12', target: { width: 32, height: 24 }, commands, ...rest };
}

export function draw(color, index = 0) {
  const vertices = [
    [-1, 1, 0.5, 1],
    [3, 1, 0.5, 1],
    [-1, -3, 0.5, 1],
  ];
  return { op: 'draw', color, vertices, viewportIndices: [index, index, index] };
}

export function casesWhere(wanted, limit = Infinity) {
  const cases = [];
  for (const one of allCases()) if (cases.length < limit && wanted(one)) cases.push(one);
  if (cases.length === 0) throw new Error(`the suite has no case with ${wanted}`);
  return cases;
}

export const WRONG_COLOR = [1, 2, 3, 255];

/** Renders as the reference does, and then spoils one pixel: by default the top-left one. */
export function oneWrongPixel(pixelOf = () => 0) {
  return (scene) => {
    const outcome = renderReference(scene);
    outcome.color?.set(WRONG_COLOR, pixelOf(scene) * 4);
    return outcome;
  };
}

/** Runs cases on the reference with some of its fields replaced. */
export function runWith(changes, cases) {
  const backend = {
    factory: () => ({ ...referenceAdapter(), ...changes }),
    label: 'test',
    args: ['--adapter', './my.js'],
  };
  const context = { signal: new AbortController().signal, timeoutSeconds: 60 };
  return runBackend(backend, context, (started) => runOn(started, cases));
}

export function gated(...runs) {
  const results = resultsOf(runs);
  applyGate(results);
  return results;
}

/** Call it in a `describe`. The function that it returns makes a new folder, which goes after the last test. */
export function useFolders() {
  const { GITHUB_STEP_SUMMARY } = process.env;
  let root;
  before(() => {
    root = mkdtempSync(join(tmpdir(), 'viewport-cts-reports-'));
    // These results are made up, and do not belong in the summary of the job that runs the tests.
    delete process.env.GITHUB_STEP_SUMMARY;
  });
  after(() => {
    rmSync(root, { recursive: true, force: true });
    if (GITHUB_STEP_SUMMARY !== undefined) process.env.GITHUB_STEP_SUMMARY = GITHUB_STEP_SUMMARY;
  });
  return (results) => {
    const folder = mkdtempSync(join(root, 'out-'));
    if (results) writeOutput(folder, results);
    return folder;
  };
}

/** A scene that `oneWrongPixel` fails, of the size that diagnosis leaves. */
export const SMALL_SCENE = sceneOf(
  [
    { op: 'setViewports', viewports: [{ x: 2, y: 1, width: 4, height: 2, minDepth: 0, maxDepth: 1 }] },
    { op: 'setScissorRects', rects: [{ left: 0, top: 0, right: 8, bottom: 4 }] },
    draw([0, 255, 0, 255]),
  ],
  { target: { width: 8, height: 4 } },
);

/** Shares out a run's failures among this many causes, in turn. `fieldsOf` may replace fields of each, by its place. */
export async function withCauses(run, count, fieldsOf = () => ({})) {
  const [{ evidence, message }] = (await runWith({ render: oneWrongPixel() }, [caseOfScene(SMALL_SCENE, 'a')])).results;
  const failed = run.results.filter(({ status }) => status === 'fail');
  const causes = Array.from({ length: count }, (_, at) => ({
    summary: `Fault number ${at + 1} spoils a pixel.`,
    cases: failed.filter((_, place) => place % count === at).map(({ id }) => id),
    certainty: 'confirmed',
    rule: 'scissor-test',
    message,
    ...evidence,
    ...fieldsOf(at),
  }));
  return { ...run, causes };
}
