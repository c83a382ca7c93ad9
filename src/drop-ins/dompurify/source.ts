// The original parses its input as a whole document, with scripting off, and most often takes the body.
import type { Config } from './types';

/** A first tag, or comment, that leaves a parser short of the body. */
const STARTS_BEFORE_BODY =
  /^[\t\n\f\r ]*<(?:[!?/]|(?:html|head|body|frameset|base|basefont|bgsound|link|meta|noframes|noscript|script|style|template|title)[\s/>])/i;

/** With scripting off, anything in the head's `noscript` but these three starts the body. */
const NOSCRIPT_WITH_CONTENT =
  /<noscript(?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*'){0,500})?>(?=\s*(?:[^\s<]|<(?!link|meta|style|[/!])))/i;

export const hasPrologue = (html: string, { FORCE_BODY }: Config): boolean =>
  !FORCE_BODY && STARTS_BEFORE_BODY.test(html);

/** A parser skips it before the body, and the original puts it back as it was typed. */
export function leadingSpace(html: string, { FORCE_BODY }: Config): string {
  return FORCE_BODY || html.charCodeAt(0) > 0x20 ? '' : (/^[\t\n\r ]*/.exec(html)?.[0] ?? '');
}

/** The document in which our parser finds the same head and body as the original's. */
export function asDocument(html: string, config: Config): string {
  if (config.FORCE_BODY) return `<body>${html}`;
  if (!hasPrologue(html, config)) return html;
  const headEnd = html.search(/<(?:\/head|body)[\s>]/i);
  const head = headEnd < 0 ? html : html.slice(0, headEnd);
  const found = NOSCRIPT_WITH_CONTENT.exec(head);
  // Where no tag marks the end of the head, only a first `noscript` is surely in it.
  if (!found || (headEnd < 0 && found.index !== html.indexOf('<'))) return html;
  return html.slice(0, found.index) + html.slice(found.index + found[0].length);
}
