// What the original leaves as it was typed, and a parser does not.
import { escapeText, escapeValue } from '../markup';

export interface Escapes {
  text(text: string): string;
  value(value: string): string;
}

const REFERENCE = String.raw`[a-zA-Z\d#]{1,20};`;
const ESCAPED_REFERENCE = new RegExp(`&amp;(?=${REFERENCE})`, 'g');

export const ESCAPES: Escapes = { text: escapeText, value: escapeValue };

/** For `decodeEntities: false`. */
export const ESCAPES_BUT_REFERENCES: Escapes = {
  text: (text) => escapeText(text).replace(ESCAPED_REFERENCE, '&'),
  value: (value) => escapeValue(value).replace(ESCAPED_REFERENCE, '&'),
};

/** A reference in a value has a meaning that the filter must see, and raw text has none. */
const IN_TEXT = new RegExp(
  `(<(?:style|xmp|iframe|noembed|noframes)[ >][^<]*|<[^<>]*>)|&(?=${REFERENCE})`,
  'g',
);

/** The references in texts pass the filter as text, and the writer spells them as they were. */
export const shieldingReferences = (html: string): string =>
  html.replace(IN_TEXT, (_, tag?: string) => tag ?? '&amp;');

/** Forms send their line breaks as CRLF, and applications compare what they get back. */
export function hasCrlf(input: string): boolean {
  const first = input.indexOf('\n');
  return first > 0 && input.charCodeAt(first - 1) === 0x0d && !/[^\r]\n/.test(input);
}
