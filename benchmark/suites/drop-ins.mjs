// Each drop-in against its original, with a new options object on each call, as users write it.

import createDOMPurify from 'dompurify';
import ourPurify from 'ferrule/dompurify';
import ourSanitizeHtml from 'ferrule/sanitize-html';
import { JSDOM } from 'jsdom';
import { parseFragment, serialize } from 'parse5';
import sanitizeHtml from 'sanitize-html';
import { isSanitized } from '../verify/outputs.mjs';
import { makeCorpus, subset } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { articles, comments } from '../corpora/prose.mjs';

const sanitizeHtmlOptions = {
  defaults: () => undefined,
  'typical options': () => ({
    allowedTags: sanitizeHtml.defaults.allowedTags.concat(['img', 'iframe']),
    allowedAttributes: {
      a: ['href', 'title'],
      img: ['src', 'alt'],
      iframe: ['src'],
      '*': ['style'],
    },
    allowedClasses: { code: ['language-*'] },
    allowedStyles: { '*': { 'text-align': [/^(left|right|center)$/] } },
    allowedIframeHostnames: ['www.youtube.com'],
  }),
  'transformTags on links': () => ({
    transformTags: {
      /** @type {import('sanitize-html').Transformer} */
      a: (tagName, attribs) => ({ tagName, attribs: { ...attribs, target: '_blank' } }),
    },
  }),
};

const purifyConfigs = {
  defaults: () => undefined,
  'typical options': () => ({
    USE_PROFILES: { html: true },
    FORBID_TAGS: ['style', 'form', 'input'],
    FORBID_ATTR: ['style'],
    ADD_ATTR: ['target'],
  }),
};

/**
 * The commonest use of DOMPurify's hooks.
 * @param {import('dompurify').DOMPurify} purify a new instance
 */
function withLinkHook(purify) {
  purify.addHook('afterSanitizeAttributes', (node) => {
    if (node.tagName === 'A') node.setAttribute('target', '_blank');
  });
  return purify.sanitize;
}

/** @typedef {(html: string, options: never) => string} Sanitize */

/**
 * @param {string[]} inputs
 * @param {(html: string) => string} ours
 * @param {(html: string) => string} theirs
 */
function agreement(inputs, ours, theirs) {
  /** @param {string} html */
  const dom = (html) => serialize(parseFragment(`<div>${html}</div>`));
  const pairs = inputs.map((html) => [ours(html), theirs(html)]);
  const sameDom = pairs.filter(([a = '', b = '']) => dom(a) === dom(b)).length;
  const sameBytes = pairs.filter(([a, b]) => a === b).length;
  return {
    'same DOM': `${sameDom} of ${pairs.length}`,
    'same bytes': `${sameBytes} of ${pairs.length}`,
  };
}

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  const { window } = new JSDOM('');
  const purifyBytes = options.quick ? 20_000 : 1_200_000;
  /** @type {[string, Sanitize, Sanitize, Record<string, () => unknown>, number][]} */
  const entries = [
    ['sanitize-html', ourSanitizeHtml, sanitizeHtml, sanitizeHtmlOptions, Infinity],
    ['DOMPurify', ourPurify.sanitize, createDOMPurify(window).sanitize, purifyConfigs, purifyBytes],
    [
      'DOMPurify',
      withLinkHook(ourPurify()),
      withLinkHook(createDOMPurify(window)),
      { 'a hook on links': () => undefined },
      purifyBytes,
    ],
  ];
  const corpora = [
    makeCorpus('comments', comments(), options),
    makeCorpus('articles', articles(), options),
    ...folderCorpora(options),
  ];
  for (const corpus of corpora) {
    for (const [original, ourCall, theirCall, choices, bytes] of entries) {
      for (const [choice, make] of Object.entries(choices)) {
        /** @type {(call: Sanitize) => (html: string) => string} */
        const withOptions = (call) => (html) => call(html, /** @type {never} */ (make()));
        const [ours, theirs] = [withOptions(ourCall), withOptions(theirCall)];
        yield {
          name: `${original}, ${choice}, ${corpus.name}`,
          // Both take the same subset, so that the ratio is a fair one.
          inputs: subset(corpus.inputs, bytes),
          facts: options.quick ? {} : agreement(corpus.inputs, ours, theirs),
          check: isSanitized,
          contenders: [
            { name: 'ferrule', role: 'subject', run: ours },
            { name: original, role: 'peer', run: theirs },
          ],
        };
      }
    }
  }
}
