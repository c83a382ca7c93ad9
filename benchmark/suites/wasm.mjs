// The WebAssembly build against sanitize-html and xss, each with its defaults.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sanitize } from 'ferrule/html';
import sanitizeHtml from 'sanitize-html';
import xss from 'xss';
import { equals, isSanitized } from '../verify/outputs.mjs';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { webCorpora } from '../corpora/web.mjs';
import { paragraphs } from '../corpora/workloads.mjs';

/** Under `bench compare`, this may be the other commit's. */
const root = fileURLToPath(new URL('.', import.meta.resolve('ferrule/package.json')));

/**
 * A second copy of the package, since the other suites in this process use the addon.
 * @returns {typeof import('ferrule/html')}
 */
function loadOnWasm() {
  const require = createRequire(join(root, 'package.json'));
  const isOurs = (/** @type {string} */ path) => path.startsWith(join(root, 'dist'));
  const loaded = Object.entries(require.cache).filter(([path]) => isOurs(path));
  const { env } = process;
  for (const [path] of loaded) delete require.cache[path];
  process.env = { ...env, FERRULE_BACKEND: 'wasm' };
  try {
    return require('ferrule/html');
  } finally {
    process.env = env;
    Object.assign(require.cache, Object.fromEntries(loaded));
  }
}

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  if (!existsSync(join(root, 'wasm'))) {
    console.error('\nSkipping the wasm suite: run `npm run build:wasm` first.');
    return;
  }
  const wasm = loadOnWasm();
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
