import { expect } from 'chai';
import { GREEN, rect, sceneOf, viewport } from '../support/scenes.js';
import { areaOf, fill, RED, start } from './support.js';

const setViewport = (...values) => ({ op: 'setViewport', viewport: viewport(...values) });
const setViewports = (...viewports) => ({ op: 'setViewports', viewports });
const setScissorRect = (...edges) => ({ op: 'setScissorRect', rect: rect(...edges) });

/** A draw of the rectangle from (left, top) to (right, bottom) in clip space. */
function box(left, top, right, bottom) {
  const vertices = [
    [left, top],
    [right, top],
    [left, bottom],
    [right, bottom],
  ].map(([x, y]) => [x, y, 0.25, 1]);
  return { op: 'draw', color: GREEN, topology: 'triangle-strip', vertices };
}

/** What the adapter must do in any browser. The rules themselves are the suite's job. */
export function describeRendering(options, driver) {
  describe('rendering', () => {
    let adapter;
    before(async () => (adapter = await start(options)));
    after(() => adapter?.close());
    const greenIn = async (...parts) => areaOf((await adapter.render(sceneOf(...parts))).color, GREEN);

    it('says what it runs on and what it emulates', () => {
      expect(adapter.device).to.match(/\((GPU|software)\)$/);
      expect(adapter.driver).to.match(driver);
      expect(adapter.emulated).to.have.all.keys('d3d10', 'd3d11', 'd3d12', 'metal');
      if (/swiftshader/i.test(adapter.device)) expect(adapter.subPixelBits).to.equal(4);
      else expect(adapter.subPixelBits).to.be.within(4, 16);
    });

    it('keeps refused scenes from spoiling their neighbours', async () => {
      const refused = [
        sceneOf('webgpu', [fill(RED), setScissorRect(0, 0, 65, 48)]),
        sceneOf('webgpu', [fill(RED), { op: 'restart' }, setScissorRect(-1, 0, 8, 8)]),
        sceneOf('metal', [fill(RED), setViewports()]),
        sceneOf('webgpu', [fill(RED, { index: 1 })]),
      ];
      const valid = (at) => sceneOf(at % 2 ? 'metal' : 'webgpu', [setViewport(at, 2, 8, 4), fill(GREEN)]);
      const outcomes = await adapter.renderBatch([...refused.flatMap((each, at) => [valid(at), each]), valid(4)]);

      const refusals = outcomes.filter((_, at) => at % 2 === 1);
      expect(refusals.map(({ status }) => status)).to.eql(['rejected', 'rejected', 'rejected', 'unsupported']);
      expect(refusals[0].message).to.match(/scissor/i);
      expect(refusals[1].message).to.match(/^TypeError/);
      const areas = outcomes.filter((_, at) => at % 2 === 0).map(({ color }) => areaOf(color, GREEN));
      expect(areas).to.eql([0, 1, 2, 3, 4].map((at) => rect(at, 2, at + 8, 6)));
    });

    it('answers a batch with nothing to draw', async () => {
      expect(await adapter.renderBatch([])).to.eql([]);
      expect(await adapter.render(sceneOf('metal', [setViewports()]))).to.include({ status: 'rejected' });
      const { color } = await adapter.render(sceneOf('webgpu', [{ ...fill(GREEN), vertices: [] }]));
      expect(areaOf(color, [0, 0, 0, 255])).to.eql(rect(0, 0, 64, 48));
    });

    it('splits a draw by the index of each leading vertex', async () => {
      const draw = { ...box(-1, 1, 1, -1), viewportIndices: [1, 1, 0, 0] };
      const slots = setViewports(viewport(0, 0, 8, 8), viewport(20, 10, 8, 4));
      expect(await greenIn('d3d11', [slots, draw], { features: ['strips'] })).to.eql(rect(20, 10, 28, 14));
    });

    it('draws through a viewport larger than WebGPU allows', async () => {
      const huge = setViewports(viewport(-32760, 4, 32768 + 16, 16384));
      const features = ['strips'];
      expect(await greenIn('d3d11', [huge, fill(GREEN)])).to.eql(rect(0, 4, 24, 48));
      const corner = box(1 - 32 / 32784, 1 - 4 / 16384, 2, 1 - 20 / 16384);
      expect(await greenIn('d3d11', [huge, corner], { features })).to.eql(rect(8, 6, 24, 14));
    });

    it('flips a Metal viewport and reverses its depth', async () => {
      const commands = [setViewport(40, 32, -32, -24, 1, 0), box(-1, 1, 0, 0)];
      const { color, depth } = await adapter.render(sceneOf('metal', commands, { features: ['strips', 'depth'] }));
      expect(areaOf(color, GREEN)).to.eql(rect(24, 20, 40, 32));
      expect([depth[0], depth[20 * 64 + 24]]).to.eql([1, 0.75]);
    });

    it('returns every target, whatever its row padding', async () => {
      const extraTargets = [
        { width: 65, height: 3 },
        { width: 1, height: 70 },
      ];
      const commands = [{ op: 'setTarget', index: 1 }, fill(RED), { op: 'setTarget', index: 2 }, fill(GREEN)];
      const { color, extraColors } = await adapter.render(
        sceneOf('webgpu', commands, { extraTargets, features: ['targets'] }),
      );
      expect(areaOf(color, [0, 0, 0, 255])).to.eql(rect(0, 0, 64, 48));
      expect(areaOf(extraColors[0], RED, 65)).to.eql(rect(0, 0, 65, 3));
      expect(areaOf(extraColors[1], GREEN, 1)).to.eql(rect(0, 0, 1, 70));
    });

    it('renders the largest target in order among small ones', async () => {
      const sized = (side) =>
        sceneOf('webgpu', [setViewport(1, 2, side - 1, side - 3), fill(GREEN)], {
          target: { width: side, height: side },
        });
      const sides = [8, 4096, 16];
      const outcomes = await adapter.renderBatch(sides.map(sized));
      const areas = outcomes.map(({ color }, at) => areaOf(color, GREEN, sides[at]));
      expect(areas).to.eql(sides.map((side) => rect(1, 2, side, side - 1)));
    });
  });
}
