// sanitizeMany, on all cores, against a loop on one.

import { sanitize, sanitizeMany } from 'ferrule/html';
import { equals, isSanitized } from '../checks/outputs.mjs';
import { makeCorpus } from '../corpora/corpus.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { articles } from '../corpora/prose.mjs';

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  for (const corpus of [makeCorpus('articles', articles(), options), ...folderCorpora(options)]) {
    yield {
      ...corpus,
      check: async (trial) => {
        await isSanitized(trial);
        await equals((html) => sanitize(html))(trial);
      },
      contenders: [
        { name: 'sanitizeMany', role: 'subject', runAll: (batch) => sanitizeMany(batch) },
        {
          name: 'a loop over sanitize',
          role: 'peer',
          // Keeps every result until the end, as the batch must.
          runAll: async (batch) => batch.map((html) => sanitize(html)),
        },
      ],
    };
  }
}
