// The options that say what a policy allows.
import type { Optional } from '../arguments';

/**
 * A set of rules to start from.
 *
 * - `default`: text markup, headings, links, images, lists and tables. No classes, ids, styles or
 *   forms.
 * - `ammonia`: exactly that Rust crate's default, which is a little less than `default`.
 * - `none`: no tags, and so only escaped text.
 * - `markdown`: `default`, and GitHub's task lists, footnotes, `language-*` classes and alignment.
 * - `email`: `default`, and layout tables, `font`, classes, styles, `<style>`, image maps, and
 *   `cid:` and inline images. It sets `mail`.
 * - `editor`: `default`, and what Quill, TipTap, Lexical, CKEditor, TinyMCE and Trix save: ticks,
 *   alignment, indents, colours, fonts, table widths and inline images.
 * - `media`: only `video`, `audio`, `source`, `track`, `picture` and responsive `img`, without
 *   `autoplay`. It sets `noscriptImages`.
 * - `svg`: only shapes, text, gradients and filters, with their ids and `style`.
 * - `drawing`: `svg`, and `<style>`, classes, embedded rasters, links, animation and HTML labels.
 *   It sets `confineDrawings`.
 * - `mathml`: only presentation MathML, as KaTeX writes it.
 * - `code`: only `pre` and `code`, with the output of highlight.js, Prism and Shiki inside them.
 *
 * Join the last five with another, as in `['default', 'svg']`, to allow HTML around them. No
 * preset or policy allows `script`, an event handler or a `javascript:` URL.
 */
export type Preset =
  | 'default'
  | 'ammonia'
  | 'none'
  | 'markdown'
  | 'email'
  | 'media'
  | 'svg'
  | 'drawing'
  | 'mathml'
  | 'editor'
  | 'code';

export type Names = readonly string[];

/** Keyed by a tag's name, or by `'*'` for every tag. */
export type ByTag<T> = Readonly<Record<string, T>>;

/**
 * Each prefix is an origin with a path, as in `'https://a.org/img/'`, or a path on the page's own
 * site, as in `'/'`. An empty list allows none.
 */
export type UrlPrefixes = Optional<{
  /**
   * For URLs that need a click. Default: any.
   * @example
   * sanitize('<q cite="//b.org/">', { urls: { prefixes: { link: ['/'] } } }); // => '<q></q>'
   */
  link: Names;
  /**
   * For URLs that a browser fetches unasked. Default: any.
   * @example
   * sanitize('<img src="/a.png">', { urls: { prefixes: { resource: [] } } }); // => '<img>'
   */
  resource: Names;
}>;

/** Rules for every URL, in an attribute or in CSS. An attribute loses a URL that breaks one. */
export type UrlOptions = Optional<{
  /**
   * The allowed schemes, without a colon. `data` counts only for images, audio and video. Default:
   * the preset's, which are `http`, `https`, `mailto`, `tel` and 21 more.
   * @example
   * sanitize('<img src="http://a.org/b">', { urls: { schemes: ['https'] } }); // => '<img>'
   */
  schemes: Names;
  /**
   * More schemes, on every tag that your `schemesByTag` does not name. Default: none.
   * @example
   * sanitize('<q cite="app:1">', { urls: { addSchemes: ['app'] } }); // => '<q cite="app:1"></q>'
   */
  addSchemes: Names;
  /**
   * Replaces `schemes` on these tags. Default: none, but `email` has its own for `img`.
   * @example
   * sanitize('<img src="cid:a">', { urls: { schemesByTag: { img: ['cid'] } } });
   * // => '<img src="cid:a">'
   */
  schemesByTag: ByTag<Names>;
  /**
   * The only hosts that URLs on these tags may name, which also rules out relative URLs.
   * `'*.a.org'` means the subdomains of `a.org`. Default: any host.
   * @example
   * sanitize('<img src="https://b.org/c">', { urls: { hosts: { img: ['a.org'] } } }); // => '<img>'
   */
  hosts: ByTag<Names>;
  /**
   * The only places that links may lead to, and that resources may come from, on any tag and in
   * CSS. `#` links and inline images are not affected. Default: anywhere.
   * @example
   * sanitize('<img src="https://b.org/?q">', { urls: { prefixes: { resource: ['/img/'] } } });
   * // => '<img>'
   */
  prefixes: UrlPrefixes;
  /**
   * `'deny'` removes relative URLs and `#` links. `//host/path` does not count as relative.
   * Default: `'keep'`, except that `mail` removes a relative URL that no base resolves.
   * @example
   * sanitize('<img src="a.png">', { urls: { relative: 'deny' } }); // => '<img>'
   */
  relative: 'keep' | 'deny';
  /**
   * An absolute URL to resolve relative ones against. `#` links are left alone. It may differ on
   * each call at little cost. Default: none.
   * @example
   * sanitize('<img src="b">', { urls: { base: 'https://a.org/' } });
   * // => '<img src="https://a.org/b">'
   */
  base: string;
  /**
   * Allows raster `data:` images, on `img` and on SVG's `image` and `feImage`. Default: on in
   * `email` and `drawing`.
   * @example
   * sanitize('<img src="data:image/gif;base64,AA">', { urls: { dataImages: true } });
   * // => '<img src="data:image/gif;base64,AA">'
   */
  dataImages: boolean;
}>;

