// Inputs that could make a parser or a filter slow. Each stays just under the default limits of
// depth and attributes, and is made to about `n` bytes.

import { blockShapes } from './blocks.mjs';
import { extractionShapes } from './extraction.mjs';
import { fileShapes } from './files.mjs';
import { finishingShapes } from './finishing.mjs';
import { pageShapes } from './pages.mjs';
import { replyShapes } from './replies.mjs';
import { proseShapes } from './prose.mjs';

/** @type {(count: number, part: (index: number) => string) => string} */
const numbered = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join('');
/** @type {(n: number, unit: string) => string} */
const fill = (n, unit) => unit.repeat(Math.max(1, Math.round(n / unit.length)));
const attributes = (count, prefix = 'a') => numbered(count, (i) => ` ${prefix}${i}`);
const deep = (tag) => `<${tag}>`.repeat(510);
const stale = (n) => fill(n / 2, '<table><td><object></table>');
const long = (n) => fill(n, 'x');

/** About 100 kB of articles. Imported late, since each of the many processes would pay for it. */
export async function prose() {
  const { articles } = await import('../../benchmark/corpora/prose.mjs');
  return articles().slice(0, 4).join('');
}

/**
 * @typedef {object} Shape
 * @property {(n: number) => string | Promise<string>} make
 * @property {number} [scale] for what shows only in a larger input
 * @property {import('ferrule').Policy} [policy]
 */

