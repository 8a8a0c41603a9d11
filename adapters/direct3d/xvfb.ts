import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { UserError } from '../../spec/errors.js';
import { withLogTail } from '../../spec/log.js';
import { killTree, spawnTree } from '../process/tree.js';

export interface Display {
  /** The value for DISPLAY. */
  name: string;
  close(): Promise<void>;
}

const DISPLAY_FD = 3;
const START_MS = 30_000;
const EXIT_MS = 1000;
const LINGER_SECONDS = 30;

/** Starts an X server on a free display. Wine needs one even to draw off screen. */
export async function startXvfb(xvfb: string, signal: AbortSignal): Promise<Display> {
  // It then follows its last client even if this process is killed too abruptly to close it, but waits for the next
  // host after a reset. Versions before 21.1 cannot wait, so there it stays until it is closed.
  return launch(xvfb, ['-terminate', String(LINGER_SECONDS)], signal).catch(() => launch(xvfb, ['-noreset'], signal));
}

async function launch(xvfb: string, lifetime: string[], signal: AbortSignal): Promise<Display> {
  signal.throwIfAborted();
  const args = ['-displayfd', String(DISPLAY_FD), '-nolisten', 'tcp', ...lifetime, '-screen', '0', '640x480x24'];
  const child = spawnTree(xvfb, args, { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  let log = '';
  child.stderr!.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-2000)));

  async function close(): Promise<void> {
    // SIGTERM lets it remove its socket.
    if (child.kill('SIGTERM')) await once(child, 'exit', { signal: AbortSignal.timeout(EXIT_MS) }).catch(() => null);
    killTree(child);
  }

  const waiting = { signal: AbortSignal.any([signal, AbortSignal.timeout(START_MS)]) };
  const number = await Promise.race([
    once(child.stdio[DISPLAY_FD] as Readable, 'data', waiting).then(([data]) => String(data).trim()),
    once(child, 'close').then(() => undefined),
  ]).catch(() => undefined);
  if (number) return { name: `:${number}`, close };
  await close();
  signal.throwIfAborted();
  throw new UserError(withLogTail('Xvfb did not start', log));
}
