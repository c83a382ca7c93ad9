import type { Nil, Optional } from '../arguments';
import type { Finishing } from './finishing';
import type { ByTag, LinkOptions, Names, Preset, Rules, UrlOptions } from './rules';

export type { TextOptions, TruncateOptions } from './finishing';
export type { Limits, LinkOptions, Preset, UrlOptions, UrlPrefixes } from './rules';

/** HTML as a string, or as bytes whose encoding Ferrule detects. */
export type Html = string | Uint8Array;

export interface HookElement {
  tag: string;
  attributes: Record<string, string>;
}

/** Returning `'keep'` or nothing leaves the element, as the hook has changed it, to the policy. */
export type ElementAnswer = 'keep' | 'unwrap' | 'drop' | Partial<HookElement> | undefined | void;

/** A string replaces the item, `null` or `false` removes it, and nothing leaves it as it is. */
export type ValueAnswer = string | null | false | undefined | void;

export type ElementHook = (element: HookElement) => ElementAnswer;

export type AttributeHook = (attribute: {
  tag: string;
  name: string;
  value: string;
}) => ValueAnswer;

/**
 * Each hook runs once for an item, in document order, and the policy filters what it returns. What
 * it throws reaches the caller unchanged. The async functions take no hooks.
 */
export type Hooks = Optional<{
  /**
   * Is called for every element, allowed or not, unless it is escaped or inside a dropped one. It
   * may return `'unwrap'`, `'drop'` or a new `tag` and `attributes`, or change the element that it
   * is given. An object of hooks by tag is much faster, because other elements cause no call into
   * JavaScript. Default: none.
   * @example
   * sanitize('<span class="bold">a</span>', {
   *   onElement: ({ attributes }) => (attributes.class === 'bold' ? { tag: 'b' } : 'keep'),
   * });
   * // => '<b>a</b>'
   * sanitize('<p>a<img src="b">', { onElement: { img: () => 'drop' } }); // => '<p>a</p>'
   */
  onElement: ElementHook | ByTag<ElementHook | Nil>;
  /**
   * Is called for every attribute, allowed or not, of a kept element. It may return a new value, or
   * `null` or `false` to remove the attribute. Like `onElement`, it may be an object of hooks by
   * tag. Default: none.
   * @example
   * sanitize('<img width="9000">', {
   *   onAttribute: ({ name, value }) => (name === 'width' && Number(value) > 800 ? '800' : value),
   * });
   * // => '<img width="800">'
   */
  onAttribute: AttributeHook | ByTag<AttributeHook | Nil>;
  /**
   * Is called for every URL of an allowed scheme, after `urls.base` resolves it and before
   * `urls.hosts` and `urls.prefixes` check it. It may return a new URL, or `null` or `false` to
   * remove the URL. Default: none.
   *
   * `attribute` is `null` in a style sheet. `kind` is `'link'` for a URL that needs a click, and
   * for `usemap`. It is `'resource'` for a URL that a browser fetches by itself, such as any
   * `url()` in CSS.
   * @example
   * sanitize('<img src="http://a.org/b">', {
   *   onUrl: (url, { kind }) => (kind === 'resource' ? `/proxy/${encodeURIComponent(url)}` : url),
   * });
   * // => '<img src="/proxy/http%3A%2F%2Fa.org%2Fb">'
   */
  onUrl: (
    url: string,
    place: { tag: string; attribute: string | null; kind: 'link' | 'resource' },
  ) => ValueAnswer;
  /**
   * Is called for each run of text, with its entities decoded. It may return new text, which is
   * escaped, or `null` or `false` to remove the text. `tag` is the nearest kept element. Text that
   * the hook would put outside a document's body is left out. Default: none.
   * @example
   * sanitize('Wait...', { onText: (text) => text.replaceAll('...', '…') }); // => 'Wait…'
   */
  onText: (text: string, place: { tag: string | null }) => ValueAnswer;
}>;

/**
 * What to allow: a preset, and changes to it. Apart from its hooks it is plain JSON. It is
 * compiled once however often it is passed, also as a literal, and a change to it takes effect on
 * the next call. A new hook, `urls.base` or `idPrefix` does not compile it again.
 *
 * Taking a name out of a list of what is allowed never lets more through, and neither order nor
 * repeats matter. Each call reads the policy once. Inherited options count, but nothing is read from
 * `Object.prototype`. An option that is not enumerable, such as a class's getter, is a `TypeError`.
 * @example
 * sanitize('<h1><u>a</u></h1>', { preset: 'markdown', removeTags: ['h1'] }); // => '<u>a</u>'
 */
