// Turns a running browser into an adapter, by loading a script that serves scenes.
import type { Adapter } from '../../spec/adapter.js';
import type { Outcome } from '../../spec/outcome.js';
import type { Scene } from '../../spec/scene.js';
import { renderInChunks } from './batches.js';
import { openChannel } from './channel.js';
import type { Lifetime } from './lifetime.js';
import { openPage } from './open-page.js';
import { measureSubPixelBits } from './probe.js';
import type { BrowserProcess } from './process.js';
import type { BrowserUse } from './start.js';
import type { Greeting } from './wire.js';

export async function connectAdapter(use: BrowserUse, browser: BrowserProcess, lifetime: Lifetime): Promise<Adapter> {
  const channel = await openChannel(use.script(), lifetime);
  const [driver, { header }] = await lifetime.guard(
    Promise.all([openPage(browser, channel.url, lifetime), channel.greeting]),
  );
  const renderBatch = (scenes: Scene[]): Promise<Outcome[]> => renderInChunks(channel, scenes, use.lanes);
  const render = async (scene: Scene): Promise<Outcome> => (await renderBatch([scene]))[0]!;
  return {
    ...use.info,
    ...(header as Greeting),
    driver,
    subPixelBits: await measureSubPixelBits(use.probe, render),
    render,
    renderBatch,
    reset: async () => void (await channel.exchange(0, 'reset')),
    logTail: browser.logTail,
    close: lifetime.end,
  };
}
