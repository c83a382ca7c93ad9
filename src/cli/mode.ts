import type { Write } from '../files/write';
import type { Input } from './input';

/** What is made of each piece of HTML: safe HTML, plain text, Markdown, or a list of removals. */
export type Mode = 'sanitize' | 'text' | 'markdown' | 'check';

/** The method of `Sanitizer` for each mode that converts. */
export const METHODS = { sanitize: 'sanitize', text: 'toText', markdown: 'toMarkdown' } as const;

/** The extension of a result that is not HTML. */
export function extensionOf(mode: Mode): string | undefined {
  return mode === 'text' ? '.txt' : mode === 'markdown' ? '.md' : undefined;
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
