import { type Nil, checkString, isNil } from '../arguments';
import { binding, callNative } from '../backend';
import { compileForCall, compileForSvg } from './compile';
import { runInspect, runSanitize, runSvg, runToMarkdown, runToText } from './run';
import { runAsync, runMany, runToMarkdownAsync, runToTextAsync } from './run-async';
import type { AsyncOptions, Html, Inspection, Policy, Sanitized } from './types';

/**
 * Makes untrusted HTML safe to put inside an element. The result is not for an attribute, a script
 * or a style sheet.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
 *   script.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * sanitize('<b onclick="go()">Hi<script>go()</script>'); // => '<b>Hi</b>'
 */
export function sanitize(html: Html, policy?: Policy | Nil): string;
export function sanitize<N extends Nil>(html: Html | N, policy?: Policy | Nil): string | N;
export function sanitize(html: Html | Nil, policy?: Policy | Nil): string | Nil {
  return runSanitize(compileForCall(policy), html);
}

/**
 * Makes untrusted HTML safe, off the event loop. For a few kilobytes, `sanitize` is quicker. It
 * rejects, and never throws.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy is not valid, or has hooks.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * await sanitizeAsync('<b>One'); // => '<b>One</b>'
 */
export function sanitizeAsync(
  html: Html,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string>;
export function sanitizeAsync<N extends Nil>(
  html: Html | N,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | N>;
export async function sanitizeAsync(
  html: Html | Nil,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | Nil> {
  return runAsync(compileForCall(policy), html, options);
}

/**
 * Sanitizes a list on all cores, and gives the results in its order. If items fail, it rejects
 * with the error of the first, whose `index` says which.
 *
 * @param htmls Strings or bytes. `null` and `undefined` come back as they are, as the list or in
 *   it.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy is not valid, or has hooks.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * await sanitizeMany(['<b>One', null]); // => ['<b>One</b>', null]
 */
export function sanitizeMany<Item extends Html | Nil>(
  htmls: readonly Item[],
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<Sanitized<Item>[]>;
export function sanitizeMany<Item extends Html | Nil, N extends Nil>(
  htmls: readonly Item[] | N,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<Sanitized<Item>[] | N>;
export async function sanitizeMany(
  htmls: readonly (Html | Nil)[] | Nil,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<(string | Nil)[] | Nil> {
  return runMany(compileForCall(policy), htmls, options);
}

/**
 * Makes an untrusted SVG file safe to store and to serve as `image/svg+xml`. The result is
 * well-formed XML, to be saved as UTF-8, that runs no script and loads nothing.
 *
 * @param file A string, or the bytes of an `.svg` or `.svgz` file. `null` and `undefined` come back
 *   as they are.
 * @param policy Default, also for a policy that names none: the `drawing` preset.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
 *   script.
 * @throws {LimitError} The file passes one of the policy's `limits`, also by expanding.
 * @throws {DataError} The file is not well-formed, or not SVG. The error has its `line` and `column`.
 * @example
 * sanitizeSvg('<svg xmlns="http://www.w3.org/2000/svg" onload="go()"><g/></svg>');
 * // => '<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>'
 */
export function sanitizeSvg(file: string | Uint8Array, policy?: Policy | Nil): string;
export function sanitizeSvg<N extends Nil>(
  file: string | Uint8Array | N,
  policy?: Policy | Nil,
): string | N;
export function sanitizeSvg(file: string | Uint8Array | Nil, policy?: Policy | Nil): string | Nil {
  return runSvg(compileForSvg(policy), file);
}

/**
 * Sanitizes, and lists what was removed and why. Store `html` and not the input, even when the
 * list is empty.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
 *   script.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * inspect('<p onclick="go()">Hi').removed;
 * // => [{ kind: 'attribute', name: 'onclick', tag: 'p', reason: 'not-allowed' }]
 */
export function inspect(html: Html, policy?: Policy | Nil): Inspection;
export function inspect<N extends Nil>(html: Html | N, policy?: Policy | Nil): Inspection | N;
export function inspect(html: Html | Nil, policy?: Policy | Nil): Inspection | Nil {
  return runInspect(compileForCall(policy), html);
}

/**
 * The text that a reader would see, with a line for each block. It is not HTML: escape it before
 * it goes into a page. The policy's `text` option adds addresses and list markers.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default: the `default` preset, which allows text markup, links, images, lists and
 *   tables.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
 *   script.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * toText('<h1>Tea &amp; cake</h1><p hidden>Draft<p>Today'); // => 'Tea & cake\nToday'
 */
export function toText(html: Html, policy?: Policy | Nil): string;
export function toText<N extends Nil>(html: Html | N, policy?: Policy | Nil): string | N;
export function toText(html: Html | Nil, policy?: Policy | Nil): string | Nil {
  return runToText(compileForCall(policy), html);
}

/**
 * What a reader would see, as GitHub-flavoured Markdown. It holds no raw HTML, and no link or image
 * that the policy refuses. It is not HTML: render it, or escape it, before it goes into a page.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back as
 *   they are.
 * @param policy Default, also for a policy that names none: the `markdown` preset.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
 *   script.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * toMarkdown('<h1>Tea</h1><p hidden>Draft<p><b>Today</b>'); // => '# Tea\n\n**Today**'
 */
export function toMarkdown(html: Html, policy?: Policy | Nil): string;
export function toMarkdown<N extends Nil>(html: Html | N, policy?: Policy | Nil): string | N;
export function toMarkdown(html: Html | Nil, policy?: Policy | Nil): string | Nil {
  return runToMarkdown(compileForCall(policy), html);
}

/**
 * `toText`, off the event loop. It rejects, and never throws.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
 *   as they are.
 * @param policy Default: the `default` preset.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy is not valid, or has hooks.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * await toTextAsync('<h1>Tea</h1><p>Today'); // => 'Tea\nToday'
 */
export function toTextAsync(
  html: Html,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string>;
export function toTextAsync<N extends Nil>(
  html: Html | N,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | N>;
export async function toTextAsync(
  html: Html | Nil,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | Nil> {
  return runToTextAsync(compileForCall(policy), html, options);
}

/**
 * `toMarkdown`, off the event loop. It rejects, and never throws.
 *
 * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
 *   as they are.
 * @param policy Default, also for a policy that names none: the `markdown` preset.
 * @throws {TypeError} An argument has the wrong type.
 * @throws {PolicyError} The policy is not valid, or has hooks.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * await toMarkdownAsync('<h1>Tea</h1>'); // => '# Tea'
 */
export function toMarkdownAsync(
  html: Html,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string>;
export function toMarkdownAsync<N extends Nil>(
  html: Html | N,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | N>;
export async function toMarkdownAsync(
  html: Html | Nil,
  policy?: Policy | Nil,
  options?: AsyncOptions | Nil,
): Promise<string | Nil> {
  return runToMarkdownAsync(compileForCall(policy), html, options);
}

/**
 * Escapes `& < > " '`, for an element's content or a quoted attribute value.
 *
 * @throws {TypeError} `text` is not a string, `null` or `undefined`.
 * @example
 * escapeHtml('a < "b"'); // => 'a &lt; &quot;b&quot;'
 */
export function escapeHtml(text: string): string;
export function escapeHtml<N extends Nil>(text: string | N): string | N;
export function escapeHtml(text: string | Nil): string | Nil {
  if (isNil(text)) return text;
  checkString('text', text);
  return callNative(() => binding.escapeHtml(text));
}

/**
 * Whether a parser would find a tag, a comment or a doctype. `false` does not mean that the text
 * needs no escaping.
 *
 * @throws {TypeError} `text` is not a string, `null` or `undefined`.
 * @example
 * isHtml('1 < 2'); // => false
 * isHtml('one<br>two'); // => true
 */
export function isHtml(text: string): boolean;
export function isHtml<N extends Nil>(text: string | N): boolean | N;
export function isHtml(text: string | Nil): boolean | Nil {
  if (isNil(text)) return text;
  checkString('text', text);
  return callNative(() => binding.isHtml(text));
}
