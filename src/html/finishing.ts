// The options that change what has been kept.
import type { Nil, Optional } from '../arguments';

export interface TruncateOptions {
  /** The most graphemes of visible text to keep. The ellipsis does not count. */
  length: number;
  /** Text that follows a cut. Default: `'…'`. */
  ellipsis?: string | Nil;
}

/** Each switch is off by default. */
export type TextOptions = Optional<{
  /** A link's address follows its text, in parentheses. */
  links: boolean;
  /** An image is its alt text, in brackets. */
  images: boolean;
  /** List items get markers or numbers, and are indented. */
  lists: boolean;
  /** Blank lines part paragraphs, and layout tables read as paragraphs. */
  paragraphs: boolean;
  /** The lines of a quotation start with `>`. */
  quotes: boolean;
  /** The longest line, in graphemes. No address is split. Default: no wrapping. */
  wrap: number;
}>;

export type Finishing = Optional<{
  /** Turns the web and mail addresses in text into links. Default: `false`. */
  linkify: boolean;
  /** Keeps only the start of the text. */
  truncate: TruncateOptions;
  /** Removes what means nothing after filtering, and turns lost styles into tags. Default: `false`. */
  tidy: boolean;
  /** How `toText` writes. `'readable'` turns the five switches on. */
  text: 'readable' | TextOptions;
}>;
