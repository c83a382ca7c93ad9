import { invalidType } from '../arguments';
import { runSanitize } from '../html/run';
import { memberOf } from '../inherited';
import { words } from '../words';
import { choose } from './choose';
import { isDictionary, toString } from './convert';
import type { SanitizeDocumentOptions, SanitizeHTMLOptions } from './types';

function option(options: unknown, key: keyof SanitizeHTMLOptions): unknown {
  if (!isDictionary(options)) throw invalidType('options', 'an object', options);
  return options && key in options ? memberOf(options, key) : undefined;
}

/** The core would take it for a byte-order mark, but in a string it is text. */
const sourceOf = (html: unknown): string => {
  const source = toString(html, 'html');
  return source.startsWith('\ufeff') ? `&#xFEFF;${source.slice(1)}` : source;
};

const TABLE_PARENTS = new Map(
  Object.entries({
    table: 'caption colgroup tbody tfoot thead',
    colgroup: 'col',
    tbody: 'tr',
    tr: 'td th',
  }).flatMap(([parent, parts]) => words(parts).map((part) => [part, parent])),
);

/** In a template, the first tag decides whether a parser expects the parts of a table. */
function parentInTemplate(source: string): string {
  const first = /<!--.*?(?:-->|$)|<([a-z][^\s/>]*)/gis;
  for (const [, tag] of source.matchAll(first)) {
    if (tag) return TABLE_PARENTS.get(tag.toLowerCase()) ?? 'div';
  }
  return 'div';
}

/**
 * What `setHTML` would leave in an element, as a string.
 * @throws {TypeError} if the configuration is not valid, or the context cannot hold HTML.
 * @throws {LimitError} if the input is too large or too deep.
 * @example
 * import { sanitizeHTML } from 'ferrule/standard';
 * sanitizeHTML('<p onclick="go()">Hi <blink>there</blink>'); // => '<p>Hi </p>'
 * sanitizeHTML('<td>1<i>2', { context: 'tr', sanitizer: { elements: ['td'] } }); // => '<td>1</td>'
 */
export function sanitizeHTML(html: string, options?: SanitizeHTMLOptions): string {
  const source = sourceOf(html);
  const translation = choose(option(options, 'sanitizer'));
  const given = option(options, 'context') ?? 'div';
  const context = given === 'div' ? given : toString(given, 'context').toLowerCase();
  if (context === 'script') return '';
  // These two hold text, with references but no tags.
  const isText = context === 'textarea' || context === 'title';
  const parent = context === 'template' ? parentInTemplate(source) : context;
  const policy = translation.policyFor(isText ? 'div' : parent);
  return runSanitize(policy, isText ? source.replaceAll('<', '&lt;') : source) as string;
}

/**
 * What `Document.parseHTML` would make, as a string.
 * @throws {TypeError} if the configuration is not valid.
 * @throws {LimitError} if the input is too large or too deep.
 * @example
 * import { sanitizeDocument } from 'ferrule/standard';
 * sanitizeDocument('<title>Hi</title><script>go()</script>');
 * // => '<html><head><title>Hi</title></head><body></body></html>'
 */
export function sanitizeDocument(html: string, options?: SanitizeDocumentOptions): string {
  const source = sourceOf(html);
  return runSanitize(choose(option(options, 'sanitizer')).policyFor(undefined), source) as string;
}
