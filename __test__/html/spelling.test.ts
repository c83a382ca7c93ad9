import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sanitize, toText } from 'ferrule';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';

const cases = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/spelling.json'), 'utf8'));

describe.each(cases)('$name', ({ call, input, policy, expected }) => {
  test('holds', () => {
    expect({ sanitize, toText }[call](input, policy)).toBe(expected);
  });

  if (call === 'sanitize') {
    test('holds on the tree reader, and after the last pass', () => {
      expect(readWith('tree', input, policy)).toBe(expected);
      expect(sanitize(input, { ...policy, verify: true })).toBe(expected);
    });

    test('is unchanged by a second pass', () => {
      expect(sanitize(expected, policy)).toBe(expected);
    });
  }
});
