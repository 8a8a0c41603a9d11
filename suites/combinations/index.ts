// The generated cases that close the combinations of factors. docs/coverage.md explains them.
import type { Profile } from '../../spec/profiles.js';
import { namesOf, test, type Test } from '../kit/test.js';
import type { Script } from '../kit/script.js';
import { decode, DRAW_FACTORS, SCENE_FACTORS } from './factors.js';
import { drawProbes, drawTwin } from './scene.js';
import { TABLE } from './table.js';

/** The family whose lines are each two cases, of which the first is the scene before the second. */
export const TWINS = 'after-a-scene';

/** `codes` is the rest of a line of the table: the scene's factors, and then each probe's. */
export function drawLine(s: Script, codes: string, seed: number, scene?: 1 | 2): void {
  const [first, ...rest] = codes.split(' ');
  const [setting, probes] = [decode(SCENE_FACTORS, first!), rest.map((code) => decode(DRAW_FACTORS, code))];
  if (scene) drawTwin(s, setting, probes[0]!, seed, scene);
  else drawProbes(s, setting, probes, seed);
}

/** By family and profile. A line's seed is its number there, counted from 1. */
function readTable(): Record<string, Partial<Record<Profile, string[]>>> {
  const families: ReturnType<typeof readTable> = {};
  for (const line of TABLE.trim().split('\n')) {
    const [profile, family] = line.split(' ', 2) as [Profile, string?];
    if (family) ((families[family] ??= {})[profile] ??= []).push(line.slice(profile.length + family.length + 2));
  }
  return families;
}

export const COMBINATIONS: Test[] = Object.entries(readTable()).map(([family, lines]) =>
  test(
    family,
    {
      profiles: namesOf(lines),
      params: (profile): Record<string, number[]> => ({
        seed: lines[profile]!.map((_, at) => at + 1),
        ...(family === TWINS && { scene: [1, 2] }),
      }),
    },
    (s, { seed, scene }) => drawLine(s, lines[s.profile]![seed! - 1]!, seed!, scene as 1 | 2 | undefined),
  ),
);
