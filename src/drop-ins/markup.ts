// For the HTML that callbacks have worked on. It is trusted no more than the input was.
import { words } from './core-policy';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const replacement = (character: string): string => ESCAPES[character] as string;

export const escapeText = (text: string): string =>
  /[&<>]/.test(text) ? text.replace(/[&<>]/g, replacement) : text;

export const escapeValue = (value: string): string =>
  /[&<>"]/.test(value) ? value.replace(/[&<>"]/g, replacement) : value;

export const TAG_NAME = /^[a-z][\w:.-]*$/i;
export const ATTRIBUTE_NAME = /^[\w:.-]+$/;

/** A test holds these to the core's. */
export const VOID_TAGS: ReadonlySet<string> = new Set(
  words(
    'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
  ),
);
