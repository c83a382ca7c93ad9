// The options that say what a policy allows.
import type { Optional } from '../arguments';

export type Preset =
  'default' | 'ammonia' | 'none' | 'markdown' | 'email' | 'media' | 'svg' | 'drawing' | 'mathml';

export type Names = readonly string[];

/** Keyed by a tag's name, or by `'*'` for every tag. */
export type ByTag<T> = Readonly<Record<string, T>>;

export type UrlOptions = Optional<{
  /** Replaces the preset's schemes: `http`, `https`, `mailto`, `tel` and 21 more. */
  schemes: Names;
  /** More schemes, besides the preset's. */
  addSchemes: Names;
  /** Replaces `schemes` on these tags. */
  schemesByTag: ByTag<Names>;
  /** The only hosts that URLs on these tags may name: `'example.org'` or `'*.example.org'`. */
  hosts: ByTag<Names>;
  /** Default: `'keep'`. */
  relative: 'keep' | 'deny';
  /** Relative URLs are resolved against it. In-page links are left alone. */
  base: string;
  /** Allows raster `data:` images on `img` and SVG's `image`. Default: `false`. */
  dataImages: boolean;
}>;

export type LinkOptions = Optional<{
  /** Put on every `a`. Default: `'noopener noreferrer'`. */
  rel: string | false;
  /** Put on every `a`. Default: none. */
  target: string;
  /** Puts them only on links to a host other than that of `urls.base`. Default: `false`. */
  externalOnly: boolean;
}>;

export type Limits = Optional<{
  /** In UTF-8. Default: 64 MiB. */
  inputBytes: number;
  /** Of nested elements. Default: 512. */
  depth: number;
  /** On one tag. Default: 1,024. */
  attributes: number;
  /** The output may be 1 MiB plus this many times the input. Default: 32. */
  outputRatio: number;
}>;

export type Rules = Optional<{
  /** What to start from; a list is a union. Default: `'default'`. */
  preset: Preset | readonly Preset[];
  /** Replaces the preset's tags. */
  tags: Names;
  addTags: Names;
  removeTags: Names;
  /** Replaces the preset's attributes. A name may be a pattern such as `'data-*'`. */
  attributes: ByTag<Names>;
  addAttributes: ByTag<Names>;
  removeAttributes: ByTag<Names>;
  /** Allows these attributes, with these values alone. */
  attributeValues: ByTag<Readonly<Record<string, Names>>>;
  /** Puts these attributes on every such element. */
  setAttributes: ByTag<Readonly<Record<string, string>>>;
  /** Allows `class`, with these names or patterns. */
  classes: ByTag<Names>;
  /** Allows `style`, with these properties or patterns. */
  styles: Names;
  /** A selector for the element that the HTML will stand in. Kept style rules apply only there. */
  styleScope: string;
  /** More properties, besides the preset's. */
  addStyles: Names;
  /** More tags to remove together with what they hold. */
  dropContent: Names;
  /** What becomes of a tag that is not allowed. Default: `'unwrap'`, which keeps its content. */
  disallowed: 'unwrap' | 'escape' | 'drop';
  /** From a tag to the allowed tag that takes its place. */
  rename: Readonly<Record<string, string>>;
  urls: UrlOptions;
  links: LinkOptions;
  /** Allows `id`, and puts this before every id and every reference to one. */
  idPrefix: string;
  /** Keeps comments. Default: `false`. */
  comments: boolean;
  /** The element that the HTML will stand in. Default: `'div'`. */
  context: string;
  /** Reads and writes a whole document. Default: `false`. */
  document: boolean;
  /** The encoding of bytes that have no byte-order mark. Default: found out. */
  encoding: string;
  limits: Limits;
  /** Has ammonia check every result, not only unusual ones. Default: `false`. */
  verify: boolean;
  /** Keeps what a reader sees when markup is removed. Default: on, but for the `ammonia` preset. */
  keepMeaning: boolean;
  /** Keeps the images inside a `noscript` that is dropped. Default: on with the `media` preset. */
  noscriptImages: boolean;
  /** Reads a message: its own `base`, its ids and its backgrounds. On in the `email` preset. */
  mail: boolean;
  /** Keeps each `svg`'s styles and animations inside it, and lets it load nothing. On in `drawing`. */
  confineDrawings: boolean;
}>;
