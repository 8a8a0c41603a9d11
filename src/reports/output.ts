// The output folder.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, writeAtomically } from '../harness/text-file.js';
import type { Results } from '../spec/results.js';

/** Makes the folder, so that a bad one is refused before the run and not after it. */
export function prepareOutput(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError('write to the output folder', folder, error);
  }
}

export function writeOutput(folder: string, results: Results): void {
  writeAtomically(join(folder, 'results.json'), JSON.stringify(results));
}
