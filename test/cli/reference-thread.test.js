import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { runReferenceAside } from '../../dist/cli/reference-thread.js';
import { selectCases } from '../../dist/harness/select/select.js';
import { CLI, unruly, useWorkspace } from '../support/cli.js';
import { isRunning, until } from '../support/sandbox.js';

describe('the reference beside another backend', () => {
  const workspace = useWorkspace();
  const signal = new AbortController().signal;

  it('runs the same cases on its thread as a shard has on the main one', async () => {
    const shard = { index: 2, count: 3 };
    const run = await runReferenceAside({ patterns: ['*/atomic-set'], options: { timeout: 10, shard } }, signal);
    expect(run.complete).to.equal(true);
    expect(run.results.map(({ id, status }) => [id, status])).to.deep.equal(
      selectCases(['*/atomic-set'], shard).map(({ id }) => [id, 'pass']),
    );
  });

  it('gives no run if its thread fails', async () => {
    expect(await runReferenceAside({ patterns: ['no-such-case'], options: { timeout: 10 } }, signal)).to.equal(
      undefined,
    );
  });

  it('has the results that it has alone, in the place where it was named', async () => {
    const run = ['run', 'webgl2', '--adapter', 'reference'];
    await workspace.cli(...run, '--out', 'alone');
    await workspace.cli(...run, '--exec', `"${process.execPath}" "${CLI}" serve`);
    const { runs } = workspace.results();
    expect(runs.map(({ backendArgs }) => backendArgs[0])).to.deep.equal(['--adapter', '--exec']);
    expect(runs[0]).to.deep.equal(workspace.results('alone').runs[0]);
  });

  it('stops on Ctrl-C, and so does the other', async () => {
    const { child, ended } = workspace.start(['run', '--adapter', 'reference', '--exec', unruly('hang', 'pids')]);
    await until(() => existsSync(workspace.path('pids')));
    child.kill('SIGINT');
    expect((await ended).code).to.equal(2);
    expect(workspace.results().runs.map(({ stopped }) => stopped)).to.deep.equal(['interrupted', 'interrupted']);
    expect(JSON.parse(workspace.read('pids')).filter(isRunning)).to.deep.equal([]);
  });
});
