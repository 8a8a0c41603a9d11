// A set of case ids, written exactly and briefly.
import { groupBy } from '../harness/support/group.js';

/**
 * Writes `chosen`, a part of `all`, as prefixes of ids. A prefix stands for every id of `all` below it, and braces hold
 * alternatives, as in a shell: `a/kind={x,y}/count=2`.
 */
export function idSet(chosen: ReadonlySet<string>, all: readonly string[], depth = 0): string[] {
  const tails = [...groupBy(all, (id) => id.split('/')[depth] ?? '')].flatMap(([part, ids]) => {
    const count = ids.filter((id) => chosen.has(id)).length;
    if (count === 0) return [];
    const below = count === ids.length ? [''] : idSet(chosen, ids, depth + 1).map((tail) => `/${tail}`);
    return below.map((tail) => ({ part, key: part.slice(0, part.indexOf('=') + 1), tail }));
  });
  // Values of one parameter share a pair of braces. Names stay apart, so that they can be searched for.
  return [...groupBy(tails, ({ part, key, tail }) => `${key || part} ${tail}`).values()].map((alike) => {
    const { part, key, tail } = alike[0]!;
    return alike.length === 1 ? part + tail : `${key}{${alike.map((one) => one.part.slice(key.length)).join()}}${tail}`;
  });
}
