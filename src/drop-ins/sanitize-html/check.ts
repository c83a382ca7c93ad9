import { invalidType, isNil } from '../../arguments';
import { listOf, refusal, words } from '../core-policy';
import type { IOptions } from './types';

const KNOWN = new Set(
  words(`allowedTags allowedAttributes allowedEmptyAttributes nonBooleanAttributes allowedClasses
    allowedStyles parseStyleAttributes allowedSchemes allowedSchemesByTag allowProtocolRelative
    allowedSchemesAppliedToAttributes allowedIframeHostnames allowedIframeDomains
    allowIframeRelativeUrls allowedScriptHostnames allowedScriptDomains allowVulnerableTags
    disallowedTagsMode preserveEscapedAttributes nonTextTags selfClosing enforceHtmlBoundary
    nestingLimit parser transformTags exclusiveFilter textFilter onOpenTag onCloseTag`),
);
const MODES = ['discard', 'completelyDiscard', 'escape', 'recursiveEscape'];
const PARSER_DEFAULTS: Record<string, boolean> = {
  decodeEntities: true,
  lowerCaseTags: true,
  lowerCaseAttributeNames: true,
  xmlMode: false,
  recognizeCDATA: false,
  recognizeSelfClosing: false,
};

export const unknownOption = (name: string): Error =>
  refusal(name, 'there is no such option; remove it');

/** Refuses whatever cannot be honoured. */
export function checkOptions(options: IOptions): void {
  const unknown = Object.keys(options).find((key) => !KNOWN.has(key));
  if (unknown !== undefined) throw unknownOption(unknown);
  if (options.allowedTags === false) {
    throw refusal(
      'allowedTags',
      "false allows <script>; list the tags, or use ferrule's own `tags: ['*']`",
    );
  }
  if (!options.allowedAttributes && listOf('allowedTags', options.allowedTags).length > 0) {
    throw refusal('allowedAttributes', 'turning it off allows event handlers; list the attributes');
  }
  for (const option of ['allowedScriptHostnames', 'allowedScriptDomains'] as const) {
    if (listOf(option, options[option]).length > 0) {
      throw refusal(option, '<script> can never be allowed; add your scripts after sanitizing');
    }
  }
  for (const [key, value] of Object.entries(options.parser ?? {})) {
    if (value !== undefined && PARSER_DEFAULTS[key] !== value) {
      throw refusal(
        `parser.${key}`,
        "the parser is the HTML standard's and has no settings; remove it",
      );
    }
  }
  const checked = listOf(
    'allowedSchemesAppliedToAttributes',
    options.allowedSchemesAppliedToAttributes,
  );
  if (!checked.includes('href') || !checked.includes('src')) {
    throw refusal(
      'allowedSchemesAppliedToAttributes',
      'URLs are always checked; add "href" and "src"',
    );
  }
  if (options.allowedStyles && !options.parseStyleAttributes) {
    throw refusal('allowedStyles', 'it needs parseStyleAttributes; remove one of the two');
  }
  if (!MODES.includes(options.disallowedTagsMode ?? 'discard')) {
    throw refusal('disallowedTagsMode', `choose from ${MODES.join(', ')}`);
  }
}

export const NO_CALLBACKS: IOptions = {
  transformTags: undefined,
  exclusiveFilter: undefined,
  textFilter: undefined,
  onOpenTag: undefined,
  onCloseTag: undefined,
};

export function checkCallbacks(options: IOptions): void {
  for (const option of ['exclusiveFilter', 'textFilter', 'onOpenTag', 'onCloseTag'] as const) {
    const value = options[option];
    if (!isNil(value) && typeof value !== 'function')
      throw invalidType(option, 'a function', value);
  }
}
