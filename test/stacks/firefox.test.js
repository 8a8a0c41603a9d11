import { expect } from 'chai';
import { fromRoot, useWorkspace } from '../support/cli.js';
import { describeCleanUp } from '../webgpu/clean-up.js';
import { describeRendering } from '../webgpu/rendering.js';

describe('the WebGPU adapter in Firefox', () => {
  describeRendering({ browser: 'firefox' }, /firefox \d+/i);
  describeCleanUp({ browser: 'firefox' }, { page: /\btab\0*$/ });
});

describe('the suite in Firefox', () => {
  const workspace = useWorkspace();
  const firefox = ['--adapter', 'webgpu', '--browser', 'firefox', '--timeout', '60'];

  it('matches the baseline', async () => {
    const { code, stdout, stderr } = await workspace.cli(
      'run',
      ...firefox,
      '--baseline',
      fromRoot('baselines/firefox.txt'),
    );
    expect(code, stdout + stderr).to.equal(0);
    expect(workspace.results().runs[0].adapter.driver).to.match(/firefox/i);
  });
});
