// The WebAssembly build against sanitize-html and xss, each with its defaults.

import { sanitize } from 'ferrule/html';
import sanitizeHtml from 'sanitize-html';
import xss from 'xss';
import { equals, isSanitized } from '../verify/outputs.mjs';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { webCorpora } from '../corpora/web.mjs';
import { paragraphs } from '../corpora/workloads.mjs';
import { loadOnWasm } from '../html/on-wasm.mjs';

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  /** @type {typeof import('ferrule/html') | undefined} */
  const wasm = loadOnWasm('ferrule/html');
  if (!wasm) {
    console.error('\nSkipping the wasm suite: run `npm run build:wasm` first.');
    return;
  }
  // @ts-expect-error: its declarations leave this out of the default export.
  const filter = new xss.FilterXSS();
  const comments = folderCorpora({ ...options, quick: false }).map(({ name, inputs }) =>
    makeCorpus(`comments (${name})`, paragraphs(inputs), options),
  );
  for (const { name, inputs, facts } of [...webCorpora(options), ...comments]) {
    yield {
      name: `${name}, on WebAssembly`,
      inputs,
      facts,
      check: isSanitized,
      contenders: [
        {
          name: 'ferrule (WebAssembly)',
          role: 'subject',
          run: (html) => wasm.sanitize(html),
          check: equals((html) => sanitize(html)),
        },
        { name: 'sanitize-html', role: 'peer', run: (html) => sanitizeHtml(html) },
        { name: 'xss', role: 'peer', run: (html) => filter.process(html) },
        { name: 'ferrule (native)', role: 'floor', run: (html) => sanitize(html) },
      ],
    };
  }
}
