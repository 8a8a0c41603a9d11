// Joins the causes that the shards of a run found apart.
import type { Cause, Run } from '../../spec/results.js';

export const UNEXAMINED = 'The search for causes stopped before it came to these failures.';

const SURENESS: Cause['certainty'][] = ['unexamined', undefined, 'unexplained', 'likely', 'confirmed'];

/** Shards see different cases, so they may put one fault in different words. Each trigger must fit the other's scenes. */
function isOneFault({ summary, signature: a }: Cause, { summary: other, signature: b }: Cause): boolean {
  if (summary === other) return true;
  if (!a || !b || !a.signs.some((sign) => b.signs.includes(sign))) return false;
  const fits = ({ when }: typeof a, { traits }: typeof a): boolean => when.every((phrase) => traits.includes(phrase));
  if (a.effect !== undefined && a.effect === b.effect) return fits(a, b) || fits(b, a);
  return a.when.length > 0 && b.when.length > 0 && fits(a, b) && fits(b, a);
}

/** The causes of several shards of one backend's run, with those of one fault made one. Most failures first. */
export function joinCauses(runs: readonly Pick<Run, 'causes'>[]): Cause[] {
  const joined: { lead: Cause; parts: Cause[]; shards: Set<number> }[] = [];
  const all = runs.flatMap(({ causes = [] }, shard) => causes.map((cause) => ({ cause, shard })));
  const rank = ({ certainty }: Cause): number => SURENESS.indexOf(certainty);
  for (const { cause, shard } of all.sort(
    (a, b) => rank(b.cause) - rank(a.cause) || b.cause.cases.length - a.cause.cases.length,
  )) {
    // What one shard told apart stays apart.
    const same = joined.find(
      ({ lead, shards }) => lead.summary === cause.summary || (!shards.has(shard) && isOneFault(lead, cause)),
    );
    same?.parts.push(cause);
    same?.shards.add(shard);
    if (!same) joined.push({ lead: cause, parts: [cause], shards: new Set([shard]) });
  }
  return joined
    .map(({ lead, parts }) => ({
      ...lead,
      cases: parts.flatMap(({ cases }) => cases),
      ...(lead.reproduced !== undefined && {
        reproduced: parts.reduce((sum, { reproduced = 0 }) => sum + reproduced, 0),
      }),
    }))
    .sort((a, b) => b.cases.length - a.cases.length);
}
