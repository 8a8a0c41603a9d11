import { expect } from 'chai';
import { expectStackFile } from '../reports/stack-file.js';
import { fromRoot, useWorkspace } from '../support/cli.js';
import { describeCleanUp } from '../webgpu/clean-up.js';
import { describeRendering } from '../webgpu/rendering.js';

describe('the WebGPU adapter in Firefox', () => {
  describeRendering({ browser: 'firefox' }, /firefox \d+/i);
  describeCleanUp({ browser: 'firefox' }, { page: /\btab\0*$/ });
});

describe('the suite in Firefox', () => {
  const workspace = useWorkspace();

  for (const [adapter, baseline] of Object.entries({ webgpu: 'firefox.txt', webgl: 'firefox-webgl.txt' })) {
    const firefox = ['--adapter', adapter, '--browser', 'firefox', '--timeout', '60'];

    it(`matches the baseline of ${adapter}`, async () => {
      const { code, stdout, stderr } = await workspace.cli(
        'run',
        ...firefox,
        '--baseline',
        fromRoot(`baselines/${baseline}`),
      );
      expect(code, stdout + stderr).to.equal(0);
      const [run] = workspace.results().runs;
      expect(run.adapter.driver).to.match(/firefox/i);
      expectStackFile(`firefox-${adapter}`, run);
    });
  }
});
