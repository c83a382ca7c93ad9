// toMarkdown against mdream.

import { toMarkdown } from 'ferrule/html';
import { webCorpora } from '../corpora/web.mjs';
import { markdownPeer } from '../jobs/peers.mjs';
import { isMarkdown } from '../verify/conversions.mjs';

/** @type {import('../harness/types.mjs').Suite} */
export default async function* (options) {
  const peer = await markdownPeer();
  for (const corpus of webCorpora(options)) {
    yield {
      ...corpus,
      check: isMarkdown,
      contenders: [{ name: 'ferrule', role: 'subject', run: (html) => toMarkdown(html) }, peer],
    };
  }
}
