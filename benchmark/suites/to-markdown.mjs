// toMarkdown against mdream and turndown.

import { toMarkdown } from 'ferrule/html';
import MarkdownIt from 'markdown-it';
import Turndown from 'turndown';
import { gfm } from 'turndown-plugin-gfm';
import { webCorpora } from '../corpora/web.mjs';
import { assertKeptText } from '../verify/outputs.mjs';

const renderer = new MarkdownIt({ html: true });

/** @type {import('../harness/types.mjs').Check} */
function hasTheText({ inputs, outputs }) {
  assertKeptText(
    inputs,
    outputs.map((markdown) => renderer.render(markdown).replaceAll(/<[^>]*>/g, '')),
  );
}

/** @returns {Promise<import('../harness/types.mjs').Contender[]>} */
async function mdreamIfInstalled() {
  try {
    const { htmlToMarkdown } = await import('mdream');
    return [{ name: 'mdream', role: 'peer', run: (html) => htmlToMarkdown(html) }];
  } catch {
    // Not a dev dependency: its addon asks for Node 22, though it runs on 20.
    console.warn('mdream is left out. To add it on Linux:');
    console.warn('    npm install --no-save --force mdream@1.7.2 @mdream/rust-linux-x64-gnu@1.7.2');
    return [];
  }
}

/** @type {import('../harness/types.mjs').Suite} */
export default async function* (options) {
  const turndown = new Turndown({ headingStyle: 'atx', codeBlockStyle: 'fenced' });
  turndown.use(gfm).remove(['script', 'style']);
  const mdream = await mdreamIfInstalled();

  for (const corpus of webCorpora(options)) {
    // turndown's GFM plugin throws on a table without rows, which these have.
    if (corpus.name === 'pages') continue;
    yield {
      ...corpus,
      check: hasTheText,
      contenders: [
        { name: 'ferrule', role: 'subject', run: (html) => toMarkdown(html) },
        ...mdream,
        { name: 'turndown', role: 'peer', run: (html) => turndown.turndown(html) },
      ],
    };
  }
}
