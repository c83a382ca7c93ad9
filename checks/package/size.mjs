// npm run check -- size: what the WebAssembly build costs a visitor, gzipped.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from '../../scripts/lib/build.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import { buildWasm } from '../../scripts/lib/wasm.mjs';

const MOST_KILOBYTES = 1300;

build();
buildWasm();
const { buildSync } = await import('esbuild');

const kilobytes = (/** @type {Uint8Array} */ bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

/** @param {string} contents */
function bundle(contents) {
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true };
  return buildSync({ ...options, write: false }).outputFiles[0].contents;
}

const sizes = {
  'wasm/ferrule.wasm': kilobytes(readFileSync(join(root, 'wasm/ferrule.wasm'))),
  'a browser bundle of ferrule/html': kilobytes(bundle("export * from 'ferrule/html';")),
  'a browser bundle of DOMPurify': kilobytes(bundle("export { default } from 'dompurify';")),
};
for (const [name, size] of Object.entries(sizes)) console.log(`${Math.round(size)} kB  ${name}`);
if (sizes['wasm/ferrule.wasm'] > MOST_KILOBYTES) fail(`The module is over ${MOST_KILOBYTES} kB.`);
