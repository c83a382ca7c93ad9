// The libraries that Node users have for each job, at their defaults.

import { Readability } from '@mozilla/readability';
import { fromHtml } from 'hast-util-from-html';
import { sanitize as sanitizeTree } from 'hast-util-sanitize';
import { compile } from 'html-to-text';
import { parseHTML } from 'linkedom';
import sanitizeHtml from 'sanitize-html';
import Turndown from 'turndown';
import xss from 'xss';
import { isSanitized } from '../verify/outputs.mjs';

/** @import { Contender } from '../harness/types.mjs' */

// @ts-expect-error: its declarations leave this out of the default export.
const filter = new xss.FilterXSS();

/** @type {import('../harness/types.mjs').Check} */
const check = (trial) => isSanitized(trial, ['characters']);

/** @type {Contender} */
export const originalSanitizeHtml = {
  name: 'sanitize-html',
  role: 'peer',
  run: (html) => sanitizeHtml(html),
  check,
};

/** @type {Contender[]} */
export const sanitizers = [
  originalSanitizeHtml,
  { name: 'xss', role: 'peer', run: (html) => filter.process(html), check },
];

// Compiled once. Like readable text it does not wrap, and it is not asked to sanitize.
const readable = compile({
  wordwrap: false,
  selectors: [1, 2, 3, 4, 5, 6].map((level) => ({
    selector: `h${level}`,
    options: { uppercase: false },
  })),
});

/** @type {Contender} */
export const htmlToText = { name: 'html-to-text', role: 'peer', run: (html) => readable(html) };

/**
 * It stops at HTML that is not yet sanitized, so it has less to do.
 * @type {Contender}
 */
export const readability = {
  name: 'Readability on linkedom',
  role: 'peer',
  run: (html) => new Readability(parseHTML(html).document).parse(),
};

/** @type {Contender} */
export const hastUtilities = {
  name: 'hast-util-from-html with hast-util-sanitize',
  role: 'peer',
  run: (html) => sanitizeTree(fromHtml(html, { fragment: true })),
};

/** @returns {Promise<Contender>} mdream, or the far slower turndown where it is not installed */
export async function markdownPeer() {
  try {
    const { htmlToMarkdown } = await import('mdream');
    return { name: 'mdream', role: 'peer', run: (html) => htmlToMarkdown(html) };
  } catch {
    // Not a dev dependency: its addon asks for Node 22, though it runs on 20.
    console.warn('turndown stands in for mdream. To add mdream on Linux:');
    console.warn('    npm install --no-save --force mdream@1.7.2 @mdream/rust-linux-x64-gnu@1.7.2');
    const turndown = new Turndown({ headingStyle: 'atx', codeBlockStyle: 'fenced' });
    turndown.remove(['script', 'style']);
    return { name: 'turndown', role: 'peer', run: (html) => turndown.turndown(html) };
  }
}
