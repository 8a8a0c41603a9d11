#!/usr/bin/env node
import { CommanderError } from 'commander';
import { printable } from '../reports/terminal.js';
import { messageOf } from '../spec/errors.js';
import { buildProgram } from './program.js';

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
