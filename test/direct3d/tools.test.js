import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { direct3dAdapter } from '../../dist/adapters/direct3d/index.js';
import { runTool } from '../../dist/adapters/direct3d/tools.js';
import { UserError } from '../../dist/spec/errors.js';
import { failureOf, useSandbox } from '../support/sandbox.js';

describe('the Direct3D adapter without its tools', () => {
  const sandbox = useSandbox();
  before(function () {
    if (process.platform !== 'linux') this.skip();
  });

  /** Starts the adapter with an empty cache, and with only these programs, all empty, on PATH. */
  async function startErrorWith(programs) {
    for (const name of programs) writeFileSync(join(sandbox.folder, name), '', { mode: 0o755 });
    process.env.PATH = process.env.XDG_CACHE_HOME = sandbox.folder;
    const error = await failureOf(direct3dAdapter()({ signal: new AbortController().signal, timeoutSeconds: 10 }));
    expect(error).to.be.instanceOf(UserError);
    return error.message;
  }

  const TOOLS = ['wine', 'wineserver', 'Xvfb', 'x86_64-w64-mingw32-g++-posix'];
  for (const missing of TOOLS) {
    it(`names ${missing} and the install line`, async () => {
      const message = await startErrorWith(TOOLS.filter((name) => name !== missing));
      expect(message).to.include(`needs ${missing},`);
      expect(message).to.match(/apt-get install .*wine64 xvfb .*g\+\+-mingw-w64-x86-64-posix nlohmann-json3-dev/);
    });
  }

  it('refuses a VIEWPORT_CTS_WINEPREFIX that is not a prefix', async () => {
    process.env.VIEWPORT_CTS_WINEPREFIX = sandbox.folder;
    expect(await startErrorWith(TOOLS)).to.include(`${sandbox.folder} is not a Wine prefix`);
  });

  it('refuses a VIEWPORT_CTS_DLLS that holds no layer, or is not there', async () => {
    process.env.VIEWPORT_CTS_DLLS = sandbox.folder;
    expect(await startErrorWith(TOOLS)).to.include(`${sandbox.folder} has no d3d10core.dll, d3d11.dll or d3d12.dll`);
    process.env.VIEWPORT_CTS_DLLS = join(sandbox.folder, 'absent');
    expect(await startErrorWith(TOOLS)).to.match(/VIEWPORT_CTS_DLLS: cannot read the folder .*absent/);
  });
});

describe('a build step of the Direct3D adapter', () => {
  const runScript = (script, signal = new AbortController().signal) =>
    runTool(process.execPath, ['-e', script], { env: process.env, signal });

  it('fails with the exit code and the end of stderr', async () => {
    const error = await failureOf(runScript('console.error("x".repeat(9000), "no such header"); process.exitCode = 3'));
    expect(error).to.be.instanceOf(UserError);
    expect(error.message).to.include('exit code 3').and.include('no such header').and.have.length.below(5000);
  });

  it('stops waiting when the user interrupts', async () => {
    const interrupt = new AbortController();
    const running = runScript('setInterval(() => {}, 1000)', interrupt.signal);
    interrupt.abort();
    expect((await failureOf(running)).name).to.equal('AbortError');
  });
});
