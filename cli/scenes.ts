import { existsSync, statSync } from 'node:fs';
import { requestLine } from '../adapters/process/wire.js';
import { casesOfFiles } from '../harness/select/scene-case.js';
import { selectCases } from '../harness/select/select.js';
import { sequencesOf } from '../harness/select/sequences.js';
import type { Case } from '../suites/case.js';

/** Each argument's scenes follow those of the one before. A pattern's are in the order of a run, each with its control. */
export function scenes(sources: string[]): void {
  const cases = new Set(sources.flatMap(casesOf));
  const all = [...cases].flatMap((one) => one.trials().map(({ scene }) => scene));
  process.stdout.write(all.map((scene, at) => requestLine(at + 1, scene)).join(''));
}

function casesOf(source: string): Case[] {
  const isFile = /\.jsonc?$/i.test(source) || (existsSync(source) && !statSync(source).isDirectory());
  return isFile ? casesOfFiles([source]) : sequencesOf(selectCases([source])).flat();
}
