// The options that change what has been kept.
import type { Nil, Optional } from '../arguments';

export interface TruncateOptions {
  /**
   * The most graphemes of visible text to keep. The ellipsis does not count. It has no default.
   * @example
   * toText('One two three', { truncate: { length: 7 } }); // => 'One two…'
   */
  length: number;
  /**
   * Text that follows a cut. Default: `'…'`.
   * @example
   * toText('One two three', { truncate: { length: 7, ellipsis: ' [more]' } });
   * // => 'One two [more]'
   */
  ellipsis?: string | Nil;
}

/** What `toText` adds for a reader. */
export type TextOptions = Optional<{
  /**
   * A link's address follows its text, in parentheses. Default: `false`.
   * @example
   * toText('<a href="https://a.org/">Go</a>', { text: { links: true } });
   * // => 'Go (https://a.org/)'
   */
  links: boolean;
  /**
   * An image is its alt text, in brackets. Default: `false`.
   * @example
   * toText('<img src="a.png" alt="Logo">', { text: { images: true } }); // => '[Logo]'
   */
  images: boolean;
  /**
   * List items are indented, and get `-` or their number, which follows `start`, `value`,
   * `reversed` and `type`. Default: `false`.
   * @example
   * toText('<ol><li>Mix<li>Bake</ol>', { text: { lists: true } }); // => '1. Mix\n2. Bake'
   */
  lists: boolean;
  /**
   * Blank lines separate paragraphs, and layout tables become paragraphs. A paragraph with no
   * margins, as Outlook writes each line, gets no blank line. A `q` gets quotation marks. Default:
   * `false`.
   * @example
   * toText('<p>a<p>b', { text: { paragraphs: true } }); // => 'a\n\nb'
   */
  paragraphs: boolean;
  /**
   * The lines of a quotation start with `>`. Default: `false`.
   * @example
   * toText('<blockquote>Lunch?</blockquote>', { text: { quotes: true } }); // => '> Lunch?'
   */
  quotes: boolean;
  /**
   * The longest line, in graphemes. Lines break at spaces, and between Chinese or Japanese
   * characters. No word, address or `pre` is split, so a line may be longer. Deep quotations and
   * lists stop indenting where they would leave the text less than 30 graphemes, or half of a
   * shorter line. Default: no wrapping.
   * @example
   * toText('Lunch at one?', { text: { wrap: 10 } }); // => 'Lunch at\none?'
   */
  wrap: number;
}>;

export type Finishing = Optional<{
  /**
   * Turns mail addresses, and addresses that start with `http://`, `https://` or `www.`, into
   * links. The links follow `urls` and `links`. A `wbr` does not end an address. Default: `false`.
   *
   * The rules are those of the autolinks in GitHub-flavoured Markdown, with these differences:
   *
   * - `www.a.org` gets `https://`, not `http://`. A host needs no dot, as in `http://localhost`.
   * - An address may follow CJK text or punctuation. It also ends at CJK punctuation, a double
   *   quote, `>`, `—` or an emoji, and where a Latin segment runs into a particle or a sentence:
   *   the link in `https://a.org/newsを` leaves out `を`, but `https://a.org/wiki/お茶` stays whole.
   * - `https://a.org/b,https://c.org` is two links. An address after `=` or `/` is part of the
   *   first.
   * - An address ends at any unmatched `)`, `]` or `}`, unless `+`, `&`, `=` or `%` follows. A
   *   final `;` or `'` is left out.
   * - `müller@a.org` and `o'neil@a.org` are whole mail addresses.
   * - These stay text: `xmpp:desk@a.org`, `git@a.org:b/c.git`, `postgres://me:pw@a.org/b`,
   *   `react@18.2.0`, `logo@2x.png`, `@name@a.org`, and a shortened `https://a.org/long-arti…`.
   * @example
   * sanitize('See www.a.org/b.', { linkify: true, links: { rel: false } });
   * // => 'See <a href="https://www.a.org/b">www.a.org/b</a>.'
   */
  linkify: boolean;
  /**
   * Keeps only the start of the text, and closes the tags that are open there. Default: no cut.
   *
   * Reading stops at the first tag after the cut, so the rest of the input is not parsed, reported
   * or checked against `limits.depth`. Where later markup could still move what was read, Ferrule
   * reads on to the end of an open table, or of a block inside a formatting element such as `b`. It
   * parses the whole input with `document`, hooks, selectors, `tidy`, `mail` or `noscriptImages`,
   * and for readable text and Markdown.
   * @example
   * sanitize('<p>The <b>quick brown</b> fox', { truncate: { length: 10 } });
   * // => '<p>The <b>quick…</b></p>'
   */
  truncate: TruncateOptions;
  /**
   * Removes markup that means nothing after filtering, such as empty paragraphs and links with no
   * address, and turns removed bold and italic styles into tags. Default: `false`.
   *
   * - An element is empty if it holds only white space, no-break spaces, zero-width characters and
   *   `br`.
   * - An `a` that has a `name` or is hidden stays, and so does an image inside a `picture`. Nothing
   *   changes inside SVG, MathML, a `select` or a `template`.
   * - Styles come from `style` attributes and the input's own sheets, also from the `font`
   *   shorthand. New tags go inside blocks and cells, and are left out where a tag already gives
   *   that look. A link's own underline makes no `u`.
   * @example
   * sanitize('<p style="font-style:italic">Hi</p><p></p>', { tidy: true });
   * // => '<p><em>Hi</em></p>'
   */
  tidy: boolean;
  /**
   * How `toText` writes. `'readable'` turns on `links`, `images`, `lists`, `paragraphs` and
   * `quotes`. Default: the bare text, with a line for each block.
   * @example
   * toText('<p>Steps:<ol><li>Mix</ol>', { text: 'readable' }); // => 'Steps:\n\n1. Mix'
   */
  text: 'readable' | TextOptions;
}>;
