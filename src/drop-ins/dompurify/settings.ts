// DOMPurify's configuration, checked and with its lists worked out.
import { invalidType, isNil, isPattern } from '../../arguments';
import { memberOf } from '../../inherited';
import { data, group } from '../../shapes';
import { allowedNames, matches, refusal, words } from '../core-policy';
import { ATTRIBUTE_NAME } from '../markup';
import { DATA_URLS, SCRIPT_URLS, warnOfScript, warnOfUnknownOptions, warnOnce } from '../warnings';
import { HTML } from './dom/serialize';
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
  dataUriTags: Set<string>;
}

const OPTIONS =
  words(`ALLOWED_TAGS ADD_TAGS FORBID_TAGS ALLOWED_ATTR ADD_ATTR FORBID_ATTR FORBID_CONTENTS
    ADD_FORBID_CONTENTS ADD_URI_SAFE_ATTR ADD_DATA_URI_TAGS USE_PROFILES ALLOWED_URI_REGEXP
    ALLOW_ARIA_ATTR ALLOW_DATA_ATTR ALLOW_SELF_CLOSE_IN_ATTR ALLOW_UNKNOWN_PROTOCOLS FORCE_BODY
    KEEP_CONTENT SAFE_FOR_XML SANITIZE_DOM SANITIZE_NAMED_PROPS WHOLE_DOCUMENT RETURN_DOM
    RETURN_DOM_FRAGMENT IN_PLACE RETURN_TRUSTED_TYPE TRUSTED_TYPES_POLICY SAFE_FOR_TEMPLATES
    CUSTOM_ELEMENT_HANDLING PARSER_MEDIA_TYPE NAMESPACE ALLOWED_NAMESPACES HTML_INTEGRATION_POINTS
    MATHML_TEXT_INTEGRATION_POINTS`);

const CUSTOM = words('tagNameCheck attributeNameCheck allowCustomizedBuiltInElements');

export const LAYOUT = group(OPTIONS, (name) => {
  if (name === 'USE_PROFILES') return group(Object.keys(TAGS), () => data(0));
  if (name === 'CUSTOM_ELEMENT_HANDLING') return group(CUSTOM, () => data(0));
  // A Trusted Types policy has a state of its own, and no part in the translation.
  return name === 'TRUSTED_TYPES_POLICY' ? data(0, true) : data(1);
});

export const canRunScript = (attribute: string): boolean =>
  attribute.startsWith('on') || attribute === 'srcdoc';

/** As in the original, anything but an array leaves the default in place. */
function listIn(config: Config, key: keyof Config, otherwise: string[] = []): string[] {
  const value: unknown = config[key];
  if (Array.isArray(value)) return value.map((name) => String(name).toLowerCase());
  const isCheck = typeof value === 'function' && (key === 'ADD_TAGS' || key === 'ADD_ATTR');
  if (!isNil(value) && !isCheck) warnOnce(key, 'it is not an array, so it does nothing');
  return otherwise;
}

function checkNames(config: Config, { tags, attributes }: Settings): void {
  for (const key of ['ALLOWED_TAGS', 'ADD_TAGS'] as const) {
    const names = listIn(config, key).filter((name) => tags.has(name));
    if (allowedNames(key, names).includes('script')) {
      throw refusal(key, '<script> can never be allowed; take it out of the list');
    }
  }
  for (const key of ['ALLOWED_ATTR', 'ADD_ATTR'] as const) {
    // A `*` is no pattern to the original, and so matches nothing there either.
    const names = listIn(config, key).filter((name) => attributes.has(name) && !name.includes('*'));
    const script = allowedNames(key, names, ATTRIBUTE_NAME).find(canRunScript);
    if (script) throw refusal(key, `"${script}" can run script; take it out of the list`);
  }
}

function checkUrls(config: Config): void {
  const pattern = config.ALLOWED_URI_REGEXP;
  if (pattern && !isPattern(pattern)) throw invalidType('ALLOWED_URI_REGEXP', 'a RegExp', pattern);
  if (pattern && ['javascript:go()', 'data:text/html,a'].some((url) => matches(pattern, url))) {
    warnOfScript('ALLOWED_URI_REGEXP', SCRIPT_URLS);
  }
  if (
    listIn(config, 'ADD_DATA_URI_TAGS').some((tag) => ![...DATA_URI_TAGS, 'feimage'].includes(tag))
  ) {
    warnOfScript('ADD_DATA_URI_TAGS', DATA_URLS);
  }
  if (listIn(config, 'ADD_URI_SAFE_ATTR').some((name) => /(?:href|src|action)$/.test(name))) {
    warnOfScript('ADD_URI_SAFE_ATTR', SCRIPT_URLS);
  }
}

function checkParser(config: Config): void {
  if (config.PARSER_MEDIA_TYPE === 'application/xhtml+xml') {
    warnOnce('PARSER_MEDIA_TYPE', 'this drop-in reads and writes HTML, not XML');
  }
  if (config.NAMESPACE && config.NAMESPACE !== HTML) {
    warnOnce('NAMESPACE', 'input is read as HTML, so SVG and MathML need their <svg> or <math>');
  }
  const points = {
    HTML_INTEGRATION_POINTS: /^foreignobject$/i,
    MATHML_TEXT_INTEGRATION_POINTS: /^m(?:[inos]|text)$/,
  };
  for (const [key, kept] of Object.entries(points)) {
    const given = Object.entries(config[key as keyof typeof points] ?? {});
    for (const [name] of given.filter(([name, isOn]) => isOn && !kept.test(name))) {
      warnOnce(key, `HTML inside <${name}> is still removed`);
    }
  }
}

/** @param config a copy, which the settings keep */
export function settingsOf(config: Config): Settings {
  warnOfUnknownOptions(config, OPTIONS);
  const list = (key: keyof Config, otherwise?: string[]): string[] =>
    listIn(config, key, otherwise);
  const chosen = config.USE_PROFILES;
  if (chosen && (config.ALLOWED_TAGS || config.ALLOWED_ATTR)) {
    warnOnce('USE_PROFILES', 'it takes the place of ALLOWED_TAGS and ALLOWED_ATTR');
  }
  const profiles = (Object.keys(TAGS) as (keyof typeof TAGS)[]).filter(
    (name) => !chosen || memberOf(chosen, name) === true,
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
  if (tags.has('table')) {
    tags.add('tbody');
    forbiddenTags.delete('tbody');
  }
  for (const tag of forbiddenTags) tags.delete(tag);
  for (const name of forbiddenAttributes) attributes.delete(name);
  if (config.SAFE_FOR_TEMPLATES) config.ALLOW_DATA_ATTR = false;
  const settings = {
    config,
    tags,
    forbiddenTags,
    attributes,
    forbiddenAttributes,
    forbiddenContents: new Set([
      ...list('FORBID_CONTENTS', FORBID_CONTENTS),
      ...list('ADD_FORBID_CONTENTS'),
    ]),
    uriSafeAttributes: new Set([...URI_SAFE_ATTRIBUTES, ...list('ADD_URI_SAFE_ATTR')]),
    dataUriTags: new Set([...DATA_URI_TAGS, ...list('ADD_DATA_URI_TAGS')]),
  };
  checkNames(config, settings);
  checkUrls(config);
  checkParser(config);
  return settings;
}
