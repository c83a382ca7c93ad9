// From a configuration to a policy of ours.
import { aliasOf } from '../drop-ins/aliases';
import {
  type CorePolicy,
  EVERY_TAG,
  type NamespaceLists,
  compileCore,
} from '../drop-ins/core-policy';
import { PolicyError } from '../errors';
import type { Compiled } from '../html/compile';
import { bare } from '../inherited';
import { words } from '../words';
import type { Configuration } from './configuration';
import { invalid } from './convert';
import { UNSAFE_ELEMENTS } from './lists';
import { HTML, MATHML, type Name, SVG } from './names';

/** What the core can write. Of attributes, it refuses any that may be a handler, and `srcdoc`. */
const ELEMENT_NAME = /^[a-z][\w:.-]*$/i;
const ATTRIBUTE_NAME = /^(?!on|srcdoc$)[\w:.-]+$/i;

/** In SVG and MathML a parser puts these attributes, and no others, in a namespace. */
const NAMESPACED = new Map<string, string>(
  Object.entries({
    'http://www.w3.org/1999/xlink':
      'xlink:actuate xlink:arcrole xlink:href xlink:role xlink:show xlink:title xlink:type',
    'http://www.w3.org/XML/1998/namespace': 'xml:lang xml:space',
    'http://www.w3.org/2000/xmlns/': 'xmlns xmlns:xlink',
  }).flatMap(([namespace, names]) => words(names).map((name) => [name, namespace])),
);

/** How markup spells these attributes on an element in the namespace `owner`. */
function spellings(attributes: Iterable<Name> | undefined, owner: string): string[] {
  const names = [...(attributes ?? [])].flatMap(({ name, namespace }) => {
    if (namespace === null) return owner !== HTML && NAMESPACED.has(name) ? [] : [name];
    const isIt = (typed: string): boolean =>
      NAMESPACED.get(typed) === namespace && typed.split(':').at(-1) === name;
    return owner === HTML ? [] : [...NAMESPACED.keys()].filter(isIt);
  });
  return names.filter((name) => ATTRIBUTE_NAME.test(name));
}

function elementLists(
  { elements, replaced }: Configuration,
  namespace: string,
): Pick<NamespaceLists, 'tags' | 'removeTags' | 'dropContent'> {
  // To the core a `*` would be a pattern.
  const own = (names: Iterable<Name>): string[] =>
    [...names]
      .filter((one) => one.namespace === namespace && /^[^*]+$/.test(one.name))
      .map(({ name }) => name.replace(/\p{Surrogate}/gu, '\ufffd'));
  const [listed, unwrapped] = [own(elements.names), own(replaced ?? [])];
  const allowed = elements.isAllowList
    ? listed.filter((name) => ELEMENT_NAME.test(name))
    : EVERY_TAG;
  const isLost = (name: string): boolean => !allowed.includes(name) && !unwrapped.includes(name);
  const dropContent = [
    ...own(UNSAFE_ELEMENTS),
    // For a document, the core would allow these four of its own accord.
    ...(elements.isAllowList ? ['*', ...words('html head title body').filter(isLost)] : listed),
    // A template's content is not its children.
    ...(namespace === HTML && unwrapped.includes('template') ? ['template'] : []),
    'script',
  ];
  // What cannot be written leaves its content behind.
  const isWritable = (name: string): boolean =>
    ELEMENT_NAME.test(name) && !/^(?:plaintext|script)$/i.test(name);
  const removeTags = [
    ...unwrapped,
    ...(elements.isAllowList ? listed.filter((name) => !isWritable(name)) : []),
  ];
  const tags = allowed.filter((name) => !removeTags.includes(name) && !dropContent.includes(name));
  return { tags, removeTags, dropContent };
}

function listsFor(configuration: Configuration, namespace: string): NamespaceLists {
  const lists = elementLists(configuration, namespace);
  const { isAllowList, names } = configuration.attributes;
  const [attributes, removeAttributes] = [
    bare<Record<string, string[]>>(),
    bare<Record<string, string[]>>(),
  ];
  (isAllowList ? attributes : removeAttributes)['*'] = spellings(names, namespace);
  if (configuration.dataAttributes) attributes['*']?.push('data-*');
  if (!isAllowList && !configuration.elements.isAllowList) attributes['*'] = ['*'];
  for (const element of configuration.elements.names) {
    if (element.namespace !== namespace || !lists.tags.includes(element.name)) continue;
    const allowed =
      isAllowList || element.attributes ? spellings(element.attributes, namespace) : ['*'];
    const removed = spellings(element.removeAttributes, namespace);
    // Tags with no lists of their own share one table.
    if (allowed.length > 0) attributes[element.name] = allowed;
    if (removed.length > 0) removeAttributes[element.name] = removed;
  }
  return { ...lists, attributes, removeAttributes };
}

/** Has the core keep a `noscript` under its alias, which unlike the name itself can hold elements. */
function aliasNoscript(lists: NamespaceLists): Pick<CorePolicy, 'rename'> {
  const alias = aliasOf('noscript');
  lists.tags.push(alias);
  for (const byTag of [lists.attributes, lists.removeAttributes]) {
    if (byTag.noscript) byTag[alias] = byTag.noscript;
  }
  return { rename: { noscript: alias } };
}

/** @param context none for a whole document */
function corePolicy(configuration: Configuration, context: string | undefined): CorePolicy {
  const html = listsFor(configuration, HTML);
  const noscript = { name: 'noscript', namespace: HTML };
  const isReplaced = Boolean(configuration.replaced?.has(noscript));
  // The alias has no place in a document's head, where its style sheets would then apply.
  const isAliased = !isReplaced && context !== undefined && configuration.elements.allows(noscript);
  const alias = aliasOf(noscript.name);
  return {
    preset: 'ammonia',
    ...(isAliased && aliasNoscript(html)),
    context,
    document: context === undefined,
    comments: configuration.comments,
    links: { rel: false },
    dialect: {
      namespaces: [html, listsFor(configuration, SVG), listsFor(configuration, MATHML)],
      foreignOnly: [],
      keepsForeignText: true,
      urls: {},
      verbatim: ['', 'class', 'style', 'srcset'],
      parsesNoscript: isReplaced || isAliased,
      spelling: isAliased ? { aliases: { [alias]: noscript.name } } : undefined,
    },
  };
}

/** A configuration's policy for each context, compiled when it is first needed. */
export class Translation {
  readonly #policies = new Map<string | undefined, Compiled>();

  constructor(private readonly configuration: Configuration) {}

  /** @param context none for a whole document */
  policyFor(context: string | undefined): Compiled {
    return this.#policies.get(context) ?? this.#compile(context);
  }

  #compile(context: string | undefined): Compiled {
    const MOST_CONTEXTS = 64;
    if (this.#policies.size >= MOST_CONTEXTS) this.#policies.clear();
    try {
      const policy = compileCore(corePolicy(this.configuration, context), undefined, {});
      this.#policies.set(context, policy);
      return policy;
    } catch (error) {
      if (!(error instanceof PolicyError && error.message.startsWith('policy.context')))
        throw error;
      throw invalid(
        `The context must be an element that holds HTML, and ${JSON.stringify(context)} is not. For a whole page, use sanitizeDocument`,
      );
    }
  }
}
