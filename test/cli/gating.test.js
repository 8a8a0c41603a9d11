import { cpSync } from 'node:fs';
import { expect } from 'chai';
import { unruly, useWorkspace } from '../support/cli.js';

const SLOTS = 'd3d11/slot-selection/index/kind=both';
const BROKEN = `${SLOTS}/slot=3`;

describe('gating', () => {
  const workspace = useWorkspace();
  const { cli } = workspace;
  const run = (mode, ...args) => cli('run', SLOTS, '--exec', unruly(mode), ...args);

  it('records a baseline, passes with it, and fails once the fault is mended', async () => {
    expect((await run('wrong', '--baseline', 'known.txt', '--update-baseline')).code).to.equal(0);
    expect(workspace.read('known.txt')).to.match(
      new RegExp(`^# @had profiles: d3d11, features: none, edition: \\d+\n# [^\n]+\n${BROKEN},Fail\n$`),
    );
    expect((await run('wrong', '--baseline', 'known.txt')).code).to.equal(0);
    const mended = await run('none', '--baseline', 'known.txt');
    expect(mended.code).to.equal(1);
    expect(mended.stdout).to.include('It passes, but the baseline lists it as fail');
  });

  it('names an entry that matches no case, and still passes', async () => {
    workspace.write('known.txt', 'd3d11/no-such-rule,Fail\n');
    const { code, stdout } = await run('none', '--baseline', 'known.txt');
    expect(code).to.equal(0);
    expect(stdout).to.include('match no case:\n  d3d11/no-such-rule');
  });

  it('tells a failure that depends on earlier scenes from a steady one, and gates on both', async () => {
    const broken = () => workspace.results().runs[0].results.find(({ id }) => id === BROKEN);
    expect((await run('wrong')).code).to.equal(1);
    expect(broken()).to.not.have.property('flaky');
    const leaky = await run('leaky');
    expect(leaky.code).to.equal(1);
    expect(leaky.stdout).to.include('depends on an earlier scene');
    expect(broken()).to.include({ status: 'fail', flaky: true });
    workspace.write('known.txt', `${BROKEN},Flake\n`);
    expect((await run('leaky', '--baseline', 'known.txt')).code).to.equal(0);
  });

  describe('merge', () => {
    const shard = (index) => run('wrong', '--shard', `${index}/3`, '--out', `s${index}`);
    const shards = () => Promise.all([1, 2, 3].map(shard));
    function edit(folder, change) {
      const results = workspace.results(folder);
      change(results);
      workspace.write(`${folder}/results.json`, JSON.stringify(results));
    }
    async function refusal(...folders) {
      const { code, stderr } = await cli('merge', ...folders, '--out', 'merged');
      expect(code).to.equal(2);
      return stderr;
    }

    it('gives the results and the exit code of one run', async () => {
      await Promise.all([shards(), run('wrong', '--out', 'whole')]);
      expect((await cli('merge', 's3', 's1', 's2', '--out', 'merged')).code).to.equal(1);
      expect(workspace.results('merged')).to.deep.equal(workspace.results('whole'));
      expect(workspace.results('merged').runs[0].causes[0].summary).to.match(/^When the slot is 3, /);
      workspace.write('known.txt', `${BROKEN},Fail\n`);
      expect((await cli('merge', 's1', 's2', 's3', '--out', 'merged', '--baseline', 'known.txt')).code).to.equal(0);
    });

    it('names what is missing, doubled, incomplete or from another suite', async () => {
      await shards();
      expect(await refusal('s1', 's3')).to.match(/shard 2\/3 of unruly.* is missing/);
      cpSync(workspace.path('s2'), workspace.path('again'), { recursive: true });
      expect(await refusal('s1', 's2', 'again', 's3')).to.match(/shard 2\/3 of unruly.* is doubled: s2 and again/);
      edit('again', ({ runs }) => Object.assign(runs[0], { complete: false, stopped: 'interrupted' }));
      expect(await refusal('s1', 'again', 's3')).to.include('again holds an incomplete run of unruly: interrupted');
      edit('s3', ({ suite }) => (suite.version = '9.9.9'));
      expect(await refusal('s1', 's2', 's3')).to.include('s3 is from a different suite version: 9.9.9');
      edit('s3', (results) => (results.version = 2));
      expect(await refusal('s1', 's2', 's3')).to.include('Upgrade viewport-cts');
    });

    it('names a result that a shard lacks', async () => {
      await shards();
      let gone;
      edit('s2', ({ runs }) => (gone = runs[0].results.pop()));
      expect(await refusal('s1', 's2', 's3')).to.include(`1 result of unruly missing from s1, s2, s3: ${gone.id}`);
      edit('s2', ({ runs }) => delete runs[0].shard);
      expect(await refusal('s2')).to.match(/s2 has only \d of the \d results/);
    });

    it('keeps every unexpected failure in one cause, whatever baseline the shards had', async () => {
      const causes = () => workspace.results('merged').runs[0].causes.flatMap(({ cases }) => cases);
      workspace.write('known.txt', `${BROKEN},Fail\n`);
      await run('wrong', '--out', 'a');
      await cli('merge', 'a', '--out', 'merged');
      expect(causes()).to.deep.equal([BROKEN]);
      await cli('merge', 'a', '--out', 'merged', '--baseline', 'known.txt');
      expect(causes()).to.deep.equal([]);
      await run('wrong', '--out', 'a', '--baseline', 'known.txt');
      workspace.write('empty.txt', '');
      await cli('merge', 'a', '--out', 'merged', '--baseline', 'empty.txt');
      expect(causes()).to.deep.equal([BROKEN]);
    });

    it('keeps different backends apart, even under one name', async () => {
      await Promise.all([
        run('wrong', '--out', 'a'),
        run('none', '--out', 'b'),
        cli('run', SLOTS, '--adapter', 'reference', '--out', 'c'),
      ]);
      expect((await cli('merge', 'a', 'b', 'c', '--out', 'merged')).stdout).to.include('unruly #2');
      expect(workspace.results('merged').runs.map(({ results }) => results.length)).to.deep.equal([16, 16, 16]);
      expect(await refusal('a', 'a')).to.include('is doubled');
    });
  });
});
