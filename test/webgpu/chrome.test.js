import { expect } from 'chai';
import { chromeSetups } from '../../dist/adapters/browser/chrome.js';
import { findBrowser } from '../../dist/adapters/browser/discover.js';
import { startFirstThatWorks } from '../../dist/adapters/browser/start.js';
import { CHROME_FLAGS, WEBGPU } from '../../dist/adapters/webgpu/start.js';
import { describeCleanUp } from './clean-up.js';
import { describeRendering } from './rendering.js';
import { failureOf } from '../support/sandbox.js';
import { GREEN, rect, sceneOf } from '../support/scenes.js';
import { areaOf, fill } from './support.js';

describe('the WebGPU adapter in Chrome', () => {
  describeRendering({}, /(Chrome|Edg) \d+/);
  describeCleanUp({}, { GPU: /--type=gpu-process/, page: /--type=renderer/ });

  describe('choosing a device', () => {
    const startWith = (setups) =>
      startFirstThatWorks(WEBGPU, findBrowser('chrome'), setups, new AbortController().signal);
    const [onGpu, onSwiftShader] = chromeSetups(CHROME_FLAGS, true);
    const broken = {
      ...onSwiftShader,
      prepare: (profile) => [...onSwiftShader.prepare(profile), '--disable-gpu', '--disable-software-rasterizer'],
    };

    for (const [name, setups] of Object.entries({
      'draws when it asks for a GPU, whether or not there is one': [onGpu, onSwiftShader],
      'falls back to SwiftShader when the first start has no WebGPU': [broken, onSwiftShader],
    })) {
      it(name, async () => {
        const adapter = await startWith(setups);
        const { color } = await adapter.render(sceneOf('webgpu', [fill(GREEN)])).finally(adapter.close);
        expect(areaOf(color, GREEN)).to.eql(rect(0, 0, 64, 48));
      });
    }

    it('names the cause and the remedy when there is no WebGPU', async () => {
      const error = await failureOf(startWith([broken]));
      expect(error.name).to.equal('UserError');
      expect(error.message)
        .to.match(/no WebGPU/)
        .and.to.include('--browser-path');
    });
  });
});
