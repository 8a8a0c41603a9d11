import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { useSandbox } from '../direct3d/sandbox.js';
import { readRun, startRun } from './direct3d/cli.js';
import { HOST, MARK, survivors, whenRunning } from './direct3d/processes.js';

const CASES = 'd3d11/default-first-slot';
const REAL = ['--adapter', 'direct3d'];
const FROZEN = ['--adapter', './test/stacks/direct3d/frozen-adapter.js'];

describe('a Direct3D run under Wine leaves nothing behind', () => {
  const sandbox = useSandbox();
  const inSandbox = (name) => join(sandbox.folder, name);

  function start(args, env) {
    mkdirSync(inSandbox('tmp'), { recursive: true });
    return startRun([CASES, ...args], inSandbox('out'), { [MARK]: sandbox.folder, TMPDIR: inSandbox('tmp'), ...env });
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

  it('after a time-out, from which it recovers', async () => {
    const { code, output } = await start([...FROZEN, '--timeout', '10']).finished;
    expect(code, output).to.equal(1);
    const { results } = readRun(inSandbox('out'));
    expect(results[0].status).to.equal('error');
    expect(results.at(-1).status).to.equal('pass');
    await expectNothingLeft();
  });

  it('after Ctrl-C during a scene that hangs', async () => {
    const run = start(FROZEN);
    await run.whenPrinted('The host is frozen.');
    await interrupt(run);
  });

  it('after Ctrl-C while Wine starts', async () => {
    const run = start(REAL);
    await whenRunning(sandbox.folder, HOST);
    await interrupt(run);
  });

  it('after Ctrl-C in each step of the first use, which then still completes', async () => {
    const env = { XDG_CACHE_HOME: inSandbox('cache') };
    const cached = () => readdirSync(inSandbox('cache/viewport-cts')).map((name) => name.replace(/-[0-9a-f]+$/, ''));

    const compiling = start(REAL, env);
    await whenRunning(sandbox.folder, /cc1plus/);
    await interrupt(compiling);
    expect(cached()).to.deep.equal([]);

    const creatingPrefix = start(REAL, env);
    await whenRunning(sandbox.folder, /rundll32/);
    await interrupt(creatingPrefix);
    expect(cached()).to.deep.equal(['direct3d-host']);

    const { code, output } = await start(REAL, env).finished;
    expect(code, output).to.equal(0);
    expect(cached()).to.deep.equal(['direct3d-host', 'wine-prefix']);
    await expectNothingLeft();
  });
});
