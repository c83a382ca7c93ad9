import { presets, sanitize } from 'ferrule';
import DOMPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { parseFragment, serialize } from 'parse5';
import { describe, expect, test } from 'vitest';
import { nests, staysInside } from '../support/nests';
import { testRows } from '../support/rows';
import { soups, tangledSoups } from '../support/soup';

const table = (rows: string) => `<table><tbody>${rows}</tbody></table>`;

describe('what removing an element brings together', () => {
  testRows([
    [
      'list items',
      {},
      '<li><div><fieldset><li>a</li></fieldset></div></li>outside',
      '<li><div></div></li><li>a</li>outside',
    ],
    ['terms', {}, '<dd><div><fieldset><dt>a', '<dd><div></div></dd><dt>a</dt>'],
    ['a block in a paragraph', {}, '<p>a<button><div>b</div></button>c', '<p>a</p><div>b</div>c'],
    ['headings', {}, '<h1>a<font><h2>b', '<h1>a</h1><h2>b</h2>'],
    [
      'links',
      { links: { rel: false } },
      '<a href="a">a<object><a href="b">b',
      '<a href="a">a</a><a href="b">b</a>',
    ],
    ['renamed blocks', { rename: { div: 'p' } }, '<div>a<div>b</div></div>', '<p>a</p><p>b</p>'],
    [
      'a block in a hidden paragraph',
      { addAttributes: { p: ['hidden'] } },
      '<p hidden>a<button><div>b',
      '<p hidden="">a b</p>',
    ],
    ['cells with no table', { tags: ['td', 'tr'] }, '<table><td>a<td>b', 'a b'],
    [
      'a caption that is not allowed',
      { removeTags: ['caption'] },
      '<table><caption><b>a</b> b</caption><td>c',
      table('<tr><td><b>a</b> b</td></tr></tbody><tbody><tr><td>c</td></tr>'),
    ],
    [
      'a cell that is not allowed',
      { removeTags: ['th'] },
      '<table><th colspan=2>a<th><td>b',
      table('<tr><td colspan="2">a</td><td></td><td>b</td></tr>'),
    ],
    ['a policy with no cell', { removeTags: ['td', 'th'] }, '<table><td>a<tr><td>b', 'a b'],
    ['a policy with no row', { removeTags: ['tr'] }, '<table><td>a<tr><td>b', 'a b'],
    [
      'a cell that has become a block',
      { rename: { th: 'p' }, setAttributes: { td: { class: 'c' } } },
      '<table><th>a<td>b',
      table('<tr><td class="c"><p>a</p></td><td class="c">b</td></tr>'),
    ],
    [
      'a head that is not allowed',
      { removeTags: ['thead'] },
      '<table><thead><tr>',
      table('<tr></tr>'),
    ],
    [
      'a table without its bodies',
      { removeTags: ['tbody'] },
      '<table><td>a',
      '<table><tr><td>a</td></tr></table>',
    ],
  ]);
});

describe('a template holds rows only where every parser reads them', () => {
  const policy = { addTags: ['template', 'base', 'basefont', 'bgsound', 'link', 'meta'] };
  const row = '<tr><td>a</td></tr>';

  test.each(['<base>', '<basefont>', '<bgsound>'])('not after %s', (first) => {
    expect(sanitize(`<template>${first}${row}`, policy)).toBe(`<template>${first}a</template>`);
  });

  test('not after a title', () => {
    const html = `<template><title>t</title>${row}`;
    expect(sanitize(html, { addTags: ['template', 'title'] })).toBe(
      '<template><title>t</title>a</template>',
    );
  });

  test.each(['', '<link>', '<meta>', '<template></template>'])('after "%s"', (first) => {
    const html = `<template>${first}${row}</template>`;
    expect(sanitize(html, policy)).toBe(html);
  });
});

describe.each([
  ['a drawing', (html) => `<svg><foreignObject>${html}</foreignObject></svg>`],
  ['a formula', (html) => `<math><mi>${html}</mi></math>`],
])('%s in a table holds nothing after which Firefox leaves the table open', (_, foreign) => {
  const policy = { preset: ['default', 'drawing', 'mathml'], addTags: ['template', 'select'] };
  const cell = (html) => `<table><tbody><tr><td>${html}</td></tr></tbody></table>`;
  const caption = (html) => `<table><caption>${html}</caption></table>`;
  const loneRow = (html) => `<template><tr><td>${html}</td></tr></template>`;
  const inner = [cell('a'), '<template>a</template>', '<select>a</select>'];

  test.each(inner)('not %s', (html) => {
    for (const around of [cell, caption, loneRow]) {
      expect(sanitize(around(foreign(html)), policy)).toBe(around(foreign('a')));
    }
    const deep = (content) => cell(`<div>${foreign(`<b>${foreign(content)}</b>`)}</div>`);
    expect(sanitize(deep(html), policy)).toBe(deep('a'));
    expect(sanitize(foreign(html), { ...policy, context: 'td' })).toBe(foreign('a'));
  });

  test.each(inner)('%s stays anywhere else', (html) => {
    for (const kept of [foreign(html), foreign(cell(html)), cell(foreign('a') + html)]) {
      expect(sanitize(cell('') + kept, policy)).toBe(cell('') + kept);
    }
  });
});

