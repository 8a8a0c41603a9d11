// The output folder.
import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assertCanWriteIn, fileError, writeAtomically } from '../harness/support/text-file.js';
import type { Results, Run } from '../spec/results.js';
import { causeFiles } from './cause-files.js';
import { FolderInUse, lockFolder } from './folder-lock.js';
import { htmlReport } from './html.js';
import { nameImages, writeImages } from './images.js';
import { resultsJson } from './json.js';
import { junitReport } from './junit.js';
import { markdownSummary } from './markdown.js';
import { earlierResults, filesOf, removeFiles, removeReport } from './own-files.js';

const RESULTS_FILE = 'results.json';
const REPORTS = ['junit.xml', 'summary.md', 'index.html'];

interface Intent {
  shard?: Run['shard'];
  /** The folder may be an input too, so its results.json stays until the new one is written. */
  keepResults?: boolean;
}

/**
 * Makes and claims the folder, so that a bad one is refused before the run and not after it. The earlier reports go at
 * once: however this run ends, even on a full disk or killed, they cannot be taken for its own.
 */
export function prepareOutput(folder: string, { shard, keepResults = false }: Intent = {}): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError('make the output folder', folder, error);
  }
  assertCanWriteIn(folder, 'write to the output folder');
  const clear = (): void => {
    for (const name of REPORTS) removeReport(join(folder, name));
    if (keepResults) return;
    const earlier = earlierResults(join(folder, RESULTS_FILE));
    const other = earlier?.runs[0]?.shard;
    if (shard && other?.count === shard.count && other.index !== shard.index) {
      console.error(
        `Warning: this replaces the results of shard ${Number(other.index)}/${shard.count} in ${folder}. Give each shard its own --out.`,
      );
    }
    removeFiles(folder, filesOf(earlier));
    removeReport(join(folder, RESULTS_FILE));
  };
  try {
    lockFolder(folder);
  } catch (error) {
    if (!(error instanceof FolderInUse)) clear();
    throw error;
  }
  clear();
}

/** Writes every report, and sets each result's `images`. A report that fails is thrown after the others are written. */
export function writeOutput(folder: string, results: Results): void {
  const resultsFile = join(folder, RESULTS_FILE);
  const earlierFiles = filesOf(earlierResults(resultsFile));
  const images = nameImages(results);
  writeAtomically(resultsFile, resultsJson(results));

  attemptAll([
    () => removeFiles(folder, earlierFiles),
    () => writeAtomically(join(folder, 'junit.xml'), junitReport(results)),
    () => writeAtomically(join(folder, 'index.html'), htmlReport(results)),
    ...causeFiles(results).map(
      ({ path, text }) =>
        () =>
          writeInFolder(join(folder, path), text),
    ),
    () => writeImages(folder, images),
    () => {
      const summary = markdownSummary(results);
      appendStepSummary(summary);
      writeAtomically(join(folder, 'summary.md'), summary);
    },
  ]);
}

function writeInFolder(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileError('write', path, error);
  }
  writeAtomically(path, text);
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
