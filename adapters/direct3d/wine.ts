import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { removeTemporary } from '../cache.js';
import { cachedFolder } from './cached.js';
import { requireTool, runTool } from './tools.js';

export interface Wine {
  wine: string;
  wineserver: string;
}

/** The environment of one wineserver, and the way to end it with all its processes. */
export interface Session {
  env: NodeJS.ProcessEnv;
  close(): void;
}

const REGISTRY_FILES = ['system.reg', 'user.reg'];
const SHARED_FOLDERS = ['drive_c', 'dosdevices'];
/** Wine would download Mono and Gecko, look for printers, add to the desktop's menus, and open a debugger on a crash. */
const ALWAYS_DISABLED = 'mscoree,mshtml,winspool.drv,winemenubuilder.exe,winedbg.exe=';
/** wineboot starts services that the host has no use for, and would upgrade a prefix that is only borrowed. */
const NO_BOOT = 'wineboot.exe=';
/** Errors only, without the two that merely say that wineboot and its services are off. */
const LOG_CHANNELS = '-all,err+all,err-environ,err-ole';
const SERVER_MS = 15_000;
const LINGER_SECONDS = 30;

export function findWine(): Wine {
  return { wine: requireTool('wine', 'wine64'), wineserver: requireTool('wineserver') };
}

/** The prefix that VIEWPORT_CTS_WINEPREFIX names, if it is set. */
export function chosenPrefix(): string | undefined {
  const prefix = process.env.VIEWPORT_CTS_WINEPREFIX;
  if (!prefix) return undefined;
  const missing = [...REGISTRY_FILES, ...SHARED_FOLDERS].find((name) => !existsSync(join(prefix, name)));
  if (!missing) return resolve(prefix);
  throw new UserError(
    `VIEWPORT_CTS_WINEPREFIX: ${prefix} is not a Wine prefix, as it has no ${missing}. ` +
      'Create one by running "wineboot --init" and "wineserver --wait" with WINEPREFIX set to that folder',
  );
}

/** The adapter's own prefix for this version of Wine. */
export async function cachedPrefix({ wine, wineserver }: Wine, signal: AbortSignal): Promise<string> {
  return cachedFolder({
    name: 'wine-prefix',
    inputs: await runTool(wine, ['--version'], { env: { ...process.env, TMPDIR: undefined }, signal }),
    async fill(prefix) {
      process.stderr.write('Creating a Wine prefix of about 700 MB (first use only)...\n');
      const session = createSession(wineserver, () => ({ WINEPREFIX: prefix, WINEDLLOVERRIDES: ALWAYS_DISABLED }));
      try {
        await runTool(wine, ['wineboot', '--init'], { env: session.env, signal });
        // The registry is complete on disk only once the server has exited.
        await runTool(wineserver, ['--wait'], { env: session.env, signal });
      } finally {
        session.close();
      }
    },
  });
}

/**
 * Wine runs one server for each prefix folder, and that server ties its processes to one display. So each session
 * gets a temporary prefix, with a copy of the real one's registry and links to its files, and can end its server
 * while other runs go on. Wine's own versions of `nativeLibraries` are never loaded, even if those fail to load.
 */
export function borrowPrefix({ wineserver }: Wine, prefix: string, nativeLibraries: string[] = []): Session {
  const session = createSession(wineserver, (folder) => {
    for (const name of REGISTRY_FILES) copyFileSync(join(prefix, name), join(folder, name));
    for (const name of SHARED_FOLDERS) symlinkSync(join(prefix, name), join(folder, name));
    const native = nativeLibraries.map((name) => `${name}=n`);
    const overrides = [ALWAYS_DISABLED, NO_BOOT, ...native, process.env.WINEDLLOVERRIDES];
    return { WINEPREFIX: folder, WINEDLLOVERRIDES: overrides.filter(Boolean).join(';') };
  });
  // Started this way it waits for the next host after a reset. If it fails, Wine starts another and reports why.
  spawnSync(wineserver, [`--persistent=${LINGER_SECONDS}`], { env: session.env, stdio: 'ignore', timeout: SERVER_MS });
  return session;
}

/** `prepare` gets the session's temporary folder, and returns the variables that choose the prefix. */
function createSession(
  wineserver: string,
  prepare: (folder: string) => { WINEPREFIX: string; WINEDLLOVERRIDES: string },
): Session {
  const folder = mkdtempSync(join(resolve(tmpdir()), 'viewport-cts-wine-'));
  const env: NodeJS.ProcessEnv = {
    WINEDEBUG: LOG_CHANNELS,
    ...process.env,
    DISPLAY: undefined,
    WAYLAND_DISPLAY: undefined,
    // wineboot looks up this machine's name. With no attempts allowed, the C library asks no DNS server.
    RES_OPTIONS: 'attempts:0',
    WINEARCH: 'win64',
    WINEPREFIX: folder,
    // Debian 13's Wine aborts if this is set and /run/user/UID does not exist.
    TMPDIR: undefined,
  };
  // Synchronous, so that it also works while this process exits.
  function close(): void {
    process.off('exit', close);
    if (!existsSync(folder)) return;
    // The server ends its clients. Killed outright, it would leave some of them waiting for it for ever.
    spawnSync(wineserver, ['--kill'], { env, stdio: 'ignore', timeout: SERVER_MS });
    removeTemporary(folder);
  }
  process.prependListener('exit', close);
  Object.assign(env, prepare(folder));
  keepSocketIn(folder, env.WINEPREFIX!);
  return { env, close };
}

/** Debian's Wine would leave a folder in /tmp for its socket, unless this read-only file names one, relative to /tmp. */
function keepSocketIn(folder: string, prefix: string): void {
  writeFileSync(join(prefix, 'wineserver'), relative(realpathSync('/tmp'), join(folder, 'socket')), { mode: 0o400 });
}
