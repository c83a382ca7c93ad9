import { percent } from '../harness/report.mjs';
import { totalBytes } from '../harness/statistics.mjs';

const QUICK_BYTES = 200_000;

/** @typedef {{ name: string, inputs: string[], facts: Record<string, string> }} Corpus */

/**
 * A fixed, evenly spaced subset of roughly the given size.
 * @param {string[]} inputs
 * @param {number} bytes
 */
export function subset(inputs, bytes) {
  const count = Math.min(inputs.length, Math.ceil((inputs.length * bytes) / totalBytes(inputs)));
  const step = inputs.length / count;
  return Array.from({ length: count }, (_, i) => inputs[Math.floor((i + 0.5) * step)]);
}

/**
 * @param {string} name
 * @param {string[]} documents
 * @param {{ quick: boolean }} options
 * @returns {Corpus}
 */
export function makeCorpus(name, documents, { quick }) {
  // As decoded from a request: flat, and one byte a character wherever V8 can manage that.
  const inputs = (quick ? subset(documents, QUICK_BYTES) : documents).map((document) =>
    Buffer.from(document).toString(),
  );
  const bytes = totalBytes(inputs);
  const wide = inputs.filter((input) => /[\u0100-\uffff]/.test(input));
  return {
    name,
    inputs,
    facts: {
      inputs: `${inputs.length}, of ${(bytes / inputs.length / 1000).toFixed(1)} kB on average`,
      'not Latin-1':
        `${percent(wide.length / inputs.length)} of the inputs, ` +
        `holding ${percent(totalBytes(wide) / bytes)} of the bytes`,
    },
  };
}
