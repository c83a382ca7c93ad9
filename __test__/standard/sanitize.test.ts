import * as ferrule from 'ferrule';
import { Sanitizer, sanitizeDocument, sanitizeHTML } from 'ferrule/standard';
import { describe, expect, test } from 'vitest';
import { unwrappingStandard, widestStandard } from '../../checks/policies.mjs';
import { dangersIn } from '../support/reparse';
import { seeded, soups, tangledSoups } from '../support/soup';
import { SVG, XLINK, isValid, scripts } from './support/random';

const svg = (name: string, more = {}) => ({ name, namespace: SVG, ...more });
const replacing = (...names) => ({ replaceWithChildrenElements: names });

const table = (rows) =>
  test.each(rows)('%j under %j', (html, sanitizer, expected) => {
    expect(sanitizeHTML(html, { sanitizer })).toBe(expected ?? html);
  });

describe('as in a browser', () => {
  const LINKS = '<a href="a">a</a><svg><a href="b" xlink:href="c">b</a></svg>';
  table([
    ['<p>a<img src=a><x-a>b</x-a>', 'default', '<p>a</p>'],
    ['<div>a</div><div>b<u>c</u></div>', { elements: [], ...replacing('div') }, 'ab'],
    ['<table><tr><td>a', { elements: ['table', 'tr', 'td'] }, '<table></table>'],
    [LINKS, { elements: ['a', svg('svg')] }, '<a href="a">a</a><svg></svg>'],
    [LINKS, { removeElements: ['a'] }, '<svg><a href="b" xlink:href="c">b</a></svg>'],
    [LINKS, replacing(svg('a')), '<a href="a">a</a><svg>b</svg>'],
    [
      LINKS,
      { attributes: [{ name: 'href', namespace: XLINK }] },
      '<a>a</a><svg><a xlink:href="c">b</a></svg>',
    ],
    [LINKS, { attributes: ['xlink:href'] }, '<a>a</a><svg><a>b</a></svg>'],
    [
      LINKS,
      { elements: [{ name: 'a', attributes: [] }, svg('svg'), svg('a')] },
      LINKS.replace(' href="a"', ''),
    ],
    ['<b ID=a>a</b>', { removeElements: ['B'], removeAttributes: ['ID'] }, '<b id="a">a</b>'],
    [
      '<svg viewbox=a><clippath>',
      { elements: [svg('svg'), svg('clippath')], attributes: ['viewbox'] },
      '<svg></svg>',
    ],
    [
      '<svg viewBox="a"><clipPath></clipPath></svg>',
      { elements: [svg('svg'), svg('clipPath')], attributes: ['viewBox'] },
    ],
    ['<b id=a>a</b><i>b', { elements: ['*', 'b'], attributes: ['*'] }, '<b>a</b>'],
    [
      '<b>a</b><x-é>b',
      { removeElements: ['*', '', 'a b', '\ud800', '__proto__', 'x-é'] },
      '<b>a</b>',
    ],
    [
      '<script>a</script><iframe>b</iframe><template>c</template>',
      replacing('script', 'iframe', 'template'),
      '',
    ],
    [
      '<b onclick=a></b><script>a</script>',
      { elements: ['b', 'script'], attributes: ['onclick'] },
      '<b></b>',
    ],
    ['<a href="app:a" class=" a  b" style="position:fixed"></a>', {}],
    ['<noscript class="a"><img src="a"></noscript>', {}],
    ['<noscript><b>a</b></noscript>', replacing('noscript'), '<b>a</b>'],
    ['\ufeffa', 'default'],
  ]);
});

describe('the listed differences', () => {
  table([
    ['<table><tr><td>a', replacing('td'), '<table><tbody><tr><th>a</th></tr></tbody></table>'],
    ['<table><tr><td>a', replacing('td', 'th'), '<table><tbody><tr></tr></tbody></table>a'],
    ['<p><button><p>a', replacing('button'), '<p></p><p>a</p>'],
    ['<select><option><b>a', {}, '<select><option>a</option></select>'],
    ['<svg><foreignObject><b>a', replacing(svg('foreignObject')), '<svg>a</svg>'],
    ['<plaintext><b>', { elements: ['plaintext'] }, '&lt;b&gt;'],
    ['<xmp>a<b</xmp>', {}, '<xmp></xmp>'],
    ['<x-é>a</x-é><p once @a srcdoc>', {}, 'a<p></p>'],
    [
      '<img src=javascript:a><a href=data:,a></a><img src=data:,a>',
      {},
      '<img><a></a><img src="data:,a">',
    ],
    ['<style>@import "a";b{color:red}</style>', {}, '<style>b{color:red}</style>'],
    ['<meta http-equiv=refresh><template shadowrootmode=open>', {}, '<meta><template></template>'],
    ['<svg><set attributeName=href /><desc><b>a</b></desc><td>b', {}, '<svg><desc>a</desc></svg>'],
    ['<?a b?>', { comments: true }, '<!--?a b?-->'],
  ]);
});

