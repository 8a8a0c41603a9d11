import { expect } from 'chai';
import { fromRoot, useWorkspace } from '../support/cli.js';

describe('the Python example', () => {
  const workspace = useWorkspace();
  const exec = ['--exec', `python3 "${fromRoot('examples/backend.py')}"`];

  it('passes every d3d11 case that needs no feature', async () => {
    const { code, stdout } = await workspace.cli('run', ...exec);
    expect(code, stdout).to.equal(0);
    const others = workspace.results().runs[0].results.filter(({ status }) => status !== 'pass');
    expect(others.filter(({ message }) => !message.includes('does not declare the feature'))).to.deep.equal([]);
  });
});
