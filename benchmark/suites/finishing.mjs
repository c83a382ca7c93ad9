// The finishing options against the libraries that applications chain for the same work.

import { sanitize } from 'ferrule/html';
import linkifyHtml from 'linkify-html';
import sanitizeHtml from 'sanitize-html';
import truncateHtml from 'truncate-html';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { articles } from '../corpora/prose.mjs';
import { isExcerpt, isLinkified, isTidy } from '../verify/finishing.mjs';

const LENGTH = 300;

const linkifying = { linkify: true };
const truncating = { truncate: { length: LENGTH } };
const tidying = { tidy: true };

const linkifyOptions = { ignoreTags: ['code', 'pre', 'kbd', 'samp'] };
const truncateOptions = { length: LENGTH, ellipsis: '…', reserveLastWord: -1 };

/**
 * sanitize-html's own way to remove empty elements. It turns no styles into tags.
 * @type {import('sanitize-html').IOptions}
 */
const withoutEmpty = {
  exclusiveFilter: ({ tag, text, mediaChildren }) =>
    ['p', 'a', 'b', 'i', 'span'].includes(tag) && !text.trim() && mediaChildren.length === 0,
};

/**
 * @typedef {(html: string) => string} Run
 * @type {[string, import('../harness/types.mjs').Check, Run, string, Run][]}
 */
const JOBS = [
  [
    'linkify',
    isLinkified,
    (html) => sanitize(html, linkifying),
    'sanitize-html + linkify-html',
    (html) => linkifyHtml(sanitizeHtml(html), linkifyOptions),
  ],
  [
    'truncate',
    isExcerpt(LENGTH),
    (html) => sanitize(html, truncating),
    'sanitize-html + truncate-html',
    (html) => truncateHtml(sanitizeHtml(html), truncateOptions),
  ],
  [
    'tidy',
    isTidy,
    (html) => sanitize(html, tidying),
    'sanitize-html, exclusiveFilter',
    (html) => sanitizeHtml(html, withoutEmpty),
  ],
];

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  const folders = folderCorpora(options);
  for (const corpus of [makeCorpus('articles', articles(), options), ...folders]) {
    for (const [job, check, ours, peer, theirs] of JOBS) {
      yield {
        ...corpus,
        name: `${job}, ${corpus.name}`,
        check,
        contenders: [
          { name: 'ferrule', role: 'subject', run: ours },
          { name: peer, role: 'peer', run: (html) => theirs(html) },
        ],
      };
    }
  }
}