export type LinkOptions = Optional<{
  /**
   * The `rel` of every `a`, or `false` for none. If the policy allows `rel`, the author's words
   * come first. Default: `'noopener noreferrer'`.
   * @example
   * sanitize('<a href="/a">', { links: { rel: 'ugc' } }); // => '<a href="/a" rel="ugc"></a>'
   */
  rel: string | false;
  /**
   * The `target` of every `a`, but for a `#` link under `keepMeaning`. Default: none.
   * @example
   * sanitize('<a href="/a">', { links: { rel: false, target: '_blank' } });
   * // => '<a href="/a" target="_blank"></a>'
   */
  target: string;
  /**
   * Puts `rel` and `target` only on links to a host other than that of `urls.base`. Default:
   * `false`.
   * @example
   * sanitize('<a href="/a">', { links: { externalOnly: true } }); // => '<a href="/a"></a>'
   */
  externalOnly: boolean;
}>;

/** Passing one is a `LimitError`, whose `limit` names it. `Infinity` lifts one. */
export type Limits = Optional<{
  /**
   * The longest input, in UTF-8. It can be at most 1 GiB. Default: 64 MiB.
   * @example
   * await sanitizeAsync('<b>long', { limits: { inputBytes: 4 } }).catch(({ limit }) => limit);
   * // => 'inputBytes'
   */
  inputBytes: number;
  /**
   * The deepest nesting of elements, allowed or not. Default: 4,096, of which the result keeps
   * no more than Chromium nests. If you set it, the result may be as deep as the input.
   * @example
   * sanitize('<div>'.repeat(600), { limits: { depth: 1000 } }).length; // => 6600
   */
  depth: number;
  /**
   * The most attributes on one tag, allowed or not. Default: 1,024.
   * @example
   * await sanitizeAsync('<p a b c>', { limits: { attributes: 2 } }).catch(({ limit }) => limit);
   * // => 'attributes'
   */
  attributes: number;
  /**
   * The output may be 1 MiB plus this many times the input. It also scales the work that one input
   * may cause. Default: 32.
   * @example
   * const policy = { limits: { outputRatio: 2 } };
   * await sanitizeAsync('&'.repeat(1e6), policy).catch(({ limit }) => limit); // => 'outputRatio'
   */
  outputRatio: number;
}>;

