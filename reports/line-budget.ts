// Fits a list of items, each of which can be told at several lengths, into a number of lines.

export interface Item {
  /** Its lines, from the briefest form to the fullest. */
  forms: string[][];
  /** Lower is more important. */
  rank: number;
}

/**
 * Every item gets its briefest form before any gets its second, and so on, each time in the order of rank. What finds
 * no room at all is left out, and `leftOut` gives the one line that says so.
 */
export function fitLines(items: Item[], limit: number, leftOut: (count: number) => string): string[] {
  const ranked = items.toSorted((a, b) => a.rank - b.rank);
  const chosen = new Map<Item, string[]>();
  const briefest = items.reduce((sum, { forms }) => sum + forms[0]!.length, 0);
  // With too many to name, half of the room goes to telling the first ones properly.
  const reserved = briefest > limit ? Math.ceil(limit / 2) : 0;
  let room = limit - reserved;
  for (const item of ranked) {
    if (item.forms[0]!.length > room) break;
    chosen.set(item, item.forms[0]!);
    room -= item.forms[0]!.length;
  }
  if (reserved > 0) room += reserved - 1;

  for (let level = 1; items.some(({ forms }) => level < forms.length); level++) {
    for (const [item, now] of chosen) {
      const next = item.forms[level];
      if (!next || next.length - now.length > room) continue;
      room -= next.length - now.length;
      chosen.set(item, next);
    }
  }
  const missing = items.length - chosen.size;
  return [...items.flatMap((item) => chosen.get(item) ?? []), ...(missing > 0 ? [leftOut(missing)] : [])];
}
