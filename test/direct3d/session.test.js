import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { borrowPrefix } from '../../dist/adapters/direct3d/wine.js';
import { useSandbox } from '../support/sandbox.js';

describe('a Wine session', () => {
  const sandbox = useSandbox();
  const inSandbox = (name) => join(sandbox.folder, name);
  before(function () {
    if (process.platform !== 'linux') this.skip();
  });
  beforeEach(() => {
    for (const name of ['system.reg', 'user.reg']) writeFileSync(inSandbox(name), '');
    mkdirSync(inSandbox('tmp'));
    process.env.TMPDIR = inSandbox('tmp');
  });

  it("keeps its socket in its own folder without TMPDIR, on which Debian 13's Wine aborts", () => {
    const { env, close } = borrowPrefix({ wineserver: 'true' }, sandbox.folder);
    const socket = resolve('/tmp', readFileSync(join(env.WINEPREFIX, 'wineserver'), 'utf8'));
    close();
    expect(env.TMPDIR).to.equal(undefined);
    expect(socket).to.equal(join(env.WINEPREFIX, 'socket'));
    expect(readdirSync(inSandbox('tmp'))).to.deep.equal([]);
  });

  it('only warns when its folder cannot be removed', () => {
    // Nothing that a test can do to a folder stops root from removing it, so the call itself is made to fail.
    const script = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      import { borrowPrefix } from '${new URL('../../dist/adapters/direct3d/wine.js', import.meta.url)}';
      fs.rmSync = () => { throw new Error('EBUSY: resource busy or locked'); };
      syncBuiltinESMExports();
      borrowPrefix({ wineserver: 'true' }, process.argv[1]).close();`;
    const args = ['--input-type=module', '-e', script, sandbox.folder];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(status, stderr).to.equal(0);
    expect(stderr).to.match(/^warning: the temporary folder .*viewport-cts-wine-\w+ is left behind \(EBUSY/);
  });
});
