// DOMPurify's configuration, checked and with its lists worked out.
import { invalidType } from '../../arguments';
import { isPattern } from '../../snapshot';
import { listOf, refusal, words } from '../core-policy';
import { ATTRIBUTES, DATA_URI_TAGS, FORBID_CONTENTS, TAGS, URI_SAFE_ATTRIBUTES } from './lists';
import type { Config } from './types';

export interface Settings {
  /** The switches alone; the lists are below. */
  config: Config;
  tags: Set<string>;
  forbiddenTags: Set<string>;
  attributes: Set<string>;
  forbiddenAttributes: Set<string>;
  forbiddenContents: Set<string>;
  uriSafeAttributes: Set<string>;
}

const SUPPORTED = new Set(
  words(`ALLOWED_TAGS ADD_TAGS FORBID_TAGS ALLOWED_ATTR ADD_ATTR FORBID_ATTR FORBID_CONTENTS
    ADD_FORBID_CONTENTS ADD_URI_SAFE_ATTR ADD_DATA_URI_TAGS USE_PROFILES ALLOWED_URI_REGEXP
    ALLOW_ARIA_ATTR ALLOW_DATA_ATTR ALLOW_SELF_CLOSE_IN_ATTR ALLOW_UNKNOWN_PROTOCOLS FORCE_BODY
    KEEP_CONTENT SAFE_FOR_XML SANITIZE_DOM SANITIZE_NAMED_PROPS WHOLE_DOCUMENT`),
);

const NO_DOM = 'there is no DOM here; take the string, and parse it if you need nodes';
const ONLY_HTML = "the parser is the HTML standard's and has no settings; remove it";
const WAYS_OUT: Record<string, string> = {
  RETURN_DOM: NO_DOM,
  RETURN_DOM_FRAGMENT: NO_DOM,
  IN_PLACE: NO_DOM,
  RETURN_TRUSTED_TYPE: 'the result is a string; pass it to a Trusted Types policy of your own',
  TRUSTED_TYPES_POLICY: 'the result is a string; pass it to that policy yourself',
  SAFE_FOR_TEMPLATES: 'template syntax is not removed; keep the result out of template compilers',
  CUSTOM_ELEMENT_HANDLING:
    'name the elements in ADD_TAGS, or allow them in an uponSanitizeElement hook',
  PARSER_MEDIA_TYPE: ONLY_HTML,
  NAMESPACE: ONLY_HTML,
  ALLOWED_NAMESPACES: ONLY_HTML,
  HTML_INTEGRATION_POINTS: ONLY_HTML,
  MATHML_TEXT_INTEGRATION_POINTS: ONLY_HTML,
};

function check(config: Config): void {
  for (const [key, value] of Object.entries<unknown>(config)) {
    const isOff = Object.hasOwn(WAYS_OUT, key) && (!value || value === 'text/html');
    if (!SUPPORTED.has(key) && !isOff) {
      throw refusal(
        key,
        Object.hasOwn(WAYS_OUT, key)
          ? (WAYS_OUT[key] as string)
          : 'there is no such option; remove it',
      );
    }
    if (typeof value === 'function') throw refusal(key, 'give a list, or decide in a hook');
  }
  if (config.ALLOWED_URI_REGEXP && !isPattern(config.ALLOWED_URI_REGEXP)) {
    throw invalidType('ALLOWED_URI_REGEXP', 'a RegExp', config.ALLOWED_URI_REGEXP);
  }
  if (config.FORCE_BODY === false) {
    throw refusal('FORCE_BODY', 'a fragment is always read as body content; remove it');
  }
}

export function settingsOf(config: Config): Settings {
  check(config);
  const list = (key: keyof Config, otherwise: string[] = []): string[] =>
    listOf(key, config[key] ?? otherwise).map((name) => String(name).toLowerCase());
  if (list('ADD_DATA_URI_TAGS').some((tag) => !DATA_URI_TAGS.includes(tag))) {
    throw refusal(
      'ADD_DATA_URI_TAGS',
      'a data: URL outside images and media can run script; serve the file instead',
    );
  }

  const chosen = config.USE_PROFILES;
  const profiles = (Object.keys(TAGS) as (keyof typeof TAGS)[]).filter(
    (name) => !chosen || chosen[name] === true,
  );
  const profileTags = ['#text', ...profiles.flatMap((name) => TAGS[name])];
  const profileAttributes = profiles.flatMap((name) => ATTRIBUTES[name]);
  const tags = new Set([
    ...(chosen ? profileTags : list('ALLOWED_TAGS', profileTags)),
    ...list('ADD_TAGS'),
  ]);
  const attributes = new Set([
    ...(chosen ? profileAttributes : list('ALLOWED_ATTR', profileAttributes)),
    ...list('ADD_ATTR'),
  ]);
  const forbiddenTags = new Set(list('FORBID_TAGS'));
  const forbiddenAttributes = new Set(list('FORBID_ATTR'));

  if (config.KEEP_CONTENT !== false) tags.add('#text');
  if (config.WHOLE_DOCUMENT) for (const tag of ['html', 'head', 'body']) tags.add(tag);
  if (tags.has('table') && !forbiddenTags.has('tbody')) tags.add('tbody');
  for (const tag of forbiddenTags) tags.delete(tag);
  for (const name of forbiddenAttributes) attributes.delete(name);
  return {
    config: { ...config },
    tags,
    forbiddenTags,
    attributes,
    forbiddenAttributes,
    forbiddenContents: new Set([
      ...list('FORBID_CONTENTS', FORBID_CONTENTS),
      ...list('ADD_FORBID_CONTENTS'),
    ]),
    uriSafeAttributes: new Set([...URI_SAFE_ATTRIBUTES, ...list('ADD_URI_SAFE_ATTR')]),
  };
}
