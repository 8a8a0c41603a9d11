// Makes a scene smaller and plainer for as long as it stays interesting. It knows nothing of what that means.
import { traceScene } from '../../../reference/trace.js';
import type { Limits } from '../../../spec/limits.js';
import { parseScene } from '../../../spec/parse-scene.js';
import type { Scene } from '../../../spec/scene.js';
import {
  fewerCommands,
  fewerEntries,
  fewerFields,
  fewerPrimitives,
  fewerSlots,
  plainDraws,
  usualOrder,
} from './structure.js';
import {
  cheaperTarget,
  plainColors,
  plainEdges,
  plainEntries,
  plainNumbers,
  roundEdges,
  smallTarget,
} from './values.js';

/** The scenes that are one step simpler, boldest first. */
export type Pass = (scene: Scene) => Iterable<Scene>;

const ESSENTIAL: Pass[] = [
  cheaperTarget,
  fewerCommands,
  fewerPrimitives,
  fewerSlots,
  plainDraws,
  fewerFields,
  fewerEntries,
  usualOrder,
  plainEntries,
  smallTarget,
  plainEdges,
  plainNumbers,
];
const COSMETIC: Pass[] = [roundEdges, plainColors];

/**
 * The most characters of JSON to look at, over all candidates. A long scene has thousands that are invalid or were
 * tried, which cost time and memory but no step.
 */
const EFFORT = 60e6;

export interface ShrinkOptions {
  /** The most candidates to test. */
  steps?: number;
  /** How many candidates `test` is given at once. The result does not depend on it. */
  width?: number;
  /** False leaves numbers and colours that are merely ugly. */
  tidy?: boolean;
  /** Those of the backend. */
  limits?: Limits;
  /** Keeps a candidate from being tested at all. */
  allows?: (candidate: Scene) => boolean;
  /** Ends the work early. */
  isOver?: () => boolean;
}

/** `test` says of each candidate whether it is still interesting. It is given only valid scenes with a documented result. */
export async function shrink(
  start: Scene,
  test: (candidates: Scene[]) => Promise<boolean[]>,
  { steps = 1000, width = 1, tidy = true, limits, allows, isOver }: ShrinkOptions = {},
): Promise<Scene> {
  const tried = new Set([JSON.stringify(start)]);
  const isFit = (candidate: Scene): boolean => isJudgeable(candidate, limits) && allows?.(candidate) !== false;
  let effort = 0;
  const mayConsider = (key: string): boolean => {
    effort += key.length;
    return effort <= EFFORT && !isOver?.();
  };
  let scene = start;

  /** The position of the first interesting candidate from `skip` on, which becomes the scene. */
  async function advance(pass: Pass, skip: number): Promise<number | undefined> {
    for (const batch of batchesOf(pass(scene), skip, Math.min(width, steps), tried, isFit, mayConsider)) {
      const verdicts = await test(batch.map(({ candidate }) => candidate));
      for (const [at, { candidate, position, key }] of batch.entries()) {
        if (steps-- <= 0) return undefined;
        tried.add(key);
        if (!verdicts[at]) continue;
        scene = candidate;
        return position;
      }
      if (isOver?.()) steps = 0;
      if (steps <= 0) break;
    }
    return undefined;
  }

  for (let before: Scene | undefined; before !== scene && steps > 0;) {
    before = scene;
    for (const pass of tidy ? [...ESSENTIAL, ...COSMETIC] : ESSENTIAL) {
      // What failed before a success mostly fails after it too, so the pass goes on from where it was.
      for (let skip: number | undefined = 0; skip !== undefined && steps > 0;) skip = await advance(pass, skip);
    }
  }
  return scene;
}

interface Candidate {
  candidate: Scene;
  position: number;
  key: string;
}

function* batchesOf(
  scenes: Iterable<Scene>,
  skip: number,
  width: number,
  tried: Set<string>,
  isFit: (scene: Scene) => boolean,
  mayConsider: (key: string) => boolean,
): Generator<Candidate[]> {
  let batch: Candidate[] = [];
  let position = -1;
  for (const candidate of scenes) {
    if (++position < skip) continue;
    const key = JSON.stringify(candidate);
    if (!mayConsider(key)) break;
    if (tried.has(key) || batch.some((other) => other.key === key)) continue;
    if (isFit(candidate)) batch.push({ candidate, position, key });
    else tried.add(key);
    if (batch.length < width) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Whether `check` would take the scene, and hold a backend to its result. */
export function isJudgeable(scene: Scene, limits?: Limits): boolean {
  try {
    parseScene(scene);
  } catch {
    return false;
  }
  const { refusal, undocumented } = traceScene(scene, limits);
  return undocumented.length === 0 && refusal?.status !== 'unsupported';
}
