#!/usr/bin/env node
import { CommanderError } from 'commander';
import { printable } from '../reports/terminal.js';
import { messageOf } from '../spec/errors.js';
import { buildProgram } from './program.js';

const LINGER_MS = 3000;

// A reader such as `head` may leave early. The run still ends as it would have, with its files and its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

try {
  await buildProgram().parseAsync();
} catch (error) {
  // Commander has already printed its own errors and its help.
  if (!(error instanceof CommanderError)) console.error(`error: ${printable(messageOf(error))}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

// A backend that could not be ended, or a handle that an adapter left open, must not keep a finished command alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
);
setTimeout(() => process.exit(), LINGER_MS).unref();
