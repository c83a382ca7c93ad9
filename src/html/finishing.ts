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
   * List items get markers or numbers, and are indented. Default: `false`.
   * @example
   * toText('<ol><li>Mix<li>Bake</ol>', { text: { lists: true } }); // => '1. Mix\n2. Bake'
   */
  lists: boolean;
  /**
   * Blank lines part paragraphs, and layout tables read as paragraphs. Default: `false`.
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
   * The longest line, in graphemes. No address is split. Default: no wrapping.
   * @example
   * toText('Lunch at one?', { text: { wrap: 10 } }); // => 'Lunch at\none?'
   */
  wrap: number;
}>;

export type Finishing = Optional<{
  /**
   * Turns mail addresses, and those that start with `http://`, `https://` or `www.`, into links.
   * They follow `urls` and `links`. Default: `false`.
   * @example
   * sanitize('See www.a.org/b.', { linkify: true, links: { rel: false } });
   * // => 'See <a href="https://www.a.org/b">www.a.org/b</a>.'
   */
  linkify: boolean;
  /**
   * Keeps only the start of the text, and closes the tags that are open there. Default: no cut.
   * @example
   * sanitize('<p>The <b>quick brown</b> fox', { truncate: { length: 10 } });
   * // => '<p>The <b>quick…</b></p>'
   */
  truncate: TruncateOptions;
  /**
   * Removes what means nothing after filtering, such as empty paragraphs and links with no
   * address, and turns lost bold and italic styles into tags. Default: `false`.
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
