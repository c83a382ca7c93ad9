import { escapeHtml, inspect, isHtml, sanitize, toText } from 'ferrule';
import { expect, test } from 'vitest';

test.each([
  ['  a \n\t b&nbsp; <b> c </b> ', 'a b\u00a0 c'],
  ['<div> <p>a</p>\n<div><p> b </p></div></div>c', 'a\nb\nc'],
  ['a<br> <br>b<p>c<br></p>d', 'a\n\nb\nc\nd'],
  ['a<pre>\n b  c\n\nd\n</pre>e', 'a\n b  c\n\nd\ne'],
  ['a<table><tr><th> b <th><p>c</p><tr><td><td>d<td><tr><td>e</table>f', 'a\nb\tc\n\td\t\ne\nf'],
  ['<ul><li>a<li>b<ul><li>c</ul></ul>', 'a\nb\nc'],
  ['<title>a</title><style>b</style><!--c-->d<script>e</script>', 'd'],
  ['<fieldset>a</fieldset><form>b</form>', 'a\nb'],
  ['<b>a<p>b</b>c', 'a\nbc'],
  ['&lt;b&gt;', '<b>'],
])('toText(%j)', (html, expected) => {
  expect(toText(html)).toBe(expected);
  expect(toText(html, { preset: 'none' })).toBe(expected);
  expect(toText(html, { preset: 'email', document: true })).toBe(expected);
});

test('toText follows the policy', () => {
  expect(toText('a<nav>b</nav>c <d>', { dropContent: ['nav'], disallowed: 'escape' })).toBe(
    'a\nc <d>',
  );
});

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

test('inspect lists each removal in order, with its reason', () => {
  const html = `<body onload=a><font><p onclick=b class="c d" style="top:0"><!--e--><a href="javascript:f"></a>
    <script>g</script><p><img src="//h.org/"><svg><g/></svg><img src=x onerror=i`;
  const policy = { classes: { p: ['c'] }, styles: [], urls: { hosts: { img: [] } } };
  expect(inspect(html, policy)).toEqual({
    html: sanitize(html, policy),
    removed: [
      { kind: 'element', name: 'body', reason: 'misplaced' },
      { kind: 'element', name: 'font', reason: 'not-allowed' },
      { kind: 'attribute', name: 'onclick', tag: 'p', reason: 'not-allowed' },
      { kind: 'class', name: 'd', tag: 'p', reason: 'not-allowed' },
      { kind: 'style', name: 'top', tag: 'p', reason: 'not-allowed' },
      { kind: 'comment', name: '#comment', reason: 'not-allowed' },
      { kind: 'attribute', name: 'href', tag: 'a', reason: 'url-scheme' },
      { kind: 'element', name: 'script', reason: 'drop-content' },
      { kind: 'attribute', name: 'src', tag: 'img', reason: 'url-host' },
      { kind: 'element', name: 'svg', reason: 'not-allowed' },
      { kind: 'element', name: 'g', reason: 'namespace' },
      { kind: 'element', name: 'img', reason: 'misplaced' },
    ],
  });
});

test.each([
  '<P TITLE=a>&#65;<BR/><table><td>b',
  '<b><p>misnested</b>',
  '<p title=a title=b>',
  '<a href=/a>b</a><a rel="noopener noreferrer">c</a>',
])('inspect finds nothing in %j, which is only respelled', (html) => {
  expect(inspect(html).removed).toEqual([]);
});

test('inspect reports once where reading starts again, and reports the last pass', () => {
  expect(inspect('<font></font><a><table><a>').removed).toHaveLength(1);
  expect(inspect('<font></font><b><p></b>').removed).toHaveLength(1);
  expect(inspect('<svg><nav></nav></svg>', { preset: ['default', 'svg'] }).removed).toEqual([
    { kind: 'element', name: 'nav', reason: 'last-pass' },
  ]);
});
