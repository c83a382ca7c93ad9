import { LimitError, inspect, sanitize, toMarkdown, toText } from 'ferrule';
import { expect, test } from 'vitest';
import { readWith } from '../../dist/src/html/diagnostics.js';

const family = '👨‍👩‍👧';

test.each([
  [9, 'The quick brown', 'The quick…'],
  [14, 'The quick brown', 'The quick…'],
  [15, ' The  quick\n brown <b> </b>', ' The  quick\n brown <b> </b>'],
  [4, 'Unbreakable word', 'Unbr…'],
  [4, 'Un<b>br</b><i>eakable</i>', 'Un<b>br…</b>'],
  [9, 'The qu<b>ick</b>est', 'The…'],
  [7, 'The <b>quick</b>', 'The…'],
  [5, '<a href="/a">Hello</a> you', '<a href="/a">Hello</a>…'],
  [0, '<p>Hello</p>', '<p>…</p>'],
  [3, 'x<sup>2</sup> is', 'x<sup>2</sup>…'],
  [2, 'x<sup>2</sup> is', 'x…'],
  [3, 'H<sub>2</sub>O is', 'H<sub>2</sub>O…'],
  [11, 'so x<sup>n + 1</sup>', 'so…'],
  [12, 'so x<sup>n + 1</sup> is', 'so x<sup>n + 1</sup>…'],
  [9, 'a <sub><sub>small print</sub></sub>', 'a <sub><sub>small…</sub></sub>'],
  [0, '<p> </p><img src="a">', '<p> </p><img src="a">'],
  [10, '<p>Hello</p><hr><img src="a"><p>World</p>', '<p>Hello…</p>'],
  [11, '<p>Hello</p><p>World</p><img src="a">', '<p>Hello</p><p>World</p><img src="a">'],
  [3, 'a<br><br>b', 'a…'],
  [3, '<ul><li>a<li>b<li>c</ul>', '<ul><li>a</li><li>b…</li></ul>'],
  [1, '<table><tr><td>a<td>b</table>', '<table><tbody><tr><td>a…</td></tr></tbody></table>'],
  [4, '<pre>a    b</pre>', '<pre>a…</pre>'],
  [3, '&lt;&amp;&gt; a', '&lt;&amp;&gt;…'],
  [2, `${family}🇯🇵${family}`, `${family}🇯🇵…`],
  [4, 'cafe\u0301', 'cafe\u0301'],
  [6, '10 a&nbsp;bcd', '10…'],
  [5, 'OK 注文する', 'OK 注文…'],
  [5, '注文はiPhoneで', '注文は…'],
  [5, '주문해 주셔서', '주문해…'],
  [2, 'ที่นี่มี', 'ที่นี่…'],
  [1, '<ruby>漢<rt>かん</rt></ruby>字', '<ruby>漢<rt>かん</rt></ruby>…'],
  [
    2,
    '<i style="display:none">Sale now on</i>Hi you',
    '<i style="display:none">Sale now on</i>Hi…',
  ],
  [2, '<style>a{color:red}</style>Hi', '<style>a{color:red}</style>Hi'],
  [5, 'So <math><mi>x</mi> <mo>=</mo> <mn>2</mn></math>', 'So…'],
  [2, '<math><mi>x</mi> </math> yes', '<math><mi>x</mi> </math>…'],
  // Later markup moves what was read before the cut.
  [3, '<table><tr><td>one two</td></tr>six</table>', 'six…'],
  [3, '<b><p>one two<i>three</i></b>', '<b></b><p><b>one…</b></p>'],
])('%i of %j', (length, html, expected) => {
  const urls = { relative: 'keep' };
  const policy = { preset: ['email', 'mathml'], urls, links: { rel: false }, truncate: { length } };
  expect(sanitize(html, policy)).toBe(expected);
  expect(readWith('tree', html, policy)).toBe(expected);
});

test('hidden text does not count', () => {
  const html = '<i style="display:none">Sale now on</i> Hi';
  expect(sanitize(html, { truncate: { length: 4 } })).toBe('<i hidden="">Sale now on</i> Hi');
  expect(toText(html, { truncate: { length: 4 } })).toBe('Hi');
});

test('the ellipsis is text, and may be empty', () => {
  expect(sanitize('a b', { truncate: { length: 1, ellipsis: ' <more>' } })).toBe('a &lt;more&gt;');
  expect(sanitize('a b', { truncate: { length: 1, ellipsis: '' } })).toBe('a');
  expect(sanitize('a b', { truncate: { length: Infinity } })).toBe('a b');
});

test('a link that is cut keeps its whole address', () => {
  const policy = { linkify: true, links: { rel: false }, truncate: { length: 5 } } as const;
  expect(sanitize('www.a.example/b', policy)).toBe('<a href="https://www.a.example/b">www.a…</a>');
});

test('a document keeps its frame', () => {
  const policy = { document: true, truncate: { length: 3 } };
  expect(sanitize('<title>A long title</title><p>One two</p><body lang="en">', policy)).toBe(
    '<html><head><meta charset="utf-8"><title>A long title</title></head><body lang="en"><p>One…</p></body></html>',
  );
});

test('what follows the cut is not read', () => {
  const html = `<p>One two</p><font>${'<div>'.repeat(5000)}`;
  expect(() => sanitize(html)).toThrow(LimitError);
  expect(inspect(html, { truncate: { length: 3 } })).toEqual({ html: '<p>One…</p>', removed: [] });
});

test('nor is it shown to a hook', () => {
  const tags = [];
  const onElement = ({ tag }) => void tags.push(tag);
  sanitize('<p>One two</p><h1>Three</h1>', { truncate: { length: 3 }, onElement });
  expect(tags).toEqual(['p']);
});

test('where reading must go on, the limits do too', () => {
  const html = `<table><td><p>One two</p>${'<div>'.repeat(5000)}`;
  expect(() => sanitize(html, { truncate: { length: 3 } })).toThrow(LimitError);
});

test.each(['<iframe>x', '<span hidden>x', '<a hidden><b>x', '<pre><code>x', '<p><b>'])(
  'every output is finished when the cut is noticed at %s',
  (rest) => {
    const html = `One two${rest}`;
    const policy = { addTags: ['iframe'], tidy: true, truncate: { length: 5 } };
    expect(toMarkdown(html, policy)).toBe('One…');
    expect(toText(html, { ...policy, text: 'readable' })).toBe('One…');
    expect(sanitize(html, { ...policy, context: 'tr' })).toBe('<td>One…</td>');
  },
);
