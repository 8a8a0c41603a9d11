/** Repeatable choices. Their sequence is part of each case's identity, and must never change. */
export interface Random {
  /** A number from 0 up to `limit`. */
  next: (limit: number) => number;
  pick: <Item>(items: readonly Item[]) => Item;
}

export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { next, pick: (items) => items[next(items.length)]! };
}
