import { toText } from 'ferrule';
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
