import { homedir } from 'node:os';
import { join } from 'node:path';

/** The per-user folder for what is slow to make: the Direct3D host, its Wine prefix, the unpacked Chromium. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || (process.platform === 'win32' && LOCALAPPDATA) || join(homedir(), '.cache');
  return join(base, 'viewport-cts');
}
