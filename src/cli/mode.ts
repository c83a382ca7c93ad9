import type { Write } from '../files/write';
import type { Extract, Html, Sanitizer } from '../html';
import type { Input } from './input';

/** The settings of `ferrule extract`. */
export interface Extraction {
  as: 'html' | 'markdown' | 'text';
  /** Whether the metadata is written too. */
  json: boolean;
  url: string | undefined;
  /** In JSON Lines, the field whose value takes the place of `url`. */
  urlField: string | undefined;
}

/**
 * What is made of each piece of HTML: safe HTML, plain text, Markdown, a list of removals, or its
 * main content.
 */
export type Mode = 'sanitize' | 'text' | 'markdown' | 'check' | Extraction;

export const isExtraction = (mode: Mode): mode is Extraction => typeof mode === 'object';

export const urlFieldOf = (mode: Mode): string | undefined =>
  isExtraction(mode) ? mode.urlField : undefined;

const METHODS = { sanitize: 'sanitize', text: 'toText', markdown: 'toMarkdown' } as const;
const EXTENSIONS = { html: '.html', text: '.txt', markdown: '.md' };

/** @param url the address of this very page, if it has one of its own */
export function resultOf(
  mode: Exclude<Mode, 'check'>,
  sanitizer: Sanitizer,
  html: Html,
  url?: string,
): string | Extract {
  if (!isExtraction(mode)) return sanitizer[METHODS[mode]](html);
  const extract = sanitizer.extract(html, { as: mode.as, url: url ?? mode.url });
  return mode.json ? extract : extract.content;
}

/** The extension of a result that cannot stand in for its input. */
export function extensionOf(mode: Mode): string | undefined {
  if (isExtraction(mode)) return mode.json ? '.json' : EXTENSIONS[mode.as];
  return mode === 'text' || mode === 'markdown' ? EXTENSIONS[mode] : undefined;
}

export interface Sink {
  write: Write;
  /** `-` for standard output. */
  path: string;
  isTerminal: boolean;
  /** Whether the output takes the place of this input. */
  replacesInput: boolean;
  /** Whether the result of another input comes after this one. */
  moreFollows: boolean;
}

/** Turns one input into output. A fault of the input is an `InputError`. */
export type Converter = (input: Input, sink: Sink) => Promise<void>;
