import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach(killTree));

/** Spawns a process in a group of its own, so that `killTree` can end everything that it starts. */
export function spawnTree(command: string, args: readonly string[], options: SpawnOptions = {}): ChildProcess {
  const child = spawn(command, args, { ...options, detached: process.platform !== 'win32', windowsHide: true });
  running.add(child);
  return child;
}

/** Ends a process from `spawnTree` and all its descendants, at once. */
export function killTree(child: ChildProcess): void {
  if (!running.delete(child) || child.pid === undefined) return;
  const alive = child.exitCode === null && child.signalCode === null;
  if (process.platform === 'win32') {
    if (alive) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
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
