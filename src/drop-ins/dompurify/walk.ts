// DOMPurify's rules and hooks on a tree, in the order that hooks rely on. What is left is trusted
// no more than the input was, and goes through the filter next.
import { warnOfScript, warnOnce } from '../warnings';
import { Allowed } from './allowed';
import { allowsCustomTag } from './custom';
import type { Attr, Element } from './dom/element';
import {
  type CharacterData,
  ELEMENT_NODE,
  type Node,
  TEXT_NODE,
  childrenOf,
  following,
} from './dom/node';
import { RAW_TEXT_TAGS, holdsRawText } from './dom/serialize';
import { isInPlace } from './namespaces';
import { type Removed, removedAttribute, removedNode } from './removed';
import { type Settings, canRunScript } from './settings';
import { withoutExpressions } from './templates';
import type { Config, HookName, UponSanitizeAttributeHookEvent } from './types';
import { isValid, prepared, trimmed } from './values';

export type Hook = (this: unknown, node: Node, event: unknown, config: Config) => void;
export type HookLists = Record<HookName, Hook[]>;

export const noHooks = (): HookLists => ({
  beforeSanitizeElements: [],
  uponSanitizeElement: [],
  afterSanitizeElements: [],
  beforeSanitizeAttributes: [],
  uponSanitizeAttribute: [],
  afterSanitizeAttributes: [],
  beforeSanitizeShadowDOM: [],
  uponSanitizeShadowNode: [],
  afterSanitizeShadowDOM: [],
});

/** One call of `sanitize`. */
export interface Call {
  purifier: object;
  settings: Settings;
  /** As it was given: applications pass keys of their own to their hooks. */
  config: Config;
  hooks: HookLists;
  removed: Removed[];
}

const CALLBACK = 'A DOMPurify hook, ADD_TAGS or ADD_ATTR';
const HAS_MARKUP = /<[\w/!]/;

export class Walk {
  readonly #allowedTags: Allowed;
  readonly #allowedAttributes: Allowed;
  readonly #hooks: HookLists;

  constructor(private readonly call: Call) {
    this.#hooks = call.hooks;
    this.#allowedTags = new Allowed(call.settings.tags);
    this.#allowedAttributes = new Allowed(call.settings.attributes);
  }

