// What to tell someone whose policy is not what they meant.
import { didYouMean } from '../suggest';

/** Other sanitizers' options, each with the nearest of ours. */
const FOREIGN: Record<string, Record<string, string>> = {
  'sanitize-html': {
    allowedTags: 'tags',
    allowedAttributes: 'attributes',
    allowedClasses: 'classes',
    allowedStyles: 'styles',
    allowedSchemes: 'urls.schemes',
    allowedSchemesByTag: 'urls.schemesByTag',
    allowedSchemesAppliedToAttributes: 'urls.schemes',
    allowProtocolRelative: 'onUrl',
    allowedIframeHostnames: 'urls.hosts',
    allowedIframeDomains: 'urls.hosts',
    allowIframeRelativeUrls: 'urls.hosts',
    allowedScriptHostnames: '',
    allowedScriptDomains: '',
    allowedEmptyAttributes: '',
    allowVulnerableTags: 'addTags',
    disallowedTagsMode: 'disallowed',
    enforceHtmlBoundary: '',
    exclusiveFilter: 'onElement',
    nestingLimit: 'limits.depth',
    nonBooleanAttributes: '',
    nonTextTags: 'dropContent',
    onOpenTag: 'onElement',
    onCloseTag: '',
    parser: '',
    parseStyleAttributes: 'styles',
    preserveEscapedAttributes: 'disallowed',
    selfClosing: '',
    textFilter: 'onText',
    transformTags: 'onElement',
  },
  DOMPurify: {
    ALLOWED_TAGS: 'tags',
    ADD_TAGS: 'addTags',
    FORBID_TAGS: 'removeTags',
    ALLOWED_ATTR: 'attributes',
    ADD_ATTR: 'addAttributes',
    FORBID_ATTR: 'removeAttributes',
    ALLOW_DATA_ATTR: 'addAttributes',
    ALLOW_ARIA_ATTR: 'addAttributes',
    ALLOWED_URI_REGEXP: 'urls.schemes',
    ALLOW_UNKNOWN_PROTOCOLS: 'urls.schemes',
    ADD_DATA_URI_TAGS: 'urls.dataImages',
    CUSTOM_ELEMENT_HANDLING: 'addTags',
    FORBID_CONTENTS: 'dropContent',
    ADD_FORBID_CONTENTS: 'dropContent',
    KEEP_CONTENT: 'disallowed',
    SANITIZE_NAMED_PROPS: 'idPrefix',
    USE_PROFILES: 'preset',
    WHOLE_DOCUMENT: 'document',
  },
};

function foreignAdvice(key: string): string | undefined {
  const owner = Object.keys(FOREIGN).find((name) => Object.hasOwn(FOREIGN[name] as object, key));
  // All of DOMPurify's options are spelled so.
  const library = owner ?? (/^[A-Z]+(?:_[A-Z]+)+$/.test(key) ? 'DOMPurify' : undefined);
  if (library === undefined) return undefined;
  const ours = owner && FOREIGN[owner]?.[key];
  const dropIn = `import from "ferrule/${library.toLowerCase()}" to keep its options`;
  return `it is an option of ${library}: ${ours ? `use "${ours}", or ` : ''}${dropIn}`;
}

/** For the end of a message about a name that is none of `choices`. */
export function adviceOn(name: string, choices: readonly string[]): string {
  return didYouMean(name, choices) ?? `choose from ${choices.join(', ')}`;
}

/** @param nested the options of the groups in a policy, such as `urls.base` */
export function adviceOnOption(
  key: string,
  choices: readonly string[],
  nested: readonly string[],
): string {
  const inGroup = nested.find((path) => path.endsWith(`.${key}`));
  return foreignAdvice(key) ?? (inGroup ? `did you mean "${inGroup}"?` : adviceOn(key, choices));
}
