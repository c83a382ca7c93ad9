/** Case, hyphens and underscores are the commonest slips, and never tell two of our names apart. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}

/** How many insertions, deletions, changes and swaps of neighbours turn `a` into `b`. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? older[j - 2]! + 1 : Infinity,
      );
    }
    [older, last] = [last, row];
  }
  return last[b.length]!;
}

/** The one of `known` that `name` misspells or cuts short, if there is one. A tie goes to the first. */
export function closest(name: string, known: readonly string[], mostSlips = 3): string | undefined {
  const typed = fold(name);
  let best: string | undefined;
  // One slip in every three letters can still be read.
  let fewest = Math.min(Math.floor(typed.length / 3), mostSlips) + 1;
  for (const candidate of known) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - typed.length) >= fewest) continue;
    const slips = distance(typed, folded);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  if (best !== undefined || typed.length < 3) return best;
  return known.find((candidate) => fold(candidate).startsWith(typed));
}

/** `did you mean "tags"?`, for the end of a message, or `undefined` if nothing is close. */
export function didYouMean(name: string, known: readonly string[]): string | undefined {
  const match = closest(name, known);
  return match === undefined ? undefined : `did you mean "${match}"?`;
}
