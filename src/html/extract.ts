import { type Nil, optionsOf } from '../arguments';
import { compileForCall } from './compile';
import { runExtract, runExtractAsync, runReadMetadata } from './run-extract';
import type {
  Extract,
  ExtractAsyncOptions,
  ExtractOptions,
  Html,
  Metadata,
  MetadataOptions,
} from './types';

/**
 * A page's main content, without its menus and footers, and its metadata. The content is filtered
 * like any input. The metadata's texts are plain: escape them before they go into a page.
 *
 * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
 *   as they are.
 * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
 * @throws {PolicyError} The policy is not valid.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * extract('<nav><a href="/">Home</a></nav><main><h2>Tea</h2><p>Brew it.</main>', {
 *   as: 'markdown',
 * }).content;
 * // => '## Tea\n\nBrew it.'
 */
export function extract(page: Html, options?: ExtractOptions | Nil): Extract;
export function extract<N extends Nil>(page: Html | N, options?: ExtractOptions | Nil): Extract | N;
export function extract(page: Html | Nil, options?: unknown): Extract | Nil {
  const given = optionsOf(options, ['url', 'as', 'policy']);
  return runExtract(compileForCall(given['policy']), page, given);
}

/**
 * `extract`, off the event loop. It rejects, and never throws.
 *
 * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
 *   as they are.
 * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
 * @throws {PolicyError} The policy is not valid, or has hooks.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * (await extractAsync('<title>Tea</title><p>Brew it.')).title; // => 'Tea'
 */
export function extractAsync(page: Html, options?: ExtractAsyncOptions | Nil): Promise<Extract>;
export function extractAsync<N extends Nil>(
  page: Html | N,
  options?: ExtractAsyncOptions | Nil,
): Promise<Extract | N>;
export async function extractAsync(page: Html | Nil, options?: unknown): Promise<Extract | Nil> {
  const given = optionsOf(options, ['url', 'as', 'signal', 'policy']);
  return runExtractAsync(compileForCall(given['policy']), page, given);
}

/**
 * What a page says of itself, as for a link's preview. It is quicker than `extract`. The texts are
 * plain: escape them before they go into a page.
 *
 * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
 *   as they are.
 * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
 * @throws {PolicyError} The policy is not valid.
 * @throws {LimitError} The input passes one of the policy's `limits`.
 * @throws {DataError} The input is bytes in an encoding that browsers refuse.
 * @example
 * readMetadata('<meta property="og:image" content="/tea.png">', {
 *   url: 'https://a.org/tea',
 * }).image;
 * // => 'https://a.org/tea.png'
 */
export function readMetadata(page: Html, options?: MetadataOptions | Nil): Metadata;
export function readMetadata<N extends Nil>(
  page: Html | N,
  options?: MetadataOptions | Nil,
): Metadata | N;
export function readMetadata(page: Html | Nil, options?: unknown): Metadata | Nil {
  const given = optionsOf(options, ['url', 'policy']);
  return runReadMetadata(compileForCall(given['policy']), page, given);
}
