import { type Policy, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';

/** A name, a policy, an input and its result; without a result, the input must pass unchanged. */
export type Row = [string, Policy, string, string?];

/** Each row must hold on both readers, after ammonia's last pass, and on a second pass. */
export function testRows(rows: Row[], shared: Policy = {}) {
  const all = rows.map(([name, policy, html, expected = html]) => ({
    name,
    policy: { ...shared, ...policy },
    html,
    expected,
  }));
  test.each(all)('$name', ({ policy, html, expected }) => {
    expect(sanitize(html, policy)).toBe(expected);
    expect(readWith('tree', html, policy)).toBe(expected);
    expect(sanitize(html, { ...policy, verify: true })).toBe(expected);
    expect(sanitize(expected, policy)).toBe(expected);
  });
}
