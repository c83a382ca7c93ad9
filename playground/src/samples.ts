import type { Policy } from 'ferrule/html';
import article from '../samples/article.html';
import comment from '../samples/comment.html';
import drawing from '../samples/drawing.html';
import mail from '../samples/mail.html';
import paste from '../samples/paste.html';
import reply from '../samples/reply.html';
import { formatPolicy } from './format';
import type { View } from './state';

export interface Sample {
  id: string;
  title: string;
  html: string;
  /** As the editor shows it. */
  policy: string;
  /** The view that the sample is meant for, if it is meant for one. */
  view?: View;
}

function sample(id: string, title: string, html: string, policy: Policy): Sample {
  // The editor has only LF, whatever the checkout has.
  return { id, title, html: html.replaceAll('\r\n', '\n'), policy: formatPolicy(policy) };
}

/** A shared link names a sample by its id, so a sample's id, text and policy must not change. */
export const SAMPLES: [Sample, ...Sample[]] = [
  sample('comment', 'A comment', comment, {
    linkify: true,
    tidy: true,
    links: { rel: 'nofollow ugc noopener' },
  }),
  sample('mail', 'A mail', mail, { preset: 'email', document: true, text: 'readable' }),
  sample('paste', 'A pasted document', paste, { tidy: true }),
  sample('drawing', 'A drawing', drawing, { preset: 'drawing' }),
  { ...sample('article', 'A web page', article, { dropContent: ['.advert'] }), view: 'main' },
  sample('reply', 'A reply', reply, { preset: 'email', quotedReplies: 'fold' }),
];
