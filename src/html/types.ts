import type { Nil, Optional } from '../arguments';
import type { Finishing } from './finishing';
import type { ByTag, LinkOptions, Names, Preset, Rules, UrlOptions } from './rules';

export type { TextOptions, TruncateOptions } from './finishing';
export type { Limits, LinkOptions, Preset, UrlOptions } from './rules';

/** HTML as text, or as bytes whose encoding is to be found out. */
export type Html = string | Uint8Array;

export interface HookElement {
  tag: string;
  attributes: Record<string, string>;
}

/** Nothing, like `'keep'`, leaves the element to the policy, with any changes made to it. */
export type ElementAnswer = 'keep' | 'unwrap' | 'drop' | Partial<HookElement> | undefined | void;

/** A string replaces the item, `null` or `false` removes it, and nothing leaves it as it is. */
export type ValueAnswer = string | null | false | undefined | void;

export type Hooks = Optional<{
  /** Sees every element, allowed or not, that is not inside a dropped one. */
  onElement: (element: HookElement) => ElementAnswer;
  /** Sees every attribute, allowed or not, of an element that is kept. */
  onAttribute: (attribute: { tag: string; name: string; value: string }) => ValueAnswer;
  /**
   * Sees every URL of an allowed scheme. `attribute` is `null` in a style sheet. A `'link'` needs a
   * click; the browser fetches a `'resource'` unasked.
   */
  onUrl: (
    url: string,
    place: { tag: string; attribute: string | null; kind: 'link' | 'resource' },
  ) => ValueAnswer;
  /** Sees each run of text, decoded. `tag` is the nearest element that is kept. */
  onText: (text: string, place: { tag: string | null }) => ValueAnswer;
}>;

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

export interface Removal {
  kind: 'element' | 'attribute' | 'class' | 'style' | 'comment' | 'text';
  name: string;
  /** The element that it stood on or in. */
  tag?: string;
  reason:
    | 'not-allowed'
    | 'drop-content'
    | 'escaped'
    | 'misplaced'
    | 'namespace'
    | 'value'
    | 'url-scheme'
    | 'url-host'
    | 'url-relative'
    | 'malformed'
    | 'unsafe'
    | 'hook'
    | 'last-pass';
}

export interface Inspection {
  html: string;
  removed: Removal[];
}

export interface AsyncOptions {
  signal?: AbortSignal | Nil;
}

/** The results of `sanitizeMany`: a string for each input, and nil for nil. */
export type Sanitized<Item> = Item extends Nil ? Item : string;
