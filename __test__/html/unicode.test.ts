import { sanitize } from 'ferrule';
import { expect, test } from 'vitest';

test('every UTF-16 unit comes through, whatever its low byte', () => {
  const units = Array.from({ length: 0x10000 - 0xa1 }, (_, i) => String.fromCharCode(0xa1 + i));
  const text = units.join(' ');
  expect(sanitize(text)).toBe(text.replace(/[\ud800-\udfff]/g, '\ufffd'));
});

test('text of every length and mix crosses the boundary whole', () => {
  for (const odd of ['é', 'ļ', '語', '🌻', '\ud83c', '\udf3b']) {
    for (let before = 0; before < 70; before++) {
      for (const after of [0, 1, 15, 33]) {
        const text = 'a'.repeat(before) + odd.repeat(1 + (before % 3)) + 'b'.repeat(after);
        expect(sanitize(`<b>${text}`)).toBe(`<b>${Buffer.from(text).toString()}</b>`);
      }
    }
  }
});
