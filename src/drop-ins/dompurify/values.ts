// DOMPurify's rules for an attribute. They run as a hook, so what they leave is still filtered.
import { matches } from '../core-policy';
import { allowsCustomAttribute } from './custom';
import { DOM_PROPERTIES, SCHEMES } from './lists';
import type { Settings } from './settings';

const PREFIX = 'user-content-';
// oxlint-disable-next-line no-control-regex -- these are what a URL could hide its scheme behind
const INVISIBLE = /[\0- \xa0\u1680\u180e\u2000-\u2029\u205f\u3000]/g;
const ENDS_A_CONTEXT =
  /(?:--!?|\])>|<\/(?:iframe|no(?:embed|frames|script)|script|style|textarea|title|xmp)/i;

const isNaming = (name: string): boolean => name === 'id' || name === 'name';

export const trimmed = (name: string, value: string): string =>
  name === 'value' ? value : value.trim();

/** The steps that hold even for an attribute that a hook insists on. */
export function prepared({ config }: Settings, name: string, value: string): string | null {
  if (config.SAFE_FOR_XML !== false && ENDS_A_CONTEXT.test(value)) return null;
  if (name === 'attributename' && value.includes('href')) return null;
  const needsPrefix = config.SANITIZE_NAMED_PROPS && isNaming(name) && !value.startsWith(PREFIX);
  return needsPrefix ? PREFIX + value : value;
}

function isOpenName({ config }: Settings, name: string): boolean {
  return (
    (config.ALLOW_DATA_ATTR !== false && /^data-[\w.-]+$/.test(name)) ||
    (config.ALLOW_ARIA_ATTR !== false && /^aria-[\w-]+$/.test(name))
  );
}

/** Any value that reads as a URL must be an allowed one, whatever the attribute. */
function hasAllowedUrl(settings: Settings, tag: string, name: string, value: string): boolean {
  const { config } = settings;
  const pattern = config.ALLOWED_URI_REGEXP;
  if (!pattern && !value.includes(':')) return true;
  const visible = value.replace(INVISIBLE, '');
  const scheme = /^([a-z][a-z+.-]*):/i.exec(visible)?.[1]?.toLowerCase();
  if (pattern ? matches(pattern, visible) : scheme === undefined || SCHEMES.includes(scheme))
    return true;
  if (
    value.startsWith('data:') &&
    /^(?:src|(?:xlink:)?href)$/.test(name) &&
    settings.dataUriTags.has(tag)
  )
    return true;
  return (
    value === '' ||
    Boolean(config.ALLOW_UNKNOWN_PROTOCOLS && scheme !== 'data' && !/^\w+script:/i.test(visible))
  );
}

/** Both names are in lower case. `isListed` says whether the name is on the list of allowed ones. */
export function isValid(
  settings: Settings,
  tag: string,
  name: string,
  value: string,
  isListed: boolean,
): boolean {
  const { config } = settings;
  if (settings.forbiddenAttributes.has(name)) return false;
  if (config.ALLOW_SELF_CLOSE_IN_ATTR === false && value.includes('/>')) return false;
  // Declarative patching would let these rewrite another part of the page.
  const patches = name === 'patchsrc' || (name === 'for' && tag !== 'label' && tag !== 'output');
  if (patches && config.SAFE_FOR_XML !== false) return false;
  if (config.SANITIZE_DOM !== false && isNaming(name) && DOM_PROPERTIES.has(value)) return false;
  if (isOpenName(settings, name)) return true;
  const isAdded = !isListed && typeof config.ADD_ATTR === 'function' && config.ADD_ATTR(name, tag);
  if (!isListed && !isAdded) return allowsCustomAttribute(config, tag, name, value);
  return settings.uriSafeAttributes.has(name) || hasAllowedUrl(settings, tag, name, value);
}