export type Rules = Optional<{
  /**
   * The rules to start from; a list is their union. {@link Preset} says what each allows. Default:
   * `'default'`.
   * @example
   * sanitize('<p><svg><circle r="2"/></svg>', { preset: ['default', 'svg'] });
   * // => '<p><svg><circle r="2"></circle></svg></p>'
   */
  preset: Preset | readonly Preset[];
  /**
   * The allowed tags, in the place of the preset's. A name may be a pattern such as `'x-*'`.
   * Default: the preset's.
   * @example
   * sanitize('<p><b>a</b></p>', { tags: ['b'] }); // => '<b>a</b>'
   */
  tags: Names;
  /**
   * More allowed tags or patterns. Default: none.
   * @example
   * sanitize('<x-note>a', { addTags: ['x-*'] }); // => '<x-note>a</x-note>'
   */
  addTags: Names;
  /**
   * Tags that are no longer allowed; `disallowed` says what becomes of them. Default: none.
   * @example
   * sanitize('<h1>a</h1>', { removeTags: ['h1'] }); // => 'a'
   */
  removeTags: Names;
  /**
   * The allowed attributes by tag, in the place of the preset's. The key `'*'` is every tag, and a
   * name may be a pattern such as `'data-*'`. Default: the preset's.
   * @example
   * sanitize('<p id="a" title="b">', { attributes: { p: ['id'] } }); // => '<p id="a"></p>'
   */
  attributes: ByTag<Names>;
  /**
   * More allowed attributes, by tag. Naming `class` or `style` allows any class or property,
   * unless you also give `classes` or `styles`. Default: none.
   * @example
   * sanitize('<p data-a="1">', { addAttributes: { '*': ['data-*'] } }); // => '<p data-a="1"></p>'
   */
  addAttributes: ByTag<Names>;
  /**
   * Attributes to remove, by tag, whichever other option allows them. Default: none.
   * @example
   * sanitize('<p title="a">', { removeAttributes: { p: ['title'] } }); // => '<p></p>'
   */
  removeAttributes: ByTag<Names>;
  /**
   * Allows these attributes, by tag, with these values or patterns alone, in any letter case.
   * Default: the preset's.
   * @example
   * sanitize('<ol type="a"></ol><ol type="i">', { attributeValues: { ol: { type: ['a'] } } });
   * // => '<ol type="a"></ol><ol></ol>'
   */
  attributeValues: ByTag<Readonly<Record<string, Names>>>;
  /**
   * Puts these attributes on every such element, in the place of the author's. Default: the
   * preset's.
   * @example
   * sanitize('<img>', { setAttributes: { img: { loading: 'lazy' } } });
   * // => '<img loading="lazy">'
   */
  setAttributes: ByTag<Readonly<Record<string, string>>>;
  /**
   * Allows `class`, by tag, with these names or patterns besides the preset's. A key such as
   * `'pre span'` adds names for a `span` inside a `pre`. Default: none.
   * @example
   * sanitize('<p class="tip modal">', { classes: { p: ['tip'] } }); // => '<p class="tip"></p>'
   */
  classes: ByTag<Names>;
  /**
   * Allows `style`, with these properties or patterns. `'svg|fill'` allows a property on SVG
   * elements alone, and `'@keyframes'` allows those rules in a style sheet. A `url()` follows
   * `urls`. Default: the preset's.
   * @example
   * sanitize('<p style="color: red; top: 0">', { styles: ['color'] });
   * // => '<p style="color:red"></p>'
   */
  styles: Names;
  /**
   * Allows a CSS property, by tag, with these values alone, besides the preset's. A key may be as
   * in `classes`. A value is a pattern: `*` is any run of characters, `<color>` a colour, `<name>` a
   * keyword or a string, and `0..40px` a range. `|` parts the choices for one word, and a final
   * ` ...` repeats the last word. Default: none.
   * @example
   * const styleValues = { p: { color: ['<color>'], 'margin-left': ['0..80px'] } };
   * sanitize('<p style="color: red; margin-left: -9px">', { styleValues });
   * // => '<p style="color:red"></p>'
   */
  styleValues: ByTag<Readonly<Record<string, Names>>>;
  /**
   * A selector for the element that the HTML will stand in. The rules of a kept `<style>` then
   * apply only there. Default: none, and they reach the whole page.
   * @example
   * sanitize('<style>a { color: red }</style>', { preset: 'email', styleScope: '.mail' });
   * // => '<style>.mail a{color:red}</style>'
   */
  styleScope: string;
  /**
   * More properties, besides the preset's. Default: none.
   * @example
   * sanitize('<p style="color:red;top:0">', { preset: 'email', addStyles: ['top'] });
   * // => '<p style="color:red;top:0"></p>'
   */
  addStyles: Names;
  /**
   * More tags, or CSS selectors, to remove together with what they hold. Default: `script` and
   * `style`, and in every preset but `ammonia` also `title`, `template`, `textarea`, `iframe`,
   * `noscript` and their kind.
   * @example
   * sanitize('<nav>a</nav>b', { dropContent: ['nav'] }); // => 'b'
   * sanitize('<p class="ad">a</p>b', { dropContent: ['p.ad'] }); // => 'b'
   */
  dropContent: Names;
  /**
   * A CSS selector. Only the elements that match it are kept, in document order, and no match gives
   * an empty result. Default: the whole input is kept.
   * @example
   * sanitize('<nav>a</nav><h1>b</h1><p>c', { select: 'h1, p' }); // => '<h1>b</h1><p>c</p>'
   */
  select: string;
  /**
   * What becomes of a tag that is not allowed: `'unwrap'` keeps its content, `'drop'` does not,
   * and `'escape'` shows the tag as it was typed. `dropContent` comes first. Default: `'unwrap'`.
   * @example
   * sanitize('A List<T>', { disallowed: 'escape' }); // => 'A List&lt;T&gt;'
   */
  disallowed: 'unwrap' | 'escape' | 'drop';
  /**
   * From a tag to the allowed tag that takes its place, whose attribute rules then apply. Default:
   * none.
   * @example
   * sanitize('<b>a</b>', { rename: { b: 'strong' } }); // => '<strong>a</strong>'
   */
  rename: Readonly<Record<string, string>>;
  /**
   * Which URLs are kept, and how they are resolved. Default: relative URLs, and 25 schemes on any
   * host.
   * @example
   * sanitize('<img src="a.png">', { urls: { schemes: ['https'], relative: 'deny' } });
   * // => '<img>'
   */
  urls: UrlOptions;
  /**
   * The `rel` and `target` that links get. Default: `rel="noopener noreferrer"` on every `a`.
   * @example
   * sanitize('<a href="/a">', { links: { rel: false } }); // => '<a href="/a"></a>'
   */
  links: LinkOptions;
  /**
   * Allows `id`, and puts this before every id and every reference to one, so that none can shadow
   * the page's own. It may differ on each call at little cost. Default: none, or `'user-content-'`
   * under `mail`, where `false` leaves ids as they are.
   * @example
   * sanitize('<p id="intro">', { idPrefix: 'user-' }); // => '<p id="user-intro"></p>'
   */
  idPrefix: string | false;
  /**
   * Keeps comments, with any `<` and `>` in them escaped. Default: `false`.
   * @example
   * sanitize('a<!--more-->', { comments: true }); // => 'a<!--more-->'
   */
  comments: boolean;
  /**
   * The element that the HTML will stand in. Nothing in the result can close it. Default: `'div'`.
   * @example
   * sanitize('<td>a', { context: 'tr' }); // => '<td>a</td>'
   */
  context: string;
  /**
   * Reads and writes a whole document, and allows `html`, `head`, `title`, `body` and a doctype.
   * Default: `false`.
   * @example
   * sanitize('<title>a</title>b', { document: true });
   * // => '<html><head><title>a</title></head><body>b</body></html>'
   */
  document: boolean;
  /**
   * Reads well-formed input as XML, and any other as HTML in which a self-closed tag is empty.
   * Writes well-formed XML that is just as safe when it is read as HTML. With `document`, the
   * result is a whole XHTML page. Default: `false`.
   * @example
   * sanitize('<p><b/>One<br>two', { xhtml: true }); // => '<p><b></b>One<br/>two</p>'
   */
  xhtml: boolean;
  /**
   * Reads and writes an SVG file, as `sanitizeSvg` does. It is how `inspect`, `sanitizeAsync` and
   * `sanitizeMany` take one. The default preset is then `drawing`. Default: `false`.
   * @example
   * inspect('<svg xmlns="http://www.w3.org/2000/svg"><script/></svg>', { svg: true }).removed;
   * // => [{ kind: 'element', name: 'script', reason: 'drop-content' }]
   */
  svg: boolean;
  /**
   * The encoding of input that is bytes and has no byte-order mark. Default: found from the bytes
   * and any `<meta>`.
   * @example
   * sanitize(Uint8Array.of(0xc4, 0xc1), { encoding: 'koi8-r' }); // => 'да'
   */
  encoding: string;
  /**
   * How large and how complex an input may be before it is a `LimitError`. Default: 64 MiB, 4,096
   * levels and 1,024 attributes on a tag.
   * @example
   * await sanitizeAsync('<b><i><u>', { limits: { depth: 2 } }).catch(({ code }) => code);
   * // => 'ERR_LIMIT'
   */
  limits: Limits;
  /**
   * Has ammonia, a second sanitizer, check every result and not only unusual ones. That is much
   * slower. If it objects, the call throws `ERR_INTERNAL`. Default: `false`.
   * @example
   * sanitize('<b>a', { verify: true }); // => '<b>a</b>'
   */
  verify: boolean;
  /**
   * Keeps what a reader sees when markup is removed: words stay apart, and what was hidden does
   * not appear. Default: on, but for the `ammonia` preset.
   * @example
   * sanitize('<p>a</p><p>b</p>', { preset: 'none' }); // => 'a b'
   * sanitize('<p>a</p><p>b</p>', { preset: 'none', keepMeaning: false }); // => 'ab'
   */
  keepMeaning: boolean;
  /**
   * Keeps the images inside a `noscript` that is dropped, since a page that loads them lazily may
   * have no others. Default: on in `media`.
   * @example
   * sanitize('<noscript>a<img src="b"></noscript>', { noscriptImages: true });
   * // => '<img src="b">'
   */
  noscriptImages: boolean;
  /**
   * Lets `idPrefix` allow `name` on `a`, as it does `id`. Default: on in `markdown`, unless you
   * give `attributes`.
   * @example
   * sanitize('<a name="b">', { namedAnchors: true, idPrefix: 'u-', links: { rel: false } });
   * // => '<a name="u-b"></a>'
   */
  namedAnchors: boolean;
  /**
   * Treats the input as mail: follows its `<base>`, removes other relative URLs, allows ids with a
   * prefix and keeps its background colours. Default: on in `email`.
   * @example
   * sanitize('<base href="https://a.org/"><img src="b">', { mail: true });
   * // => '<img src="https://a.org/b">'
   */
  mail: boolean;
  /**
   * Keeps each `svg`'s style sheets and animations inside it, and lets it load nothing but from
   * the tags and hosts in `urls.hosts`. Default: on in `drawing`.
   * @example
   * sanitize('<svg><image href="https://a.org/b"/></svg>', { preset: 'svg', confineDrawings: true });
   * // => '<svg><image></image></svg>'
   */
  confineDrawings: boolean;
}>;
