import MarkdownIt from 'markdown-it';
import { marked } from 'marked';
import { commonMarkSpec, manuals } from './sources.mjs';

/**
 * Cuts Markdown between its top-level blocks, into pieces of at least the given length.
 * @param {string} markdown
 * @param {number} length
 * @param {(type: string) => boolean} [keep] which kinds of block to use
 */
function pieces(markdown, length, keep = () => true) {
  const done = [];
  let piece = '';
  for (const { type, raw } of marked.lexer(markdown)) {
    if (!keep(type)) continue;
    piece += `${raw.trimEnd()}\n\n`;
    if (piece.length < length) continue;
    done.push(piece);
    piece = '';
  }
  return done;
}

/** A paragraph or two, a list or a quotation, with the curly quotes that forums and phones make. */
export function comments() {
  const forum = new MarkdownIt({ html: true, linkify: true, typographer: true });
  const isProse = (/** @type {string} */ type) =>
    ['paragraph', 'list', 'blockquote'].includes(type);
  return [commonMarkSpec(), ...manuals()]
    .flatMap((markdown) => pieces(markdown, 100, isProse))
    .filter((piece) => piece.length < 2000)
    .map((piece) => forum.render(piece));
}

export function articles() {
  return [...pieces(commonMarkSpec(), 17_000), ...manuals()].map((markdown) =>
    marked.parse(markdown, { async: false }),
  );
}
