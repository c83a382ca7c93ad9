// Inputs that could make the choice of main content, or the reading of metadata, slow.

import { fill, named, nested, numbered } from './pages.mjs';

const paragraph = '<p>Warm the pot, add the leaves, and wait for three minutes.</p>';
const post = `<div class=post><a href=/u>Ann</a><time>2020-01-02</time>${paragraph}</div>`;
const linkedData = (json) => `<script type="application/ld+json">${json}</script>`;

/** @type {Record<string, (n: number) => string>} */
const shapes = {
  'deep, with text at each level': (n) => nested(n, '<div>A few words, ') + fill(n / 2, paragraph),
  'deep landmarks': (n) => nested(n, '<article><main><aside><nav>') + fill(n / 2, paragraph),
  'deep headings and bylines': (n) =>
    nested(n, '<h1 class=title><span class=author rel=author>') + fill(n / 2, '<i>By Ann</i>'),
  'wide, with like siblings': (n) => `<main>${fill(n, post)}`,
  'wide, with unlike siblings': (n) => numbered(n, (i) => `<div class=c${i}>${paragraph}</div>`),
  'wide, with links alone': (n) => `<ul>${numbered(n, (i) => `<li><a href=${i}>Page ${i}</a>`)}`,
  'many headings': (n) =>
    `<title>${fill(n / 2, 'Tea | ')}</title>${fill(n / 2, '<h1>Tea</h1><h2>Tea</h2>')}`,
  'many declarations': (n) =>
    fill(n, '<meta property=og:image content=a><meta name=author content=A><link rel=icon href=b>'),
  'a huge text': (n) => `<article><p>${fill(n, 'By Ann, 1 May. ')}`,
  'a huge text without spaces': (n) => `<article><p>${fill(n / 3, '茶を淹れる。')}`,
  'a huge class': (n) => `<div class="${fill(n / 2, 'post-nav ')}">${fill(n / 2, paragraph)}`,
  'deep JSON-LD': (n) => linkedData(fill(n, '{"@graph":[')) + paragraph,
  'wide JSON-LD': (n) =>
    linkedData(
      `[${numbered(n, (i) => `{"@type":"Article","@id":"${i}","author":{"@id":"${i + 1}"}},`)}{}]`,
    ) + paragraph,
};

export const extractionShapes = Object.fromEntries(named('extract', shapes));
