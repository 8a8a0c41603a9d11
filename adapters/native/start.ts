import { fileURLToPath } from 'node:url';
import type { AdapterFactory } from '../../spec/adapter.js';
import { UserError } from '../../spec/errors.js';
import { startProcess } from '../process/index.js';
import type { NativeOptions } from './options.js';

/** Runs `host`, a module that calls `runHost`, in a process of its own, so that a driver's crash costs one scene. */
export function nativeAdapter(label: string, host: URL, options: NativeOptions): AdapterFactory {
  return async (context) => {
    const args = [fileURLToPath(host), JSON.stringify(options)];
    const adapter = await startProcess({ command: process.execPath, args, label }, context);
    if (adapter.profiles.length > 0) return adapter;
    await adapter.close?.();
    const reasons = new Set(Object.values(adapter.unavailable ?? {}));
    throw new UserError(`the ${label} adapter cannot start: ${[...reasons].join('\n')}`);
  };
}
