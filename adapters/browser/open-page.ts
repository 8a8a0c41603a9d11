import { messageOf } from '../../spec/errors.js';
import type { Lifetime } from './lifetime.js';
import type { BrowserProcess } from './process.js';

const POLL_MS = 1000;

/** Loads the page and watches it for a crash. Resolves to the browser's name and version. */
export async function openPage(running: BrowserProcess, url: string, lifetime: Lifetime): Promise<string> {
  // This entry leaves out the code to download and launch browsers, which is over a third of the loading time.
  const { connect, TargetType } = await import('puppeteer-core/lib/esm/puppeteer/puppeteer-core-browser.js');
  const connection = await running.connection;
  lifetime.signal.throwIfAborted();
  // With network events on, the browser would copy every request's body to Puppeteer.
  const browser = await connect({
    ...connection,
    defaultViewport: null,
    networkEnabled: false,
    issuesEnabled: false,
    protocolTimeout: 0,
  });
  const target = await browser.waitForTarget((each) => each.type() === TargetType.PAGE, {
    timeout: 0,
    signal: lifetime.signal,
  });
  const page = await target.asPage();
  const onCrash = (): void => lifetime.fail(new Error('the page crashed'));
  page.on('error', onCrash);
  page.on('pageerror', (error) => lifetime.fail(new Error(`the page threw: ${messageOf(error)}`)));
  page.on('console', (message) => running.log(`${message.text()}\n`));
  const [version] = await Promise.all([browser.version(), page.goto(url, { timeout: 0 })]);
  lifetime.signal.throwIfAborted();

  // Firefox has no event for a crash: it quietly puts an error page in the tab.
  const checkAddress = async (): Promise<void> => {
    if ((await page.evaluate('location.href')) !== url) onCrash();
  };
  const poll = setInterval(() => void checkAddress().catch(onCrash), POLL_MS).unref();
  lifetime.onEnd(() => clearInterval(poll));
  return version.replace('/', ' ');
}
