import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { isRunning, until } from '../support/sandbox.js';
import { CLI, fromRoot, unruly, useWorkspace } from '../support/cli.js';
import { drawAll, sceneOf } from '../support/scenes.js';

/** Sixteen cases, of which the unruly backend minds only the fourth. */
const SLOTS = 'd3d11/slot-selection/index/kind=both';

describe('backends', () => {
  const workspace = useWorkspace();
  const { cli } = workspace;
  const firstRun = () => workspace.results().runs[0];
  const notPassed = () => firstRun().results.filter(({ status }) => status !== 'pass');

  describe('over the line protocol', () => {
    const FAULTS = {
      crash: /exited with code 70[^]*assertion failed: slot < 3/,
      hang: /no answer within 3 s/,
      short: /color: 300 bytes, but a 64x48 target has 12288/,
      'not-base64': /color: not base64/,
      'unknown-id': /answered with the id 999/,
      'unknown-status': /status/,
      'cut-off': /not valid JSON/,
      'dies-mid-answer': /ended by SIGKILL|exited with code 137/,
      'endless-line': /a line of more than \d+ bytes/,
    };
    for (const [mode, message] of Object.entries(FAULTS)) {
      it(`${mode}: that one scene is an error, and the run goes on`, async () => {
        const { code, stdout } = await cli(
          'run',
          SLOTS,
          '--exec',
          unruly(mode),
          '--timeout',
          mode === 'hang' ? '3' : '30',
        );
        expect(code).to.equal(1);
        expect(firstRun().results).to.have.length(16);
        expect(notPassed().map(({ id, status }) => [id, status])).to.deep.equal([[`${SLOTS}/slot=3`, 'error']]);
        expect(notPassed()[0].message).to.match(message).and.have.length.below(3000);
        expect(stdout).to.not.include('\x1b');
      });
    }

    it('sends a backend that does not offer more one scene at a time', async () => {
      const source = `const { createInterface } = require('node:readline');
        console.log('{"protocol":1,"name":"x","profiles":["d3d11"]}');
        let busy = false;
        createInterface({ input: process.stdin }).on('line', (line) => {
          const answer = { id: JSON.parse(line).id, status: 'unsupported', message: busy ? 'early' : 'in turn' };
          busy = true;
          setTimeout(() => ((busy = false), console.log(JSON.stringify(answer))), 5);
        });`;
      workspace.write('backend.cjs', source);
      await cli('run', SLOTS, '--exec', `"${process.execPath}" backend.cjs`);
      expect(notPassed().map(({ message }) => message)).to.deep.equal(Array(16).fill('in turn'));
    });

    it('logs chatter, and takes CRLF and a byte-order mark', async () => {
      expect((await cli('run', SLOTS, '--exec', unruly('chatty'))).code).to.equal(0);
      expect(firstRun().log).to.include('MESA: a {warning}').and.include('{"level":"info","id":7}');
    });

    it('skips what is unsupported or needs an undeclared feature, and leaves out undeclared profiles', async () => {
      expect((await cli('run', SLOTS, '*/strips/cut-like-a-list', '--exec', unruly('unsupported'))).code).to.equal(0);
      const undeclared = 'unruly does not declare the feature strips';
      expect(notPassed().map(({ message }) => message)).to.deep.equal(['no slot 3 here', undeclared, undeclared]);
    });

    it('gives the cause when a backend cannot start', async () => {
      const CAUSES = [
        ['no-such-program-here', /did not start: it exited with code \d+[^]*no-such-program-here/],
        [unruly('mute'), /no greeting within 1.5 s/],
        [`echo '{"protocol":2,"name":"x","profiles":[]}'`, /greeting is malformed: protocol/],
        [`echo '{"protocol":1,"name":"x","profiles":["glide"]}'`, /declares none of the profiles/],
      ];
      for (const [command, cause] of CAUSES) {
        const { code, stderr } = await cli('run', '--exec', command, '--timeout', '0.5');
        expect(code).to.equal(2);
        expect(stderr).to.match(cause);
      }
    });

    it('gives up on a backend that dies on everything', async () => {
      const { code, stderr } = await cli('run', '--exec', unruly('crash-on-draws'));
      expect(code).to.equal(2);
      expect(stderr).to.match(/fails on every scene[^]*assertion failed/);
      expect(firstRun()).to.include({ complete: false });
      expect(firstRun().results).to.have.length(3);
    });

    it('does not give up on a backend that dies on one whole profile', async () => {
      expect((await cli('run', '*/fill-rule', '--exec', unruly('crash-on-d3d11'), '--reruns', '0')).code).to.equal(1);
      const statuses = firstRun().results.map(({ profile, status }) => `${profile} ${status}`);
      expect([...new Set(statuses)]).to.deep.equal(['d3d11 error', 'd3d12 pass']);
    });

    it('ends the whole process tree on a time-out', async () => {
      await cli('run', `${SLOTS}/slot=3`, '--exec', unruly('hang', 'pids'), '--timeout', '3');
      expect(JSON.parse(workspace.read('pids')).filter(isRunning)).to.deep.equal([]);
    });

    for (const signal of ['SIGINT', 'SIGTERM']) {
      it(`on ${signal} ends the tree, writes the results so far, and leaves the baseline alone`, async () => {
        workspace.write('known.txt', `${SLOTS},Fail\n`);
        const { child, ended } = workspace.start([
          'run',
          SLOTS,
          '--exec',
          unruly('hang', 'pids'),
          '--timeout',
          '100',
          '--baseline',
          'known.txt',
          '--update-baseline',
        ]);
        await until(() => existsSync(workspace.path('pids')));
        child.kill(signal);
        expect((await ended).code).to.equal(2);
        expect(JSON.parse(workspace.read('pids')).filter(isRunning)).to.deep.equal([]);
        expect(firstRun()).to.include({ complete: false, stopped: 'interrupted' });
        expect(firstRun().results).to.have.length(3);
        expect(workspace.read('known.txt')).to.equal(`${SLOTS},Fail\n`);
      });
    }
  });

  describe('in a module', () => {
    it('the example passes', async () => {
      expect((await cli('run', '--adapter', fromRoot('examples/backend.js'))).code).to.equal(0);
      expect(new Set(firstRun().results.map(({ status }) => status))).to.deep.equal(new Set(['pass', 'skip']));
    });

    it('may be TypeScript and a factory, and may log and loop for ever', async () => {
      const source = `import example from ${JSON.stringify(fromRoot('examples/backend.js'))};
        export default async (): Promise<object> => ({
          ...example,
          render(scene: { commands: { rect?: { left: number } }[] }) {
            console.log('{"id":"logged"}');
            while (scene.commands.some(({ rect }) => rect?.left === 37));
            return example.render(scene);
          },
        });`;
      workspace.write('backend.ts', source);
      expect(
        (await cli('run', 'webgpu/scissor-test/thin', '--adapter', './backend.ts', '--timeout', '4')).code,
      ).to.equal(1);
      expect(notPassed().map(({ id, status }) => [id, status])).to.deep.equal([
        ['webgpu/scissor-test/thin/rect=inner-pixel', 'error'],
      ]);
    });

    it('may use `export` in a CommonJS package, and is told where it threw', async () => {
      workspace.write('package.json', '{ "type": "commonjs" }');
      workspace.write(
        'backend.js',
        `export default { name: 'x', profiles: ['webgpu'],\n  render: (scene) => scene.no.such };`,
      );
      expect((await cli('run', 'webgpu/scissor-test/moves-nothing', '--adapter', './backend.js')).code).to.equal(1);
      expect(notPassed()[0].message).to.match(/reading 'such'.*backend\.js:2:/);
    });

    it('is told where its syntax is wrong', async () => {
      workspace.write('backend.mjs', 'export default {\n  name: ,\n};');
      expect((await cli('run', '--adapter', './backend.mjs')).stderr).to.match(/backend\.mjs:2:/);
    });

    it('must export a backend', async () => {
      workspace.write('backend.mjs', 'export const nothing = 1;');
      const { code, stderr } = await cli('run', '--adapter', './backend.mjs');
      expect(code).to.equal(2);
      expect(stderr).to.include('{ name, profiles, render(scene) }');
    });
  });

  describe('serve', () => {
    it('carries every feature of the reference there and back', async () => {
      const patterns = ['*/depth-range', '*/target-change', '*/state-readback', '*/scissor-validation'];
      expect(
        (await cli('run', ...patterns, '--exec', `"${process.execPath}" "${CLI}" serve --adapter reference`)).code,
      ).to.equal(0);
      expect(notPassed()).to.deep.equal([]);
    });

    it('is sent scenes ahead, and still gives each its own crash, log and history', async () => {
      const fault = 'log(`${earlier.length} before`); if (slot === 3) process.exit(70); if (slot === 5) spoil()';
      const [, inner] = workspace.scripted({ fault });
      const outcomes = async (command) => {
        await cli('run', SLOTS, 'd3d11/call-order', '--exec', command, '--reruns', '0', '--no-diagnose');
        return notPassed().map(({ id, status, log }) => [id, status, log]);
      };
      const direct = await outcomes(inner);
      expect(direct).to.deep.include.members([
        [`${SLOTS}/slot=3`, 'error', undefined],
        [`${SLOTS}/slot=5`, 'fail', '1 before'],
      ]);
      expect(await outcomes(`"${process.execPath}" "${CLI}" serve --exec '${inner}'`)).to.deep.equal(direct);
    });

    it('answers bad requests with their cause, goes on, and ends with its input', async () => {
      const requests = [
        'nonsense',
        { id: 7, scene: sceneOf('metal', [], { target: { width: 5000, height: 1 } }) },
        { id: 8, scene: sceneOf('metal', [drawAll()]) },
      ];
      const input = requests
        .map((request) => `${typeof request === 'string' ? request : JSON.stringify(request)}\r\n`)
        .join('');
      const { code, stdout } = await workspace.start(['serve'], { input }).ended;
      const [greeting, ...answers] = stdout.trim().split('\n').map(JSON.parse);
      expect(code).to.equal(0);
      expect(greeting).to.include({ protocol: 1, name: 'reference' });
      expect(answers.map(({ id, status }) => [id, status])).to.deep.equal([
        [0, 'error'],
        [7, 'unsupported'],
        [8, 'rendered'],
      ]);
      expect(answers[1].message).to.match(/target.width.*4096/);
    });
  });
});
