import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Starts `viewport-cts run`. `finished` gives its exit code and all that it printed. */
export function startRun(args, out, env = {}) {
  const child = spawn(process.execPath, ['dist/cli/main.js', 'run', ...args, '--out', out], {
    cwd: ROOT,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return {
    child,
    finished: once(child, 'close').then(([code]) => ({ code, output })),
    async whenPrinted(pattern) {
      while (!pattern.test(output)) await once(child.stderr, 'data');
    },
  };
}

export function readRun(out) {
  return JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')).runs[0];
}
