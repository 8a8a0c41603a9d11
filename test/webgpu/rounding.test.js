import { expect } from 'chai';
import { startInBrowser } from '../../dist/adapters/browser/start.js';
import { WEBGPU } from '../../dist/adapters/webgpu/start.js';
import { runCases } from '../../dist/harness/run/run.js';
import { allCases } from '../../dist/suites/index.js';
import { allCommands } from '../../dist/spec/scene.js';
import { GREEN, sceneOf, viewport } from '../support/scenes.js';
import { areaOf, fill } from './support.js';

const isFractional = ({ x, y, width, height }) => ![x, y, width, height].every(Number.isInteger);

/** The real browser, made to round each viewport as WebGPU allows. */
function rounding(how) {
  const patch = `{
    const { setViewport } = GPURenderPassEncoder.prototype;
    GPURenderPassEncoder.prototype.setViewport = function (...values) {
      setViewport.call(this, ...values);
      // Validation is of the values as given, so one at the bounds is not rounded past them.
      if (Math.max(...values) < 8000) setViewport.call(this, ...values.map((value, at) => (at < 4 ? Math.${how}(value) : value)));
    };
  }`;
  return ({ signal }) => startInBrowser({ ...WEBGPU, script: () => patch + WEBGPU.script() }, {}, signal);
}

describe('the WebGPU adapter in a browser that rounds viewports', () => {
  const cases = allCases().filter((one) =>
    one
      .trials()
      .some(({ scene }) =>
        allCommands(scene).some((command) => [command.viewport ?? command.viewports ?? []].flat().some(isFractional)),
      ),
  );

  for (const [how, left] of [
    ['floor', 4],
    ['ceil', 5],
  ]) {
    it(`fails no case when it takes the ${how}`, async () => {
      const adapter = await rounding(how)({ signal: new AbortController().signal });
      const scene = sceneOf('webgpu', [
        { op: 'setViewport', viewport: viewport(how === 'floor' ? 4.75 : 4.25, 2, 8, 8) },
        fill(GREEN),
      ]);
      expect(areaOf((await adapter.render(scene)).color, GREEN).left, 'the browser rounds').to.equal(left);

      const results = [];
      for await (const result of runCases(() => adapter, cases, { timeoutSeconds: 60 })) results.push(result);
      expect(results.filter(({ profile, status }) => profile === 'd3d11' && status === 'pass')).to.have.length.above(
        50,
      );
      expect(results.filter(({ status }) => status !== 'pass' && status !== 'skip').map(({ id }) => id)).to.eql([]);
    });
  }
});
