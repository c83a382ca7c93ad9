// The kinds of input that the jobs suite measures.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { listFiles } from '../../scripts/lib/files.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import { makeCorpus } from '../corpora/corpus.mjs';
import { emailCorpora } from '../corpora/email.mjs';
import { articles, comments } from '../corpora/prose.mjs';
import { webPages } from '../corpora/sources.mjs';
import { paragraphs } from '../corpora/workloads.mjs';

export const KINDS = /** @type {const} */ (['comments', 'articles', 'pages', 'mail', 'pastes']);

/** @typedef {(typeof KINDS)[number]} Kind */

/** @param {string} folder */
function readFolder(folder) {
  const files = listFiles(folder).filter((file) => /\.html?$/i.test(file));
  if (files.length === 0) fail(`There are no .html files under ${folder}`);
  return files.map((file) => readFileSync(file, 'utf8'));
}

/**
 * A folder given with `--corpus` takes the place of the built-in corpus that it is named after.
 * The paragraphs of given articles serve as comments. There are no built-in pastes.
 * @param {import('../harness/types.mjs').Options} options
 * @returns {Promise<Map<Kind, import('../corpora/corpus.mjs').Corpus>>}
 */
export async function corporaByKind(options) {
  /** @type {Map<string, string[]>} */
  const given = new Map();
  for (const folder of options.folders) {
    if (KINDS.some((kind) => kind === basename(folder))) {
      given.set(basename(folder), readFolder(folder));
    } else {
      console.warn(
        `The jobs suite leaves out ${folder}. It takes folders named ${KINDS.join(', ')}.`,
      );
    }
  }
  const ownArticles = given.get('articles');
  const documents = {
    comments: given.get('comments') ?? (ownArticles ? paragraphs(ownArticles) : comments()),
    articles: ownArticles ?? articles(),
    pages: given.get('pages') ?? webPages(),
    mail: given.get('mail') ?? (await emailCorpora(options)).flatMap(({ inputs }) => inputs),
    pastes: given.get('pastes') ?? [],
  };
  const present = KINDS.filter((kind) => documents[kind].length > 0);
  return new Map(present.map((kind) => [kind, makeCorpus(kind, documents[kind], options)]));
}
