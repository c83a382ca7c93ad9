// The options that say what a policy allows.
import type { Optional } from '../arguments';

/**
 * A set of rules to start from.
 *
 * - `default`: text markup, headings, links, images, lists and tables. No classes, ids, styles or
 *   forms.
 * - `ammonia`: exactly the default of ammonia, a sanitizer for Rust. To that, `default` adds
 *   `tfoot`, `section`, `address`, `main`, `dir`, `hidden`, `translate`, a list's numbering,
 *   `data[value]`, `time[datetime]`, `details[open]` and `th[abbr]`.
 * - `none`: no tags, and so only escaped text.
 * - `markdown`: `default`, and GitHub's task lists, footnotes, `language-*` classes and alignment.
 * - `email`: `default`, and layout tables, `font`, classes, styles, `<style>`, image maps, and
 *   `cid:` and inline images. It sets `mail`.
 * - `editor`: `default`, and what Quill, TipTap, Lexical, CKEditor, TinyMCE and Trix save:
 *   checkboxes, alignment, indents, colours, fonts, table widths and inline images.
 * - `media`: only `video`, `audio`, `source`, `track`, `picture` and responsive `img`, without
 *   `autoplay`. It sets `noscriptImages`.
 * - `svg`: only shapes, text, gradients and filters, with their ids, their `style` and the
 *   conditions of a `switch`. It has no animation, `foreignObject` or `<style>`.
 * - `drawing`: `svg`, and `<style>`, classes, embedded rasters, links, animation, `@keyframes`,
 *   `view`, and labels in HTML and MathML. It sets `confineDrawings`.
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
 * site, as in `'/'`, or a scheme, as in `'mailto:'`. An empty list allows none. A host without a
 * scheme is a `PolicyError`, and so is a prefix with a query, a fragment, a user or a `*`.
 */
export type UrlPrefixes = Optional<{
  /**
   * For URLs that need a click. Default: any.
   * @example
   * sanitize('<q cite="//b.org/">', { urls: { prefixes: { link: ['/'] } } }); // => '<q></q>'
   */
  link: Names;
  /**
   * For URLs that a browser fetches without a click, such as an image's. Default: any.
   * @example
   * sanitize('<img src="/a.png">', { urls: { prefixes: { resource: [] } } }); // => '<img>'
   */
  resource: Names;
}>;

/** Rules for every URL, in an attribute or in CSS. A URL that breaks a rule is removed. */
export type UrlOptions = Optional<{
  /**
   * The allowed schemes, without a colon. `data` counts only for images, audio and video.
   * `//host/path` needs `http` or `https` in the list. Default: the preset's, which are `http`,
   * `https`, `mailto`, `tel` and 21 more.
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
   * The only hosts that URLs on these tags may name. `'*.a.org'` means the subdomains of `a.org`.
   * Relative URLs are removed from these tags, but `#` links stay. SVG's `use` may only ever refer
   * to the page itself. Default: any host.
   * @example
   * sanitize('<img src="https://b.org/c">', { urls: { hosts: { img: ['a.org'] } } }); // => '<img>'
   */
  hosts: ByTag<Names>;
  /**
   * The only places that links may lead to, and that resources may come from, on any tag and in
   * CSS. A URL is compared after it is parsed and resolved, and after `onUrl`. `//host/path` counts
   * as `https`. `#` links and allowed `data:` and `cid:` images need no prefix. Default: anywhere.
   * @example
   * sanitize('<img src="https://b.org/?q">', { urls: { prefixes: { resource: ['/img/'] } } });
   * // => '<img>'
   */
  prefixes: UrlPrefixes;
  /**
   * `'deny'` removes relative URLs and `#` links, but not references to an image map or to a
   * drawing's parts. `//host/path` does not count as relative. `https:/path` does, because a
   * browser reads it so on an `https` page. Default: `'keep'`, except that `mail` removes a
   * relative URL that no base resolves.
   * @example
   * sanitize('<img src="a.png">', { urls: { relative: 'deny' } }); // => '<img>'
   */
  relative: 'keep' | 'deny';
  /**
   * An absolute URL to resolve relative ones against. `#` links, an empty `src` and an empty
   * `url()` are left alone. Changing the base on each call does not compile the policy again.
   * Default: none.
   * @example
   * sanitize('<img src="b">', { urls: { base: 'https://a.org/' } });
   * // => '<img src="https://a.org/b">'
   */
  base: string;
  /**
   * Allows `data:` images of the types PNG, APNG, JPEG, GIF, WebP, AVIF, BMP and ICO, on `img` and
   * on SVG's `image` and `feImage`. Default: on in `email`, `editor` and `drawing`.
   * @example
   * sanitize('<img src="data:image/gif;base64,AA">', { urls: { dataImages: true } });
   * // => '<img src="data:image/gif;base64,AA">'
   */
  dataImages: boolean;
}>;