test('comments and data attributes stay by default only in a Sanitizer', () => {
  const [html, config] = ['<b data-a="1"><!--b--></b>', { attributes: [] }];
  expect(sanitizeHTML(html, { sanitizer: config })).toBe('<b></b>');
  expect(sanitizeHTML(html, { sanitizer: new Sanitizer(config) })).toBe(html);
  expect(sanitizeHTML(html, { sanitizer: new Sanitizer() })).toBe('<b></b>');
});

test('a change to a Sanitizer or a configuration counts from the next call', () => {
  const [own, element, set] = [new Sanitizer({ elements: [] }), { name: 'i' }, new Set()];
  const all = () =>
    [own, { elements: [element] }, { elements: set }].map((sanitizer) =>
      sanitizeHTML('<b>', { sanitizer }),
    );
  expect(all()).toEqual(['', '', '']);
  own.allowElement('b');
  element.name = 'b';
  set.add('b');
  expect(all()).toEqual(['<b></b>', '<b></b>', '<b></b>']);
});

test("Ferrule's own Sanitizer is not taken for an empty configuration", () => {
  expect(() => sanitizeHTML('', { sanitizer: new ferrule.Sanitizer() })).toThrow(
    'ferrule/standard',
  );
});

test('arguments are converted as in a browser', () => {
  expect([sanitizeHTML(null), sanitizeHTML(1, null)]).toEqual(['null', '1']);
  expect(sanitizeHTML('<img>', { sanitizer: null })).toBe('<img>');
  for (const options of ['default', { sanitizer: 'strict' }, { sanitizer: { elements: null } }]) {
    expect(() => sanitizeHTML('', options)).toThrow(TypeError);
  }
  expect(() => sanitizeHTML('<div>'.repeat(5000))).toThrow(ferrule.LimitError);
});

test.each([
  ['TR', '<td>a<b>&amp;</b></td>'],
  ['table', '<tbody><tr><td>a<b>&amp;</b></td></tr></tbody>'],
  ['template', '<td>a<b>&amp;</b></td>'],
  ['x-a', 'a<b>&amp;</b>'],
  ['textarea', '&lt;!--&lt;p&gt;--&gt;&lt;td&gt;a&lt;b&gt;&amp;'],
  ['script', ''],
])('in the context %s', (context, expected) => {
  expect(sanitizeHTML('<!--<p>--><td>a<b>&amp;', { context })).toBe(expected);
});

test.each(['style', 'img', 'html', 'svg', 'a b', ''])('the context %j is refused', (context) => {
  expect(() => sanitizeHTML('a', { context })).toThrow(/^The context must be/);
});

test.each([
  ['<p><table>', 'default', '<html><head></head><body><p><table></table></p></body></html>'],
  [
    '<!doctype html><title>a</title><p>b',
    { elements: ['html', 'body', 'p'] },
    '<!DOCTYPE html><html><body><p>b</p></body></html>',
  ],
  ['<p>a', { elements: ['p'] }, ''],
  [
    '<noscript><style></style></noscript>',
    {},
    '<html><head><noscript></noscript></head><body></body></html>',
  ],
])('the document %j under %j', (html, sanitizer, expected) => {
  expect(sanitizeDocument(html, { sanitizer })).toBe(expected);
});

test('no configuration lets script through', () => {
  const random = scripts(100)
    .map(({ config }) => config)
    .filter((config) => isValid(Sanitizer, config));
  for (const [index, html] of [...soups(2000), ...tangledSoups(500)].entries()) {
    for (const options of [
      widestStandard,
      unwrappingStandard,
      { sanitizer: random[index % random.length] },
    ]) {
      expect(
        dangersIn(sanitizeHTML(html, options) + sanitizeDocument(html, options)),
        html,
      ).toEqual([]);
    }
  }
});

test.each([' ', ',', 'a  1.0x,b', ' a ', 'a 1x,\n\thttps://b.example/c,d 9h'])(
  'the last pass takes the srcset %j as it is spelled',
  (srcset) => {
    // NUL hands the input to the tree reader, and with a drawing that calls for the last pass.
    const html = `<svg></svg><img srcset="${srcset}">`;
    expect(sanitizeHTML(`\0${html}`, { sanitizer: {} })).toBe(html);
  },
);

test('both readers read the markup in a noscript alike', () => {
  const random = seeded(1);
  const tags = ['<noscript>', '<noscript>', '</noscript>', '<noscript/>', ''];
  const scatter = () => `${tags[Math.floor(random() * tags.length * 2)] ?? ''}<`;
  for (const soup of [...soups(1500), ...tangledSoups(500)]) {
    // Any media element may have a `data:` URL here, but `dangersIn` allows one only on `img`.
    const html = soup.replaceAll('data:', 'app:').replaceAll('<', scatter);
    for (const options of [widestStandard, unwrappingStandard]) {
      // A NUL is ignored here, and hands the input to the tree reader.
      const result = sanitizeHTML(html, options);
      expect(result, html).toBe(sanitizeHTML(`\0${html}`, options));
      expect(dangersIn(result), html).toEqual([]);
    }
  }
  const page = '<noscript><link><b>a</b></noscript>';
  expect(sanitizeDocument(page, unwrappingStandard)).toBe(
    '<html><head><link></head><body><b>a</b></body></html>',
  );
});
