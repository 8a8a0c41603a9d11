// The output folder.
import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { assertCanWriteIn, fileError, writeAtomically } from '../harness/support/text-file.js';
import type { Results } from '../spec/results.js';
import { htmlReport } from './html.js';
import { nameImages, writeImages } from './images.js';
import { resultsJson } from './json.js';
import { junitReport } from './junit.js';
import { markdownSummary } from './markdown.js';
import { listedImages, removeImages } from './own-files.js';

/** Makes the folder, so that a bad one is refused before the run and not after it. */
export function prepareOutput(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError('make the output folder', folder, error);
  }
  assertCanWriteIn(folder, 'write to the output folder');
}

/** Writes every report, and sets each result's `images`. A report that fails is thrown after the others are written. */
export function writeOutput(folder: string, results: Results): void {
  const resultsFile = join(folder, 'results.json');
  const earlierImages = listedImages(resultsFile);
  const images = nameImages(results);
  writeAtomically(resultsFile, resultsJson(results));

  const summary = markdownSummary(results);
  appendStepSummary(summary);
  attemptAll([
    () => removeImages(folder, earlierImages),
    () => writeAtomically(join(folder, 'junit.xml'), junitReport(results)),
    () => writeAtomically(join(folder, 'summary.md'), summary),
    () => writeAtomically(join(folder, 'index.html'), htmlReport(results)),
    () => writeImages(folder, images),
  ]);
}

function attemptAll(steps: (() => void)[]): void {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

function appendStepSummary(summary: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  try {
    appendFileSync(path, `\n${summary}`);
  } catch (error) {
    console.error(`Warning: ${fileError('append to GITHUB_STEP_SUMMARY', path, error).message}`);
  }
}
