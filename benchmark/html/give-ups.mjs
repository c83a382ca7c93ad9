import { giveUpReason } from '../../dist/src/html/diagnostics.js';
import { percent } from '../harness/report.mjs';
import { totalBytes } from '../harness/statistics.mjs';

/**
 * How much of a corpus left the fast path, and why, the commonest reason first.
 * @param {string[]} inputs
 * @param {import('ferrule/html').Policy} [policy]
 */
export function giveUpFacts(inputs, policy) {
  /** @type {Map<string, number>} */
  const reasons = new Map();
  const slow = [];
  for (const input of inputs) {
    const reason = giveUpReason(input, policy);
    if (reason === null) continue;
    reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    slow.push(input);
  }

  /** @type {Record<string, string>} */
  const facts = {
    'stream reader gave up':
      `${slow.length} of the inputs (${percent(slow.length / inputs.length)}), ` +
      `holding ${percent(totalBytes(slow) / totalBytes(inputs))} of the bytes`,
  };
  if (slow.length > 0) {
    facts.reasons = [...reasons]
      .toSorted(([, a], [, b]) => b - a)
      .map(([reason, count]) => `${reason} (${count})`)
      .join('; ');
  }
  return facts;
}
