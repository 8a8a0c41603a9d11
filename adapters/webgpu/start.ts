import type { Adapter } from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';
import type { Outcome } from '../../spec/outcome.js';
import { PROFILES } from '../../spec/profiles.js';
import type { Scene } from '../../spec/scene.js';
import { renderInChunks } from './batches.js';
import { chromeSetups } from '../browser/chrome.js';
import { findBrowser, type BrowserName, type Found } from '../browser/discover.js';
import { firefox } from '../browser/firefox.js';
import { openPage } from '../browser/open-page.js';
import { unpackChromium } from '../browser/packaged.js';
import { spawnBrowser, type BrowserProcess, type BrowserSetup } from '../browser/process.js';
import { openChannel } from './channel.js';
import { createLifetime, type Lifetime } from '../browser/lifetime.js';
import { measureSubPixelBits } from './probe.js';
import type { Greeting } from './wire.js';

const SETUPS = { chrome: chromeSetups, firefox: () => [firefox] };
/** Chrome can spin for ever on a GPU driver that it cannot use, so a start that has a fallback gets less time. */
const START_SECONDS = { withFallback: 15, last: 90 };

const ON_THE_GPU = 'WebGPU does the transform, clipping and scissoring.';
const DIRECT3D = `The adapter keeps the slots, skips invalid calls, splits draws by index and derives the implicit scissor. ${ON_THE_GPU} No Direct3D driver is tested.`;
const EMULATED = {
  d3d10: DIRECT3D,
  d3d11: DIRECT3D,
  d3d12: `${DIRECT3D} Bundles are replayed as plain draws.`,
  metal: `The adapter keeps the slots, validates the calls and splits draws by index. ${ON_THE_GPU} No Metal driver is tested.`,
};

export async function startAdapter(name: BrowserName, path: string | undefined, signal: AbortSignal): Promise<Adapter> {
  if (!Object.hasOwn(SETUPS, name)) throw new UserError(`No such browser: ${name}. Choose chrome or firefox.`);
  return startFirstThatWorks(findBrowser(name, path), SETUPS[name](), signal);
}

export async function startFirstThatWorks(found: Found, setups: BrowserSetup[], signal: AbortSignal): Promise<Adapter> {
  const [setup, ...fallbacks] = setups;
  if (fallbacks.length === 0) return startWith(found, setup!, START_SECONDS.last, signal);
  try {
    return await startWith(found, setup!, START_SECONDS.withFallback, signal);
  } catch {
    return startFirstThatWorks(found, fallbacks, signal);
  }
}

async function startWith(found: Found, setup: BrowserSetup, seconds: number, signal: AbortSignal): Promise<Adapter> {
  signal.throwIfAborted();
  const lifetime = createLifetime();
  const interrupt = (): void => lifetime.fail(new Error('interrupted'));
  signal.addEventListener('abort', interrupt);
  let timer: NodeJS.Timeout | undefined;
  let browser: BrowserProcess | undefined;
  try {
    const executable = 'archives' in found ? await unpackChromium(found, lifetime) : found;
    browser = spawnBrowser(setup, executable, lifetime);
    timer = setTimeout(() => lifetime.fail(new Error(`no answer in ${seconds} s`)), seconds * 1000);
    return await connectAdapter(browser, lifetime);
  } catch (error) {
    await lifetime.end();
    signal.throwIfAborted();
    if (!browser) throw error;
    const log = browser.logTail().trim();
    const cause = `Could not start WebGPU in ${browser.path}: ${messageOf(error)}.`;
    throw new UserError([cause, setup.remedy(log), ...(log ? ["The browser's log ends:", log] : [])].join('\n'));
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', interrupt);
  }
}

async function connectAdapter(browser: BrowserProcess, lifetime: Lifetime): Promise<Adapter> {
  const channel = await openChannel(lifetime);
  const [driver, { header }] = await lifetime.guard(
    Promise.all([openPage(browser, channel.url, lifetime), channel.greeting]),
  );
  const renderBatch = (scenes: Scene[]): Promise<Outcome[]> => renderInChunks(channel, scenes);
  const render = async (scene: Scene): Promise<Outcome> => (await renderBatch([scene]))[0]!;
  return {
    name: 'webgpu',
    profiles: PROFILES,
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
