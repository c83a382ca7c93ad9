import { escapeHtml, isHtml } from 'ferrule';
import { expect, test } from 'vitest';

test('escapeHtml', () => {
  expect(escapeHtml(`<a b="c" d='e'>&amp; é\u00a0\0`)).toBe(
    '&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;amp; é\u00a0\0',
  );
  expect(escapeHtml('\ud83c')).toBe('\ufffd');
});

test('isHtml', () => {
  const html = ['a<br>', '</p>', '<!-- a -->', '<!DOCTYPE html>', '1 < 2 <b>'];
  const text = ['', '1 < 2 > 0', 'a <3 b', '&amp;', 'a<b'];
  expect([...html, ...text].filter((item) => isHtml(item))).toEqual(html);
});
