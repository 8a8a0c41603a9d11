import { expect } from 'chai';
import { useWorkspace } from '../support/cli.js';
import { DRAW, sceneOf, SET, start, useSwiftShader } from './support.js';

describe('the Vulkan adapter', () => {
  const swiftShader = useSwiftShader();

  describe('on a driver that it loads directly', () => {
    let adapter;
    before(async () => (adapter = await start({ library: swiftShader.driver })));
    after(() => adapter.close());

    it('declares what the device reports, and no feature that it lacks', () => {
      expect(adapter.device).to.match(/SwiftShader/);
      expect(adapter.driver).to.match(/^SwiftShader.*, Vulkan 1\.3\.\d+$/);
      expect(adapter.subPixelBits).to.equal(4);
      expect(adapter.limits).to.deep.equal({
        viewports: 1,
        viewportSize: [8192, 8192],
        viewportBounds: [-16384, 16383],
        targetSize: 8192,
      });
      expect(adapter.features).to.include('pipelines');
      for (const feature of ['vertex-index', 'geometry-index', 'shade-index'])
        expect(adapter.features).to.not.include(feature);
    });

    it('flips nothing', async () => {
      const { color } = await adapter.render(sceneOf([...SET, DRAW]));
      const pixels = Array.from({ length: 60 }, (_, pixel) => (color[4 * pixel + 1] ? '#' : '.')).join('');
      expect(pixels.match(/.{12}/g)).to.deep.equal([
        '............',
        '...#######..',
        '...#######..',
        '............',
        '............',
      ]);
    });

    it('does not emulate an index, or a texture beyond the limit', async () => {
      const indexed = await adapter.render(sceneOf([...SET, { ...DRAW, viewportIndices: [0, 0, 0] }]));
      expect(indexed).to.deep.include({ status: 'unsupported' });
      expect(indexed.message).to.include('viewport index');
      const huge = await adapter.render({
        ...sceneOf([], ['subresources']),
        target: { width: 2048, height: 1, level: 3 },
      });
      expect(huge.message).to.include('targetSize 8192');
    });

    it('reads back a target larger than any before it', async () => {
      const { color } = await adapter.render({
        ...sceneOf([{ op: 'clear', color: [1, 2, 3, 4] }]),
        target: { width: 1100, height: 1000 },
      });
      expect([...color.subarray(-4)]).to.deep.equal([1, 2, 3, 4]);
    });
  });

  describe('on the command line', () => {
    const workspace = useWorkspace();
    const run = (options, env) =>
      workspace.start(['run', 'vulkan/negative-height/turns-the-picture-over', '--adapter', 'vulkan', ...options], {
        env,
      }).ended;
    const throughLoader = (...options) =>
      run(['--library', swiftShader.loader, ...options], { VK_DRIVER_FILES: swiftShader.manifest });

    async function expectRefusal(running, ...parts) {
      const { code, stderr } = await running;
      expect(code, stderr).to.equal(2);
      for (const part of parts) expect(stderr).to.include(part);
      expect(stderr).to.not.match(/^\s+at /m);
    }

    it("honours the loader's variables, and records them", async () => {
      const { code, stderr } = await throughLoader('--device', 'swiftshader');
      expect(code, stderr).to.equal(0);
      expect(workspace.results().runs[0].adapter.environment).to.include({ VK_DRIVER_FILES: swiftShader.manifest });
    });

    it('lists the devices when none matches', () => expectRefusal(throughLoader('--device', '1'), '0: SwiftShader'));

    it('gives the install line when the loader finds no driver', () =>
      expectRefusal(
        run(['--library', swiftShader.loader], { VK_DRIVER_FILES: workspace.path('none.json') }),
        'none.json',
        'apt-get install libvulkan1 mesa-vulkan-drivers',
      ));

    it('names a library that is missing, or is not Vulkan', async () => {
      await expectRefusal(run(['--library', workspace.path('none.so')]), 'none.so could not be loaded');
      await expectRefusal(run(['--library', swiftShader.notVulkan]), 'has no vkGetInstanceProcAddr');
    });

    it('does not run without the validation layer when that is asked for', () =>
      expectRefusal(
        run(['--library', swiftShader.driver, '--debug-layer']),
        'apt-get install vulkan-validationlayers',
      ));
  });
});
