// `ferrule/standard` against `sanitize`, whose time it should not much exceed.

import { sanitize } from 'ferrule/html';
import { Sanitizer, sanitizeHTML } from 'ferrule/standard';
import { webCorpora } from '../corpora/web.mjs';
import { isSanitized } from '../verify/outputs.mjs';

const sanitizer = new Sanitizer();
sanitizer.allowElement({ name: 'img', attributes: ['src', 'alt'] });

/** @typedef {(html: string) => string} Clean */

/** @type {Record<string, [Clean, Clean]>} */
const PAIRS = {
  default: [(html) => sanitizeHTML(html), (html) => sanitize(html)],
  'a Sanitizer': [(html) => sanitizeHTML(html, { sanitizer }), (html) => sanitize(html)],
  'a literal on each call': [
    (html) =>
      sanitizeHTML(html, { sanitizer: { removeElements: ['style'], attributes: ['href', 'src'] } }),
    (html) => sanitize(html, { removeTags: ['style'], attributes: { '*': ['href', 'src'] } }),
  ],
};

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  for (const { name, inputs, facts } of webCorpora(options)) {
    for (const [choice, [standard, usual]] of Object.entries(PAIRS)) {
      yield {
        name: `${choice}, ${name}`,
        inputs,
        facts,
        // The standard removes an element with its content, so on pages much of the text goes.
        check: (trial) => isSanitized(trial, name === 'pages' ? [] : ['characters']),
        contenders: [
          { name: 'sanitizeHTML', role: 'subject', run: standard },
          { name: 'sanitize', role: 'peer', run: usual },
        ],
      };
    }
  }
}
