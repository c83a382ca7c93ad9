import { checkString, isNil } from '../../arguments';
import { runSanitize } from '../../html/run';
import { bare } from '../../inherited';
import { refusal, remembering } from '../core-policy';
import { LAYOUT, hasCallbacks } from './check';
import { defaults as originalDefaults } from './defaults';
import { rewrite } from './rewrite';
import { hasCrlf, shieldingReferences } from './spelling';
import { type Translation, translate } from './translate';
import type * as types from './types';

const translated = remembering(LAYOUT, translate);

function sanitizeAsTyped(
  html: string,
  callbacks: types.IOptions,
  translation: Translation,
): string {
  const { keepsReferences } = translation.syntax;
  const { html: rewritten, hasAliases } = rewrite(html, callbacks, translation);
  const source = keepsReferences ? shieldingReferences(rewritten) : rewritten;
  return runSanitize(translation.policyFor(source, hasCrlf(html), hasAliases), source) as string;
}

/**
 * A drop-in for the sanitize-html package. It takes the same options, but none can allow script.
 * `docs/guide/migration.md` lists the differences.
 *
 * @param options Default: `sanitizeHtml.defaults`, which also fills in each option that is left
 *   out.
 * @throws {TypeError} `dirty` is not a string, a number, `null` or `undefined`.
 * @throws {PolicyError} An option names `script`, an event handler or the `javascript` scheme.
 * @throws {LimitError} The input is too large or too deeply nested.
 * @example
 * import sanitizeHtml from 'ferrule/sanitize-html';
 * sanitizeHtml('<p><b>Hi</b></p>', { allowedTags: ['b'] }); // => '<b>Hi</b>'
 */
function sanitizeHtml(
  dirty: string | number | null | undefined,
  options?: types.IOptions | null,
): string {
  if (isNil(dirty)) return '';
  const html = typeof dirty === 'number' ? String(dirty) : dirty;
  checkString('dirty', html);
  // As from `JSON.parse`. The original's merge makes it the prototype, and obeys what it holds.
  if (options && Object.hasOwn(options, '__proto__'))
    throw refusal('__proto__', 'there is no such option; remove it');
  // `map(sanitizeHtml)` passes an index here, which adds nothing, as in the original.
  const { defaults } = sanitizeHtml;
  const { translation, varying } = translated(
    options ? bare<types.IOptions>(defaults, options) : defaults,
  );
  return hasCallbacks(varying) || (translation.readOtherwise?.test(html) ?? true)
    ? sanitizeAsTyped(html, varying, translation)
    : (runSanitize(translation.policyFor(html, hasCrlf(html)), html) as string);
}

namespace sanitizeHtml {
  export type AllowedAttribute = types.AllowedAttribute;
  export type Attributes = types.Attributes;
  export type DisallowedTagsModes = types.DisallowedTagsModes;
  export type IDefaults = types.IDefaults;
  export type IFrame = types.IFrame;
  export type IOptions = types.IOptions;
  export type Tag = types.Tag;
  export type Transformer = types.Transformer;

  export const defaults: IDefaults = originalDefaults;

  /** A transform that renames a tag and adds attributes, or with `merge` off replaces them. */
  export function simpleTransform(
    tagName: string,
    attribs?: Attributes,
    merge = true,
  ): Transformer {
    return (_, own) => ({ tagName, attribs: { ...(merge ? own : {}), ...attribs } });
  }
}

export = sanitizeHtml;
