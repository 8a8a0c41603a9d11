import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { editionOf } from '../../dist/harness/select/editions.js';
import { allCases } from '../../dist/suites/index.js';
import { expectStackFile } from '../reports/stack-file.js';
import { unruly, useWorkspace } from '../support/cli.js';

describe('the command line', () => {
  const workspace = useWorkspace();
  const { cli } = workspace;

  const REFUSED = [
    [['rnu'], 'Did you mean run?'],
    [['run', '--bogus'], "unknown option '--bogus'"],
    [['run', 'd3d13'], 'no case matches "d3d13"'],
    [['run', '--adapter', 'refrence'], 'Did you mean "reference"?'],
    [['run', '--adapter', './none.js'], 'no such backend module: ./none.js'],
    [
      ['run', '--baseline', 'nowhere/known.txt', '--update-baseline'],
      'cannot write the baseline to the folder nowhere',
    ],
    [['run', '--adapter', 'reference', '--browser', 'firefox'], 'only to --adapter webgpu'],
    [['run', '--shard', '0/2'], 'I from 1 to N'],
    [['run', 'metal/flipped-viewport', '--shard', '2/2'], 'shard 2/2 is empty'],
    [['run', '--timeout', 'soon'], 'number of seconds'],
    [['run', '--update-baseline'], 'needs --baseline'],
    [['run', '--baseline', 'none.txt'], 'cannot read none.txt: no such file'],
    [['run', '--out', 'a-file/out'], 'cannot make the output folder a-file/out'],
    [['explain', 'atomic'], 'Did you mean "atomic-set"?'],
    [['merge', 'nowhere'], 'no such file'],
    [['run', '--fail-on-log', '('], 'Invalid regular expression'],
    [['run', 'd3d11/fill-rule', '--after', 'metal'], 'no case of --after comes before'],
    [['scenes', 'none.json'], 'cannot read none.json'],
    [['fuzz', '--runs', '0'], 'whole number'],
  ];
  for (const [args, cause] of REFUSED) {
    it(`refuses "${args.join(' ')}" with the cause`, async () => {
      workspace.write('a-file', '');
      const { code, stderr } = await cli(...args);
      expect(code).to.equal(2);
      expect(stderr)
        .to.include(cause)
        .and.not.match(/^\s+at /m);
      expect(existsSync(workspace.path('viewport-cts-results', 'results.json'))).to.equal(false);
    });
  }

  it('prints help that names every command', async () => {
    const { code, stdout } = await cli('--help');
    expect(code).to.equal(0);
    for (const command of ['run', 'list', 'scenes', 'explain', 'check', 'fuzz', 'merge', 'serve'])
      expect(stdout).to.match(new RegExp(`^  ${command} `, 'm'));
  });

  it('lists every id, one a line', async () => {
    expect((await cli('list')).stdout).to.equal(
      allCases()
        .map(({ id }) => `${id}\n`)
        .join(''),
    );
  });

  it('explains the rule of a case', async () => {
    const { stdout } = await cli('explain', 'metal/default-first-slot/depth-range');
    expect(stdout)
      .to.include('does not write a viewport index')
      .and.match(/Advisory on metal \(\d+ cases\)/)
      .and.include('https://');
  });

  it('runs on the reference and on WebGPU by default, in at most 25 lines', async () => {
    const { code, stdout, stderr } = await cli('run', '--timeout', '60');
    expect(code, stdout).to.equal(0);
    expect((stdout + stderr).trimEnd().split('\n')).to.have.length.at.most(25);
    const [reference, webgpu] = workspace.results().runs;
    expect(reference.results.filter(({ status }) => status === 'pass')).to.have.length(allCases().length);
    expect(webgpu.results).to.have.length(
      allCases().filter(({ profile }) => webgpu.adapter.profiles.includes(profile)).length,
    );
    expectStackFile('chromium-webgpu', webgpu);
    // What it skips of the first edition is what WebGPU has no way to express.
    const first = webgpu.results.filter(({ id }) => editionOf(id) === 1);
    expect(first.filter(({ status }) => status !== 'pass').length).to.be.below(first.length * 0.02);
    for (const file of ['index.html', 'junit.xml'])
      expect(existsSync(workspace.path('viewport-cts-results', file)), file).to.equal(true);
  });

  it('prints the rule, source and pixels of a failure, and a command that repeats it alone', async () => {
    const id = 'd3d11/slot-selection/index/kind=both/slot=3';
    const { code, stdout } = await cli(
      'run',
      'd3d11/slot-selection/index/kind=both',
      '--exec',
      unruly('wrong'),
      '--no-diagnose',
    );
    expect(code).to.equal(1);
    expect(stdout).to.include(`FAIL ${id}`).and.include('3072 wrong pixels in color, within x 0..63, y 0..47');
    expect(stdout)
      .to.include('Rule slot-selection: Each primitive')
      .and.match(/Source: .*https:/);
    expect(stdout).to.include(`npx viewport-cts run ${id} --exec '${unruly('wrong')}'`);
  });

  it('gives the remedy when there is no browser, and does not leave an earlier pass in place', async () => {
    expect((await cli('run', 'webgpu/single-slot', '--adapter', 'reference')).code).to.equal(0);
    const { code, stderr } = await cli(
      'run',
      'webgpu/single-slot',
      '--adapter',
      'webgpu',
      '--browser-path',
      '/no/such/browser',
    );
    expect(code).to.equal(2);
    expect(stderr).to.include('"/no/such/browser", which is not an executable file');
    expect(workspace.results().runs.map(({ complete }) => complete)).to.deep.equal([false]);
  });

  it('names a backend that ran nothing beside one that did', async () => {
    const { stdout } = await cli('run', 'webgpu/single-slot', '--adapter', 'reference', '--exec', unruly('none'));
    expect(stdout).to.include('but unruly declares no selected profile and ran nothing');
  });

  it('exits with 2 when nothing ran', async () => {
    const skipped = await cli('run', 'd3d11/fill-rule', '--exec', unruly('always-unsupported'));
    expect([skipped.code, skipped.stderr.includes('skipped every case')]).to.deep.equal([2, true]);
    const undeclared = await cli('run', 'metal', '--exec', unruly('none'));
    expect([undeclared.code, undeclared.stderr.includes('no backend declares')]).to.deep.equal([2, true]);
  });
});
