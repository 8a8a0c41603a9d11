import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { failureOf, until, useSandbox } from '../support/sandbox.js';
import { GREEN, sceneOf } from '../support/scenes.js';
import { fill, processesUsing, start } from './support.js';

const ONE_SCENE = sceneOf('webgpu', [fill(GREEN)]);

/** How the adapter ends in any browser. `helpers` matches the command lines of processes that it cannot do without. */
export function describeCleanUp(options, helpers) {
  (process.platform === 'linux' ? describe : describe.skip)('ending', () => {
    const sandbox = useSandbox();
    let temp, adapter;
    beforeEach(() => {
      // Longer than the path of a socket may be.
      temp = process.env.TMPDIR = join(sandbox.folder, 'long'.repeat(30));
      mkdirSync(temp);
    });
    afterEach(() => adapter?.close());

    const browserId = () => processesUsing(temp).find(({ pid, group }) => pid === group).pid;
    async function expectNothingLeft() {
      expect(readdirSync(temp)).to.eql([]);
      await until(() => processesUsing(temp).length === 0);
    }

    it('leaves nothing after close, and refuses more scenes', async () => {
      const listeners = () => ['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.listenerCount(name));
      const before = listeners();
      adapter = await start(options);
      expect(readdirSync(temp)).to.have.length(1);
      expect(processesUsing(temp)).to.have.length.above(1);
      await adapter.close();
      expect(listeners()).to.eql(before);
      await expectNothingLeft();
      expect((await failureOf(adapter.render(ONE_SCENE))).message).to.match(/closed/);
    });

    it('closes a browser that hangs, and fails the scene that waits for it', async () => {
      adapter = await start(options);
      process.kill(-browserId(), 'SIGSTOP');
      const failure = failureOf(adapter.render(ONE_SCENE));
      await adapter.close();
      expect((await failure).message).to.match(/closed/);
      await expectNothingLeft();
    });

    it('throws when the browser is killed during a batch', async () => {
      adapter = await start(options);
      const pid = browserId();
      const failure = failureOf(adapter.renderBatch(Array(20_000).fill(ONE_SCENE)));
      await adapter.render(ONE_SCENE);
      process.kill(pid, 'SIGKILL');
      expect(await failure).to.be.an('error');
      await adapter.close();
      await expectNothingLeft();
    });

    for (const [name, pattern] of Object.entries(helpers)) {
      it(`throws when the ${name} process dies`, async () => {
        adapter = await start(options);
        const victims = processesUsing(temp).filter(({ command }) => pattern.test(command));
        expect(victims).to.not.eql([]);
        for (const { pid } of victims) process.kill(pid, 'SIGKILL');
        expect(await failureOf(adapter.render(ONE_SCENE))).to.be.an('error');
      });
    }

    it('leaves nothing when it is interrupted while starting', async () => {
      const controller = new AbortController();
      const failure = failureOf(start(options, controller.signal));
      await until(() => processesUsing(temp).length > 1);
      controller.abort();
      expect(await failure).to.equal(controller.signal.reason);
      await expectNothingLeft();
    });

    it('leaves nothing when Node exits without closing it', async () => {
      const script = `
        const { webgpuAdapter } = await import(${JSON.stringify(import.meta.resolve('../../dist/adapters/webgpu/index.js'))});
        await webgpuAdapter(${JSON.stringify(options)})({ signal: new AbortController().signal });
        process.exit(0);`;
      await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script]);
      await expectNothingLeft();
    });
  });
}
