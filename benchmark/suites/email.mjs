// The email preset against sanitize-html under a like policy.

import { emailCorpora } from '../corpora/email.mjs';
import { folderCorpora } from '../corpora/folders.mjs';
import { presetCase } from '../html/preset-case.mjs';

/** @type {import('../harness/types.mjs').Suite} */
export default async function* (options) {
  for (const corpus of [...(await emailCorpora(options)), ...folderCorpora(options)]) {
    yield presetCase('email', corpus);
  }
}
