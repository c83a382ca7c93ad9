// The ways in which an input can be sanitized.

import { extract, inspect, sanitize, sanitizeSvg, toMarkdown, toText } from 'ferrule';
import createDomPurify from 'ferrule/dompurify';
import { toHast } from 'ferrule/hast';
import sanitizeHtml from 'ferrule/sanitize-html';
import { sanitizeHTML } from 'ferrule/standard';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { wideSanitizeHtml, widest, widestStandard } from '../policies.mjs';
import { asFile } from './files.mjs';

const withCallback = { ...wideSanitizeHtml, textFilter: (typed) => typed };

// linkify needs links, which some shapes' policies lack.
const withLinks = { addTags: ['a'], addAttributes: { a: ['href'] } };
// A length that is never reached, so that every stage sees the whole input.
const finishing = { tidy: true, linkify: true, truncate: { length: Infinity } };
const text = { links: true, images: true, lists: true, paragraphs: true, quotes: true, wrap: 72 };

/** @type {Record<string, (html: string, policy?: import('ferrule').Policy) => unknown>} */
export const routes = {
  sanitize,
  'stream reader': (html, policy) => readWith('stream', html, { ...widest, ...policy }),
  draft: (html, policy) => readWith('stream', `<b><p></b></p>${html}`, { ...widest, ...policy }),
  'tree reader': (html, policy) => readWith('tree', html, { ...widest, ...policy }),
  'last pass': (html, policy) => inspect(html, { ...widest, ...policy, verify: true }),
  finishing: (html, policy) => sanitize(html, { ...finishing, ...policy, ...withLinks }),
  'readable text': (html, policy) => toText(html, { text, ...policy }),
  markdown: (html, policy) => toMarkdown(html, policy),
  extract: (html, policy) => extract(html, { url: 'https://a.example/', as: 'markdown', policy }),
  hast: (html, policy) => toHast(html, { ...widest, ...policy, xhtml: null, svg: null }),
  xhtml: (html, policy) => sanitize(html, { ...widest, ...policy, xhtml: true }),
  'SVG file': (html) => {
    try {
      return sanitizeSvg(asFile(html));
    } catch (error) {
      if (error.code !== 'ERR_DATA') throw error;
    }
  },
  'sanitize-html': (html) => sanitizeHtml(html),
  'sanitize-html, callback': (html) => sanitizeHtml(html, withCallback),
  dompurify: (html) => createDomPurify.sanitize(html),
  standard: (html) => sanitizeHTML(html, widestStandard),
};
