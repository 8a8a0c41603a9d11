import { expect } from 'chai';
import { exceededLimit } from '../../dist/spec/limits.js';
import { drawAll, sceneOf, setViewports, viewport } from '../support/scenes.js';

const small = viewport(0, 0, 8, 8);

describe("a device's limits", () => {
  const TABLE = [
    ['a second viewport', 'vulkan', [setViewports(small, small)], { viewports: 1 }, 'viewports 1'],
    ['an index', 'vulkan', [drawAll(0)], { viewports: 1 }, 'viewports 1'],
    ['a range', 'opengl', [{ op: 'setViewportRange', first: 16, viewports: [small] }], undefined, 'viewports 16'],
    ['a static viewport', 'vulkan', [{ op: 'bindPipeline', viewports: [viewport(0, 0, 4097, 8)] }], {}, 'viewportSize'],
    ['a flipped viewport', 'vulkan', [setViewports(viewport(0, 0, 8, -4097))], undefined, 'viewportSize'],
    [
      'a bundle',
      'vulkan',
      [{ op: 'executeBundle', commands: [setViewports(viewport(8190, 0, 8, 8))] }],
      {},
      'viewportBounds',
    ],
    ['a target', 'gles', [], { targetSize: 63 }, 'targetSize 63'],
  ];
  for (const [name, profile, commands, limits, exceeded] of TABLE) {
    it(`can be exceeded by ${name}`, () =>
      expect(exceededLimit(sceneOf(profile, commands), limits)).to.include(exceeded));
  }

  it('are not exceeded by a value at the limit, by one that a case probes, or in an API whose limits are fixed', () => {
    const wide = (profile, width) => sceneOf(profile, [setViewports(viewport(0, 0, width, 8))]);
    expect(exceededLimit(wide('vulkan', 4096))).to.equal(undefined);
    expect(exceededLimit(wide('vulkan', 8000), { viewportSize: [8000, 8] })).to.equal(undefined);
    expect(exceededLimit(wide('opengl', 16385), {}, ['viewportSize'])).to.equal(undefined);
    expect(exceededLimit(wide('d3d11', 20000), { viewportSize: [8, 8] })).to.equal(undefined);
  });
});
