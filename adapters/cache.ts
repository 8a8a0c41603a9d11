import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../spec/errors.js';

/** The per-user folder for what is slow to make: the Direct3D host, its Wine prefix, the unpacked Chromium. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || (process.platform === 'win32' && LOCALAPPDATA) || join(homedir(), '.cache');
  return join(base, 'viewport-cts');
}

/** Removes a temporary folder. A failure only warns: on Windows a virus scanner is enough to cause one. */
export function removeTemporary(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  } catch (error) {
    process.stderr.write(`warning: the temporary folder ${folder} is left behind (${messageOf(error)})\n`);
  }
}
