// How much it says of a shrunk scene that it has a trait.
import { USUAL_LIMITS } from '../../spec/limits.js';
import type { Profile } from '../../spec/profiles.js';
import { Script, WHOLE_PLACE } from '../../suites/kit/index.js';
import { isLight, spread, type Observation } from './observation.js';
import { layoutOf } from './sites.js';
import type { Trait } from './traits/trait.js';

export type Rarity = (trait: Trait) => number;

const SCENES = 500;
const SITES = 8;
/** What is left of a trait of the plainest scene. Few cases cover the whole target, but every scene shrinks towards that. */
const PLAIN = 0.1;

function plainTraits(profile: Profile): Set<Trait> {
  const plain = [WHOLE_PLACE, [WHOLE_PLACE]].map((places) => {
    const script = new Script(profile);
    script.begin(places, 'off');
    script.draw(
      {
        vertices: [
          [-1, -1, 0.5, 1],
          [3, -1, 0.5, 1],
          [-1, 3, 0.5, 1],
        ],
        raw: true,
      },
      [],
    );
    return layoutOf(script.finish().scene, USUAL_LIMITS).overall;
  });
  return new Set(plain.flat());
}

/** The fewer of these scenes have a trait, the more it says. They are all of one profile. */
export function rarityAmong(observations: readonly Observation[]): Rarity {
  const sample = spread(
    observations.filter(({ scene }) => isLight(scene)),
    SCENES,
  );
  const counts = new Map<Trait, number>();
  for (const { layout } of sample) {
    const sites = spread(layout.sites, SITES);
    for (const site of sites)
      for (const one of site.traits()) counts.set(one, (counts.get(one) ?? 0) + 1 / sites.length);
  }
  const plain = plainTraits(observations[0]!.scene.profile);
  return (one) =>
    Math.max(0, Math.log((sample.length + 3) / ((counts.get(one) ?? 0) + 2))) * (plain.has(one) ? PLAIN : 1);
}
