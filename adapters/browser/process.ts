// The browser is spawned here and Puppeteer connects to it afterwards. So it starts while Puppeteer is still loading,
// its log is kept from the first line, and it can be killed at any moment.
import type { ChildProcess } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { ConnectionTransport } from 'puppeteer-core';
import { messageOf, UserError } from '../../spec/errors.js';
import { killTree, spawnTree } from '../process/tree.js';
import { scratchFolder, type Lifetime } from './lifetime.js';

export interface Executable {
  path: string;
  env?: Record<string, string>;
}

/** How Puppeteer reaches the running browser. */
type Connection = { transport: ConnectionTransport } | { browserWSEndpoint: string; protocol: 'webDriverBiDi' };

/** One way to start one make of browser. */
export interface BrowserSetup {
  /** Sets up the empty profile folder, and returns the command-line arguments. */
  prepare: (profile: string) => string[];
  env?: Record<string, string>;
  connection: (child: ChildProcess) => Promise<Connection>;
  /** What the user can do about a start that failed with this log. */
  remedy: (log: string) => string;
}

export interface BrowserProcess {
  path: string;
  connection: Promise<Connection>;
  log: (text: string) => void;
  logTail: () => string;
}

const LOG_CHARACTERS = 4000;
const EXIT_WAIT_MS = 2000;

export function spawnBrowser(setup: BrowserSetup, { path, env }: Executable, lifetime: Lifetime): BrowserProcess {
  const folder = browserFolder(lifetime);
  const profile = join(folder, 'profile');
  mkdirSync(profile);
  const child = spawnTree(path, setup.prepare(profile), {
    cwd: folder,
    // A killed browser does not tidy up, so all that it writes has to land in the one folder.
    env: { ...process.env, ...setup.env, ...env, ...privateFolders(folder) },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
  });

  let tail = '';
  const log = (text: string): void => void (tail = (tail + text).slice(-LOG_CHARACTERS));
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', log);
  // Writing to a dead browser fails; its exit is the better report.
  for (const stream of child.stdio) stream?.on('error', () => {});
  child.on('error', lifetime.fail);
  child.on('exit', (code, signal) => lifetime.fail(new Error(`the browser exited with ${signal ?? `code ${code}`}`)));

  // Every process of the tree holds the log pipes, so they close when the last one has gone.
  const closed = new Promise((resolve) => child.on('close', resolve));
  lifetime.onEnd(async () => {
    killTree(child);
    await Promise.race([closed, delay(EXIT_WAIT_MS, undefined, { ref: false })]);
    for (const stream of child.stdio) stream?.destroy();
  });
  return { path, connection: setup.connection(child), log, logTail: () => tail };
}

function browserFolder(lifetime: Lifetime): string {
  try {
    return scratchFolder(tmpdir(), lifetime);
  } catch (error) {
    throw new UserError(`The browser needs a temporary folder: ${messageOf(error)}. Set TMPDIR to a writable folder.`);
  }
}

function privateFolders(folder: string): Record<string, string> {
  if (process.platform === 'win32') return { TEMP: folder, TMP: folder };
  // Relative on Linux, where Chrome makes a socket under TMPDIR, and a socket's path has at most 107 bytes.
  return { TMPDIR: process.platform === 'linux' ? '.' : folder, XDG_CONFIG_HOME: folder, XDG_CACHE_HOME: folder };
}
