// Runs the command line as a user would, in a scratch folder.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { useSandbox } from './sandbox.js';

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const CLI = fromRoot('dist/cli/main.js');

/** The `--exec` command of test/support/unruly-backend.js. */
export function unruly(...args) {
  return [process.execPath, fromRoot('test/support/unruly-backend.js'), ...args].map((word) => `"${word}"`).join(' ');
}

/** Gives each test of the enclosing `describe` a fresh folder, with a space in its name. */
export function useWorkspace() {
  const sandbox = useSandbox();
  const path = (...parts) => join(sandbox.folder, ...parts);
  function start(args, { env, input = '' } = {}) {
    const child = spawn(process.execPath, [CLI, ...args], {
      cwd: sandbox.folder,
      env: { ...process.env, GITHUB_STEP_SUMMARY: '', ...env },
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    child.stdin.on('error', () => undefined).end(input);
    const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
    return { child, ended };
  }
  return {
    path,
    start,
    cli: (...args) => start(args).ended,
    /** Sets up test/support/scripted-backend.js, and returns the options that choose it. */
    scripted(script = {}, name = 'script.json') {
      writeFileSync(path(name), JSON.stringify(script));
      writeFileSync(path(`${name}.starts`), '');
      return ['--exec', `"${process.execPath}" "${fromRoot('test/support/scripted-backend.js')}" ${name}`];
    },
    /** Runs a command that was printed, through the shell. */
    repeat(printed) {
      const command = printed.replace('npx viewport-cts', `"${process.execPath}" "${CLI}"`);
      return spawnSync(`${command} --out again --reruns 0 --no-diagnose`, { shell: true, cwd: sandbox.folder }).status;
    },
    write: (name, content) => writeFileSync(path(name), content),
    read: (name) => readFileSync(path(name), 'utf8'),
    results: (out = 'viewport-cts-results') => JSON.parse(readFileSync(path(out, 'results.json'), 'utf8')),
  };
}
