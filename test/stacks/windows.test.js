// The installed command line on Windows' own build of Node, under Wine. This takes the code's Windows branches, but it
// is not Windows: the shell, the pipes and Direct3D are Wine's, and its taskkill cannot end a tree of processes.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { cacheFolder } from '../../dist/adapters/cache.js';
import { buildHost } from '../../dist/adapters/direct3d/build-host.js';
import { borrowPrefix, cachedPrefix, findWine } from '../../dist/adapters/direct3d/wine.js';
import { startXvfb } from '../../dist/adapters/direct3d/xvfb.js';
import { fromRoot } from '../support/cli.js';
import { readRun } from './direct3d/cli.js';
import { dxvkFolder } from './direct3d/dxvk.js';
import { windowsNodeFolder } from './direct3d/windows-node.js';

const CASE = 'd3d11/slot-selection/index/kind=viewport/slot=3';
/** DXVK 2.6 fails this, and Wine's own Direct3D 11 passes it. */
const FAILING_CASE = 'd3d11/implicit-scissor/together-with-the-scissor';
const EXIT_MS = 180_000;

/** Greets, and answers with black pixels or, given "hang", never. */
const BACKEND = `
  import { createInterface } from 'node:readline';
  console.log(JSON.stringify({ protocol: 1, name: process.argv[2], profiles: ['d3d11'] }));
  for await (const line of createInterface({ input: process.stdin })) {
    if (process.argv[2] === 'hang') await new Promise(() => setInterval(() => {}, 1000));
    const { id, scene } = JSON.parse(line);
    const color = Buffer.alloc(scene.target.width * scene.target.height * 4).toString('base64');
    console.log(JSON.stringify({ id, status: 'rendered', color }));
  }`;

const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const pack = (cwd, what) => JSON.parse(npm(cwd, 'pack', '--json', '--ignore-scripts', what))[0].filename;

describe("the installed command line on Windows' Node, under Wine", () => {
  let project, wine, session, display, env;
  const inProject = (name) => join(project, name);
  const lastRun = () => readRun(inProject('viewport-cts-results'));

  /** Runs a line in cmd. The output goes through a file, since Node cannot write to a pipe that Wine inherited. */
  async function cmd(line) {
    writeFileSync(inProject('line.cmd'), `@echo off\r\n${line}\r\n`);
    rmSync(inProject('viewport-cts-results'), { recursive: true, force: true });
    const [input, file] = [openSync(inProject('line.cmd'), 'r'), openSync(inProject('output.txt'), 'w')];
    const options = { cwd: project, env, stdio: [input, file, file], timeout: EXIT_MS };
    const [code, signal] = await once(spawn(wine.wine, ['cmd', '/c', 'line.cmd'], options), 'exit');
    [input, file].forEach(closeSync);
    const output = readFileSync(inProject('output.txt'), 'utf8');
    expect(signal, `it never exited:\n${output}`).to.equal(null);
    return { code, output };
  }

  /** The first command that a run printed for repeating a failure. */
  function rerunLine(output) {
    expect(output).to.match(/Run it alone: /);
    return /Run it alone: (.*)/.exec(output)[1].trim();
  }

  before(async () => {
    const { signal } = new AbortController();
    project = mkdtempSync(join(tmpdir(), 'a windows project '));
    writeFileSync(inProject('package.json'), '{ "private": true, "type": "module" }');
    npm(project, 'install', '--omit=optional', '--ignore-scripts', `./${pack(project, fromRoot(''))}`);
    writeFileSync(inProject('my backend.js'), BACKEND);
    // An install on Linux makes no launcher for cmd. This one finds the package as npx would.
    writeFileSync(inProject('npx.cmd'), '@node.exe npx.js %*\r\n');
    writeFileSync(inProject('npx.js'), 'await import(`./node_modules/${process.argv.splice(2, 1)}/dist/cli/main.js`);');

    // There is no g++.exe, so the adapter must find the host in the cache.
    await buildHost(signal);
    wine = findWine();
    session = borrowPrefix(wine, await cachedPrefix(wine, signal));
    display = await startXvfb('Xvfb', signal);
    env = {
      ...session.env,
      DISPLAY: display.name,
      DXVK_LOG_LEVEL: 'error',
      WINEPATH: onDriveZ(await windowsNodeFolder()),
      WINEDLLOVERRIDES: `${session.env.WINEDLLOVERRIDES};dxgi,d3d10core,d3d11=n,b`,
    };
    const setUp = await cmd('reg add HKCU\\Software\\Wine /v Version /d win10 /f');
    expect(setUp.code, setUp.output).to.equal(0);
  });

  after(async () => {
    session?.close();
    await display?.close();
    rmSync(project, { recursive: true, force: true });
  });

  it('runs the reference and a module, and writes the reports', async () => {
    const module = '.\\node_modules\\viewport-cts\\examples\\backend.js';
    const { code, output } = await cmd(
      `npx viewport-cts run webgpu/single-slot --adapter reference --adapter ${module}`,
    );
    expect(code, output).to.equal(0);
    const { runs } = JSON.parse(readFileSync(inProject('viewport-cts-results/results.json'), 'utf8'));
    expect(runs.map(({ results }) => results.some(({ status }) => status === 'pass'))).to.deep.equal([true, true]);
    expect(readFileSync(inProject('viewport-cts-results/index.html'), 'utf8')).to.include('single-slot');
  });

  it('exits after a time-out, though taskkill fails', async () => {
    const backend = '"node.exe \\"my backend.js\\" hang"';
    const { code, output } = await cmd(`npx viewport-cts run ${CASE} --exec ${backend} --timeout 5 --reruns 0`);
    expect(code, output).to.equal(1);
    expect(lastRun().results[0].message).to.include('no answer within 5 s');
  });

  it('prints a rerun command that cmd understands', async () => {
    const first = await cmd(`npx viewport-cts run ${CASE} --exec "node.exe \\"my backend.js\\" black" --no-diagnose`);
    const again = await cmd(rerunLine(first.output));
    expect(again.code, again.output).to.equal(1);
    expect(lastRun().adapter.name).to.equal('black');
    expect(lastRun().results.map(({ id, status }) => [id, status])).to.deep.equal([[CASE, 'fail']]);
  });

  it('starts the Direct3D host itself, and keeps the chosen layer in the rerun command', async () => {
    const cache = `set "XDG_CACHE_HOME=${onDriveZ(dirname(cacheFolder()))}"\r\n`;
    const layer = `set "VIEWPORT_CTS_DLLS=${onDriveZ(await dxvkFolder())}"\r\n`;
    const run = `npx viewport-cts run ${FAILING_CASE} --adapter direct3d --device 0 --reruns 0 --no-diagnose`;
    const first = await cmd(cache + layer + run);
    expect(first.code, first.output).to.equal(1);
    const again = await cmd(cache + rerunLine(first.output));
    expect(again.code, again.output).to.equal(1);
    expect(lastRun().adapter.driver).to.match(/d3d11\.dll [0-9a-f]{8}/);
    expect(lastRun().results.map(({ id, status }) => [id, status])).to.deep.equal([[FAILING_CASE, 'fail']]);
  });
});
