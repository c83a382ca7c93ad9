// Tells whether a file is known to be HTML, XHTML or SVG. Only such a file may be replaced.
import { extname } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { isHtmlTag } from '../html/standard-names';
import { headText, isGzip } from './formats';

export type Kind = 'HTML' | 'XHTML' | 'SVG';

export const EXTENSIONS: Record<Kind, string[]> = {
  HTML: ['.html', '.htm'],
  XHTML: ['.xhtml'],
  SVG: ['.svg', '.svgz'],
};

const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** Enough of a compressed file to hold its first tag. It unpacks to 16 MiB at the most. */
const PACKED_HEAD_BYTES = 16 * 1024;

export const hasExtension = (name: string, ...extensions: string[]): boolean =>
  extensions.includes(extname(name).toLowerCase());

export function kindByName(name: string): Kind | undefined {
  return (['HTML', 'XHTML', 'SVG'] as const).find((kind) =>
    hasExtension(name, ...EXTENSIONS[kind]),
  );
}

/** What may stand before the first element: space, a comment, an XML instruction or a doctype. */
const PROLOG = /\s+|<!--.*?-->|<\?xml[^>]*>|<!doctype[^>[]*(?:\[.*?\]\s*)?>/isy;

/** The element that a file opens with. */
interface Root {
  /** In lower case, and without a prefix. */
  name: string;
  namespace: string | undefined;
  /** The text before the element. */
  prolog: string;
}

function rootOf(text: string): Root {
  let start = 0;
  for (PROLOG.lastIndex = 0; PROLOG.test(text);) start = PROLOG.lastIndex;
  const [, prefix, name = '', attributes = ''] =
    /^<(\w+:)?([\w-]+)([\s/][^>]*)?>/.exec(text.slice(start)) ?? [];
  const declaration = prefix ? `xmlns:${prefix.slice(0, -1)}` : 'xmlns';
  const namespace = new RegExp(`\\s${declaration}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1];
  return { name: name.toLowerCase(), namespace, prolog: text.slice(0, start) };
}

function unpackedHead(bytes: Buffer): Buffer {
  try {
    const head = bytes.subarray(0, PACKED_HEAD_BYTES);
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    // What does not unpack is of no known kind.
    return Buffer.alloc(0);
  }
}

/** Whether the first element in `bytes` is `svg`, whatever follows it. */
export const opensWithDrawing = (bytes: Buffer): boolean => rootOf(headText(bytes)).name === 'svg';

/** Whether more than comments follows the last `</svg>`, as in HTML that starts with an icon. */
function goesOnAfterDrawing(bytes: Buffer): boolean {
  const end = bytes.lastIndexOf('</svg>');
  return end >= 0 && /^\s*(?!<!--)\S/.test(bytes.toString('latin1', end + '</svg>'.length));
}

function kindByContent(bytes: Buffer): Kind | undefined {
  const text = headText(isGzip(bytes) ? unpackedHead(bytes) : bytes);
  const { name, namespace, prolog } = rootOf(text);
  const isXml = /<\?xml/i.test(prolog);
  if (name === 'svg') {
    const isFile = isXml || /<!doctype\s+svg/i.test(prolog) || isGzip(bytes);
    if (isFile) return 'SVG';
    // An SVG file must name its namespace, and a drawing in HTML need not.
    if (namespace === undefined) return 'HTML';
    return goesOnAfterDrawing(bytes) ? undefined : 'SVG';
  }
  if (isGzip(bytes)) return undefined;
  if (name === 'html' && namespace === XHTML_NAMESPACE) return 'XHTML';
  if (name === 'html' || /<!doctype\s+html/i.test(prolog)) return 'HTML';
  const isOtherXml = isXml || /<!doctype/i.test(prolog) || namespace !== undefined;
  return !isOtherXml && isHtmlTag(name) ? 'HTML' : undefined;
}

/**
 * The kind of the file `name`. Its content counts only where its extension leaves room: a template
 * or a Markdown file may open like a page, but an EPUB's `.html` files are XHTML.
 */
export function kindOf(name: string, bytes: Buffer): Kind | undefined {
  const named = kindByName(name);
  if (named === 'HTML') return kindByContent(bytes) === 'XHTML' ? 'XHTML' : 'HTML';
  if (named) return named;
  if (hasExtension(name, '')) return kindByContent(bytes);
  const kind = hasExtension(name, '.xml') ? kindByContent(bytes) : undefined;
  return kind === 'HTML' ? undefined : kind;
}

/** Comments, a prolog, and the elements that may open a page and a fragment alike. */
const PREAMBLE =
  /<!--.*?(?:-->|$)|<\?[^>]*>?|<(?:base|link|meta)\b[^>]*>?|<(script|style)\b.*?(?:<\/\1\s*>|$)/gis;

/** A page may leave out its `html` and `head` tags, and a server may print text before its doctype. */
const PAGE_START = /^(?:\s*<(?:html|head|title|body)[\s/>]|[^<]*<!doctype\s*html)/i;

/** Whether `bytes` are a whole page, rather than HTML to be put into one. */
export function isPage(bytes: Buffer): boolean {
  return PAGE_START.test(headText(bytes).replace(PREAMBLE, ''));
}
