// extract against Readability on linkedom.

import assert from 'node:assert/strict';
import { Readability } from '@mozilla/readability';
import { extract } from 'ferrule/html';
import { parseHTML } from 'linkedom';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { webPages } from '../corpora/sources.mjs';

const url = 'https://a.example/news/';

const SENTENCE = 'Green tea turns bitter in boiling water, so let the kettle cool for a while.';
const PROBE = `<!doctype html><html><head><title>How to brew a pot of green tea</title></head><body>
  <nav><a href="/">Front page</a></nav><article>${`<p>${SENTENCE}</p>`.repeat(12)}</article></body></html>`;

/** Not all: a few of the real pages have no article or no title. */
const LEAST_FOUND = 0.8;

/** @type {import('../harness/types.mjs').Check} */
async function hasContentAndTitle({ outputs, call }) {
  const [{ title, content }] = await call([PROBE]);
  assert.equal(title, 'How to brew a pot of green tea');
  assert(content.includes(SENTENCE) && !content.includes('Front page'), 'chose the wrong content');
  const found = outputs.filter((output) => output?.title && output.content).length;
  assert(found >= outputs.length * LEAST_FOUND, `read only ${found} of ${outputs.length} pages`);
}

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  const folders = folderCorpora(options);
  for (const corpus of [makeCorpus('pages', webPages(), options), ...folders]) {
    yield {
      ...corpus,
      name: `${corpus.name}, to Markdown with metadata`,
      check: hasContentAndTitle,
      contenders: [
        { name: 'ferrule', role: 'subject', run: (html) => extract(html, { url, as: 'markdown' }) },
        {
          // It stops at HTML that is not yet sanitized, so it has less to do.
          name: 'Readability on linkedom',
          role: 'peer',
          run: (html) => new Readability(parseHTML(html).document).parse(),
        },
      ],
    };
  }
}
