import { invalidType, isNil, isRecord } from '../../arguments';
import { bare } from '../../inherited';
import { data, group } from '../../shapes';
import { type Lexing, listOf, refusal, words } from '../core-policy';
import { warnOfUnknown, warnOfUnknownOptions, warnOnce } from '../warnings';
import type { IOptions } from './types';

const CALLBACKS = ['exclusiveFilter', 'textFilter', 'onOpenTag', 'onCloseTag'] as const;
const OPTIONS =
  words(`allowedTags allowedAttributes allowedEmptyAttributes nonBooleanAttributes allowedClasses
    allowedStyles parseStyleAttributes allowedSchemes allowedSchemesByTag allowProtocolRelative
    allowedSchemesAppliedToAttributes allowedIframeHostnames allowedIframeDomains
    allowIframeRelativeUrls allowedScriptHostnames allowedScriptDomains allowVulnerableTags
    disallowedTagsMode preserveEscapedAttributes nonTextTags selfClosing enforceHtmlBoundary
    nestingLimit parser transformTags exclusiveFilter textFilter onOpenTag onCloseTag`);
const MODES = ['discard', 'completelyDiscard', 'escape', 'recursiveEscape'];
const PARSER_OPTIONS = words(`decodeEntities lowerCaseTags lowerCaseAttributeNames xmlMode
  recognizeCDATA recognizeSelfClosing`);

const VARYING = ['transformTags', ...CALLBACKS] as const;

export const LAYOUT = group(OPTIONS, (name) => {
  if (name === 'parser') return group(PARSER_OPTIONS, () => data(0));
  // Callbacks are often new on each call, and the translation depends only on whether there are any.
  return VARYING.some((option) => option === name) ? data(0, true) : data(4);
});

export function checkOptions(options: IOptions): void {
  warnOfUnknownOptions(options, OPTIONS);
  for (const option of ['allowedScriptHostnames', 'allowedScriptDomains'] as const) {
    if (listOf(option, options[option]).length > 0) {
      throw refusal(option, '<script> can never be allowed; add your scripts after sanitizing');
    }
  }
  for (const key of Object.keys(options.parser ?? {})) {
    if (!PARSER_OPTIONS.includes(key)) warnOfUnknown('option', `parser.${key}`, []);
  }
  if (options.allowedStyles && !options.parseStyleAttributes) {
    throw refusal('allowedStyles', 'it needs parseStyleAttributes; remove one of the two');
  }
  if (!MODES.includes(options.disallowedTagsMode ?? 'discard')) {
    warnOnce('disallowedTagsMode', `it is none of ${MODES.join(', ')}, so tags are escaped`);
  }
}

/** How tags and texts are read, from the options of htmlparser2. */
export interface Syntax extends Lexing {
  closesAny: boolean;
}

export function syntaxOf({ parser }: IOptions): Syntax {
  const given = (isRecord(parser) ? parser : bare()) as Record<string, unknown>;
  const xml = Boolean(given.xmlMode);
  return {
    xml,
    keepsReferences: !(given.decodeEntities ?? true),
    keepsTagCase: !(given.lowerCaseTags ?? !xml),
    keepsAttributeCase: !(given.lowerCaseAttributeNames ?? !xml),
    cdata: xml || Boolean(given.recognizeCDATA),
    closesAny: Boolean(given.recognizeSelfClosing ?? xml),
  };
}

/** The original looks names up with `indexOf`, so a string in place of a list has each of its parts. */
export function entriesOf(option: string, value: unknown): string[] {
  if (typeof value !== 'string') return value ? listOf(option, value) : [];
  const parts = new Set<string>();
  for (const word of value.match(/[a-z\d:.+-]{1,40}/g) ?? []) {
    for (let start = 0; start < word.length; start++) {
      for (let end = start + 1; end <= word.length; end++) parts.add(word.slice(start, end));
    }
  }
  // These are in `noscript` and `description` by accident, and are not named.
  const isAccident = (part: string): boolean =>
    /script$|^plaintext$/.test(part) && !value.split(/\W/).includes(part);
  return [...parts].filter((part) => /^[a-z][\w:.-]*$/.test(part) && !isAccident(part));
}

export const escapesTags = ({ disallowedTagsMode: mode }: IOptions): boolean =>
  !isNil(mode) && mode !== 'discard' && mode !== 'completelyDiscard';

/** Whether a callback, or an escaped tag, could show a part of the input that is not allowed. */
export const mayShowRemoved = (options: IOptions): boolean =>
  escapesTags(options) || VARYING.some((option) => !isNil(options[option]));

export function hasCallbacks(options: IOptions): boolean {
  const { transformTags, exclusiveFilter, textFilter, onOpenTag, onCloseTag } = options;
  if (!(exclusiveFilter || textFilter || onOpenTag || onCloseTag)) return Boolean(transformTags);
  for (const option of CALLBACKS) {
    const value = options[option];
    if (value && typeof value !== 'function') throw invalidType(option, 'a function', value);
  }
  return true;
}
