// The policies that applications have, against sanitize-html and xss at their defaults. A literal
// is written inside the call, as users write it.

import assert from 'node:assert/strict';
import { sanitize } from 'ferrule/html';
import sanitizeHtml from 'sanitize-html';
import xss from 'xss';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { articles, comments } from '../corpora/prose.mjs';
import { EMBED, ICON, fields, inserted, paragraphs, withFormulas } from '../corpora/workloads.mjs';
import { isSanitized } from '../verify/outputs.mjs';

/**
 * @typedef {object} Workload
 * @property {string} name
 * @property {'comments' | 'articles'} on
 * @property {(inputs: string[]) => string[]} [prepare]
 * @property {(html: string) => string} run
 * @property {[input: string, result: RegExp]} proof that the policy does its job, twice running
 * @property {string} [kept] in every output
 */

const PROXY = 'https://proxy.example/?url=';
let calls = 0;

/** @type {Workload[]} */
const WORKLOADS = [
  {
    name: '40-character plain fields',
    on: 'comments',
    prepare: fields,
    run: (html) => sanitize(html),
    proof: ['1 < 2', /^1 &lt; 2$/],
  },
  {
    name: 'comments, the default policy',
    on: 'comments',
    run: (html) => sanitize(html),
    proof: ['<b id=a>', /^<b><\/b>$/],
  },
  {
    name: 'comments, two policy literals in turn',
    on: 'comments',
    run: (html) =>
      calls++ % 2
        ? sanitize(html, { removeTags: ['h1', 'h2'], links: { rel: 'nofollow ugc' } })
        : sanitize(html, { addTags: ['font'], links: { rel: 'nofollow', target: '_blank' } }),
    proof: ['<a href=a>', /(nofollow ugc"[^]*_blank|_blank[^]*nofollow ugc")/],
  },
  {
    name: 'comments, a new base for each',
    on: 'comments',
    run: (html) => sanitize(html, { urls: { base: `https://forum.example/t/${calls++}/` } }),
    proof: ['<a href=a>', /\/t\/(\d+)\/a"[^]*\/t\/(?!\1\/)\d+\/a"/],
  },
  {
    name: 'comments, markdown with a new idPrefix for each',
    on: 'comments',
    run: (html) => sanitize(html, { preset: 'markdown', idPrefix: `c${calls++}-` }),
    proof: ['<p id=a>', /"c(\d+)-a"[^]*"c(?!\1-)\d+-a"/],
  },
  {
    name: 'articles, a new base for each',
    on: 'articles',
    run: (html) => sanitize(html, { urls: { base: `https://blog.example/${calls++}/` } }),
    proof: ['<img src=a>', /example\/(\d+)\/a"[^]*example\/(?!\1\/)\d+\/a"/],
  },
  {
    name: 'articles with one SVG icon',
    on: 'articles',
    prepare: (inputs) => inputs.map((html) => inserted(html, ICON)),
    run: (html) => sanitize(html, { preset: ['default', 'svg'] }),
    proof: ['<svg><script>', /^<svg><\/svg>$/m],
    kept: ICON,
  },
  {
    name: 'articles with one iframe',
    on: 'articles',
    prepare: (inputs) => inputs.map((html) => inserted(html, EMBED)),
    run: (html) =>
      sanitize(html, {
        addTags: ['iframe'],
        addAttributes: { iframe: ['src', 'width'] },
        urls: { hosts: { iframe: ['player.vimeo.com'] } },
      }),
    proof: ['<iframe src=//a.example></iframe>', /^<iframe><\/iframe>$/m],
    kept: EMBED,
  },
  {
    name: 'comments with KaTeX',
    on: 'comments',
    prepare: withFormulas,
    run: (html) =>
      sanitize(html, {
        preset: ['default', 'mathml', 'svg'],
        addAttributes: { span: ['class', 'style', 'aria-hidden'] },
      }),
    proof: ['<span style="top:-3em;behavior:x"><math>', /^<span style="top:-3em"><math>/],
    kept: '</math></span><span class="katex-html" aria-hidden="true">',
  },
  {
    name: 'articles, onUrl proxying images',
    on: 'articles',
    run: (html) =>
      sanitize(html, {
        onUrl: (url, { tag }) => (tag === 'img' ? PROXY + encodeURIComponent(url) : url),
      }),
    proof: ['<img src=a>', /proxy\.example\/\?url=a"/],
  },
  {
    name: 'articles, onText',
    on: 'articles',
    run: (html) => sanitize(html, { onText: (text) => text.replaceAll('...', '…') }),
    proof: ['a...', /a…/],
  },
  {
    name: 'articles, onElement by tag changing links',
    on: 'articles',
    run: (html) =>
      sanitize(html, {
        addAttributes: { a: ['target'] },
        onElement: { a: ({ attributes }) => ({ attributes: { ...attributes, target: '_blank' } }) },
      }),
    proof: ['<a href=a>', /<a href="a" target="_blank"/],
  },
  {
    name: 'articles, onElement changing links',
    on: 'articles',
    run: (html) =>
      sanitize(html, {
        addAttributes: { a: ['target'] },
        onElement({ tag, attributes }) {
          if (tag === 'a') return { attributes: { ...attributes, target: '_blank' } };
        },
      }),
    proof: ['<a href=a>', /<a href="a" target="_blank"/],
  },
];

/**
 * @param {Workload} workload
 * @returns {import('../harness/types.mjs').Check}
 */
function checkOf({ proof: [input, result], kept = '' }) {
  return async (trial) => {
    await isSanitized(trial);
    trial.outputs.forEach((output, i) =>
      assert(output.includes(kept), `output ${i} lost its part`),
    );
    assert.match((await trial.call([input, input])).join('\n'), new RegExp(result, 'm'));
  };
}

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  // @ts-expect-error: its declarations leave this out of the default export.
  const filter = new xss.FilterXSS();
  const sources = [
    { from: '', comments: comments(), articles: articles() },
    ...folderCorpora({ ...options, quick: false }).map(({ name, inputs }) => ({
      from: ` (${name})`,
      comments: paragraphs(inputs),
      articles: inputs,
    })),
  ];
  for (const source of sources) {
    for (const workload of WORKLOADS) {
      const { on, run, prepare = (inputs) => inputs } = workload;
      yield {
        ...makeCorpus(workload.name + source.from, prepare(source[on]), options),
        check: isSanitized,
        contenders: [
          { name: 'ferrule', role: 'subject', run, check: checkOf(workload) },
          { name: 'sanitize-html', role: 'peer', run: (html) => sanitizeHtml(html) },
          { name: 'xss', role: 'peer', run: (html) => filter.process(html) },
        ],
      };
    }
  }
}
