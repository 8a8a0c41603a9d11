import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { useSandbox } from '../support/sandbox.js';
import { readRun, startRun } from './direct3d/cli.js';
import { MARK, survivors, whenRunning } from './direct3d/processes.js';

/** With nothing in the cache, the compiler's command line ends in this name too. */
const HOST = /^(?!.*g\+\+).*viewport-cts-direct3d\.exe\s*$/;
/** Bytes written. Starting takes a third of this, and each answer 16 KB. */
const WELL_UNDER_WAY = 1e6;
const FEW_CASES = ['d3d11/default-first-slot'];
const MANY_CASES = ['d3d11', '--shard', '1/4', '--reruns', '0', '--no-diagnose'];

describe('a Direct3D run under Wine leaves nothing behind', () => {
  const sandbox = useSandbox();
  const inSandbox = (name) => join(sandbox.folder, name);

  function start(args, env) {
    mkdirSync(inSandbox('tmp'), { recursive: true });
    return startRun([...args, '--adapter', 'direct3d'], inSandbox('out'), {
      [MARK]: sandbox.folder,
      TMPDIR: inSandbox('tmp'),
      ...env,
    });
  }

  async function expectNothingLeft() {
    expect(await survivors(sandbox.folder)).to.deep.equal([]);
    expect(readdirSync(inSandbox('tmp'))).to.deep.equal([]);
  }

  async function interrupt(run) {
    run.child.kill('SIGINT');
    const { code, output } = await run.finished;
    expect(code, output).to.not.equal(0);
    await expectNothingLeft();
  }

  /** Starts a long run, and stops its host in the middle, as a stuck driver would. */
  async function startAndFreeze(...options) {
    const run = start([...MANY_CASES, ...options]);
    process.kill((await whenRunning(sandbox.folder, HOST, WELL_UNDER_WAY)).pid, 'SIGSTOP');
    return run;
  }

  it('after a time-out, from which it recovers', async () => {
    const { code, output } = await (await startAndFreeze('--timeout', '15')).finished;
    expect(code, output).to.equal(1);
    const { results, complete } = readRun(inSandbox('out'));
    const errors = results.filter(({ status }) => status === 'error');
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.include('no answer within 15 s');
    expect(complete).to.equal(true);
    await expectNothingLeft();
  });

  it('after Ctrl-C during a scene that hangs', async () => {
    await interrupt(await startAndFreeze());
    expect(readRun(inSandbox('out')).stopped).to.equal('interrupted');
  });

  it('after Ctrl-C while Wine starts', async () => {
    const run = start(FEW_CASES);
    await whenRunning(sandbox.folder, HOST);
    await interrupt(run);
  });

  it('after Ctrl-C in each step of the first use, which then still completes', async () => {
    const env = { XDG_CACHE_HOME: inSandbox('cache') };
    const cached = () => readdirSync(inSandbox('cache/viewport-cts')).map((name) => name.replace(/-[0-9a-f]+$/, ''));

    const compiling = start(FEW_CASES, env);
    await whenRunning(sandbox.folder, /cc1plus/);
    await interrupt(compiling);
    expect(cached()).to.deep.equal([]);

    const creatingPrefix = start(FEW_CASES, env);
    await whenRunning(sandbox.folder, /rundll32/);
    await interrupt(creatingPrefix);
    expect(cached()).to.deep.equal(['direct3d-host']);

    const { code, output } = await start(FEW_CASES, env).finished;
    expect(code, output).to.equal(0);
    expect(cached()).to.deep.equal(['direct3d-host', 'wine-prefix']);
    await expectNothingLeft();
  });
});
