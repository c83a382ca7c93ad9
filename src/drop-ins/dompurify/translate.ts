// From DOMPurify's settings and hooks to a policy of ours.
import type { Compiled } from '../../html/compile';
import type { ElementAnswer, HookElement, Hooks } from '../../html/types';
import { type CorePolicy, compileCore, namesIn } from '../core-policy';
import { StandIn } from './element';
import { SCHEMES } from './lists';
import { type Settings, settingsOf } from './settings';
import type { Config, HookLists, RemovedAttribute, UponSanitizeAttributeHookEvent } from './types';
import { isValid, prepared, trimmed } from './values';

export interface Translation {
  settings: Settings;
  policy: Compiled;
  /** For calls with the user's hooks, which may allow any name: only the rules against script. */
  lenient?: Compiled;
}

const SPOKEN = { tags: 'ALLOWED_TAGS or ADD_TAGS', attributes: 'ALLOWED_ATTR or ADD_ATTR' };
const WATCHED = ['id', 'name', 'for', 'patchsrc'];

function commonPolicy({ config, tags }: Settings): CorePolicy {
  return {
    preset: 'ammonia',
    urls: { schemes: [...SCHEMES, 'data'] },
    links: { rel: false },
    comments: tags.has('#comment'),
    document: Boolean(config.WHOLE_DOCUMENT),
    // The hook has the first word on schemes, since the user's pattern may allow any.
    dialect: { anyScheme: true, verbatim: ['', 'class', 'style', 'srcset'] },
  };
}

const textHook = ({ tags }: Settings): Hooks['onText'] =>
  tags.has('#text') ? undefined : () => null;

export function translate(config: Config): Translation {
  const settings = settingsOf(config);
  const { tags, attributes } = settings;
  const isOut = (tag: string): boolean => !tags.has(tag);
  const patterns = [
    config.ALLOW_DATA_ATTR !== false && 'data-*',
    config.ALLOW_ARIA_ATTR !== false && 'aria-*',
  ];
  const common = commonPolicy(settings);
  const onText = textHook(settings);
  const seesAll = config.ALLOWED_URI_REGEXP ?? onText;
  const policy: CorePolicy = {
    ...common,
    tags: namesIn([...tags]),
    removeTags: ['html', 'head', 'title', 'body'].filter(isOut),
    dropContent: namesIn([...settings.forbiddenContents]).filter(isOut),
    disallowed: config.KEEP_CONTENT === false ? 'drop' : 'unwrap',
    attributes: { '*': [...namesIn([...attributes]), ...namesIn(patterns, /./)] },
    removeAttributes: { '*': namesIn([...settings.forbiddenAttributes]) },
    dialect: {
      ...common.dialect,
      watch: seesAll ? undefined : { names: { '*': WATCHED }, oddValues: true },
    },
  };
  const onAttribute: Hooks['onAttribute'] = (attribute) => {
    const [tag, name] = [attribute.tag.toLowerCase(), attribute.name.toLowerCase()];
    const value = prepared(settings, name, trimmed(name, attribute.value));
    return value !== null && isValid(settings, tag, name, value, attributes.has(name)) && value;
  };
  return { settings, policy: compileCore(policy, { onAttribute, onText }, SPOKEN) };
}

function flagsOf(names: Set<string>): Record<string, boolean> {
  const flags: Record<string, boolean> = Object.create(null);
  for (const name of names) flags[name] = true;
  return flags;
}

/** The policy for one call with hooks. Attributes that they or the lists remove go to `removed`. */
export function withHooks(
  translation: Translation,
  hooks: HookLists,
  removed: RemovedAttribute[],
): Compiled {
  const { settings } = translation;
  const { config } = settings;
  const [allowedTags, allowedAttributes] = [flagsOf(settings.tags), flagsOf(settings.attributes)];

  function keptValue(node: StandIn, name: string, typed: string): string | null {
    const event: UponSanitizeAttributeHookEvent = {
      attrName: name,
      attrValue: trimmed(name, typed),
      keepAttr: true,
      allowedAttributes,
      forceKeepAttr: undefined,
    };
    for (const hook of hooks.uponSanitizeAttribute) hook(node, event, config);
    const value = prepared(settings, name, String(event.attrValue));
    if (value === null) return null;
    if (event.forceKeepAttr) return node.getAttribute(name);
    const isListed = allowedAttributes[name] === true;
    if (!event.keepAttr || !isValid(settings, node.localName.toLowerCase(), name, value, isListed))
      return null;
    // A hook may have set or removed the attribute on the node itself.
    return value === typed ? node.getAttribute(name) : value;
  }

  function onElement({ tag, attributes }: HookElement): ElementAnswer {
    const [node, tagName] = [new StandIn(tag, attributes), tag.toLowerCase()];
    for (const hook of hooks.uponSanitizeElement) hook(node, { tagName, allowedTags }, config);
    if (node.isRemoved) return 'drop';
    if (!allowedTags[tagName] || settings.forbiddenTags.has(tagName)) {
      const keepsContent =
        config.KEEP_CONTENT !== false && !settings.forbiddenContents.has(tagName);
      return keepsContent ? 'unwrap' : 'drop';
    }
    // Last to first, as the original goes.
    for (const [name, typed] of [...node.values].toReversed()) {
      const value = keptValue(node, name.toLowerCase(), typed);
      if (value !== null) node.setAttribute(name, value);
      else {
        node.removeAttribute(name);
        removed.push({ attribute: { name }, from: { nodeName: node.nodeName } });
      }
    }
    for (const hook of hooks.afterSanitizeAttributes) hook(node, null, config);
    return node.isRemoved ? 'drop' : { attributes: Object.fromEntries(node.values) };
  }

  const anything = { tags: ['*', 'style', 'template'], attributes: { '*': ['*'] } };
  translation.lenient ??= compileCore(
    { ...commonPolicy(settings), ...anything },
    undefined,
    SPOKEN,
  );
  return { handle: translation.lenient.handle, hooks: { onElement, onText: textHook(settings) } };
}
