import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, fromRoot } from '../../support/cli.js';

export const startRun = (args, out, env, cwd) => start(['run', ...args], out, env, cwd);
export const merge = (args, out) => start(['merge', ...args], out).finished;

/** Starts the command line. `finished` gives its exit code and all that it printed. */
function start(args, out, env = {}, cwd = fromRoot('')) {
  const child = spawn(process.execPath, [CLI, ...args, '--out', out], {
    cwd,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, finished: once(child, 'close').then(([code]) => ({ code, output })) };
}

export function readRun(out) {
  return JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).runs[0];
}
