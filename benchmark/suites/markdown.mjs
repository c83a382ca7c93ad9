// The markdown preset against sanitize-html under a like policy.

import { folderCorpora } from '../corpora/folders.mjs';
import { gfmCorpora } from '../corpora/gfm.mjs';
import { presetCase } from '../html/preset-case.mjs';

/** @type {import('../harness/types.mjs').Suite} */
export default function* (options) {
  for (const corpus of [...gfmCorpora(options), ...folderCorpora(options)]) {
    yield presetCase('markdown', corpus);
  }
}
