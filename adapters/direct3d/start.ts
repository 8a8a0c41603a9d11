import { setImmediate } from 'node:timers/promises';
import type { Adapter, StartContext } from '../../spec/adapter.js';
import { startProcess } from '../process/index.js';
import { buildHost } from './build-host.js';
import type { Direct3DOptions } from './index.js';
import { chosenLibraries, nameLayers, stackEnvironment, type Libraries } from './layers.js';
import { requireTool } from './tools.js';
import { borrowPrefix, cachedPrefix, chosenPrefix, findWine } from './wine.js';
import { startXvfb, type Display } from './xvfb.js';

/** How much of the start of the log is searched for the layers' versions. */
const OPENING_CHARACTERS = 1 << 20;

export async function startOnWindows(options: Direct3DOptions, context: StartContext): Promise<Adapter> {
  const args = hostArguments(options, chosenLibraries());
  return startHost({ command: await buildHost(context.signal), args }, context);
}

export async function startOnWine(options: Direct3DOptions, context: StartContext): Promise<Adapter> {
  const { signal } = context;
  // Whatever is missing should be reported before the slow steps.
  const wine = findWine();
  const xvfb = process.platform === 'darwin' ? undefined : requireTool('Xvfb');
  const chosen = chosenPrefix();
  const libraries = chosenLibraries();
  const host = await buildHost(signal);
  const session = borrowPrefix(wine, chosen ?? (await cachedPrefix(wine, signal)), libraries?.names);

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
    adapter = await startHost({ command: wine.wine, args: [host, ...hostArguments(options, libraries)], env }, context);
    return { ...adapter, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function hostArguments({ device, debugLayer }: Direct3DOptions, libraries?: Libraries): string[] {
  return [
    ...(device ? ['--device', device] : []),
    ...(debugLayer ? ['--debug-layer'] : []),
    ...(libraries ? ['--dlls', libraries.folder] : []),
  ];
}

async function startHost(
  launch: { command: string; args: string[]; env?: NodeJS.ProcessEnv },
  context: StartContext,
): Promise<Adapter> {
  let opening = '';
  const onLog = (text: string): void => {
    if (opening.length < OPENING_CHARACTERS) opening += text;
  };
  const adapter = await startProcess({ ...launch, label: 'direct3d', onLog }, context);
  // What was logged before the greeting may still be waiting in its own pipe.
  await setImmediate();
  return { ...adapter, driver: nameLayers(adapter.driver!, opening), environment: stackEnvironment() };
}
