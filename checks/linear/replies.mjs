// Inputs that could make `quotedReplies` slow.

import { fill, named, nested } from './pages.mjs';

const WROTE = '<div>On 8 Jan 2024 10:00, Desk wrote:</div>';
const QUOTATION = `${WROTE}<blockquote type=cite>a</blockquote>`;

/** @type {Record<string, (n: number) => string>} */
const replies = {
  'many labelled lines': (n) => fill(n, '<hr>From: a<br>To: b<br>'),
  'many answers': (n) => fill(n, `${QUOTATION}a`),
  'many attributions': (n) => fill(n, WROTE),
  'many rules': (n) => `a${fill(n, '<hr>')}${QUOTATION}`,
  'many rules in a quotation': (n) => `a${QUOTATION}a<blockquote>${fill(n, '<hr>a: b')}`,
  'a deep thread': (n) => `a${nested(n, `${WROTE}<blockquote type=cite>`)}${fill(n, 'a<br>')}`,
  'a deep cut': (n) => `${nested(n, '<div>a')}<hr id=stopSpelling>a: b<br>${fill(n, 'a: b<br>')}`,
  'one long line': (n) => `${fill(n, 'a 1:00 &lt;a@')}:${QUOTATION}`,
  'typed lines': (n) => `<pre>a${WROTE}${fill(n, '> a\n')}a`,
};

export const replyShapes = Object.fromEntries([
  ...named('dropped replies', replies, { quotedReplies: 'drop' }),
  ...named('folded replies', replies, { quotedReplies: 'fold' }),
]);
