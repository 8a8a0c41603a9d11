import type { Adapter } from '../../spec/adapter.js';
import type { Outcome } from '../../spec/outcome.js';
import type { Scene } from '../../spec/scene.js';
import { EMULATED } from './apis/emulated.js';
import { renderInChunks } from './batches.js';
import { chromeSetups } from '../browser/chrome.js';
import { firefox } from '../browser/firefox.js';
import { openPage } from '../browser/open-page.js';
import type { BrowserUse } from '../browser/start.js';
import type { BrowserProcess } from '../browser/process.js';
import { openChannel } from './channel.js';
import type { Lifetime } from '../browser/lifetime.js';
import { measureSubPixelBits } from './probe.js';
import type { Greeting } from './wire.js';

export const WEBGPU: BrowserUse = {
  title: 'WebGPU',
  setups: { chrome: chromeSetups, firefox: () => [firefox] },
  connect: connectAdapter,
};

async function connectAdapter(browser: BrowserProcess, lifetime: Lifetime): Promise<Adapter> {
  const channel = await openChannel(lifetime);
  const [driver, { header }] = await lifetime.guard(
    Promise.all([openPage(browser, channel.url, lifetime), channel.greeting]),
  );
  const renderBatch = (scenes: Scene[]): Promise<Outcome[]> => renderInChunks(channel, scenes);
  const render = async (scene: Scene): Promise<Outcome> => (await renderBatch([scene]))[0]!;
  return {
    name: 'webgpu',
    profiles: ['d3d10', 'd3d11', 'd3d12', 'metal', 'webgpu'],
    features: ['depth', 'targets', 'strips', 'points-lines', 'multisample', 'bundles'],
    device: (header as Greeting).device,
    driver,
    emulated: EMULATED,
    subPixelBits: await measureSubPixelBits(render),
    render,
    renderBatch,
    logTail: browser.logTail,
    close: lifetime.end,
  };
}