export type LinkOptions = Optional<{
  /**
   * The `rel` of every `a`, or `false` for none. If the policy allows the `rel` attribute, these
   * words go after the input's own. An input's `rel` stays unchanged if `attributeValues` lists it
   * and it already has all of these words. Default: `'noopener noreferrer'`.
   * @example
   * sanitize('<a href="/a">', { links: { rel: 'ugc' } }); // => '<a href="/a" rel="ugc"></a>'
   */
  rel: string | false;
  /**
   * The `target` of every `a`. Under `keepMeaning`, a `#` link gets none. Default: none.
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

/** Exceeding a limit throws a `LimitError`, whose `limit` names it. `Infinity` lifts a limit. */
export type Limits = Optional<{
  /**
   * The largest input, both as it is given and in UTF-8. The limit can be at most 1 GiB. Default:
   * 64 MiB.
   * @example
   * await sanitizeAsync('<b>long', { limits: { inputBytes: 4 } }).catch(({ limit }) => limit);
   * // => 'inputBytes'
   */
  inputBytes: number;
  /**
   * The deepest nesting of elements in the input, allowed or not. Default: 4,096.
   *
   * Chromium nests only 512 elements, so unless you set this limit, the result is at most 510 deep.
   * Beyond 500 levels, an element that repeats another of those last levels is unwrapped, which
   * leaves room for the paragraphs, links and tables inside it.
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
   * The output may be 1 MiB plus this many times the input. The same allowance bounds what the
   * entities and default attributes of XML add, and the elements that a parser reopens, which count
   * 64 bytes each and 32 for an attribute. The ratio also scales how much parsing work an input may
   * cause. Default: 32.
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
   * The allowed tags, which replace the preset's. Default: the preset's.
   *
   * - A name may be a pattern such as `'x-*'`. A pattern never matches `base`, `link`, `meta`, or a
   *   name longer than 256 bytes.
   * - While `svg` or `math` is allowed, names such as `title` and `path` mean the elements of a
   *   drawing or a formula. Otherwise they mean HTML elements.
   * - An allowed element that holds raw text, such as `iframe` or `noscript`, loses that text if it
   *   contains `<`.
   * - A table is unwrapped unless `tr` and a cell are allowed. The text of a removed caption gets a
   *   cell.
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
   * The allowed attributes by tag, which replace the preset's. The key `'*'` means every tag, and a
   * name may be a pattern such as `'data-*'`. A pattern never matches `shadowrootmode` or `for` on
   * a `template`, which affect the page around it. Default: the preset's.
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
   * Attributes to remove from the input, by tag, whichever other option allows them.
   * `setAttributes` and `links` still set theirs. Default: none.
   * @example
   * sanitize('<p title="a">', { removeAttributes: { p: ['title'] } }); // => '<p></p>'
   */
  removeAttributes: ByTag<Names>;
  /**
   * Allows these attributes, by tag, with only these values or patterns, in any letter case.
   * `<color>` matches any CSS colour. Default: the preset's.
   * @example
   * sanitize('<ol type="a"></ol><ol type="i">', { attributeValues: { ol: { type: ['a'] } } });
   * // => '<ol type="a"></ol><ol></ol>'
   */
  attributeValues: ByTag<Readonly<Record<string, Names>>>;
  /**
   * Sets these attributes on every such element. One that the input already has is replaced, and
   * any other goes last. Default: the preset's.
   * @example
   * sanitize('<img>', { setAttributes: { img: { loading: 'lazy' } } });
   * // => '<img loading="lazy">'
   */
  setAttributes: ByTag<Readonly<Record<string, string>>>;
  /**
   * Allows `class`, by tag, with these names or patterns besides the preset's. A `class` that ends
   * up empty is removed. Default: the preset's.
   *
   * A key such as `'pre span'` or `'pre *'` allows more names inside a `pre` that is kept or is the
   * `context`. It never narrows what other keys allow. A policy may name up to eight such
   * ancestors.
   * @example
   * sanitize('<p class="tip modal">', { classes: { p: ['tip'] } }); // => '<p class="tip"></p>'
   */
  classes: ByTag<Names>;
  /**
   * Allows `style`, with these properties or patterns in place of the preset's. `'svg|fill'` allows
   * a property only on SVG elements, and `'@keyframes'` allows those rules in a style sheet. A
   * `url()` follows `urls`. A `style` that ends up empty is removed. Default: the preset's.
   * @example
   * sanitize('<p style="color: red; top: 0">', { styles: ['color'] });
   * // => '<p style="color:red"></p>'
   */
  styles: Names;
  /**
   * Allows a CSS property, by tag, with only these values. A key may name an ancestor, as in
   * `classes`. A style sheet follows the lists under `'*'`. Default: the preset's.
   *
   * A value is a pattern: `*` is any run of characters, `<color>` a colour, `<name>` a keyword or a
   * string, and `0..40px` a range. `|` separates the choices for one word, and a final ` ...`
   * repeats the last word. A value that matches is still checked as CSS.
   *
   * Your values are added to the preset's. If you give `styles`, the preset's values no longer
   * apply. A property in `addStyles` is no longer limited to the preset's values.
   * @example
   * const styleValues = { p: { color: ['<color>'], 'margin-left': ['0..80px'] } };
   * sanitize('<p style="color: red; margin-left: -9px">', { styleValues });
   * // => '<p style="color:red"></p>'
   */
  styleValues: ByTag<Readonly<Record<string, Names>>>;
  /**
   * A selector for the element that you will put the HTML in. The rules of a kept `<style>` then
   * apply only to that container and its content. Default: none, so the rules reach the whole page.
   *
   * Keyframes and layers get names that the page does not use, and a sheet loses its `title`. A
   * selector that could reach past the container or ask about the page around it is removed, such
   * as `body + p`, `body:has(~ p)` or `p:is(.admin *)`.
   *
   * Under this option and in confined drawings, all CSS is held to fixed lists, also in attributes:
   *
   * - The functions for colours, arithmetic, gradients, images, transforms, filters, shapes, grids
   *   and easing stay, as do `var()` and `attr(name)`. A declaration with any other function, such
   *   as `if()` or `counter()`, is removed.
   * - The common pseudo-classes and pseudo-elements stay, such as `:hover`, `:nth-child()` and
   *   `::before`. A selector with any other, such as `:read-write`, is removed.
   * - `animation` and `animation-name` are removed if a `var()` could stand for a name. So are all
   *   properties that name counters, anchors, timelines and view transitions.
   *
   * With or without a scope, no sheet keeps a `<`, so `(width < 9px)` becomes `(9px > width)`.
   * @example
   * sanitize('<style>a { color: red }</style>', { preset: 'email', styleScope: '.mail' });
   * // => '<style>.mail a{color:red}</style>'
   */
  styleScope: string;
  /**
   * More allowed CSS properties, besides the preset's. Default: none.
   * @example
   * sanitize('<p style="color:red;top:0">', { preset: 'email', addStyles: ['top'] });
   * // => '<p style="color:red;top:0"></p>'
   */
  addStyles: Names;
  /**
   * More tags, or CSS selectors, to remove together with their content. Selectors work as in
   * `select`. An entry that is a valid tag name, such as `o:p`, is never an error. Default:
   * `script` and `style`, and in every preset but `ammonia` also `title`, `template`, `textarea`,
   * `iframe`, `noscript`, `noembed`, `noframes`, `xmp` and `plaintext`.
   * @example
   * sanitize('<nav>a</nav>b', { dropContent: ['nav'] }); // => 'b'
   * sanitize('<p class="ad">a</p>b', { dropContent: ['p.ad'] }); // => 'b'
   */
  dropContent: Names;
  /**
   * A CSS selector. Only the elements that match it are kept, in document order, and no match gives
   * an empty result. Default: the whole input is kept.
   *
   * - The selector matches the original input, but not tags that the policy escapes. Hooks do not
   *   see the elements around a match.
   * - A selector that does not parse, or is longer than 1,024 bytes, is a `PolicyError`. An SVG
   *   file takes no `select`.
   * - A call throws a `LimitError` if matching takes too much work, or if `:has()` must look more
   *   than 128 elements deep.
   * - With a selector, the whole input is read before any is written, which is slower.
   * @example
   * sanitize('<nav>a</nav><h1>b</h1><p>c', { select: 'h1, p' }); // => '<h1>b</h1><p>c</p>'
   */
  select: string;
  /**
   * What happens to a tag that is not allowed: `'unwrap'` keeps its content, `'drop'` removes its
   * content too, and `'escape'` shows the tag as it was typed. A tag in `dropContent` is dropped in
   * any case. Default: `'unwrap'`.
   *
   * Under `keepMeaning`, `'escape'` also shows what a parser would swallow: an unfinished tag,
   * `</3`, a `<td>` outside a table, or a `<script>` that is never closed. It also shows an `input`
   * that `setAttributes` would turn into a checkbox.
   * @example
   * sanitize('A List<T>', { disallowed: 'escape' }); // => 'A List&lt;T&gt;'
   */
  disallowed: 'unwrap' | 'escape' | 'drop';
  /**
   * Maps a tag to the allowed tag that replaces it. The new tag's attribute rules then apply.
   * Default: none.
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
   * the page's own. Changing the prefix on each call does not compile the policy again. Default:
   * none, or `'user-content-'` under `mail`, where `false` leaves ids as they are.
   *
   * The prefix also goes on `name` (of `a`, `img`, `form`, frames and the like), a `target` that
   * names a frame, `#` links, `usemap`, `url(#…)`, id selectors, an animation's `begin` and `end`,
   * `for`, `headers`, `interestfor` and the ARIA references. It is never added twice. A link to
   * `#top` scrolls without a matching id, so it gets no prefix.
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
   * The element that you will put the HTML in. Nothing in the result can close it: in a `p`, blocks
   * are unwrapped, and in a `tr`, loose content gets a cell. Default: `'div'`.
   * @example
   * sanitize('<td>a', { context: 'tr' }); // => '<td>a</td>'
   */
  context: string;
  /**
   * Reads and writes a whole document, and allows `html`, `head`, `title`, `body` and a doctype.
   * Default: `false`.
   *
   * The doctype is written as one of three, so that the page keeps its rendering mode. The result
   * gets `<meta charset="utf-8">` if it is not all ASCII, or if the input declared an encoding. It
   * gets none if `keepMeaning` is off or `removeTags` has `meta`.
   * @example
   * sanitize('<title>a</title>b', { document: true });
   * // => '<html><head><title>a</title></head><body>b</body></html>'
   */
  document: boolean;
  /**
   * Writes well-formed XML that is just as safe when it is read as HTML. With `document`, the
   * result is a whole XHTML page. Default: `false`.
   *
   * - Well-formed input is read as XML, with its CDATA, its entities and the encoding that it
   *   declares. Any other input is read as HTML in which a self-closed tag is empty.
   * - SVG and MathML elements declare their namespaces.
   * - A character that XML forbids becomes U+FFFD, or a space if it is a form feed.
   * - HTML and XML read `&` in a style sheet differently, so outside SVG a declaration or selector
   *   that holds one is removed. Under `styleScope`, that includes every nested rule.
   * @example
   * sanitize('<p><b/>One<br>two', { xhtml: true }); // => '<p><b></b>One<br/>two</p>'
   */
  xhtml: boolean;
  /**
   * Reads and writes an SVG file, as `sanitizeSvg` does. Use it to pass such a file to `inspect`,
   * `sanitizeAsync` or `sanitizeMany`. The default preset is then `drawing`, and the `svg` tag is
   * always allowed. Default: `false`.
   *
   * - The default attributes that the file declares apply. Under an XHTML doctype, so do HTML's
   *   entities such as `&nbsp;`. An external entity is empty.
   * - Under `drawing`, a file may use more CSS than a drawing in a page, such as `position`. A
   *   `data-` attribute that a sheet selects by keeps its own name.
   * - The `body` of an HTML label becomes a `div` with the same styles.
   * - An `feImage` may refer to a part of the file. If that part comes later, the `filter` moves to
   *   the end of the file, because Firefox would otherwise fetch the file again.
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
   * slower. If ammonia objects, the call throws `ERR_INTERNAL`. Default: `false`.
   * @example
   * sanitize('<b>a', { verify: true }); // => '<b>a</b>'
   */
  verify: boolean;
  /**
   * Keeps what a reader sees when markup is removed: words stay apart, and what was hidden does not
   * appear. Default: on, except in the `ammonia` preset.
   *
   * - Where removing a block, cell, button or `br` would join two words, a space stays, or in `pre`
   *   a new line. Where a removed `display: block` separated two lines, a `br` stays, or a space if
   *   `br` is not allowed.
   * - An `input` of another type is removed if `setAttributes` would turn it into a checkbox.
   * - A `textarea`, `title` or `iframe` with no end tag is empty, and the markup after it is read
   *   as usual. If the tag has no attributes and is not allowed, it is shown as text. An allowed
   *   `textarea` keeps the rest of the input as its text.
   * - A self-closed `<title/>` or `<script/>` with no end tag takes nothing with it, and an XML
   *   prolog leaves no text.
   * @example
   * sanitize('<p>a</p><p>b</p>', { preset: 'none' }); // => 'a b'
   * sanitize('<p>a</p><p>b</p>', { preset: 'none', keepMeaning: false }); // => 'ab'
   */
  keepMeaning: boolean;
  /**
   * Keeps the images inside a dropped `noscript`, since a page that loads images lazily may have no
   * others. If the image before or after the `noscript` has the same `src`, the copy inside is left
   * out. Default: on in `media`.
   * @example
   * sanitize('<noscript>a<img src="b"></noscript>', { noscriptImages: true });
   * // => '<img src="b">'
   */
  noscriptImages: boolean;
  /**
   * Lets `idPrefix` allow `name` on `a`, as it does `id`. Default: on in `markdown`. If you give
   * `attributes`, set `namedAnchors` yourself: the preset's setting no longer applies.
   * @example
   * sanitize('<a name="b">', { namedAnchors: true, idPrefix: 'u-', links: { rel: false } });
   * // => '<a name="u-b"></a>'
   */
  namedAnchors: boolean;
  /**
   * Reads the input as a mail message: follows its `<base>`, removes other relative URLs, allows
   * ids with a prefix and keeps its background colours. Default: on in `email`.
   *
   * - The `<base>` must be an `http` or `https` URL of at most 2,048 bytes. It does not apply to
   *   what `onUrl` returns.
   * - `onUrl` sees a relative URL before it is removed, and may return a relative URL of your own
   *   instead. `urls.relative: 'keep'` keeps all relative URLs.
   * - If the image in a `background` is refused, the colour beside it stays.
   * - `links` applies to `area` as well as `a`.
   * @example
   * sanitize('<base href="https://a.org/"><img src="b">', { mail: true });
   * // => '<img src="https://a.org/b">'
   */
  mail: boolean;
  /**
   * What becomes of the earlier messages that a reply quotes. `'drop'` removes them, and `'fold'`
   * puts them in a closed `details`. Forwarded messages and answers between quotations stay.
   * Default: `'keep'`.
   * @example
   * toText('Yes.<blockquote type="cite">Tea?</blockquote>', { quotedReplies: 'drop' }); // => 'Yes.'
   */
  quotedReplies: 'keep' | 'drop' | 'fold';
  /**
   * Keeps each `svg`'s style sheets and animations inside it. The drawing loads nothing, except on
   * the tags and from the hosts in `urls.hosts`. `styleScope` lists the CSS that stays. Default: on
   * in `drawing`.
   *
   * - `url(#a)` stays in `fill`, `mask` and the like. It is removed from `background`, `cursor` and
   *   custom properties, where it can make a browser fetch the page. For the same reason, `image`
   *   and `feImage` may not refer to a part of the drawing.
   * - If a paint's URL is refused, the colour beside it stays: `url(a.svg#b) red` becomes `red`.
   * - If a sheet selects by an attribute that no tag may have, such as `[data-kind=warm]`, both the
   *   attribute and the selector are renamed to `data-sheet-data-kind`, which means nothing to the
   *   page's scripts. `removeAttributes` still removes such an attribute.
   * - An animation that names its target is moved into that element, or removed if the drawing has
   *   no such element.
   * @example
   * sanitize('<svg><image href="https://a.org/b"/></svg>', { preset: 'svg', confineDrawings: true });
   * // => '<svg><image></image></svg>'
   */
  confineDrawings: boolean;
}>;
