// Gates each Wine stack on its baseline. Whatever the baselines say, the suite must also find these known faults.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { expectStackFile } from '../reports/stack-file.js';
import { fromRoot } from '../support/cli.js';
import { merge, readRun, startRun } from './direct3d/cli.js';
import { dxvkFolder } from './direct3d/dxvk.js';

const NEGATIVE_SCISSOR = 'negative-scissor/near-edge/axis=x/from=-8';
const FRACTIONAL_VIEWPORT = 'implicit-scissor/edges-round-down/axis=x/span=first-pixel/scissor=on';
const INDEX_16 = 'index-out-of-range/just-above/kind=viewport/count=1';
const INDEX_1 = 'slot-selection/index/kind=viewport/slot=1';
const COUNT_0 = 'unset-slots-disabled/dropped-slot/kind=viewport/slot=0';
const PROBES = [NEGATIVE_SCISSOR, FRACTIONAL_VIEWPORT, INDEX_16, INDEX_1, COUNT_0];

/** `faults` has the first and last wrong column of each probe that the stack fails. It must pass the other probes. */
const STACKS = [
  {
    name: 'wined3d-gl',
    profiles: ['d3d10', 'd3d11'],
    // With threads, llvmpipe has a race that fails a case now and then: M4 in docs/findings.md.
    variables: () => ({ WINE_D3D_CONFIG: 'renderer=gl', LP_NUM_THREADS: '0' }),
    driver: /wined3d on OpenGL .*Mesa \d/,
    faults: { [INDEX_16]: [1, 6] },
  },
  {
    name: 'wined3d-vulkan',
    profiles: ['d3d10', 'd3d11'],
    variables: () => ({ WINE_D3D_CONFIG: 'renderer=vulkan' }),
    driver: /wined3d on Vulkan/,
    faults: { [NEGATIVE_SCISSOR]: [20, 27], [FRACTIONAL_VIEWPORT]: [16, 16] },
  },
  {
    name: 'vkd3d',
    profiles: ['d3d12'],
    variables: () => ({}),
    driver: /d3d12: vkd3d \d/,
    faults: { [INDEX_1]: [17, 20], [COUNT_0]: [1, 6], [NEGATIVE_SCISSOR]: [0, 19], [FRACTIONAL_VIEWPORT]: [16, 16] },
  },
  {
    name: 'dxvk',
    profiles: ['d3d10', 'd3d11'],
    variables: async () => ({ VIEWPORT_CTS_DLLS: await dxvkFolder() }),
    driver: /d3d10, d3d11: DXVK 2\.6\S* \(d3d11\.dll [0-9a-f]{8}\)$/,
    faults: { [FRACTIONAL_VIEWPORT]: [16, 16] },
    // Its state leaks from one scene into the next.
    shards: 3,
  },
];

for (const { name, profiles, variables, driver, faults, shards } of STACKS) {
  describe(`the suite on ${name}`, () => {
    const baseline = ['--baseline', fromRoot(`baselines/${name}.txt`)];
    let folder, env, finished, run;
    const inFolder = (part) => join(folder, part);

    function runInto(out, ...options) {
      const args = [...profiles, '--adapter', 'direct3d', '--timeout', '60', '--no-diagnose', ...baseline, ...options];
      return startRun(args, inFolder(out), env, inFolder('work')).finished;
    }

    before(async () => {
      folder = mkdtempSync(join(tmpdir(), 'viewport-cts-test-'));
      mkdirSync(inFolder('work'));
      env = await variables();
      finished = await runInto('whole');
      expect(finished.code, finished.output).to.be.oneOf([0, 1]);
      run = readRun(inFolder('whole'));
    });
    after(() => rmSync(folder, { recursive: true, force: true }));

    it('names the stack, and the variables that chose it', () => {
      expect(run.adapter.driver)
        .to.match(/^Wine \d/)
        .and.match(driver);
      expect(run.adapter.environment ?? {}).to.include(env);
    });

    it('matches the baseline, in every profile', () => {
      expect(finished.code, finished.output).to.equal(0);
      expect([...new Set(run.results.map(({ profile }) => profile))]).to.have.members(profiles);
      expectStackFile(name, run);
    });

    it('leaves nothing in the working folder', () => {
      expect(readdirSync(inFolder('work'))).to.deep.equal([]);
    });

    if (shards) {
      it(`gives the same verdicts in ${shards} shards`, async () => {
        const names = Array.from({ length: shards }, (_, at) => `shard-${at + 1}`);
        for (const [at, out] of names.entries()) {
          const { code, output } = await runInto(out, '--shard', `${at + 1}/${shards}`);
          expect(code, output).to.equal(0);
        }
        const { code, output } = await merge([...names.map(inFolder), ...baseline], inFolder('merged'));
        expect(code, output).to.equal(0);
        const verdicts = ({ results }) => Object.fromEntries(results.map(({ id, status }) => [id, status]));
        expect(verdicts(readRun(inFolder('merged')))).to.deep.equal(verdicts(run));
      });
    }

    for (const probe of PROBES) {
      const id = `${profiles.at(-1)}/${probe}`;
      it(`${probe in faults ? 'fails' : 'passes'} ${id}`, () => {
        const { status, wrong } = run.results.find((result) => result.id === id);
        expect(status).to.equal(probe in faults ? 'fail' : 'pass');
        expect(wrong && [wrong[0].box.left, wrong[0].box.right - 1]).to.deep.equal(faults[probe]);
      });
    }
  });
}
