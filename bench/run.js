// Prints the figures of docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromeSetups } from '../dist/adapters/browser/chrome.js';
import { findBrowser } from '../dist/adapters/browser/discover.js';
import { unpackChromium } from '../dist/adapters/browser/packaged.js';
import { createLifetime } from '../dist/adapters/browser/lifetime.js';
import { renderReference } from '../dist/reference/render.js';
import { allCases } from '../dist/suites/index.js';
import { fromBench, median, node, sideBySide } from './measure.js';
import { piglitSeconds } from './piglit.js';

const ROUNDS = 7;
const CLI = fromBench('../dist/cli/main.js');
const scratch = mkdtempSync(join(tmpdir(), 'viewport-cts-bench-'));
const lifetime = createLifetime();
const scenes = allCases().flatMap((one) => one.trials().map(({ scene }) => scene));
const report = (name, figure, goal) => console.log(`${name.padEnd(34)}${figure.padEnd(46)}goal: ${goal}`);
const s = (seconds) => `${seconds.toFixed(2)} s`;

async function againstTheFloor() {
  const found = findBrowser('chrome');
  const executable = 'archives' in found ? await unpackChromium(found, lifetime) : found;
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, ${executable.path}`);
  console.log(`${allCases().length} cases, ${scenes.length} scenes\n`);
  const [run, floor] = sideBySide(ROUNDS, [
    () => node(CLI, 'run', '--adapter', 'webgpu', '--out', scratch),
    () => {
      const args = chromeSetups()[0].prepare(mkdtempSync(join(scratch, 'profile-')));
      return node(fromBench('floor.js'), JSON.stringify({ ...executable, args, passes: scenes.length }));
    },
  ]);
  report(
    'WebGPU run against a bare script',
    `${(run / floor).toFixed(2)}x (${s(run)} against ${s(floor)})`,
    'at most 2x',
  );
  return run;
}

function againstPiglit(run) {
  const piglit = piglitSeconds();
  if (!piglit) return console.log('piglit is not installed, or none of its viewport tests passes here');
  const perCase = run / allCases().length;
  const times = `${(perCase * 1000).toFixed(2)} ms against ${(piglit.seconds * 1000).toFixed(0)} ms, ${piglit.tests} tests`;
  report('A case against a piglit test', `${(piglit.seconds / perCase).toFixed(0)}x less (${times})`, 'at least 50x');
}

function referenceSpeed() {
  const rates = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    scenes.forEach(renderReference);
    return (scenes.length * 1000) / (performance.now() - start);
  });
  report("Reference, on the suite's scenes", `${median(rates).toFixed(0)} scenes a second`, 'at least 10000');
}

function startUp() {
  const [list, help] = sideBySide(ROUNDS, [() => node(CLI, 'list'), () => node(CLI, '--help')]);
  report('list, --help', `${s(list)}, ${s(help)}`, 'under 0.3 s');
}

function scaling() {
  let peak = 0;
  const scaled = (times) => () => {
    const run = node(fromBench('scaled-run.js'), String(times), scratch);
    peak = Math.max(peak, Number(run.stdout));
    return run;
  };
  const [once, tenTimes] = sideBySide(3, [scaled(1), scaled(10)]);
  report('Ten times the scenes', `${(tenTimes / once).toFixed(1)}x (${s(tenTimes)} against ${s(once)})`, 'at most 11x');
  report("Node's peak memory in that run", `${(peak / 1e6).toFixed(0)} MB`, 'under 500 MB');
}

try {
  againstPiglit(await againstTheFloor());
  referenceSpeed();
  startUp();
  scaling();
} finally {
  await lifetime.end();
  rmSync(scratch, { recursive: true, force: true });
}
