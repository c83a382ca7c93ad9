import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LimitError, toText } from 'ferrule';
import { expect, test } from 'vitest';
import { hasSharedData, root } from '../support/shared';

test.each([
  ['<a href="/a">b </a>c', 'b (/a) c'],
  ['<a href="/a"><h1>b</h1><p>c</p></a>d', 'b\n\nc (/a)\n\nd'],
  [
    '<a href="https://a.example/">a.example</a> <a href="mailto:a@a.example">a@a.example</a>',
    'a.example a@a.example',
  ],
  ['<a href="#top">a</a> <a href="javascript:go()">b</a> <a>c</a><a href="/d"></a>', 'a b c'],
  ['<a href=" /a b\nc ">d</a>', 'd (/a%20bc)'],
  ['<a href="/a"><img alt=" The\nlogo "></a> <a href="/b"><img></a>.', '[The logo] (/a) /b .'],
  ['<ol reversed><li>a<li>b<li value="7">c<li>d</ol>', '4. a\n3. b\n7. c\n6. d'],
  [
    '<ol type="A" start="26"><li>a<li>b</ol><ol type="i" start="4x"><li>c</ol>',
    'Z. a\nAA. b\n\niv. c',
  ],
  ['<ol start="9"><li>a<br>b<li hidden>c<li><p>d<p>e</ol>', '9. a\n   b\n\n10. d\n\n    e'],
  ['<ul><li>a</li><ul><li>b</ul><li></li><li><ol><li>c</ol></ul>', '- a\n  - b\n- 1. c'],
  [
    '<blockquote>a<blockquote>b<br><br>c</blockquote></blockquote>d',
    '> a\n>\n> > b\n> >\n> > c\n\nd',
  ],
  ['<blockquote>a</blockquote><blockquote>b</blockquote>', '> a\n\n> b'],
  ['<ul><li><blockquote><p>a<p>b</blockquote></ul>', '- > a\n  >\n  > b'],
  ['<blockquote><pre>a\n\n\n  b</pre></blockquote>', '> a\n>\n>\n>   b'],
  ['<div>a</div><div>b</div><div><br></div><p>&nbsp;</p><br><br>c<hr>d', 'a\nb\n\nc\n\nd'],
  ['a<table><tr><th>b<th>c<tr><td><p>d<td><p>e</table>f', 'a\n\nb\tc\nd\te\n\nf'],
  ['<table><tr><td>Tea<td>4<tr><td>Cake<td><ul><li>5</ul></table>', 'Tea\t4\nCake\t- 5'],
  ['<table role="presentation"><tr><td>a<td>b</table>', 'a\n\nb'],
  ['<table><tr><td>&nbsp;<td>a<td><tr><td>b</table>', 'a\n\nb'],
  ['<table><tr><td><h1>a</h1>b<td>c</table>', 'a\n\nb\n\nc'],
  ['<table><tr><td>a<td><table><tr><td>b<td>c</table><td>d</table>', 'a\n\nb\tc\n\nd'],
])('readable: %j', (html, expected) => {
  expect(toText(html, { text: 'readable' })).toBe(expected);
  const mail = { preset: 'email', document: true, urls: { relative: 'keep' } } as const;
  expect(toText(html, { text: 'readable', ...mail })).toBe(expected);
});

test.each([
  [{}, 'a\nb\nc\nd\te'],
  [{ links: true }, 'a (/x)\nb\nc\nd\te'],
  [{ images: true }, 'a[y]\nb\nc\nd\te'],
  [{ lists: true }, 'a\n- b\nc\nd\te'],
  [{ quotes: true }, 'a\nb\n> c\nd\te'],
  [{ paragraphs: true }, 'a\n\nb\n\nc\n\nd\n\ne'],
])('%j alone', (text, expected) => {
  const html =
    '<p><a href="/x">a</a><img alt="y"></p><ul><li>b</ul><blockquote>c</blockquote>' +
    '<table role="none"><td>d<td>e</table>';
  expect(toText(html, { text })).toBe(expected);
});

test.each([
  ['one two six seven', 'one two\nsix seven'],
  ['a <a href="https://a.example/a-b">b</a> c', 'a b\n(https://a.example/a-b)\nc'],
  ['<blockquote><ul><li>one two six</ul></blockquote>', '> - one\n>   two\n>   six'],
  ['<pre>one two six seven</pre>', 'one two six seven'],
  ['e\u0301'.repeat(5) + ' one', 'e\u0301'.repeat(5) + ' one'],
  ['ご注文ありがとうね。また「明日」', 'ご注文ありがとう\nね。また「明日」'],
  ['見てhttps://a.example/東京の天気。また', '見て\nhttps://a.example/東京の天気。\nまた'],
])('wrapping %j', (html, expected) => {
  expect(toText(html, { text: { links: true, lists: true, quotes: true, wrap: 9 } })).toBe(
    expected,
  );
});

test('addresses follow the policy, and structure does not depend on it', () => {
  const html = '<ol start="2"><li><a href="b">a</a></ol>';
  const text = 'readable';
  expect(toText(html, { text, preset: 'none' })).toBe('2. a');
  expect(toText(html, { text, urls: { base: 'https://a.example' } })).toBe(
    '2. a (https://a.example/b)',
  );
  expect(toText(html, { text, onUrl: () => '/c' })).toBe('2. a (/c)');
});

test('indents cannot multiply a text beyond the limit', () => {
  const html = `${'<blockquote>'.repeat(500)}<pre>a${'\n'.repeat(50_000)}b`;
  expect(() => toText(html, { text: 'readable' })).toThrow(LimitError);
});

test.skipIf(!hasSharedData)('an invoice reads as it looks', () => {
  const mail = readFileSync(join(root, '../shared/data/mail/mailgun-billing.html'));
  const text = toText(mail, { text: 'readable' });
  expect(text).toMatch(/^\$33\.98 Paid\n\nThanks for using Acme Inc\.\n\n/);
  expect(text).toContain('\n\nService 1\t$ 19.99\nService 2\t$ 9.99\n');
});
