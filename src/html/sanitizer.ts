import { type Nil, optionsOf } from '../arguments';
import { bare } from '../inherited';
import { type Compiled, asForSvg, compile } from './compile';
import { runInspect, runSanitize, runSvg, runToMarkdown, runToText } from './run';
import { runAsync, runMany, runToMarkdownAsync, runToTextAsync } from './run-async';
import { runExtract, runExtractAsync, runReadMetadata } from './run-extract';
import type {
  AsyncOptions,
  Extract,
  ExtractAsyncOptions,
  ExtractOptions,
  Html,
  Inspection,
  Metadata,
  MetadataOptions,
  Policy,
  Sanitized,
} from './types';

const METHODS = [
  'sanitize',
  'sanitizeAsync',
  'sanitizeMany',
  'sanitizeSvg',
  'inspect',
  'toText',
  'toTextAsync',
  'toMarkdown',
  'toMarkdownAsync',
  'extract',
  'extractAsync',
  'readMetadata',
] as const;

/** `map` passes an index in the place of the options. */
const unlessIndex = (options: unknown, list: unknown): unknown =>
  typeof options === 'number' && Array.isArray(list) ? undefined : options;

/**
 * A policy, checked and compiled once. Later changes to the policy object do not reach it. Its
 * methods also work detached.
 * @example
 * const comments = new Sanitizer({ tags: ['b'] });
 * ['<h1><b>Hi', '<i>there'].map(comments.sanitize); // => ['<b>Hi</b>', 'there']
 */
export class Sanitizer {
  readonly #policy: Compiled;
  #forSvg: Compiled | undefined;

  /**
   * @param policy Default: the `default` preset, which allows text markup, links, images, lists
   *   and tables.
   * @throws {TypeError} An option has the wrong type.
   * @throws {PolicyError} The policy has an unknown option, contradicts itself or would allow
   *   script.
   */
  constructor(policy?: Policy | Nil) {
    this.#policy = compile(policy);
    // So that they work detached, as in `list.map(sanitizer.sanitize)`.
    for (const name of METHODS) {
      const method = (this[name] as (...args: unknown[]) => unknown).bind(this);
      Object.defineProperty(
        this,
        name,
        bare({ value: method, writable: true, configurable: true }),
      );
    }
  }

