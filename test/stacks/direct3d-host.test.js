// What the cases do not show of the host: its limits, its refusals, and that it neither repairs nor leaks state.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { direct3dAdapter } from '../../dist/adapters/direct3d/index.js';
import { cachedPrefix, findWine } from '../../dist/adapters/direct3d/wine.js';
import { VOCABULARIES } from '../../dist/spec/apis/index.js';
import { assertOutcome } from '../../dist/spec/outcome.js';
import { parseScene } from '../../dist/spec/parse-scene.js';
import { DIRECT3D } from '../../dist/spec/rules/families.js';
import { LIMITS } from '../../dist/spec/scene.js';
import { failureOf, useSandbox } from '../support/sandbox.js';
import { dxvkFolder } from './direct3d/dxvk.js';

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
  const start = (options) => direct3dAdapter(options)({ signal: new AbortController().signal, timeoutSeconds: 60 });
  let adapter;
  before(async () => (adapter = await start()));
  after(() => adapter?.close());

  async function render(profile, commands, fields = {}) {
    const scene = parseScene({ profile, target: { width: 5, height: 3 }, commands, ...fields });
    const outcome = await adapter.render(scene);
    assertOutcome(scene, outcome);
    return outcome;
  }

  it('declares every Direct3D profile and all their features', () => {
    expect(adapter.profiles).to.deep.equal(DIRECT3D);
    expect(adapter.features).to.have.members([...new Set(DIRECT3D.flatMap((name) => VOCABULARIES[name].features))]);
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

  it('refuses what only the device of another profile can do', async () => {
    const clear = { op: 'clearRects', color: WHITE, rects: [{ left: 1, top: 0, right: 3, bottom: 1 }] };
    const fields = { features: ['clear-rects'] };
    expect(litPixels((await render('d3d12', [clear], fields)).color)).to.deep.equal([1, 2]);
    expect(await render('d3d11', [clear], fields)).to.include({ message: 'the device lacks ClearView' });
  });

  describe('given a choice', () => {
    const sandbox = useSandbox();

    it('finds an adapter by its number, and by part of its name', async () => {
      process.env.WINE_D3D_CONFIG = 'renderer=vulkan';
      for (const device of ['0', 'LLVMpipe']) {
        const chosen = await start({ device });
        await chosen.close();
        expect(chosen.profiles).to.deep.equal(DIRECT3D);
        expect(chosen.device).to.match(/^llvmpipe/);
      }
    });

    it('lists the adapters when none matches, and takes no other for WARP', async () => {
      process.env.VIEWPORT_CTS_DLLS = await dxvkFolder();
      const { message } = await failureOf(start({ device: 'warp' }));
      expect(message).to.match(/no graphics adapter matches "warp". DXGI lists:\s+0: llvmpipe/);
    });

    it('does not run without the debug layer that was asked for', async () => {
      const { message } = await failureOf(start({ debugLayer: true }));
      for (const profile of DIRECT3D) expect(message).to.include(`${profile}: there is no debug layer`);
    });

    it("does not fall back on Wine's own library when the layer's is broken", async () => {
      writeFileSync(join(sandbox.folder, 'd3d12.dll'), 'not a library');
      process.env.VIEWPORT_CTS_DLLS = sandbox.folder;
      const partial = await start();
      await partial.close();
      expect(partial.unavailable).to.have.keys('d3d12');
    });
  });

  describe('with d3d12.dll disabled, leaves that profile out', () => {
    const sandbox = useSandbox();

    async function expectNoD3D12() {
      const partial = await start();
      await partial.close();
      expect(partial.profiles).to.deep.equal(['d3d10', 'd3d11']);
      expect(partial.unavailable).to.deep.equal({ d3d12: 'cannot load D3D12CreateDevice from d3d12.dll' });
      expect(partial.features).to.not.include('bundles');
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
