import { expect } from 'chai';
import { useWorkspace } from '../support/cli.js';
import { drawAll, sceneOf } from '../support/scenes.js';

const BOTH = ['d3d11/fill-rule', 'd3d12/fill-rule'];
const GLOB = '*/fill-rule';

describe('what was asked for', () => {
  const workspace = useWorkspace();
  const { cli, scripted } = workspace;
  const without12 = () => scripted({ greeting: { profiles: ['d3d11'], unavailable: { d3d12: 'no device: E_FAIL' } } });
  function expectRefusal({ code, stdout, stderr }, exitCode) {
    expect(code).to.equal(exitCode);
    expect(stdout + stderr).to.include('d3d12 (no device: E_FAIL)');
  }

  it('must run, even beside a backend that runs it, and the reason is given', async () => {
    expectRefusal(await cli('run', ...BOTH, ...without12()), 2);
    expect(workspace.read('viewport-cts-results/junit.xml')).to.match(/<error .*E_FAIL/);
    expectRefusal(await cli('run', BOTH[1], '--adapter', 'reference', ...without12()), 2);
  });

  it('is explained by the log when the greeting does not say', async () => {
    const backend = scripted({
      greeting: { profiles: ['d3d11'] },
      startLog: 'd3d12 is broken\n',
      fault: 'log("x\\n".repeat(9999))',
    });
    const { code, stderr } = await cli('run', ...BOTH, '--adapter', 'reference', ...backend);
    expect(code).to.equal(2);
    expect(stderr).to.include('d3d12 is broken');
  });

  it('may be missed by a glob, which the verdict then says', async () => {
    expectRefusal(await cli('run', GLOB, ...without12()), 0);
  });

  it('includes the profile of a scene file', async () => {
    for (const profile of ['d3d11', 'd3d12'])
      workspace.write(`${profile}.json`, JSON.stringify(sceneOf(profile, [drawAll()])));
    expectRefusal(await cli('check', 'd3d11.json', 'd3d12.json', ...without12()), 2);
  });

  it('includes a profile that ran when the baseline was written, in a run and in a merge', async () => {
    const gate = ['--baseline', 'known.txt'];
    expect((await cli('run', GLOB, ...scripted(), ...gate, '--update-baseline')).code).to.equal(0);
    expectRefusal(await cli('run', GLOB, ...without12(), ...gate, '--out', 'gated'), 1);
    expect(workspace.read('gated/junit.xml')).to.match(/<error .*no longer declares/);
    expectRefusal(await cli('merge', 'gated'), 1);
    await cli('run', GLOB, ...without12(), '--out', 'ungated');
    expectRefusal(await cli('merge', 'ungated', ...gate), 1);
  });

  it('includes a profile that another shard ran', async () => {
    await cli('run', GLOB, ...scripted(), '--shard', '1/2', '--out', 's1');
    await cli('run', GLOB, ...without12(), '--shard', '2/2', '--out', 's2');
    expectRefusal(await cli('merge', 's1', 's2'), 2);
  });

  it('need not be in every shard', async () => {
    const patterns = ['d3d11/strips/right-way-up', 'd3d11/slot-selection/index/kind=both/slot=3'];
    for (const index of [1, 2]) {
      expect(
        (await cli('run', ...patterns, ...scripted(), '--shard', `${index}/2`, '--out', `s${index}`)).code,
      ).to.equal(0);
    }
    expect((await cli('merge', 's1', 's2')).code).to.equal(0);
  });

  it('does not go on in a backend that comes back as another device', async () => {
    const script = {
      greeting: { device: 'GPU' },
      laterGreeting: { device: 'WARP' },
      fault: 'if (earlier.length === 2) process.exit(1)',
    };
    const { code, stderr } = await cli('run', BOTH[0], ...scripted(script));
    expect(code).to.equal(2);
    expect(stderr).to.include('its device changed from "GPU" to "WARP"');
  });
});
