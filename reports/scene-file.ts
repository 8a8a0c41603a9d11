import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../harness/support/text-file.js';
import type { Scene } from '../spec/scene.js';
import { sceneJson } from './scene-text.js';

/** Saves a scene with one command a line, and returns its path. It never replaces a different scene of that name. */
export function saveScene(folder: string, name: string, scene: Scene): string {
  const text = sceneJson(scene);
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? `${name}.json` : `${name}-${copy}.json`);
    if (existsSync(path) && readFileSync(path, 'utf8') !== text) continue;
    writeAtomically(path, text);
    return path;
  }
}
