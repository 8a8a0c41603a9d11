const SUGGESTIONS = 3;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** A sentence that offers the candidates closest to a mistyped word, with a space before it, or an empty one. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const scored = [...new Set(candidates)]
    .map((candidate) => ({
      candidate,
      distance: word.length > 3 && candidate.includes(word) ? 1 : editDistance(word.slice(0, 200), candidate),
    }))
    .filter(({ distance }) => distance <= Math.max(2, word.length / 3))
    .sort((a, b) => a.distance - b.distance || a.candidate.length - b.candidate.length);
  const best = scored.filter(({ distance }) => distance === scored[0]!.distance).slice(0, SUGGESTIONS);
  return best.length > 0 ? ` Did you mean ${best.map(({ candidate }) => `"${candidate}"`).join(' or ')}?` : '';
}
