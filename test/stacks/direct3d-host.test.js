// What the cases do not show of the host: its limits, its refusals, and that it neither repairs nor leaks state.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { direct3dAdapter } from '../../dist/adapters/direct3d/index.js';
import { cachedPrefix, findWine } from '../../dist/adapters/direct3d/wine.js';
import { assertOutcome } from '../../dist/spec/outcome.js';
import { parseScene } from '../../dist/spec/parse-scene.js';
import { FEATURES } from '../../dist/spec/profiles.js';
import { DIRECT3D } from '../../dist/spec/rules/families.js';
import { LIMITS } from '../../dist/spec/scene.js';
import { useSandbox } from '../support/sandbox.js';

const WHITE = [255, 255, 255, 255];
const TRIANGLE = [
  [-1, 1, 0.5, 1],
  [3, 1, 0.5, 1],
  [-1, -3, 0.5, 1],
];
const FILL = { op: 'draw', color: WHITE, vertices: TRIANGLE };

const viewport = (x, y, width = 1, height = 1) => ({ x, y, width, height, minDepth: 0, maxDepth: 1 });
const aimAt = (x, y) => [
  { op: 'setViewports', viewports: [viewport(x, y)] },
  { op: 'setScissorRects', rects: [{ left: 0, top: 0, right: LIMITS.targetSide, bottom: LIMITS.targetSide }] },
];

/** The positions of the pixels that are not black. */
function litPixels(color) {
  const lit = [];
  for (let at = 0; at < color.length; at += 4) if (color[at] !== 0) lit.push(at / 4);
  return lit;
}

describe('the Direct3D host under Wine', () => {
  const start = () => direct3dAdapter()({ signal: new AbortController().signal, timeoutSeconds: 60 });
  let adapter;
  before(async () => (adapter = await start()));
  after(() => adapter?.close());

  async function render(profile, commands, fields = {}) {
    const scene = parseScene({ profile, target: { width: 5, height: 3 }, commands, ...fields });
    const outcome = await adapter.render(scene);
    assertOutcome(scene, outcome);
    return outcome;
  }

  it('declares every Direct3D profile and every feature', () => {
    expect(adapter.profiles).to.deep.equal(DIRECT3D);
    expect(adapter.features).to.have.members(FEATURES);
  });

  for (const profile of DIRECT3D) {
    it(`${profile}: starts each scene from a black target and default state`, async () => {
      expect(litPixels((await render(profile, [...aimAt(2, 1), FILL])).color)).to.deep.equal([7]);
      expect(litPixels((await render(profile, [FILL])).color)).to.deep.equal([]);
      expect([...(await render(profile, [])).color.subarray(0, 4)]).to.deep.equal([0, 0, 0, 255]);
    });

    it(`${profile}: reaches the last pixel of the largest target`, async () => {
      const side = LIMITS.targetSide;
      const { color, depth } = await render(profile, [...aimAt(side - 1, side - 1), FILL], {
        target: { width: side, height: side },
        features: ['depth'],
      });
      expect(litPixels(color)).to.deep.equal([side * side - 1]);
      expect([...depth.subarray(-2)]).to.deep.equal([1, 0.5]);
    });

    it(`${profile}: reaches the last command and vertex of the longest scene`, async () => {
      const padding = { ...FILL, vertices: Array(10).fill(TRIANGLE).flat() };
      const commands = [...aimAt(0, 0), ...Array(LIMITS.commands - 5).fill(padding), ...aimAt(4, 2), FILL];
      expect(litPixels((await render(profile, commands)).color)).to.deep.equal([0, 14]);
    });
  }

  for (const inexact of [viewport(0.5, 0), viewport(0, 0, 1, 2.25), viewport(0, 0, -1), viewport(2 ** 31, 0)]) {
    it(`d3d10: does not round or wrap ${Object.values(inexact).slice(0, 4).join(' ')}, and goes on`, async () => {
      const outcome = await render('d3d10', [{ op: 'setViewports', viewports: [inexact] }]);
      expect(outcome.status).to.equal('unsupported');
      expect(litPixels((await render('d3d10', [...aimAt(1, 0), FILL])).color)).to.deep.equal([1]);
    });
  }

  it('goes on when another session on the same prefix closes', async () => {
    await (await start()).close();
    for (const profile of DIRECT3D) {
      expect(litPixels((await render(profile, [...aimAt(3, 0), FILL])).color)).to.deep.equal([3]);
    }
  });

  describe('with d3d12.dll disabled, leaves that profile out', () => {
    const sandbox = useSandbox();

    async function expectNoD3D12() {
      const partial = await start();
      await partial.close();
      expect(partial.profiles).to.deep.equal(['d3d10', 'd3d11']);
      expect(partial.logTail()).to.include('d3d12 is not available: cannot load D3D12CreateDevice');
    }

    it('through WINEDLLOVERRIDES', async () => {
      process.env.WINEDLLOVERRIDES = 'd3d12=';
      await expectNoD3D12();
    });

    it('through the registry of VIEWPORT_CTS_WINEPREFIX', async () => {
      const own = await cachedPrefix(findWine(), new AbortController().signal);
      for (const name of ['drive_c', 'dosdevices', 'system.reg'])
        symlinkSync(join(own, name), join(sandbox.folder, name));
      const override = '\n[Software\\\\Wine\\\\DllOverrides]\n"d3d12"=""\n';
      writeFileSync(join(sandbox.folder, 'user.reg'), readFileSync(join(own, 'user.reg'), 'utf8') + override);
      process.env.VIEWPORT_CTS_WINEPREFIX = sandbox.folder;
      await expectNoD3D12();
    });
  });
});