  #ask(hooks: Hook[], node: Node, event: unknown = null): void {
    if (hooks.length === 0) return;
    for (const hook of hooks) hook.call(this.call.purifier, node, event, this.call.config);
  }

  /** Visits `root` and all in it, including whatever a hook puts after the node that it has. */
  run(root: Node, isInert = false): void {
    const { cursors } = root.ownerDocument;
    const cursor = { root, last: root };
    cursors.push(cursor);
    let node: Node | null = isInert ? following(root, root) : root;
    for (; node; node = following(cursor.last, root)) {
      cursor.last = node;
      if (isInert) this.#ask(this.#hooks.uponSanitizeShadowNode, node);
      const isElement = node.nodeType === ELEMENT_NODE;
      const stays = this.#node(node, isElement, root);
      this.#ask(this.#hooks.beforeSanitizeAttributes, node);
      if (!isElement || !(node === root || (stays && node.parentNode))) continue;
      this.#attributes(node as Element);
      const { inert } = node as Element;
      if (!inert) continue;
      this.#ask(this.#hooks.beforeSanitizeShadowDOM, inert);
      this.run(inert, true);
      this.#ask(this.#hooks.afterSanitizeShadowDOM, inert);
    }
    cursors.pop();
  }

  #uponElement(node: Node, tagName: string): void {
    const { hooks, purifier, config } = this.call;
    const event = { tagName, allowedTags: this.#allowedTags.flags };
    for (const hook of hooks.uponSanitizeElement) {
      try {
        hook.call(purifier, node, event, config);
      } catch (error) {
        // A hook that takes every node for an element has nothing to say about the others.
        if (node.nodeType === ELEMENT_NODE || !(error instanceof TypeError)) throw error;
        warnOnce('uponSanitizeElement', 'a hook threw a TypeError on a text or a comment');
      }
    }
  }

  /** Says whether the node is still in the tree. */
  #node(node: Node, isElement: boolean, root: Node): boolean {
    const { config, forbiddenTags, forbiddenContents } = this.call.settings;
    this.#ask(this.#hooks.beforeSanitizeElements, node);
    if (isGone(node, root)) return false;
    const name = isElement ? (node as Element).localName.toLowerCase() : node.nodeName;
    if (this.#hooks.uponSanitizeElement.length > 0) {
      this.#uponElement(node, name);
      if (isGone(node, root)) return false;
    }
    if (config.SAFE_FOR_XML !== false && hidesMarkup(node, isElement, name)) {
      return this.#remove(node, root);
    }
    if (forbiddenTags.has(name) || !this.#allowsTag(name)) {
      if (node !== root && config.KEEP_CONTENT !== false && !forbiddenContents.has(name)) {
        const { parentNode: parent, nextSibling: next } = node;
        for (const child of childrenOf(node)) parent?.insertBefore(child, next);
      }
      return this.#remove(node, root);
    }
    if (isElement && !isInPlace(config, node as Element, name)) return this.#remove(node, root);
    if (name === 'script') warnOfScript(CALLBACK, '<script>');
    if (config.SAFE_FOR_TEMPLATES && node.nodeType === TEXT_NODE) {
      const text = node as CharacterData;
      const kept = withoutExpressions(text.data);
      if (kept !== text.data) this.call.removed.push(removedNode('#text'));
      text.data = kept;
    }
    this.#ask(this.#hooks.afterSanitizeElements, node);
    return !isGone(node, root);
  }

  #allowsTag(name: string): boolean {
    const { config } = this.call.settings;
    if (typeof config.ADD_TAGS === 'function' && config.ADD_TAGS(name)) return true;
    return this.#allowedTags.has(name) || allowsCustomTag(config, name);
  }

  #remove(node: Node, root: Node): false {
    if (node !== root) {
      this.call.removed.push(removedNode(node.nodeName));
      node.remove();
    }
    return false;
  }

  #attributes(element: Element): void {
    const tag = element.localName.toLowerCase();
    // Last to first, as the original goes.
    for (let index = element.attributeList.length - 1; index >= 0; index--) {
      const attribute = element.attributeList[index];
      if (!attribute || this.#keeps(element, tag, attribute)) continue;
      element.removeAttributeNode(attribute);
      this.call.removed.push(removedAttribute(attribute.name, element.nodeName));
      // In a browser, `is` outlives its attribute unless it is emptied.
      if (attribute.name === 'is') element.setAttribute('is', '');
    }
    this.#ask(this.#hooks.afterSanitizeAttributes, element);
    if (element.attributeList.some(({ name }) => canRunScript(name))) {
      warnOfScript(CALLBACK, 'event handlers and srcdoc');
    }
  }

  #keeps(element: Element, tag: string, attribute: Attr): boolean {
    const { settings } = this.call;
    const { value: typed } = attribute;
    const name = attribute.name.toLowerCase();
    const event: UponSanitizeAttributeHookEvent = {
      attrName: name,
      attrValue: trimmed(name, typed),
      keepAttr: true,
      allowedAttributes: this.#allowedAttributes.flags,
      forceKeepAttr: undefined,
    };
    this.#ask(this.#hooks.uponSanitizeAttribute, element, event);
    const asked = String(event.attrValue);
    let value = prepared(settings, name, asked);
    if (value === null) return false;
    if (event.forceKeepAttr) return value === asked;
    // The original sets a prefixed name anew, which puts it last.
    if (value !== asked) element.removeAttributeNode(attribute);
    if (settings.config.SAFE_FOR_TEMPLATES) value = withoutExpressions(value);
    const isListed = this.#allowedAttributes.has(name);
    if (!event.keepAttr || !isValid(settings, tag, name, value, isListed)) return false;
    // A hook may have set or removed the attribute on the node itself.
    if (value !== typed) element.setAttribute(attribute.name, value);
    return true;
  }
}

const isGone = (node: Node, root: Node): boolean => node !== root && node.parentNode === null;

/** It goes by `name` where it can, since nodes are of many classes and so are slow to read. */
function hidesMarkup(node: Node, isElement: boolean, name: string): boolean {
  if (!isElement) return name === '#comment' && /<[\w/]/.test((node as CharacterData).data);
  const element = node as Element;
  return RAW_TEXT_TAGS.has(name) && holdsRawText(element) && HAS_MARKUP.test(element.textContent);
}
