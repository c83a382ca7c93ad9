/** @typedef {import('./types.mjs').Summary} Summary */

/**
 * @param {number[]} samples
 * @returns {Summary}
 */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  const median = (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2;
  return { median, min: sorted[0], max: sorted[last], samples };
}

/**
 * Divides round by round, so that a slow spell of the machine weighs on both sides.
 * @param {Summary} a
 * @param {Summary} b
 */
export function ratio(a, b) {
  return summarize(a.samples.map((sample, round) => sample / b.samples[round]));
}

/** @param {(string | Uint8Array)[]} inputs */
export function totalBytes(inputs) {
  return inputs.reduce((total, input) => total + Buffer.byteLength(input), 0);
}
