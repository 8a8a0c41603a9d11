import { expect } from 'chai';
import { webglAdapter } from 'viewport-cts';
import { expectStackFile } from '../reports/stack-file.js';
import { fromRoot, useWorkspace } from '../support/cli.js';
import { failureOf, useSandbox } from '../support/sandbox.js';
import { drawAll, GREEN, rect, sceneOf, viewport } from '../support/scenes.js';
import { areaOf, processesUsing } from '../webgpu/support.js';

describe('the WebGL adapter in Chrome', () => {
  const start = () => webglAdapter()({ signal: new AbortController().signal, timeoutSeconds: 60 });
  const placed = (...values) => ({ op: 'setViewport', viewport: viewport(...values) });

  describe('on one context', () => {
    let adapter;
    before(async () => (adapter = await start()));
    after(() => adapter?.close());

    it('flips nothing, and starts each scene from the defaults', async () => {
      const scissored = [
        { op: 'setRasterizer', scissorEnable: true },
        { op: 'setScissorRect', rect: rect(0, 3, 64, 48) },
      ];
      const outcomes = await adapter.renderBatch([
        sceneOf('webgl2', [...scissored, placed(4, 2, 8, 6), drawAll()]),
        sceneOf('webgl2', [drawAll()]),
      ]);
      expect(outcomes.map(({ color }) => areaOf(color, GREEN))).to.eql([rect(4, 3, 12, 8), rect(0, 0, 64, 48)]);
    });

    it("passes an invalid call on, and reports the browser's own error to that scene alone", async () => {
      const read = { op: 'readState', capacity: 1 };
      const [first, , third] = await adapter.renderBatch(
        [[placed(0, 0, -1, 6), read, read], [placed(0, 0, -1, 6)], [read]].map((commands) =>
          sceneOf('webgl2', commands, { features: ['readback'] }),
        ),
      );
      const errors = [...first.readbacks, ...third.readbacks].map(({ error }) => error);
      expect(errors).to.eql(['INVALID_VALUE', 'NO_ERROR', 'NO_ERROR']);
    });
  });

  (process.platform === 'linux' ? describe : describe.skip)('when its GPU process dies', () => {
    const sandbox = useSandbox();
    it('throws, and gives no black pixels', async () => {
      process.env.TMPDIR = sandbox.folder;
      const adapter = await start();
      const victims = processesUsing(sandbox.folder).filter(({ command }) => command.includes('--type=gpu-process'));
      expect(victims).to.not.eql([]);
      for (const { pid } of victims) process.kill(pid, 'SIGKILL');
      const error = await failureOf(adapter.render(sceneOf('webgl2', [drawAll()]))).finally(adapter.close);
      expect(error.message).to.match(/lost/i);
    });
  });

  describe('from the command line', () => {
    const workspace = useWorkspace();
    it('matches its baseline, and passes fuzzed scenes', async () => {
      const { code, stdout } = await workspace.cli(
        'run',
        '--adapter',
        'webgl',
        '--timeout',
        '60',
        '--baseline',
        fromRoot('baselines/chromium-webgl.txt'),
      );
      expect(code, stdout).to.equal(0);
      expectStackFile('chromium-webgl', workspace.results().runs[0]);
      const fuzzed = await workspace.cli('fuzz', '--adapter', 'webgl', '--seed', '1', '--runs', '300');
      expect(fuzzed.stdout).to.include('300 of 300 scenes agree');
    });
  });
});
