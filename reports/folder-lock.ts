// Two commands that write to one folder at once would leave only the results of the slower.
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../harness/support/text-file.js';
import { UserError } from '../spec/errors.js';

const LOCK_FILE = '.viewport-cts.lock';
const REFRESH_MS = 5000;
/** The lock of a process that cannot be looked for, such as one in another container, lapses after this long. */
const LAPSE_MS = 60_000;

/** Holds the folder until this process exits. Throws a FolderInUse if another holds it. */
export function lockFolder(folder: string): void {
  const path = join(folder, LOCK_FILE);
  const mine = `${process.pid} ${hostname()}`;
  for (let tries = 2; ; tries--) {
    try {
      writeFileSync(path, mine, { flag: 'wx' });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') {
        quietly(() => rmSync(path));
        throw fileError('write to the output folder', folder, error);
      }
      const holder = holderOf(path);
      if (holder === mine) return;
      if (holder !== undefined || tries === 0) {
        throw new FolderInUse(
          `another run is writing to ${folder}. Give each its own --out, and merge them. If there is none, delete ${path}`,
        );
      }
      quietly(() => rmSync(path));
    }
  }
  setInterval(() => quietly(() => utimesSync(path, new Date(), new Date())), REFRESH_MS).unref();
  process.on('exit', () => quietly(() => readFileSync(path, 'utf8') === mine && rmSync(path)));
}

export class FolderInUse extends UserError {}

/** Nothing if the lock is left over from a process that was killed. */
function holderOf(path: string): string | undefined {
  try {
    const holder = readFileSync(path, 'utf8');
    const [pid, host] = holder.split(' ');
    if (host === hostname()) process.kill(Number(pid), 0);
    return Date.now() - statSync(path).mtimeMs < LAPSE_MS ? holder : undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? 'another user' : undefined;
  }
}

function quietly(step: () => unknown): void {
  try {
    step();
  } catch {
    // The folder has gone, or is not ours to change.
  }
}
