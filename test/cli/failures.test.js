import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { rerunCommand } from '../../dist/harness/results/summary.js';
import { CLI, unruly, useWorkspace } from '../support/cli.js';
import { until } from '../support/sandbox.js';
import { drawAll, sceneOf } from '../support/scenes.js';

const SLOTS = 'd3d11/slot-selection/index/kind=both';
const slots = (...numbers) => numbers.map((slot) => `${SLOTS}/slot=${slot}`);

describe('a failing run', () => {
  const workspace = useWorkspace();
  const { cli, scripted } = workspace;
  const firstRun = (out) => workspace.results(out).runs[0];
  const notPassed = (out) => firstRun(out).results.filter(({ status }) => status !== 'pass');
  const run = (fault, ...args) => cli('run', SLOTS, ...scripted({ fault }), '--no-diagnose', ...args);

  describe('on a backend that leaks', () => {
    const LEAKS = {
      'from well before': ['slot === 12 && earlier.includes(3)', slots(3)],
      'from two scenes together': ['slot === 12 && earlier.includes(3) && earlier.includes(7)', slots(3, 7)],
      'after a number of scenes': ['slot === 12 && earlier.length >= 10', slots(2, 3, 4, 5, 6, 7, 8, 9, 10, 11)],
    };
    for (const [name, [condition, needs]] of Object.entries(LEAKS)) {
      it(`${name}, names the earlier scenes and prints a command that repeats the failure`, async () => {
        const { code, stdout } = await run(`if (${condition}) spoil()`);
        expect(code).to.equal(1);
        expect(notPassed().map((result) => [result.id, result.needs])).to.deep.equal([[...slots(12), needs]]);
        expect(stdout).to.include(needs[0]);
        expect(workspace.repeat(/Run it again: (.*)/.exec(stdout)[1])).to.equal(1);
        expect(firstRun('again').results.map(({ id, status }) => [id, status])).to.deep.equal([[...slots(12), 'fail']]);
      });
    }

    it('gives the whole history to the failures that it has no reruns left for', async () => {
      await run('if (slot > 11 && earlier.includes(3)) spoil()', '--reruns', '1');
      const unexamined = notPassed().filter(({ needs }) => !needs);
      expect(unexamined).to.have.length(3);
      expect(workspace.repeat(rerunCommand(firstRun(), unexamined[0]))).to.equal(1);
    });

    it('names no scene for a failure that is only flaky', async () => {
      await run('if (slot === 12 && starts === 1) spoil()');
      expect(notPassed()[0]).to.include({ flaky: true }).and.not.have.any.keys('needs', 'after');
    });
  });

  it('keeps the variables that chose the stack in that command', async () => {
    const value = `a "b" 'c' $d`;
    const backend = scripted({
      greeting: { environment: { LAYER: value, 'not a name': 'x' } },
      fault: 'if (process.env.LAYER) { log(process.env.LAYER); spoil(); }',
    });
    const { stdout } = await workspace.start(['run', ...slots(3), ...backend, '--no-diagnose'], {
      env: { LAYER: value },
    }).ended;
    expect(workspace.repeat(/Run it alone: (.*)/.exec(stdout)[1])).to.equal(1);
    expect(notPassed('again')[0].log).to.equal(value);
  });

  it('quotes that command for cmd', () => {
    const environment = { A: 'x;y z', B: '5%&"' };
    const backendArgs = ['--exec', '"C:\\My Tools\\b.exe" %PATH% & dir\\'];
    expect(
      rerunCommand({ shell: 'cmd', adapter: { environment }, backendArgs }, { id: 'a/b=1', after: ['*'] }),
    ).to.equal(
      'set "A=x;y z" && set B=5^%^&^"&& npx viewport-cts run a/b=1 --after "*" --exec """C:\\My Tools\\b.exe"" "^%"PATH"^%" & dir\\\\"',
    );
  });

  describe('and the log', () => {
    it('gives each failure the lines of its own scene, however many there are', async () => {
      const fault = 'log(`slot ${slot} begins\\n` + `more of ${slot}\\n`.repeat(slot * 200)); if (slot % 2) spoil()';
      const { stdout } = await run(fault, '--reruns', '0');
      expect(notPassed().map(({ log }) => log)).to.deep.equal(
        [1, 3, 5, 7, 9, 11, 13, 15].map((slot) => `slot ${slot} begins\nmore of ${slot}`),
      );
      expect(stdout).to.include('slot 1 begins');
    });

    it('fails just the cases that log a matching line, with --fail-on-log', async () => {
      const backend = scripted({
        startLog: 'VUID at the start\n',
        fault: 'if (slot === 5) console.log("VUID-01771: too wide"); log("fine\\n".repeat(5000))',
      });
      expect((await cli('run', SLOTS, ...backend)).code).to.equal(0);
      expect((await cli('run', SLOTS, ...backend, '--fail-on-log', '^VUID')).code).to.equal(1);
      const [failure, ...others] = notPassed();
      expect(others).to.deep.equal([]);
      expect(failure).to.include({ id: slots(5)[0], status: 'fail', logged: 'VUID-01771: too wide' });
      expect(firstRun().causes.flatMap(({ cases }) => cases)).to.deep.equal(slots(5));
      expect(workspace.repeat(rerunCommand(firstRun(), failure))).to.equal(1);
    });

    it("reads a module's console and its own log alike", async () => {
      const source = `import { referenceAdapter } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url).href)};
        let log = '';
        export default { ...referenceAdapter(), logTail: () => log.slice(-100), render(scene) {
          const slot = scene.commands.findLast(({ op }) => op === 'draw').viewportIndices[0];
          if (slot === 2) console.log('bad');
          log += slot === 14 ? 'bad\\n' : 'nothing to report\\n';
          return referenceAdapter().render(scene);
        } };`;
      workspace.write('backend.mjs', source);
      await cli('run', SLOTS, '--adapter', './backend.mjs', '--fail-on-log', 'bad', '--reruns', '0', '--no-diagnose');
      expect(notPassed().map(({ id }) => id)).to.deep.equal(slots(2, 14));
    });
  });

  describe('stops early, as incomplete,', () => {
    it('at --max-failures, which known failures do not count towards', async () => {
      workspace.write('known.txt', `${slots(1)},Fail\n`);
      const { code, stderr } = await run(
        'if (slot % 2) spoil()',
        '--max-failures',
        '2',
        '--baseline',
        'known.txt',
        '--reruns',
        '0',
      );
      expect([code, firstRun().complete, firstRun().results.length]).to.deep.equal([2, false, 6]);
      expect(stderr).to.include('--max-failures');
    });

    it('when time-outs repeat', async () => {
      const { code, stderr } = await run('if (slot % 2) hang()', '--timeout', '2', '--max-timeouts', '2');
      expect([code, notPassed().map(({ id }) => id)]).to.deep.equal([2, slots(1, 3)]);
      expect(stderr).to.include('gave up after 2 time-outs');
    });
  });

  it('writes a bounded output for a backend that answers with noise', async () => {
    const fault = 'if (outcome.color) crypto.getRandomValues(outcome.color.subarray(0, 65536))';
    expect((await cli('run', 'd3d11', ...scripted({ fault }), '--reruns', '0', '--no-diagnose')).code).to.equal(1);
    const out = workspace.path('viewport-cts-results');
    const bytes = readdirSync(out, { recursive: true }).reduce((sum, name) => sum + statSync(`${out}/${name}`).size, 0);
    expect(bytes).to.be.below(35e6);
    const failures = notPassed().filter(({ status }) => status === 'fail');
    const rulesOf = (results) => [...new Set(results.map(({ rule }) => rule))];
    expect(failures.filter(({ trimmed }) => trimmed)).to.have.length.above(300);
    expect(rulesOf(failures.filter(({ evidence }) => evidence))).to.deep.equal(rulesOf(failures));
  });

  it('can be fed to the backend by hand, from `scenes`', async () => {
    workspace.write('mine.json', JSON.stringify(sceneOf('metal', [drawAll()])));
    const { stdout: input } = await cli(
      'scenes',
      ...slots(3),
      'webgpu/scissor-validation/limit/bound=right',
      'mine.json',
    );
    const { stdout } = await workspace.start(['serve'], { input }).ended;
    const answers = stdout.trim().split('\n').slice(1).map(JSON.parse);
    expect(answers.map(({ id, status }) => `${id} ${status}`)).to.deep.equal([
      '1 rendered',
      '2 rejected',
      '3 rendered',
      '4 rendered',
    ]);
  });

  describe('and the output folder', () => {
    const pass = ['run', SLOTS, '--adapter', 'reference', '--out', 'out'];

    it('leaves no earlier pass when nothing can be written', async () => {
      await cli(...pass);
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, CLI, ...pass],
        { cwd: workspace.path() },
      );
      expect([status, readdirSync(workspace.path('out'))]).to.deep.equal([2, []]);
      expect(`${stderr}`).to.include('cannot write');
    });

    it('refuses a second run at the same time, but not one after the first was killed', async () => {
      const first = workspace.start(['run', SLOTS, '--exec', unruly('mute'), '--timeout', '100', '--out', 'out']);
      await until(() => existsSync(workspace.path('out/.viewport-cts.lock')));
      const second = await cli(...pass);
      expect([second.code, second.stderr.includes('another run is writing to out')]).to.deep.equal([2, true]);
      first.child.kill('SIGKILL');
      await first.ended;
      expect((await cli(...pass)).code).to.equal(0);
    });

    it("keeps the run when a cause's scene is checked, and drops its causes with the next run", async () => {
      const backend = scripted({ fault: 'if (slot === 3) spoil()' });
      await cli('run', SLOTS, ...backend, '--out', 'out', '--reruns', '0');
      expect((await cli('check', 'out/causes/1.json', ...backend, '--out', 'out')).code).to.equal(1);
      expect([firstRun('out').results.length, existsSync(workspace.path('out/causes/1.json'))]).to.deep.equal([
        16,
        true,
      ]);
      await cli(...pass);
      expect(existsSync(workspace.path('out/causes'))).to.equal(false);
    });

    it('warns when one shard replaces another', async () => {
      await cli(...pass, '--shard', '1/2');
      expect((await cli(...pass, '--shard', '2/2')).stderr).to.include('replaces the results of shard 1/2');
    });
  });
});
