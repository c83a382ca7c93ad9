import { readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { listFiles } from '../../scripts/lib/files.mjs';
import { fail } from '../../scripts/lib/run.mjs';
import { makeCorpus } from './corpus.mjs';

/**
 * The corpora given with `--corpus`: one for each folder that holds HTML files.
 * @param {import('../harness/types.mjs').Options} options
 */
export function folderCorpora(options) {
  return options.folders.flatMap((top) => {
    const files = listFiles(top).filter((file) => /\.html?$/i.test(file));
    if (files.length === 0) fail(`There are no .html files under ${top}`);
    return [...new Set(files.map((file) => dirname(file)))].map((folder) => {
      const documents = files
        .filter((file) => dirname(file) === folder)
        .map((file) => readFileSync(file, 'utf8'));
      const name = relative(dirname(top), folder).replaceAll(sep, '/');
      return makeCorpus(`${name}/`, documents, options);
    });
  });
}