export interface Policy extends Rules, Finishing, Hooks {}

/** A preset as a policy, with its lists filled in. */
export interface PresetPolicy extends Readonly<Policy> {
  readonly preset: Preset;
  readonly tags: Names;
  readonly attributes: ByTag<Names>;
  readonly dropContent: Names;
  readonly urls: Readonly<UrlOptions> & { readonly schemes: Names };
  readonly links: Readonly<LinkOptions>;
}

/** One thing that `inspect` found removed. */
export interface Removal {
  kind: 'element' | 'attribute' | 'class' | 'style' | 'comment' | 'text';
  /** The name comes from the input, so escape it before showing it. */
  name: string;
  /** The element that it stood on or in. */
  tag?: string;
  /**
   * Why it was removed.
   *
   * - `not-allowed`: the policy does not list it.
   * - `drop-content`: it went with all that it held.
   * - `quoted-reply`: it was the thread that `quotedReplies: 'drop'` removes.
   * - `escaped`: it became text.
   * - `misplaced`: a parser ignores the tag there, or would close the container for it.
   * - `namespace`: SVG or MathML whose parent was removed, or HTML inside those. In an SVG file,
   *   also whatever is not SVG, XHTML or MathML.
   * - `value`: its value is not listed, or the policy sets another.
   * - `url-scheme`, `url-host`, `url-prefix`, `url-relative`: a URL broke that rule.
   * - `malformed`: a URL or CSS does not parse.
   * - `unsafe`: no policy can allow it.
   * - `hook`: a hook removed it.
   * - `last-pass`: it stood in SVG or MathML, which has no element of that name.
   */
  reason:
    | 'not-allowed'
    | 'drop-content'
    | 'quoted-reply'
    | 'escaped'
    | 'misplaced'
    | 'namespace'
    | 'value'
    | 'url-scheme'
    | 'url-host'
    | 'url-prefix'
    | 'url-relative'
    | 'malformed'
    | 'unsafe'
    | 'hook'
    | 'last-pass';
}

export interface Inspection {
  /** What `sanitize` returns. */
  html: string;
  /** In document order. It leaves out what stood inside a dropped element. */
  removed: Removal[];
}

export interface AsyncOptions {
  /**
   * Once it is aborted, the call rejects with its reason. Default: none.
   * @example
   * await sanitizeAsync('<b>', null, { signal: AbortSignal.abort('late') }).catch(String);
   * // => 'late'
   */
  signal?: AbortSignal | Nil;
}

/** A result of `sanitizeMany`: a string, unless the input was `null` or `undefined`. */
export type Sanitized<Item> = Item extends Nil ? Item : string;

export interface MetadataOptions {
  /**
   * The page's address. Relative URLs are resolved against it and the page's own `base`. Default:
   * the policy's `urls.base`, or none.
   * @example
   * readMetadata('<link rel="icon" href="i.png">', { url: 'https://a.org/b/' }).icon;
   * // => 'https://a.org/b/i.png'
   */
  url?: string | Nil;
  /**
   * What to allow. Its URL rules and `onUrl` also apply to the metadata. Default: the `default`
   * preset, or `markdown` for Markdown.
   * @example
   * extract('<p>Brew <b>tea</b>.', { policy: { tags: ['p'] } }).content; // => '<p>Brew tea.</p>'
   */
  policy?: Policy | Nil;
}

export interface ExtractOptions extends MetadataOptions {
  /**
   * Whether the content is written as by `sanitize`, `toMarkdown` or `toText`. Default: `'html'`.
   * @example
   * extract('<p>Brew <b>tea</b>.', { as: 'text' }).content; // => 'Brew tea.'
   */
  as?: 'html' | 'markdown' | 'text' | Nil;
}

export interface ExtractAsyncOptions extends ExtractOptions, AsyncOptions {}

/** What a page says of itself. A missing or doubtful value is `null`. Texts are plain, not HTML. */
export interface Metadata {
  /** The page's title, without the site's name. */
  title: string | null;
  author: string | null;
  /** The date of publication in ISO 8601, with a time if the page gives one. */
  published: string | null;
  description: string | null;
  siteName: string | null;
  /** A language tag, such as `pt-BR`. */
  language: string | null;
  /** The address that the page names as its own. It is absolute, and allowed as a link. */
  url: string | null;
  /** The picture for a preview. It is absolute, and allowed as an image. */
  image: string | null;
  /** The site's icon. It is absolute, and allowed as an image. */
  icon: string | null;
}

export interface Extract extends Metadata {
  /** The main content, in the format that `as` names. */
  content: string;
}
