import { makeCorpus } from './corpus.mjs';
import { folderCorpora } from './folders.mjs';
import { articles, comments } from './prose.mjs';
import { webPages } from './sources.mjs';

/**
 * Comments, articles and pages, then the folders given with `--corpus`.
 * @param {import('../harness/types.mjs').Options} options
 */
export function* webCorpora(options) {
  // Read first, so that a wrong folder is reported before any measuring.
  const folders = folderCorpora(options);
  yield makeCorpus('comments', comments(), options);
  yield makeCorpus('articles', articles(), options);
  yield makeCorpus('pages', webPages(), options);
  yield* folders;
}
