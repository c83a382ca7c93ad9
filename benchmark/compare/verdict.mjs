/** Eleven rounds put the true median between the second lowest and second highest 99 times in 100. */
export const ROUNDS = 11;

/** Two builds of the same code differ by up to this much, through layout and the JIT's choices. */
export const TOLERANCE = 0.05;

/**
 * Whether a change in speed stands out from the noise.
 * @param {number[]} ratios the new speed over the old, one for each round
 * @returns {'slower' | 'faster' | 'within noise'}
 */
export function judge(ratios) {
  const sorted = ratios.toSorted((a, b) => a - b);
  if (sorted.at(-2) < 1 - TOLERANCE) return 'slower';
  if (sorted.at(1) > 1 + TOLERANCE) return 'faster';
  return 'within noise';
}
