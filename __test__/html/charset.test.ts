// A whole document names its encoding if, and only if, it is not all ASCII or named one before.
import { inspect, sanitize } from 'ferrule';
import { expect, test } from 'vitest';
import { testRows } from '../support/rows';

const META = '<meta charset="utf-8">';
const page = (head: string, body: string) =>
  `<html><head>${head}</head><body>${body}</body></html>`;

testRows(
  [
    ['a reference', {}, '<title>T</title>na&iuml;ve', page(`${META}<title>T</title>`, 'naïve')],
    ['a title', {}, '<title>Ж</title>', page(`${META}<title>Ж</title>`, '')],
    ['a value', {}, '<p title="é">', page(META, '<p title="é"></p>')],
    ['a comment', { comments: true }, '<!--é-->', `<!--é-->${page(META, '')}`],
    [
      'a style sheet',
      { addTags: ['style'] },
      '<style>a{content:"\u00a0"}</style>',
      page(`${META}<style>a{content:"\u00a0"}</style>`, ''),
    ],
    ['an ellipsis', { truncate: { length: 4 } }, 'one two three', page(META, 'one…')],
    ['content that moves', {}, '<table>é</table>', page(META, 'é<table></table>')],
    ['a declaration in the head stays', {}, page(`<title>é</title>${META}`, '')],
    ['one in the body moves up', {}, '<p>é<meta charset=gbk>a', page(META, '<p>éa</p>')],
    ['with no head', { removeTags: ['head'] }, 'é', `<html>${META}<body>é</body></html>`],
    ['escaping does not show it', { disallowed: 'escape' }, 'é<x>', page(META, 'é&lt;x&gt;')],
    ['ASCII needs none', {}, 'a&nbsp;&amp;', page('', 'a&nbsp;&amp;')],
    ['nor does what is removed', {}, '<p id="é">a<script>é</script>', page('', '<p>a</p>')],
    ['removeTags leaves it out', { removeTags: ['meta'] }, 'é', page('', 'é')],
    ["ammonia's results stay", { preset: 'ammonia' }, 'é', page('', 'é')],
  ],
  { document: true },
);

test("a hook's text counts, and the hook is asked once", () => {
  const seen: string[] = [];
  const onText = (text: string) => (seen.push(text), text.replace('--', '–'));
  expect(sanitize('a--b', { document: true, onText })).toBe(page(META, 'a–b'));
  expect(seen).toEqual(['a--b']);
});

test('XHTML names it too, and nothing is reported', () => {
  const { html, removed } = inspect('<p>é', { document: true, xhtml: true });
  expect(html).toContain('<head><meta charset="utf-8"/></head>');
  expect(removed).toEqual([]);
});
