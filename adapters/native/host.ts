// The side of a native adapter that runs in the process with the driver.
import { Console } from 'node:console';
import type { Adapter, AdapterInfo } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import { serve } from '../process/serve.js';
import type { NativeOptions } from './options.js';

/**
 * Opens the adapter with the options of `nativeAdapter`, and serves it over the line protocol. If `open` throws, the
 * greeting has no profile, and gives the error's message as the reason for each of `profiles`.
 */
export async function runHost(
  { name, profiles }: Pick<AdapterInfo, 'name' | 'profiles'>,
  open: (options: NativeOptions) => Adapter | Promise<Adapter>,
): Promise<never> {
  globalThis.console = new Console(process.stderr);
  let adapter: Adapter;
  try {
    adapter = await open(JSON.parse(process.argv[2] ?? '{}') as NativeOptions);
  } catch (error) {
    const message = messageOf(error);
    const unavailable = Object.fromEntries(profiles.map((profile) => [profile, message]));
    adapter = { name, profiles: [], unavailable, render: () => ({ status: 'unsupported', message }) };
  }
  await serve(adapter, {});
  await adapter.close?.();
  process.exit(0);
}
