import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';

const TASKKILL_MS = 10_000;

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach(killTree));

/**
 * A child in its own group does not get the terminal's Ctrl-C, and a fatal signal skips Node's exit handlers. So where
 * nothing else handles such a signal, as under mocha, it becomes an ordinary exit for as long as a child is running.
 */
const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
function exitUnlessHandled(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
}

/** Spawns a process in a group of its own, so that `killTree` can end everything that it starts. */
export function spawnTree(command: string, args: readonly string[], options: SpawnOptions = {}): ChildProcess {
  const child = spawn(command, args, { ...options, detached: process.platform !== 'win32', windowsHide: true });
  if (running.size === 0) for (const signal of FATAL_SIGNALS) process.on(signal, exitUnlessHandled);
  running.add(child);
  return child;
}

/** Ends a process from `spawnTree` and all its descendants, at once. */
export function killTree(child: ChildProcess): void {
  if (!running.delete(child)) return;
  if (running.size === 0) for (const signal of FATAL_SIGNALS) process.off(signal, exitUnlessHandled);
  if (child.pid === undefined) return;
  const alive = child.exitCode === null && child.signalCode === null;
  if (process.platform === 'win32') {
    if (!alive) return;
    const { status } = spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'], {
      stdio: 'ignore',
      timeout: TASKKILL_MS,
    });
    // Its descendants are then out of reach, but see the end of their input.
    if (status !== 0) child.kill('SIGKILL');
    return;
  }
  for (const pid of [-child.pid, ...(alive ? descendantsOf(child.pid) : [])]) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has already gone.
    }
  }
}

/** Finds the descendants that left the process group too. Only Linux has the /proc that this reads. */
function descendantsOf(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
      .map(Number)
      .flatMap((child) => [child, ...descendantsOf(child)]);
  } catch {
    return [];
  }
}