describe('nothing closes the container', () => {
  testRows([
    ['a form', { context: 'form', addTags: ['form'] }, '<form>a</form>b', 'a b'],
    ['a paragraph', { context: 'p' }, 'a<div>b</div>', 'a b'],
    ['a list item', { context: 'li' }, '<li>a</li><ul><li>b', 'a<ul><li>b</li></ul>'],
    ['a link', { context: 'a' }, '<a href=b>a', 'a'],
    ['a row', { context: 'tr' }, 'a<td>b</td>', '<td>a</td><td>b</td>'],
  ]);
});

describe('a second parse reads the same text', () => {
  testRows([
    ['a carriage return', {}, '<p title="&#13;">&#13;</p>'],
    ['U+FEFF at the start', {}, '<x>\ufeffa', '&#xFEFF;a'],
  ]);
});

describe('a pattern allows nothing that acts on the page', () => {
  const page = '<base href="https://a.org/"><link rel="stylesheet"><meta name="a">';
  const template =
    '<template shadowrootmode="open" for="a" id="b"></template><label for="a"></label>';
  const all = { tags: ['*', 'template'], attributes: { '*': ['*'] } };
  testRows([
    ['elements', all, page, ''],
    ['elements, by a narrower pattern', { tags: ['b*', 'l*', 'm*'] }, page, ''],
    ['elements by name', { ...all, addTags: ['base', 'link', 'meta'] }, page],
    ['attributes', all, template, '<template id="b"></template><label for="a"></label>'],
    [
      'attributes by name',
      { ...all, addAttributes: { template: ['shadowrootmode', 'for'] } },
      template,
    ],
  ]);
});

describe("ammonia's check leaves allowed content alone", () => {
  testRows(
    [
      [
        'an animation',
        { addTags: ['animate'], addAttributes: { animate: ['attributeName', 'by'] } },
        '<svg><rect><animate attributeName="x" by="1"></animate></rect></svg>',
      ],
      [
        'a drawing in a template',
        { addTags: ['template'] },
        '<template><svg><g></g></svg></template>',
      ],
      [
        'an HTML element with an SVG name',
        { addTags: ['set', 'view'] },
        '<set>a</set><view>b</view><svg></svg>',
      ],
      [
        'a URL with escapes in its host',
        {},
        `<svg></svg><img src="https://a${'&amp;'.repeat(5000)}.org/">`,
      ],
      [
        'a list of URLs',
        { addAttributes: { a: ['ping'] }, links: { rel: false } },
        '<a ping="https://a.org https://b.org"></a>',
      ],
    ],
    { preset: ['default', 'svg'] },
  );
});

const inputs = [...nests(1500), ...soups(500), ...tangledSoups(300)];

test.each(Object.keys(presets).filter((name) => name !== 'ammonia'))(
  'under %s, output parses as written, stays inside and passes a second time',
  (preset) => {
    for (const html of inputs) {
      const once = sanitize(html, { preset });
      expect(sanitize(once, { preset }), html).toBe(once);
      expect(staysInside(once), html).toBe(true);
      expect(tagsOf(serialize(parseFragment(once))), html).toEqual(tagsOf(once));
    }
  },
);

/** parse5 leaves `<` in values as it is. */
const tagsOf = (html: string) => html.replaceAll(/="[^"]*"/g, '').match(/<\/?[\w-]+/g);

test.each([
  ['sanitize-html', (html) => sanitizeHtml(html)],
  [
    'sanitize-html with few tags',
    (html) =>
      sanitizeHtml(html, { allowedTags: ['div', 'li', 'dd', 'table', 'td', 'button', 'form'] }),
  ],
  [
    'sanitize-html with a callback',
    (html) => sanitizeHtml(html, { transformTags: { section: 'li' } }),
  ],
  ['DOMPurify', (html) => DOMPurify.sanitize(html)],
  [
    'DOMPurify with fewer tags',
    (html) => DOMPurify.sanitize(html, { FORBID_TAGS: ['fieldset', 'ul', 'td', 'caption'] }),
  ],
])('the output of %s stays inside', (_, clean) => {
  for (const html of inputs) expect(staysInside(clean(html)), html).toBe(true);
});

test("a page's body is nested for any page, though the page was in quirks mode", () => {
  const page = '<title>a</title><p><span><table></table></span></p>';
  expect(DOMPurify.sanitize(page)).toBe('<p><span></span></p><table></table>');
});

test('the check sees output that leaves', () => {
  expect(staysInside('<li><div><li>a</li></div></li>outside')).toBe(false);
  expect(staysInside('<table>')).toBe(false);
});
