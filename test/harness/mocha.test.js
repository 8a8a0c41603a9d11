import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { fromRoot, unruly, useWorkspace } from '../support/cli.js';
import { isRunning, until } from '../support/sandbox.js';

const SLOTS = 'd3d11/slot-selection/index/kind=both';

const MOCHA = [fromRoot('node_modules/mocha/bin/mocha.js'), '--no-config', '--reporter', 'json'];

function mocha(...args) {
  return JSON.parse(spawnSync(process.execPath, [...MOCHA, ...args], { encoding: 'utf8' }).stdout);
}

describe('describeConformance', () => {
  const workspace = useWorkspace();
  function writeSpec(command, options) {
    const source = `import { describeConformance, processAdapter } from '${pathToFileURL(fromRoot('dist/index.js'))}';
      describeConformance(processAdapter(${JSON.stringify(command)}), ${JSON.stringify(options)});`;
    workspace.write('spec.mjs', source);
    return workspace.path('spec.mjs');
  }
  const runSpec = (mode, options) => mocha(writeSpec(unruly(mode), options));

  it("fails a test with the command line's words", () => {
    const { stats, failures } = runSpec('wrong', { patterns: [SLOTS] });
    expect(stats).to.include({ passes: 15, failures: 1 });
    expect(failures[0].title).to.equal(`${SLOTS}/slot=3`);
    expect(failures[0].fullTitle).to.include('unruly: d3d11/slot-selection');
    expect(failures[0].err.message).to.include('3072 wrong pixels').and.include('Rule slot-selection:');
  });

  it('restarts the backend after a crash', () => {
    expect(runSpec('crash', { patterns: [SLOTS] }).stats).to.include({ passes: 15, failures: 1 });
  });

  it('makes a skip, a known failure and an undeclared profile pending', () => {
    workspace.write('known.txt', `${SLOTS}/slot=3,Fail\n*/strips,Skip`);
    const options = {
      patterns: [SLOTS, 'd3d11/strips/cut-like-a-list', 'd3d1?/strips/right-way-up'],
      baseline: workspace.path('known.txt'),
    };
    expect(runSpec('wrong', options).stats).to.include({ passes: 15, pending: 5, failures: 0 });
  });

  it('fails when a profile that was asked for does not run', () => {
    const { failures } = runSpec('none', { patterns: [SLOTS, 'metal/flipped-viewport'] });
    expect(failures.map(({ err }) => err.message)).to.deep.equal([
      'unruly does not declare what the patterns or the baseline ask for: metal',
    ]);
  });

  it('fails when every case is skipped', () => {
    const { failures } = runSpec('always-unsupported', { patterns: [SLOTS] });
    expect(failures.map(({ err }) => err.message)).to.deep.equal(['nothing ran: unruly skipped every case']);
  });

  it("ends the backend's process tree on Ctrl-C", async () => {
    const spec = writeSpec(unruly('hang', workspace.path('pids')), {
      patterns: [`${SLOTS}/slot=3`],
      timeoutSeconds: 100,
    });
    const child = spawn(process.execPath, [...MOCHA, spec], { stdio: 'ignore' });
    await until(() => existsSync(workspace.path('pids')) && workspace.read('pids'));
    const pids = JSON.parse(workspace.read('pids'));
    expect(pids.filter(isRunning)).to.have.length(3);
    child.kill('SIGINT');
    await until(() => !pids.some(isRunning));
  });

  it('is not misled by an adapter that changes the scene in place', () => {
    const source = `import { describeConformance, referenceAdapter } from '${pathToFileURL(fromRoot('dist/index.js'))}';
      const reference = referenceAdapter();
      function render(scene) {
        for (const { rects = [] } of scene.commands) for (const rect of rects) rect.right++;
        return reference.render(scene);
      }
      describeConformance({ ...reference, render }, { patterns: ['d3d11/scissor-test/thin/rect=column'] });`;
    workspace.write('spec.mjs', source);
    expect(mocha(workspace.path('spec.mjs')).stats).to.include({ passes: 0, failures: 1 });
  });

  it('lets --grep choose cases, as the example says', () => {
    const { stats, passes } = mocha(fromRoot('examples/conformance.spec.js'), '--grep', 'scissor-test/thin');
    expect(stats).to.include({ tests: 8, failures: 0 });
    expect(passes[0].title).to.equal('webgpu/scissor-test/thin/rect=top-left-pixel');
  });
});
