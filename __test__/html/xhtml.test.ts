import { LimitError, sanitize } from 'ferrule';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { widest } from '../../checks/policies.mjs';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { dangersIn } from '../support/reparse';
import { soups, tangledSoups } from '../support/soup';
import { SVG, XHTML, XLINK } from '../support/xml-soup';

const { DOMParser } = new JSDOM('').window;
const anyName = { addTags: ['o:p'], addAttributes: { '*': ['*'] } };

test.each([
  ['<p>a&nbsp;b<br><img src="a.png">', {}, '<p>a\u00a0b<br/><img src="a.png"/></p>'],
  ['<p><b/>One</p><p/>Two', {}, '<p><b></b>One</p><p></p>Two'],
  ['<script/>a<script>b</script>', {}, 'a'],
  ['<table><tr><td/><td>a', {}, '<table><tbody><tr><td></td><td>a</td></tr></tbody></table>'],
  ['a\x01&#xFFFF;\f]]>', {}, 'a\ufffd\ufffd ]]&gt;'],
  ['plain\x01', {}, 'plain\ufffd'],
  [
    '<img src="java\x01script:go()" alt="a\nb">',
    {},
    '<img src="java\ufffdscript:go()" alt="a&#10;b"/>',
  ],
  ['<!--a---b--->', { comments: true }, '<!--a- - -b- -->'],
  ['<o:p><p 1a o:b xmlns="urn:a" xml:base="/" xml:lang="en">', anyName, '<p xml:lang="en"></p>'],
  [
    '<p epub:type="note">',
    anyName,
    '<p xmlns:epub="http://www.idpf.org/2007/ops" epub:type="note"></p>',
  ],
  [
    '<style>a>b{color:red;content:"&"}</style>',
    { addTags: ['style'] },
    '<style>a>b{color:red}</style>',
  ],
  [
    '<math><mi>a',
    { preset: 'mathml' },
    '<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>a</mi></math>',
  ],
  [
    '<svg><use xlink:href="#a"/><foreignObject><p>',
    { preset: 'drawing' },
    `<svg xmlns="${SVG}"><use xmlns:xlink="${XLINK}" xlink:href="#a"/><foreignObject><p xmlns="${XHTML}"></p></foreignObject></svg>`,
  ],
  [
    '<?xml version="1.0"?><html><head><title/></head>a',
    { document: true },
    `<!DOCTYPE html><html xmlns="${XHTML}"><head><title></title></head><body>a</body></html>`,
  ],
])('%j', (html, policy, expected) => {
  expect(sanitize(html, { ...policy, xhtml: true } as never)).toBe(expected);
});

const whole = (body: string) =>
  `<!DOCTYPE html><html xmlns="${XHTML}"><head></head><body>${body}</body></html>`;

test.each([
  ['<p><![CDATA[<b>&amp;]]>&nbsp;&#128;</p>', {}, '<p>&lt;b&gt;&amp;amp;\u00a0\x80</p>'],
  ['a<br></br>b<pre>\nc</pre>', {}, 'a<br/>b<pre>\nc</pre>'],
  [`<h:b xmlns:h="${XHTML}">a</h:b>`, {}, '<b>a</b>'],
  ['<script><![CDATA[a("</script><b>b</b>")]]></script>c', {}, 'c'],
  ['<pre><br/>\na</pre>', {}, '<pre><br/>\na</pre>'],
  ['<!--><b>a</b>-->c', {}, 'c'],
  [
    '<style>/*<![CDATA[*/a &gt; b{color:red}/*]]>*/i &gt; b{color:red}</style>',
    { addTags: ['style'] },
    '<style>i > b{color:red}</style>',
  ],
  [
    '<svg><text><![CDATA[<]]></text></svg>',
    { preset: 'svg' },
    `<svg xmlns="${SVG}"><text>&lt;</text></svg>`,
  ],
  [
    `<!DOCTYPE html [<!ENTITY who "<b>Ann</b>">]><html xmlns="${XHTML}"><body>&who;</body></html>`,
    { document: true },
    whole('<b>Ann</b>'),
  ],
  ['<![CDATA[a]]>b<br>', {}, 'b<br/>'],
  ['a<br>'.repeat(5000), {}, 'a<br/>'.repeat(5000)],
])('only what is well-formed is read as XML: %#', (html, own, expected) => {
  const policy = { ...own, xhtml: true } as never;
  expect(sanitize(html, policy)).toBe(expected);
  expect(sanitize(expected, policy)).toBe(expected);
});

test('bytes are read in the encoding that they declare', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-15"?><p>\xa4</p>', 'latin1');
  expect(sanitize(bytes, { xhtml: true })).toBe('<p>€</p>');
});

test('entities count against the limits', () => {
  const html = `<!DOCTYPE p [<!ENTITY a "${'a'.repeat(50_000)}">]>${'&a;'.repeat(50_000)}`;
  expect(() => sanitize(html, { xhtml: true })).toThrow(LimitError);
});

const inputs = [...soups(500), ...tangledSoups(300)].map((html, index) =>
  html.replace(/(<\w+)>/g, (tag, start, at) => ((at + index) % 4 === 0 ? `${start}/>` : tag)),
);

test.each([
  {},
  { ...widest, comments: true },
  { ...widest, document: true },
  { disallowed: 'escape' },
  { preset: ['default', 'drawing', 'mathml'], removeTags: ['td'] },
])('the result is well-formed, safe and stable, from either reader: %#', (own) => {
  const policy = { ...own, xhtml: true, verify: true };
  for (const html of inputs) {
    const output = sanitize(html, policy);
    const page = policy.document ? output : `<div xmlns="${XHTML}">${output}</div>`;
    const parsed = new DOMParser().parseFromString(page, 'application/xhtml+xml');
    expect(parsed.querySelector('parsererror')?.textContent, output).toBeUndefined();
    expect(dangersIn(output), html).toEqual([]);
    expect(sanitize(output, policy), html).toBe(output);
    expect(readWith('tree', html, policy), html).toBe(output);
  }
});
