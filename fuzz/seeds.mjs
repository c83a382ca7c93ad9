// What a fuzz target starts from: the strings in our own tests and samples, and a dictionary.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../scripts/lib/files.mjs';
import { root } from '../scripts/lib/project.mjs';

const HTML = {
  sources: ['__test__/html', '__test__/drop-ins', '__test__/fixtures', 'samples'],
  shape: /<[a-z!/]/i,
  words: ['html', 'css', 'urls'],
};

/** A target's seeds are those strings in its `sources` that have its `shape`. */
export const TARGETS = {
  readers: HTML,
  reparse: HTML,
  css: {
    sources: ['css', 'style-scope', 'drawing'].map((name) => `__test__/html/${name}.test.ts`),
    shape: /:/,
    words: ['css', 'urls'],
  },
  urls: { sources: ['__test__/html/urls.test.ts'], shape: /[:/#]/, words: ['urls'] },
  markdown: { sources: ['__test__/markdown'], shape: /\S/, words: ['markdown', 'html', 'urls'] },
  xml: {
    ...HTML,
    sources: [...HTML.sources, '__test__/support/xml-soup.ts'],
    words: ['xml', ...HTML.words],
  },
  paths: { sources: ['__test__/path', '__test__/pathname'], shape: /^\S*\/\S*$/, words: ['paths'] },
  sprintf: { sources: ['__test__/format', 'crates/format/tests'], shape: /%/, words: ['sprintf'] },
};

const MOST_SEEDS = 2000;
const STRING = /(['"`])((?:\\.|(?!\1)[^\\\n])*)\1/g;
const ESCAPES = { n: '\n', r: '\r', t: '\t', f: '\f', 0: '\0' };

/** @param {string} file */
function stringsIn(file) {
  const text = fs.readFileSync(file, 'utf8');
  if (file.endsWith('.html')) return [text];
  return [...text.matchAll(STRING)].map((match) =>
    match[2].replaceAll(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter),
  );
}

/** @param {keyof TARGETS} target */
export function writeSeeds(target) {
  const { sources, shape } = TARGETS[target];
  const strings = sources.flatMap((source) => listFiles(join(root, source))).flatMap(stringsIn);
  const corpus = join(root, 'fuzz/corpus', target);
  fs.mkdirSync(corpus, { recursive: true });
  for (const text of [...new Set(strings)].filter((one) => shape.test(one)).slice(0, MOST_SEEDS)) {
    const hash = createHash('sha1').update(text).digest();
    // An input's first three bytes choose the policy and the kind of call.
    const seed = Buffer.concat([hash.subarray(0, 3), Buffer.from(text)]);
    fs.writeFileSync(join(corpus, hash.toString('hex')), seed);
  }
}

/**
 * Puts the target's words in libFuzzer's format, and returns that file's path.
 * @param {keyof TARGETS} target
 */
export function writeDictionary(target) {
  const lines = TARGETS[target].words
    .flatMap((name) => fs.readFileSync(join(root, `fuzz/words/${name}.txt`), 'utf8').match(/\S+/g))
    .map((word) => `"${Buffer.from(word).toString('hex').replaceAll(/../g, '\\x$&')}"\n`);
  const path = join(root, `fuzz/corpus/${target}.dict`);
  fs.writeFileSync(path, lines.join(''));
  return path;
}
