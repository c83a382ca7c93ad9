import { toText } from 'ferrule/html';
import { comments } from '../corpora/prose.mjs';

/**
 * English paragraphs with curly quotes, joined into texts of at least the given length.
 * @param {number} length
 * @param {number} count
 */
export function prose(length, count) {
  const paragraphs = comments().map((html) => `${toText(html)}\n\n`);
  let next = 0;
  return Array.from({ length: count }, () => {
    let text = '';
    while (text.length < length) text += paragraphs[next++ % paragraphs.length];
    // Flat, as if read from a file.
    return Buffer.from(text).toString();
  });
}
