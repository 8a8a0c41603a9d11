// Random scenes on a backend, against the reference.
import fc from 'fast-check';
import { PROFILES, type Profile } from '../../spec/profiles.js';
import type { CaseResult } from '../../spec/results.js';
import type { Scene } from '../../spec/scene.js';
import { shrink } from '../diagnose/shrink/index.js';
import { runOn, runOne } from '../run/run.js';
import { caseOfScene, COMBINED_RULE } from '../select/scene-case.js';
import type { Supervisor } from '../run/supervisor.js';
import { scenes } from './scenes.js';

export interface FuzzOptions {
  seed: number;
  /** The number of scenes, shared among the profiles. */
  runs: number;
  profiles?: readonly Profile[];
  /** Stores a scene that shows a disagreement, and returns its path. */
  save(scene: Scene, name: string): string;
  onScene?(): void;
}

/** Scenes are drawn this many at a time, each lot from a seed of its own, so that memory stays flat. */
const LOT = 500;
/** Each try at a smaller scene may cost a restart or a whole time-out, so shrinking stops after this long. */
const SHRINK_MS = 30_000;

/** Gives one result for each profile: its first disagreement, made as small as it can be, or a pass. */
export async function* fuzz(backend: Supervisor, options: FuzzOptions): AsyncGenerator<CaseResult> {
  const profiles = (options.profiles ?? PROFILES).filter((profile) => backend.info.profiles.includes(profile));
  for (const [at, profile] of profiles.entries()) {
    const share = Math.ceil((options.runs - at) / profiles.length);
    if (share > 0) yield await fuzzProfile(backend, profile, share, options);
  }
}

async function fuzzProfile(
  backend: Supervisor,
  profile: Profile,
  runs: number,
  options: FuzzOptions,
): Promise<CaseResult> {
  const name = `fuzz/seed=${options.seed}`;
  const arbitrary = scenes(profile, backend.info);
  let [agreed, skipped] = [0, ''];
  for (let done = 0; done < runs; done += LOT) {
    const seed = Math.imul(options.seed, 0x9e3779b1) ^ Math.imul(done + PROFILES.indexOf(profile), 0x85ebca6b);
    const lot = fc.sample(arbitrary, { seed, numRuns: Math.min(LOT, runs - done) });
    let found: CaseResult | undefined;
    for await (const result of runOn(
      backend,
      lot.map((scene) => caseOfScene(scene, name)),
    )) {
      options.onScene?.();
      if (result.status === 'pass') agreed++;
      else if (result.status === 'skip') skipped = result.message ?? '';
      else {
        found = result;
        break;
      }
    }
    if (!found) continue;
    const smallest = await smallestOf(backend, found);
    const file = options.save(smallest.evidence!.scene, `fuzz-${profile}-${options.seed}`);
    return { ...smallest, message: `${smallest.message}\nThe scene is saved as ${file}`, command: ['check', file] };
  }
  return {
    id: `${profile}/${COMBINED_RULE}/${name}`,
    profile,
    rule: COMBINED_RULE,
    status: agreed > 0 ? 'pass' : 'skip',
    required: true,
    oracle: true,
    message: `${agreed} of ${runs} scenes agree with the reference${agreed < runs ? `; the rest are unsupported: ${skipped}` : ''}`,
    command: ['fuzz', '--seed', String(options.seed), '--runs', String(runs), '--profile', profile],
  };
}

async function smallestOf(backend: Supervisor, found: CaseResult): Promise<CaseResult> {
  const deadline = Date.now() + SHRINK_MS;
  let smallest: CaseResult | undefined;
  const stillFails = async (scene: Scene): Promise<boolean> => {
    if (Date.now() > deadline) return false;
    const result = await runOne(backend, caseOfScene(scene, ''));
    if (result.status === found.status) smallest = { ...result, id: found.id };
    return result.status === found.status;
  };
  const { scene } = found.evidence!;
  if (await stillFails(scene)) await shrink(scene, async ([candidate]) => [await stillFails(candidate!)]);
  return smallest ?? { ...found, flaky: true };
}
