// Starts an adapter in a browser, and ends the browser if that fails.
import type { Adapter, AdapterInfo } from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';
import { connectAdapter } from './connect.js';
import { findBrowser, type BrowserName, type Found } from './discover.js';
import { createLifetime } from './lifetime.js';
import type { BrowserOptions } from './options.js';
import { unpackChromium } from './packaged.js';
import type { Probe } from './probe.js';
import { spawnBrowser, type BrowserProcess, type BrowserSetup } from './process.js';

/** What one adapter wants of a browser. */
export interface BrowserUse {
  /** The API's name, for error messages. */
  title: string;
  /** The ways to start each make of browser, best first. */
  setups: Record<BrowserName, () => BrowserSetup[]>;
  /** What the page's own greeting adds to. */
  info: AdapterInfo;
  /** The page's code, which calls `serve`. */
  script(): string;
  /** How many requests the page may work on at once. */
  lanes: number;
  probe: Probe;
}

/** Chrome can spin for ever on a GPU driver that it cannot use, so a start that has a fallback gets less time. */
const START_SECONDS = { withFallback: 15, last: 90 };

export async function startInBrowser(
  use: BrowserUse,
  { browser: name = 'chrome', browserPath }: BrowserOptions,
  signal: AbortSignal,
): Promise<Adapter> {
  if (!Object.hasOwn(use.setups, name)) throw new UserError(`No such browser: ${name}. Choose chrome or firefox.`);
  return startFirstThatWorks(use, findBrowser(name, browserPath), use.setups[name](), signal);
}

export async function startFirstThatWorks(
  use: BrowserUse,
  found: Found,
  setups: BrowserSetup[],
  signal: AbortSignal,
): Promise<Adapter> {
  const [setup, ...fallbacks] = setups;
  if (fallbacks.length === 0) return startWith(use, found, setup!, START_SECONDS.last, signal);
  try {
    return await startWith(use, found, setup!, START_SECONDS.withFallback, signal);
  } catch {
    return startFirstThatWorks(use, found, fallbacks, signal);
  }
}

async function startWith(
  use: BrowserUse,
  found: Found,
  setup: BrowserSetup,
  seconds: number,
  signal: AbortSignal,
): Promise<Adapter> {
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
    return await connectAdapter(use, browser, lifetime);
  } catch (error) {
    await lifetime.end();
    signal.throwIfAborted();
    if (!browser) throw error;
    const log = browser.logTail().trim();
    const cause = `Could not start ${use.title} in ${browser.path}: ${messageOf(error)}.`;
    throw new UserError([cause, setup.remedy(log), ...(log ? ["The browser's log ends:", log] : [])].join('\n'));
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', interrupt);
  }
}
