// The programs that the adapter needs, and how it runs them to completion.
import { once } from 'node:events';
import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { UserError } from '../../spec/errors.js';
import { killTree, spawnTree } from '../process/tree.js';

const DEBIAN_PACKAGES =
  'wine wine64 xvfb xauth g++-mingw-w64-x86-64-posix nlohmann-json3-dev ' +
  'libgl1 libglx-mesa0 libgl1-mesa-dri libvulkan1 mesa-vulkan-drivers';

const REMEDIES: Partial<Record<NodeJS.Platform, string>> = {
  win32:
    'Install MSYS2, add its ucrt64\\bin folder to PATH, and run in its shell:\n' +
    '  pacman -S mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-nlohmann-json',
  darwin: 'Install Wine, and run:\n  brew install mingw-w64 nlohmann-json',
};

const OUTPUT_CHARACTERS = 4000;

function installRemedy(): string {
  return (
    REMEDIES[process.platform] ??
    `On Debian or Ubuntu, run:\n  sudo apt-get install --no-install-recommends ${DEBIAN_PACKAGES}`
  );
}

export function missingTool(what: string): UserError {
  return new UserError(`the direct3d adapter needs ${what}, which was not found. ${installRemedy()}`);
}

/** The path of the first of these programs that is on PATH. */
export function requireTool(...names: [string, ...string[]]): string {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const found = names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isExecutable);
  if (!found) throw missingTool(names[0]);
  return found;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Runs a program and returns its stdout. A failure throws with the end of its stderr; an abort ends the program. */
export async function runTool(
  command: string,
  args: string[],
  { env, signal }: { env: NodeJS.ProcessEnv; signal: AbortSignal },
): Promise<string> {
  signal.throwIfAborted();
  const child = spawnTree(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]!.setEncoding('utf8').on('data', (text: string) => {
      output[stream] = (output[stream] + text).slice(-OUTPUT_CHARACTERS);
    });
  }
  try {
    await once(child, 'close', { signal });
  } finally {
    killTree(child);
    // A daemon that it started may still hold the pipes, which would keep this process alive.
    for (const stream of child.stdio) stream?.destroy();
  }
  if (child.exitCode === 0) return output.stdout;
  throw new UserError(`${command} failed (${child.signalCode ?? `exit code ${child.exitCode}`}):\n${output.stderr}`);
}
