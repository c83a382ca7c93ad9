// The ways in which an input can be sanitized.

import { inspect, sanitize } from 'ferrule';
import createDomPurify from 'ferrule/dompurify';
import sanitizeHtml from 'ferrule/sanitize-html';
import { readWith } from '../../dist/src/html/diagnostics.js';
import { wideSanitizeHtml, widest } from '../policies.mjs';

const withCallback = { ...wideSanitizeHtml, textFilter: (text) => text };

/** @type {Record<string, (html: string, policy?: import('ferrule').Policy) => unknown>} */
export const routes = {
  sanitize,
  'stream reader': (html, policy) => readWith('stream', html, { ...widest, ...policy }),
  draft: (html, policy) => readWith('stream', `<b><p></b></p>${html}`, { ...widest, ...policy }),
  'tree reader': (html, policy) => readWith('tree', html, { ...widest, ...policy }),
  'last pass': (html, policy) => inspect(html, { ...widest, ...policy, verify: true }),
  'sanitize-html': (html) => sanitizeHtml(html),
  'sanitize-html, callback': (html) => sanitizeHtml(html, withCallback),
  dompurify: (html) => createDomPurify.sanitize(html),
};
