import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { fromRoot, useWorkspace } from '../support/cli.js';

describe('the example backends', () => {
  const workspace = useWorkspace();

  async function expectToPassAllThatNeedsNoFeature(command) {
    const { code, stdout } = await workspace.cli('run', '--exec', command, '--timeout', '60');
    expect(code, stdout).to.equal(0);
    const others = workspace.results().runs[0].results.filter(({ status }) => status !== 'pass');
    expect(others.filter(({ message }) => !message.includes('does not declare the feature'))).to.deep.equal([]);
  }

  it('in Python passes every d3d11 case that needs no feature', () =>
    expectToPassAllThatNeedsNoFeature(`python3 "${fromRoot('examples/backend.py')}"`));

  it('in C++ passes every gles case that needs no feature', () => {
    const flags = ['-std=c++17', '-O2', '-Wall', '-Werror'];
    execFileSync('c++', [...flags, fromRoot('examples/backend.cpp'), '-o', workspace.path('backend')]);
    return expectToPassAllThatNeedsNoFeature('./backend');
  });
});
