// The output folder may hold the user's files too. The only ones ever deleted are those that a run wrote.
import { lstatSync, readFileSync, realpathSync, rmdirSync, statSync, truncateSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../harness/support/text-file.js';
import type { Results } from '../spec/results.js';
import { causePaths, OWN_CAUSE_FILE } from './cause-files.js';

export const IMAGE_FOLDER = 'images';

const OWN_IMAGE = new RegExp(`^${IMAGE_FOLDER}/\\d+-[\\w=+-]*/\\w[\\w=+.-]*-(expected|actual|diff)\\.png$`);

/** Nothing if the file is missing, damaged or someone else's. */
export function earlierResults(resultsFile: string): Results | undefined {
  try {
    if (!statSync(resultsFile).isFile()) return undefined;
    const results = JSON.parse(readFileSync(resultsFile, 'utf8')) as Results;
    return results.runs.every((run) => Array.isArray(run.results)) ? results : undefined;
  } catch {
    return undefined;
  }
}

/** The images and the files of causes that came with these results, if their paths are ones that a run could have made. */
export function filesOf(results: Results | undefined): string[] {
  if (!results) return [];
  try {
    const paths = [
      ...results.runs.flatMap((run) => run.results.flatMap(({ images = [] }) => images)),
      ...causePaths(results),
    ];
    return paths.filter((path) => typeof path === 'string' && (OWN_IMAGE.test(path) || OWN_CAUSE_FILE.test(path)));
  } catch {
    return [];
  }
}

/** Makes sure that nothing of an earlier report can be read at this path. A link stays, and its file is emptied. */
export function removeReport(path: string): void {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
    if (lstatSync(path).isSymbolicLink()) truncateSync(path);
    else unlinkSync(path);
  } catch (error) {
    throw fileError('delete', path, error);
  }
}

/** Deletes the files, and the folders that this leaves empty. It follows no link out of the output folder. */
export function removeFiles(folder: string, files: string[]): void {
  const root = realpathSync(folder);
  const paths = files.map((file) => join(root, file));
  const parents = new Set([...new Set(paths.map((path) => dirname(path)))].filter(isRealFolder));
  for (const path of paths) {
    try {
      if (parents.has(dirname(path)) && lstatSync(path, { throwIfNoEntry: false })?.isFile()) unlinkSync(path);
    } catch (error) {
      throw fileError('delete', path, error);
    }
  }
  if (parents.size > 0) [...parents, join(root, IMAGE_FOLDER)].forEach(removeIfEmpty);
}

function isRealFolder(path: string): boolean {
  try {
    return realpathSync(path) === path && lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds other files.
  }
}
