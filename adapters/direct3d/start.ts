import type { Adapter, StartContext } from '../../spec/adapter.js';
import { startProcess } from '../process/index.js';
import { buildHost } from './build-host.js';
import { requireTool } from './tools.js';
import { borrowPrefix, cachedPrefix, chosenPrefix, findWine } from './wine.js';
import { startXvfb, type Display } from './xvfb.js';

const LABEL = 'direct3d';

export async function startOnWindows(context: StartContext): Promise<Adapter> {
  return startProcess({ command: await buildHost(context.signal), args: [], label: LABEL }, context);
}

export async function startOnWine(context: StartContext): Promise<Adapter> {
  const { signal } = context;
  // Whatever is missing should be reported before the slow steps.
  const wine = findWine();
  const xvfb = process.platform === 'darwin' ? undefined : requireTool('Xvfb');
  const chosen = chosenPrefix();
  const host = await buildHost(signal);
  const session = borrowPrefix(wine, chosen ?? (await cachedPrefix(wine, signal)));

  let display: Display | undefined;
  let adapter: Adapter | undefined;
  async function close(): Promise<void> {
    await adapter?.close?.();
    session.close();
    await display?.close();
  }
  try {
    if (xvfb) display = await startXvfb(xvfb, signal);
    const env = { ...session.env, DISPLAY: display?.name };
    adapter = await startProcess({ command: wine.wine, args: [host], env, label: LABEL }, context);
    return { ...adapter, close };
  } catch (error) {
    await close();
    throw error;
  }
}
