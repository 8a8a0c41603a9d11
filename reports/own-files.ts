// The output folder may hold the user's files too. The only ones ever deleted are the images that a run listed.
import { lstatSync, readFileSync, realpathSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '../harness/support/text-file.js';
import type { Results } from '../spec/results.js';

export const IMAGE_FOLDER = 'images';

const OWN_IMAGE = new RegExp(`^${IMAGE_FOLDER}/\\d+-[\\w=+-]*/\\w[\\w=+.-]*-(expected|actual|diff)\\.png$`);

/** The images that a results.json lists, if their paths are ones that a run could have made. */
export function listedImages(resultsFile: string): string[] {
  try {
    const bytes = readFileSync(resultsFile);
    if (!bytes.includes('"images"')) return [];
    const { runs } = JSON.parse(bytes.toString()) as Results;
    const paths = runs.flatMap(({ results }) => results.flatMap(({ images = [] }) => images));
    return paths.filter((path) => typeof path === 'string' && OWN_IMAGE.test(path));
  } catch {
    // A file that is missing, damaged or someone else's lists nothing.
    return [];
  }
}

/** Deletes the images, and the folders that this leaves empty. It follows no link out of the output folder. */
export function removeImages(folder: string, images: string[]): void {
  const root = realpathSync(folder);
  const paths = images.map((image) => join(root, image));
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
