// The real implementations that CI gates, and which required cases each passes. baselines/stacks/ has a file for each.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { readBaseline } from '../harness/gate/baseline-file.js';
import { listingFinder, listingsOf } from '../harness/gate/lookup.js';
import { reasonToSkip } from '../harness/judge/judge.js';
import { readJsonFile } from '../harness/support/json-file.js';
import type { AdapterInfo } from '../spec/adapter.js';
import { limitsOf } from '../spec/limits.js';
import { parseWith } from '../spec/schemas/parse.js';
import { adapterInfoSchema } from '../spec/schemas/protocol.js';
import type { Case } from '../suites/case.js';

const BASELINES = fileURLToPath(new URL('../../baselines', import.meta.url));

/** A backend's greeting, with only the profiles that it runs natively. */
const stackSchema = z.strictObject({ ...adapterInfoSchema.shape, baseline: z.string().optional() });

export interface Stack {
  /** The name of its file. */
  id: string;
  info: AdapterInfo;
  /** What the baseline expects of a case. */
  listed: (id: string) => readonly string[];
}

export function readStacks(baselines = BASELINES): Stack[] {
  const files = readdirSync(join(baselines, 'stacks')).filter((file) => file.endsWith('.json'));
  return files.sort().map((file) => {
    const { baseline, ...info } = readJsonFile(join(baselines, 'stacks', file), (json) => parseWith(stackSchema, json));
    const find = listingFinder(baseline ? listingsOf(readBaseline(join(baselines, baseline))) : []);
    return { id: file.slice(0, -'.json'.length), info, listed: (id) => find(id)[0]?.statuses ?? [] };
  });
}

/** A flake counts as a failure, and a profile that the stack does not run natively as a skip. */
export type Standing = 'pass' | 'fail' | 'skip';

/** How each stack does on a required case. A baseline says nothing of an advisory one. */
export function standings(stacks: Stack[], testCase: Case): Standing[] {
  return stacks.map(({ info, listed }) => {
    if (!info.profiles.includes(testCase.profile)) return 'skip';
    if (reasonToSkip(info, testCase, testCase.trials(limitsOf(testCase.profile, info.limits)))) return 'skip';
    const statuses = listed(testCase.id);
    if (statuses.length === 0) return 'pass';
    return statuses.every((status) => status === 'skip') ? 'skip' : 'fail';
  });
}