/** @type {Record<string, Shape | Shape['make']>} */
const table = {
  ordinary: { scale: 10, make: async (n) => fill(n, await prose()) },

  'deep nesting': (n) => fill(n, deep('div') + deep('/div')),
  'stray end tags, deep': (n) => deep('span') + fill(n, '</x>'),
  'stray end tags, deepest': (n) => '<span>'.repeat(4090) + fill(n, '</x>'),
  'stray end tags in SVG': (n) => `<svg>${deep(`${long(40)}a`)}${fill(n, `</${long(40)}b>`)}`,
  'paragraphs, deep': (n) => deep('div') + fill(n, '<p>x'),
  'list items, deep': (n) => deep('span') + fill(n, '<li></li>'),
  'text under a distant b': (n) => `<b>${deep('span')}${fill(n, 'x&lt;')}`,
  'controls in a deep form': (n) => `<form>${deep('div')}${fill(n, '<input>')}`,
  'unclosed paragraphs': (n) => fill(n, '<p>x'),
  'implied cells': (n) => fill(n, '<table><td></table>'),
  options: (n) =>
    `<select><button><selectedcontent></button>${fill(n, '<option selected>x</option>')}`,

  'stale markers': (n) => stale(n) + fill(n / 2, '<b></b>'),
  'stale markers, four b': (n) => stale(n) + fill(n / 2, '<b><b><b><b></b></b></b></b>'),
  'stale markers of templates': (n) =>
    fill(n / 2, '<template><td></template>') + fill(n / 2, '<b></b>'),
  "Noah's Ark": (n) => numbered(500, (i) => `<b id=${i}>`) + fill(n, '<b></b>'),
  "Noah's Ark with attributes": (n) =>
    numbered(n / 2000, (i) => `${i % 500 ? '' : deep('/b')}<b${attributes(400)} id=${i}>`),
  'reopened elements': (n) =>
    `<p>${numbered(400, (i) => `<b id=${i}>`)}${fill(n, `<p>${long(900)}`)}`,
  'reopened attributes': (n) => `<p><b${attributes(1024)}>${fill(n, `<p>${long(1400)}`)}`,
  'misnested formatting': (n) => fill(n, '<b><p></b></p>'),
  'misnested formatting, deep': (n) => fill(n, `<b>${deep('div')}${deep('/b')}${deep('/div')}`),
  'misnested formatting, carried': (n) =>
    fill(
      n,
      `<b><i${attributes(200)}><u><s>${'<div>'.repeat(8)}</b></s></u></i>${'</div>'.repeat(8)}`,
    ),
  'foster parenting': (n) => `<table>${fill(n, 'x<br>')}`,

  'many attributes': (n) => fill(n, `<br${attributes(1024)}>`),
  'many data attributes': (n) => fill(n, `<br${attributes(1024, `data-${long(20)}`)}>`),
  'repeated attributes': (n) => fill(n, `<br${attributes(512)}${' title'.repeat(512)}>`),
  'repeated body': {
    policy: { document: true },
    make: (n) => `<body${attributes(1023)}>${fill(n, '<body a1022>')}`,
  },
  'nodes around the body': {
    policy: { document: true, comments: true },
    make: (n) => `</head>${fill(n / 2, '<!----><meta>')}${fill(n / 2, 'a</body><!---->')}`,
  },
  'distinct tag names': {
    scale: 8,
    make: (n) => numbered(n / 30, (i) => `<name-${i}></name-${i}>`),
  },
  'distinct attribute names': {
    scale: 8,
    make: (n) => numbered(n / 220, (i) => `<br${attributes(16, `data-${i}-`)}>`),
  },
  'long tag name': (n) => `<${long(n)}${attributes(1024)}>`,
  'long name, many children': (n) => `<${long(n / 2)}>${fill(n / 2, 'x<br>')}`,
  'long animation target': (n) =>
    `<svg data-${long(n / 3)}=1><animateTransform attributeName=data-${long(n / 3)} ` +
    `values="${fill(n / 3, ';')}">`,

  classes: (n) => `<p class="${numbered(n / 7, (i) => `c${i} `)}">`,
  'link types': (n) => `<a rel="${numbered(n / 7, (i) => `r${i} `)}">`,
  srcset: (n) => `<img srcset="${fill(n, 'a.png 1x,javascript:a 2x,')}">`,
  'path segments': (n) => `<a href="https://example.org/${fill(n, 'é/../')}">`,
  'international host': (n) =>
    `<a href="https://${numbered(n / 3, (i) => String.fromCharCode(0x4e00 + (i % 20_000)))}/">`,
  declarations: (n) => `<p style="${fill(n, 'color:red;x:url(a);')}">`,
  'CSS brackets': (n) => `<p style="color:${fill(n, 'a(')}">`,
  'CSS rules': (n) => `<style>${fill(n, 'a{color:red}')}</style>`,
  'nested CSS rules': (n) => `<style>${fill(n, '@media a{')}</style>`,

  ampersands: (n) => fill(n, '&'),
  'ampersands in cells with no table': {
    scale: 4,
    policy: { tags: ['td'], verify: true },
    make: (n) => `<table>${fill(n, `<td>${'&'.repeat(60)}`)}`,
  },
  'near entities': (n) => fill(n, '&CounterClockwiseContourIntegra'),
  'long entity': (n) => `&${long(n)}`,
  'no-break spaces': (n) => `<p title="${fill(n / 4, '\xa0')}">${fill(n / 4, '\xa0')}`,
  'white space': (n) => `<p style="a${fill(n / 2, ' ')}b" class="a${fill(n / 2, ' ')}b">`,
  'carriage returns': (n) => fill(n, '\r'),
  'blank lines with CRLF': (n) => `<p>${fill(n / 2, ' \r\n')}<pre>${fill(n / 2, '\r\n')}`,
  'less-than signs': (n) => fill(n, '<'),
  'comment openers': (n) => fill(n, '<!--'),
  'near ends of raw text': (n) => `<textarea>${fill(n, '</textare')}`,
  'escaped script': (n) => `<script>${fill(n, '<!--<script>')}`,
  'escaped tags': { policy: { tags: [], disallowed: 'escape' }, make: (n) => fill(n, '<x>') },
  'self-closed raw text': (n) => fill(n, '<title/><script/>'),
  'mentioned raw text': {
    policy: { disallowed: 'escape' },
    make: (n) => fill(n, '<title><template>'),
  },
  'removed blocks': { policy: { tags: ['b'] }, make: (n) => `a${fill(n, '<p><b></b></p>')}a` },
  'list items brought together': (n) =>
    `<li>${deep('span')}`.slice(0, -60) + fill(n, '<fieldset><li></fieldset>'),
  'removed cells': {
    policy: { removeTags: ['td'] },
    make: (n) => `<table>${fill(n, '<tr><td>a')}`,
  },
  'images in noscript': {
    policy: { noscriptImages: true },
    make: (n) => `<noscript>${fill(n, '<img a="<">')}`,
  },
  'XML entities': (n) => `<!DOCTYPE a [${fill(n, '<!ENTITY a "b"><!---->')}`,
  'scoped selectors': {
    policy: { preset: 'email', styleScope: '.a' },
    make: (n) => `<style>${fill(n, 'body p:is(a,b),')}a{color:red}</style>`,
  },
  'drawings with sheets': {
    policy: { preset: 'drawing', confineDrawings: true },
    make: (n) => fill(n, '<svg><style>a{fill:red}</style><use/></svg>'),
  },
  'aimed animations': {
    policy: { preset: 'drawing', confineDrawings: true },
    make: (n) =>
      `<svg>${numbered(n / 60, (i) => `<g id="a${i}"/><set href="#a${i}" attributeName="x"/>`)}`,
  },
  NUL: (n) => fill(n, '\0'),

  ...blockShapes,
  ...extractionShapes,
  ...fileShapes,
  ...finishingShapes,
  ...pageShapes,
  ...replyShapes,
  ...proseShapes,
};

/** @type {Record<string, Shape>} */
export const shapes = Object.fromEntries(
  Object.entries(table).map(([name, shape]) => [name, 'make' in shape ? shape : { make: shape }]),
);
