import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../harness/support/text-file.js';
import type { Scene } from '../spec/scene.js';

/** Saves a scene with one command a line, and returns its path. It never replaces a different scene of that name. */
export function saveScene(folder: string, name: string, { commands, ...rest }: Scene): string {
  const fields = Object.entries(rest).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const lines = commands.map((command) => `    ${JSON.stringify(command)}`);
  const text = `{\n${fields.join('')}  "commands": [\n${lines.join(',\n')}\n  ]\n}\n`;
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? `${name}.json` : `${name}-${copy}.json`);
    if (existsSync(path) && readFileSync(path, 'utf8') !== text) continue;
    writeAtomically(path, text);
    return path;
  }
}
