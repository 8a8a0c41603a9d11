import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Every process of a run inherits this variable, also those that leave its process tree. */
export const MARK = 'VIEWPORT_CTS_TEST_MARK';

/** The live processes that carry a mark, as `{ pid, command, written }`. */
function markedProcesses(mark) {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name) && Number(name) !== process.pid)
    .flatMap((pid) => {
      const read = (file) => readFileSync(`/proc/${pid}/${file}`, 'utf8').split('\0');
      try {
        if (!read('environ').includes(`${MARK}=${mark}`)) return [];
        return [{ pid: +pid, command: read('cmdline').join(' '), written: +/wchar: (\d+)/.exec(read('io')[0])[1] }];
      } catch {
        return [];
      }
    });
}

/** Waits for a process of the run whose command matches, and which has written this many bytes. */
export async function whenRunning(mark, pattern, bytes = 0) {
  for (;;) {
    const found = markedProcesses(mark).find(({ command, written }) => pattern.test(command) && written >= bytes);
    if (found) return found;
    await sleep(20);
  }
}

/** The commands still running, after a generous wait for those that are on their way out. */
export async function survivors(mark) {
  for (let tries = 0; tries < 200 && markedProcesses(mark).length > 0; tries++) await sleep(50);
  return markedProcesses(mark).map(({ command }) => command);
}