  /**
   * Makes untrusted HTML safe to put inside an element. The result is not for an attribute, a
   * script or a style sheet.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().sanitize('<b onclick="go()">Hi<script>go()</script>'); // => '<b>Hi</b>'
   */
  sanitize(html: Html): string;
  sanitize<N extends Nil>(html: Html | N): string | N;
  sanitize(html: Html | Nil): string | Nil {
    return runSanitize(this.#policy, html);
  }

  /**
   * Makes untrusted HTML safe, off the event loop. For a few kilobytes, `sanitize` is quicker. It
   * rejects, and never throws.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy has hooks.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * await new Sanitizer().sanitizeAsync('<b>One'); // => '<b>One</b>'
   */
  sanitizeAsync(html: Html, options?: AsyncOptions | Nil): Promise<string>;
  sanitizeAsync<N extends Nil>(html: Html | N, options?: AsyncOptions | Nil): Promise<string | N>;
  sanitizeAsync(html: Html | Nil, options?: unknown, list?: unknown): Promise<string | Nil> {
    return runAsync(this.#policy, html, unlessIndex(options, list));
  }

  /**
   * Sanitizes a list on all cores, and gives the results in its order. If items fail, it rejects
   * with the error of the first, whose `index` says which.
   *
   * @param htmls Strings or bytes. `null` and `undefined` come back as they are, as the list or in
   *   it.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy has hooks.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * await new Sanitizer().sanitizeMany(['<b>One', null]); // => ['<b>One</b>', null]
   */
  sanitizeMany<Item extends Html | Nil>(
    htmls: readonly Item[],
    options?: AsyncOptions | Nil,
  ): Promise<Sanitized<Item>[]>;
  sanitizeMany<Item extends Html | Nil, N extends Nil>(
    htmls: readonly Item[] | N,
    options?: AsyncOptions | Nil,
  ): Promise<Sanitized<Item>[] | N>;
  sanitizeMany(
    htmls: readonly (Html | Nil)[] | Nil,
    options?: unknown,
    list?: unknown,
  ): Promise<(string | Nil)[] | Nil> {
    return runMany(this.#policy, htmls, unlessIndex(options, list));
  }

  /**
   * Makes an untrusted SVG file safe to store and to serve as `image/svg+xml`. The result is
   * well-formed XML, to be saved as UTF-8, that runs no script and loads nothing.
   *
   * @param file A string, or the bytes of an `.svg` or `.svgz` file. `null` and `undefined` come back
   *   as they are. Unless the policy names a preset, that is `drawing`.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy contradicts itself under the `drawing` preset.
   * @throws {LimitError} The file passes one of the policy's `limits`, also by expanding.
   * @throws {DataError} The file is not well-formed, or not SVG. The error has its `line` and `column`.
   * @example
   * new Sanitizer().sanitizeSvg('<svg xmlns="http://www.w3.org/2000/svg" onload="go()"><g/></svg>');
   * // => '<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>'
   */
  sanitizeSvg(file: string | Uint8Array): string;
  sanitizeSvg<N extends Nil>(file: string | Uint8Array | N): string | N;
  sanitizeSvg(file: string | Uint8Array | Nil): string | Nil {
    return runSvg((this.#forSvg ??= asForSvg(this.#policy)), file);
  }

  /**
   * Sanitizes, and lists what was removed and why. Store `html` and not the input, even when the
   * list is empty.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().inspect('<p onclick="go()">Hi').removed;
   * // => [{ kind: 'attribute', name: 'onclick', tag: 'p', reason: 'not-allowed' }]
   */
  inspect(html: Html): Inspection;
  inspect<N extends Nil>(html: Html | N): Inspection | N;
  inspect(html: Html | Nil): Inspection | Nil {
    return runInspect(this.#policy, html);
  }

  /**
   * The text that a reader would see, with a line for each block. It is not HTML: escape it before
   * it goes into a page. The policy's `text` option adds addresses and list markers.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().toText('<h1>Tea &amp; cake</h1><p hidden>Draft<p>Today');
   * // => 'Tea & cake\nToday'
   */
  toText(html: Html): string;
  toText<N extends Nil>(html: Html | N): string | N;
  toText(html: Html | Nil): string | Nil {
    return runToText(this.#policy, html);
  }

  /**
   * What a reader would see, as GitHub-flavoured Markdown. It holds no raw HTML, and no link or
   * image that the policy refuses. Unless the policy names a preset, that is `markdown`.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy contradicts itself under the `markdown` preset.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().toMarkdown('<h1>Tea</h1><p hidden>Draft<p><b>Today</b>');
   * // => '# Tea\n\n**Today**'
   */
  toMarkdown(html: Html): string;
  toMarkdown<N extends Nil>(html: Html | N): string | N;
  toMarkdown(html: Html | Nil): string | Nil {
    return runToMarkdown(this.#policy, html);
  }

  /**
   * `toText`, off the event loop. It rejects, and never throws.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy has hooks.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * await new Sanitizer().toTextAsync('<h1>Tea</h1><p>Today'); // => 'Tea\nToday'
   */
  toTextAsync(html: Html, options?: AsyncOptions | Nil): Promise<string>;
  toTextAsync<N extends Nil>(html: Html | N, options?: AsyncOptions | Nil): Promise<string | N>;
  toTextAsync(html: Html | Nil, options?: unknown, list?: unknown): Promise<string | Nil> {
    return runToTextAsync(this.#policy, html, unlessIndex(options, list));
  }

  /**
   * `toMarkdown`, off the event loop. It rejects, and never throws.
   *
   * @param html A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type.
   * @throws {PolicyError} The policy has hooks.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * await new Sanitizer().toMarkdownAsync('<h1>Tea</h1>'); // => '# Tea'
   */
  toMarkdownAsync(html: Html, options?: AsyncOptions | Nil): Promise<string>;
  toMarkdownAsync<N extends Nil>(html: Html | N, options?: AsyncOptions | Nil): Promise<string | N>;
  toMarkdownAsync(html: Html | Nil, options?: unknown, list?: unknown): Promise<string | Nil> {
    return runToMarkdownAsync(this.#policy, html, unlessIndex(options, list));
  }

  /**
   * A page's main content, without its menus and footers, and its metadata. The content is filtered
   * like any input. The metadata's texts are plain: escape them before they go into a page.
   *
   * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().extract('<nav><a href="/">Home</a></nav><main><h2>Tea</h2><p>Brew it.</main>', {
   *   as: 'markdown',
   * }).content;
   * // => '## Tea\n\nBrew it.'
   */
  extract(page: Html, options?: Omit<ExtractOptions, 'policy'> | Nil): Extract;
  extract<N extends Nil>(
    page: Html | N,
    options?: Omit<ExtractOptions, 'policy'> | Nil,
  ): Extract | N;
  extract(page: Html | Nil, options?: unknown, list?: unknown): Extract | Nil {
    return runExtract(this.#policy, page, optionsOf(unlessIndex(options, list), ['url', 'as']));
  }

  /**
   * `extract`, off the event loop. It rejects, and never throws.
   *
   * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
   * @throws {PolicyError} The policy has hooks.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * (await new Sanitizer().extractAsync('<title>Tea</title><p>Brew it.')).title; // => 'Tea'
   */
  extractAsync(page: Html, options?: Omit<ExtractAsyncOptions, 'policy'> | Nil): Promise<Extract>;
  extractAsync<N extends Nil>(
    page: Html | N,
    options?: Omit<ExtractAsyncOptions, 'policy'> | Nil,
  ): Promise<Extract | N>;
  async extractAsync(page: Html | Nil, options?: unknown, list?: unknown): Promise<Extract | Nil> {
    return runExtractAsync(
      this.#policy,
      page,
      optionsOf(unlessIndex(options, list), ['url', 'as', 'signal']),
    );
  }

  /**
   * What a page says of itself, as for a link's preview. It is quicker than `extract`. The texts are
   * plain: escape them before they go into a page.
   *
   * @param page A string, or bytes whose encoding is found out. `null` and `undefined` come back
   *   as they are.
   * @throws {TypeError} An argument has the wrong type, or `url` is not an absolute URL.
   * @throws {LimitError} The input passes one of the policy's `limits`.
   * @throws {DataError} The input is bytes in an encoding that browsers refuse.
   * @example
   * new Sanitizer().readMetadata('<meta property="og:image" content="/tea.png">', {
   *   url: 'https://a.org/tea',
   * }).image;
   * // => 'https://a.org/tea.png'
   */
  readMetadata(page: Html, options?: Omit<MetadataOptions, 'policy'> | Nil): Metadata;
  readMetadata<N extends Nil>(
    page: Html | N,
    options?: Omit<MetadataOptions, 'policy'> | Nil,
  ): Metadata | N;
  readMetadata(page: Html | Nil, options?: unknown, list?: unknown): Metadata | Nil {
    return runReadMetadata(this.#policy, page, optionsOf(unlessIndex(options, list), ['url']));
  }
}
