import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const fromBench = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs a program to its end, and returns its wall-clock seconds and its output. */
export function timed(command, args, env, exitCodes = [0]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    env: { ...process.env, GITHUB_STEP_SUMMARY: '', ...env },
  });
  if (!exitCodes.includes(status)) throw new Error(`${command} ${args[0]} exited with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export const node = (...args) => timed(process.execPath, args);

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median seconds of each task. They take turns, after one round to warm up, so that drift hits all alike. */
export function sideBySide(rounds, tasks) {
  const samples = Array.from({ length: rounds + 1 }, () => tasks.map((task) => task().seconds)).slice(1);
  return tasks.map((_, at) => median(samples.map((round) => round[at])));
}
