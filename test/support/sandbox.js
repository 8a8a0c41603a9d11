import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

/** Gives each test of the enclosing suite an empty folder with a space in its name, and restores process.env after it. */
export function useSandbox() {
  const sandbox = { folder: '' };
  let saved;
  beforeEach(() => {
    saved = { ...process.env };
    sandbox.folder = mkdtempSync(join(tmpdir(), 'viewport-cts test-'));
  });
  afterEach(() => {
    for (const name of Object.keys(process.env)) if (!(name in saved)) delete process.env[name];
    Object.assign(process.env, saved);
    rmSync(sandbox.folder, { recursive: true, force: true });
  });
  return sandbox;
}

export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('expected a failure')),
    (error) => error,
  );
}

/** Waits for a condition. Mocha's time limit ends the wait. */
export async function until(condition) {
  while (!condition()) await delay(10);
}

/** A killed process can stay listed until its parent collects it. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !(existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z '));
  } catch {
    return false;
  }
}
