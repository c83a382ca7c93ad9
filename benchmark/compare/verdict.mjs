/** Eleven rounds put the true median between the second lowest and second highest 99 times in 100. */
export const ROUNDS = 11;

/** In shorter turns, one pause by the scheduler outweighs any change. */
export const TURN_MS = 200;

/** Two builds of the same code differ by up to this much, through layout and the JIT's choices. */
export const TOLERANCE = 0.05;

/**
 * Whether a change in speed stands out from the noise.
 * @param {number[]} ratios the new speed over the old, one for each round
 * @returns {'slower' | 'faster' | 'within noise' | 'too noisy to tell'}
 */
export function judge(ratios) {
  const sorted = ratios.toSorted((a, b) => a - b);
  if (sorted.at(-2) < 1 - TOLERANCE) return 'slower';
  if (sorted.at(1) > 1 + TOLERANCE) return 'faster';
  return sorted.at(-2) / sorted.at(1) > 2 ? 'too noisy to tell' : 'within noise';
}
