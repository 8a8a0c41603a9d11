import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AdapterFactory } from '../../spec/adapter.js';
import { UserError } from '../../spec/errors.js';
import { startProcess } from '../process/index.js';

const HOST = fileURLToPath(new URL('./host.js', import.meta.url));

/**
 * A backend in a JavaScript or TypeScript module. It runs in a Node process of its own, so that an endless loop or a
 * crash in native code costs one scene and not the run.
 */
export function moduleAdapter(path: string): AdapterFactory {
  if (!existsSync(path)) throw new UserError(`no such backend module: ${path}`);
  return (context) => {
    const args = [HOST, resolve(path), String(context.timeoutSeconds)];
    return startProcess({ command: process.execPath, args, label: path }, context);
  };
}
