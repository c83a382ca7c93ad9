// From DOMPurify's settings to a policy of ours.
import type { Compiled } from '../../html/compile';
import type { HookFunctions } from '../../html/by-tag';
import { memberOf } from '../../inherited';
import { ALIASES } from '../aliases';
import { type CorePolicy, EVERY_ATTRIBUTE, EVERY_TAG, compileCore, namesIn } from '../core-policy';
import { ATTRIBUTE_NAME } from '../markup';
import { DOM_PROPERTIES, FOREIGN_ONLY, SCHEMES } from './lists';
import { type Settings, settingsOf } from './settings';
import type { Config } from './types';
import { isValid, prepared, trimmed } from './values';

export interface Translation {
  settings: Settings;
  /** How the allowed ones of `SPECIAL_TAGS` start in the output. */
  specialTags: string[];
  /** Absent where an option needs a tree. */
  policyFor: ((isDocument: boolean) => Compiled) | undefined;
}

/** The original has rules of its own for what is inside these. */
const SPECIAL_TAGS = ['foreignObject', 'annotation-xml', 'noscript'];

const COMMON: CorePolicy = {
  preset: 'ammonia',
  urls: { schemes: [...SCHEMES, 'data'] },
  links: { rel: false },
  dialect: {
    foreignOnly: [...FOREIGN_ONLY],
    // The hook has the first word on schemes, since the user's pattern may allow any.
    urls: {},
    verbatim: ['', 'class', 'style', 'srcset'],
  },
};

/** Compiles each of the two when it is first needed. */
function policies(make: (isDocument: boolean) => Compiled): (isDocument: boolean) => Compiled {
  const made: (Compiled | undefined)[] = [undefined, undefined];
  return (isDocument) => (made[Number(isDocument)] ??= make(isDocument));
}

const lenient = [false, true].map((doctype) =>
  policies((document) => {
    const anything = { tags: EVERY_TAG, attributes: { '*': EVERY_ATTRIBUTE }, comments: true };
    const dialect = { ...COMMON.dialect, spelling: { aliases: ALIASES, doctype } };
    return compileCore({ ...COMMON, ...anything, document, dialect }, undefined, {});
  }),
);

/** For what is left of a tree, where hooks may have allowed any name: only the rules against script. */
export const lenientPolicy = ({ config, tags }: Settings): Compiled =>
  (lenient[Number(tags.has('!doctype'))] as (typeof lenient)[0])(Boolean(config.WHOLE_DOCUMENT));

function corePolicy(settings: Settings, document: boolean): CorePolicy {
  const { config, tags, attributes } = settings;
  const kept = namesIn([...tags]).filter((tag) => tag !== 'plaintext');
  const dropped = [...settings.forbiddenContents];
  const isBodyOnly = document && !config.WHOLE_DOCUMENT;
  const allowed = isBodyOnly ? [...kept.filter((tag) => tag !== 'head'), 'html', 'body'] : kept;
  const isOut = (tag: string): boolean => !allowed.includes(tag);
  const patterns = [
    config.ALLOW_DATA_ATTR !== false && 'data-*',
    config.ALLOW_ARIA_ATTR !== false && 'aria-*',
  ];
  const hooked = ['for', 'patchsrc', ...(config.SANITIZE_NAMED_PROPS ? ['id', 'name'] : [])];
  return {
    ...COMMON,
    document,
    tags: allowed,
    removeTags: ['html', 'head', 'title', 'body'].filter(isOut),
    dropContent: namesIn([...dropped, 'head']).filter(isOut),
    disallowed: config.KEEP_CONTENT === false ? 'drop' : 'unwrap',
    attributes: { '*': [...namesIn([...attributes], ATTRIBUTE_NAME), ...namesIn(patterns, /./)] },
    removeAttributes: { '*': namesIn([...settings.forbiddenAttributes], ATTRIBUTE_NAME) },
    // A pattern of the user's may refuse any value.
    hooked: config.ALLOWED_URI_REGEXP ? undefined : { attributes: { '*': hooked } },
    dialect: {
      ...COMMON.dialect,
      // The original removes such a sheet from a page, so the refusal sends the page to the tree.
      refusesMarkupInSheets: isBodyOnly && tags.has('head'),
      watched: { names: [...DOM_PROPERTIES], uriSafe: [...settings.uriSafeAttributes] },
      spelling: document ? { bodyOnly: isBodyOnly, doctype: tags.has('!doctype') } : undefined,
    },
  };
}

function needsTree({ config, tags }: Settings): boolean {
  const { SAFE_FOR_TEMPLATES, CUSTOM_ELEMENT_HANDLING, ADD_TAGS, ADD_ATTR } = config;
  return (
    Boolean(SAFE_FOR_TEMPLATES || memberOf(CUSTOM_ELEMENT_HANDLING, 'tagNameCheck')) ||
    Boolean(config.ALLOWED_NAMESPACES || config.MATHML_TEXT_INTEGRATION_POINTS) ||
    [ADD_TAGS, ADD_ATTR].some((list) => typeof list === 'function') ||
    tags.has('#comment') ||
    !tags.has('#text')
  );
}

export function translate(config: Config): Translation {
  const settings = settingsOf(config);
  const special = SPECIAL_TAGS.filter((tag) => settings.tags.has(tag.toLowerCase()));
  const specialTags = special.map((tag) => `<${tag}`);
  if (needsTree(settings)) return { settings, specialTags, policyFor: undefined };
  const onAttribute: HookFunctions['onAttribute'] = (attribute) => {
    const [tag, name] = [attribute.tag.toLowerCase(), attribute.name.toLowerCase()];
    const value = prepared(settings, name, trimmed(name, attribute.value));
    const isListed = settings.attributes.has(name);
    return value !== null && isValid(settings, tag, name, value, isListed) && value;
  };
  const compile = (isDocument: boolean): Compiled =>
    compileCore(corePolicy(settings, isDocument), { onAttribute }, {});
  return { settings, specialTags, policyFor: policies(compile) };
}
