// Prints the figures of docs/performance.md. Arguments select the groups whose names contain one of them.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromeSetups } from '../dist/adapters/browser/chrome.js';
import { findBrowser } from '../dist/adapters/browser/discover.js';
import { createLifetime } from '../dist/adapters/browser/lifetime.js';
import { unpackChromium } from '../dist/adapters/browser/packaged.js';
import { CHROME_FLAGS } from '../dist/adapters/webgpu/start.js';
import { renderReference } from '../dist/reference/render.js';
import { allCases } from '../dist/suites/index.js';
import { fromBench, median, node, sideBySide, timed } from './measure.js';
import { piglitSeconds } from './piglit.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const CLI = fromBench('../dist/cli/main.js');
const scratch = mkdtempSync(join(tmpdir(), 'viewport-cts-bench-'));
const lifetime = createLifetime();
const report = (name, figure, goal) =>
  console.log(`${name.padEnd(36)}${figure.padEnd(52)}${goal ? `goal: ${goal}` : ''}`);
const s = (seconds) => `${seconds.toFixed(2)} s`;
const ratio = (a, b) => `${(a / b).toFixed(2)}x (${s(a)} against ${s(b)})`;
const scenesOf = (cases) => cases.flatMap((one) => one.trials().map(({ scene }) => scene));

/** A task that runs the command line, on a backend that may fail cases. */
const running =
  (...args) =>
  () =>
    timed(process.execPath, [CLI, 'run', ...args, '--out', scratch], {}, [0, 1]);

/** The cases that the last run did not skip. */
function casesRun() {
  const { results } = JSON.parse(readFileSync(join(scratch, 'results.json'), 'utf8')).runs[0];
  const ids = new Set(results.filter(({ status }) => status !== 'skip').map(({ id }) => id));
  return allCases().filter(({ id }) => ids.has(id));
}

async function webgpu() {
  const found = findBrowser('chrome');
  const executable = 'archives' in found ? await unpackChromium(found, lifetime) : found;
  let passes;
  const [run, floor] = sideBySide(ROUNDS, [
    running('--adapter', 'webgpu'),
    () => {
      passes ??= scenesOf(casesRun()).length;
      const args = chromeSetups(CHROME_FLAGS)[0].prepare(mkdtempSync(join(scratch, 'profile-')));
      return node(fromBench('floor.js'), JSON.stringify({ ...executable, args, passes }));
    },
  ]);
  report('WebGPU run against a bare script', ratio(run, floor), 'at most 2x');
  report('', `${passes} scenes in ${executable.path}`);
}

function native() {
  for (const [adapter, ...patterns] of [['vulkan'], ['opengl', 'opengl'], ['webgl']]) {
    const [run] = sideBySide(ROUNDS, [running(...patterns, '--adapter', adapter, '--reruns', '0', '--no-diagnose')]);
    const cases = casesRun().length;
    report(`The ${adapter} adapter`, `${((1000 * run) / cases).toFixed(2)} ms a case (${s(run)}, ${cases} cases)`);
    const piglit = adapter === 'opengl' && piglitSeconds();
    if (piglit === undefined) console.log('piglit is not installed, or none of its viewport tests passes here');
    if (!piglit) continue;
    const times = `${(piglit.seconds * 1000).toFixed(0)} ms a test, ${piglit.tests} tests`;
    report('piglit on the same driver', `${((piglit.seconds * cases) / run).toFixed(0)}x that (${times})`);
  }
}

function failing() {
  const wine = ['d3d11', '--adapter', 'direct3d'];
  const [whole, bare] = sideBySide(ROUNDS, [running(...wine), running(...wine, '--reruns', '0', '--no-diagnose')]);
  report('Reruns and causes, on Wine', ratio(whole, bare), 'at most 3x');
}

function protocol() {
  const [served, direct] = sideBySide(ROUNDS, [
    running('--exec', `"${process.execPath}" "${CLI}" serve`),
    running('--adapter', 'reference'),
  ]);
  report('The line protocol against none', ratio(served, direct), 'at most 2x');
}

function everyday() {
  const [run, list, help] = sideBySide(ROUNDS, [running(), () => node(CLI, 'list'), () => node(CLI, '--help')]);
  report('The default run', s(run), 'under 15 s');
  report('list, --help', `${s(list)}, ${s(help)}`, 'under 0.3 s');
}

function reference() {
  const scenes = scenesOf(allCases());
  const rates = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    for (const scene of scenes) renderReference(scene);
    return (scenes.length * 1000) / (performance.now() - start);
  });
  report("Reference, on the suite's scenes", `${median(rates).toFixed(0)} scenes a second`);
}

function scaling() {
  let peak = 0;
  const scaled = (times) => () => {
    const run = node(fromBench('scaled-run.js'), String(times), scratch);
    peak = Math.max(peak, Number(run.stdout));
    return run;
  };
  const [once, tenTimes] = sideBySide(1, [scaled(1), scaled(10)]);
  report('Ten times the scenes', ratio(tenTimes, once), 'at most 11x');
  report("Node's peak memory in that run", `${(peak / 1e6).toFixed(0)} MB`, 'under 500 MB');
}

const words = process.argv.slice(2);
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, ${allCases().length} cases\n`);
try {
  for (const group of [everyday, webgpu, protocol, failing, native, reference, scaling]) {
    if (words.length === 0 || words.some((word) => group.name.includes(word))) await group();
  }
} finally {
  await lifetime.end();
  rmSync(scratch, { recursive: true, force: true });
}
