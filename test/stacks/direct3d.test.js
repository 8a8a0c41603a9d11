// Gates each Wine stack on its baseline. Whatever the baselines say, the suite must also find these known faults.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { readRun, startRun } from './direct3d/cli.js';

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
    renderer: 'gl',
    driver: /wined3d on OpenGL .*Mesa \d/,
    faults: { [INDEX_16]: [1, 6] },
  },
  {
    name: 'wined3d-vulkan',
    profiles: ['d3d10', 'd3d11'],
    renderer: 'vulkan',
    driver: /wined3d on Vulkan/,
    faults: { [NEGATIVE_SCISSOR]: [20, 27], [FRACTIONAL_VIEWPORT]: [16, 16] },
  },
  {
    name: 'vkd3d',
    profiles: ['d3d12'],
    renderer: 'gl',
    driver: /d3d12: vkd3d \d/,
    faults: { [INDEX_1]: [17, 20], [COUNT_0]: [1, 6], [NEGATIVE_SCISSOR]: [0, 19], [FRACTIONAL_VIEWPORT]: [16, 16] },
  },
];

for (const { name, profiles, renderer, driver, faults } of STACKS) {
  describe(`the suite on ${name}`, () => {
    let out, finished, run;
    before(async () => {
      out = mkdtempSync(join(tmpdir(), 'viewport-cts-test-'));
      const args = [...profiles, '--adapter', 'direct3d', '--baseline', `baselines/${name}.txt`];
      finished = await startRun(args, out, { WINE_D3D_CONFIG: `renderer=${renderer}` }).finished;
      expect(finished.code, finished.output).to.be.oneOf([0, 1]);
      run = readRun(out);
    });
    after(() => rmSync(out, { recursive: true, force: true }));

    it('names the stack', () => {
      expect(run.adapter.driver)
        .to.match(/^Wine \d/)
        .and.match(driver);
    });

    it('matches the baseline, in every profile', () => {
      expect(finished.code, finished.output).to.equal(0);
      expect([...new Set(run.results.map(({ profile }) => profile))]).to.deep.equal(profiles);
    });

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
