// Whether a contender wrote Markdown, or found a page's main content.

import assert from 'node:assert/strict';
import MarkdownIt from 'markdown-it';
import { assertKeptText } from './outputs.mjs';

const renderer = new MarkdownIt({ html: true });

/** @type {import('../harness/types.mjs').Check} */
export function isMarkdown({ inputs, outputs }) {
  assertKeptText(
    inputs,
    outputs.map((markdown) => renderer.render(markdown).replaceAll(/<[^>]*>/g, '')),
  );
}

const SENTENCE = 'Green tea turns bitter in boiling water, so let the kettle cool for a while.';
const PROBE = `<!doctype html><html><head><title>How to brew a pot of green tea</title></head><body>
  <nav><a href="/">Front page</a></nav><article>${`<p>${SENTENCE}</p>`.repeat(12)}</article></body></html>`;

/** Not all: a few of the real pages have no article or no title. */
const LEAST_FOUND = 0.8;

/** @type {import('../harness/types.mjs').Check} */
export async function hasContentAndTitle({ outputs, call }) {
  const [{ title, content }] = await call([PROBE]);
  assert.equal(title, 'How to brew a pot of green tea');
  assert(content.includes(SENTENCE) && !content.includes('Front page'), 'chose the wrong content');
  const found = outputs.filter((output) => output?.title && output.content).length;
  assert(found >= outputs.length * LEAST_FOUND, `read only ${found} of ${outputs.length} pages`);
}
