import { invalidType } from '../../../arguments';
import type { Compiled } from '../../../html/compile';
import { memberOf } from '../../../inherited';
import { compileCore } from '../../core-policy';
import * as token from '../../tokens';
import { Attr, type Element } from './element';
import { type Kinds, kindsFor } from './kinds';
import {
  COMMENT_NODE,
  DOCUMENT_FRAGMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  type CharacterData,
  type Cursor,
  type Node,
  type Owner,
  TEXT_NODE,
  attach,
} from './node';
import { Parent } from './parent';
import { HTML, MATHML, RAW_TEXT_TAGS, SVG } from './serialize';
import { type RealElement, type RealNode, type RealWindow, isRealNode } from './window';

const CDATA_SECTION_NODE = 4;
const TABLE_PARTS = /^(?:table|tbody|thead|tfoot|tr|colgroup|template)$/;
const NAMESPACES: Record<number, string> = {
  [token.START_TAG]: HTML,
  [token.SVG_START]: SVG,
  [token.MATHML_START]: MATHML,
};

let reader: Compiled | undefined;

export class Document extends Parent implements Owner {
  readonly cursors: Cursor[] = [];
  hasDoctype = false;
  readonly #kinds: Kinds;

  constructor(readonly defaultView: RealWindow | undefined) {
    super(undefined, DOCUMENT_NODE);
    this.#kinds = kindsFor(defaultView);
  }

  override get nodeName(): string {
    return '#document';
  }

  override get baseURI(): string {
    return this.defaultView?.document.baseURI ?? 'about:blank';
  }

  get documentElement(): Element | null {
    return this.firstElementChild as Element | null;
  }

  get head(): Element | null {
    return this.querySelector('html > head') as Element | null;
  }

  get body(): Element | null {
    const last = this.documentElement?.lastElementChild as Element | null | undefined;
    return last?.localName === 'body' ? last : null;
  }

  getElementById(id: string): Node | null {
    return [...this.querySelectorAll('[id]')].find((one) => (one as Element).id === id) ?? null;
  }

  createElementNS(namespace: string, name: string): Element {
    const element = new (this.#kinds.element(namespace, name))(this, name, namespace);
    if (name === 'template' && namespace === HTML) element.inert = this.createDocumentFragment();
    return element;
  }

  createElement(name: string): Element {
    return this.createElementNS(HTML, String(name).toLowerCase());
  }

  createTextNode(text: string): CharacterData {
    return new this.#kinds.Text(this, TEXT_NODE, String(text));
  }

  createComment(text: string): CharacterData {
    return new this.#kinds.Comment(this, COMMENT_NODE, String(text));
  }

  createDocumentFragment(): Parent {
    return new this.#kinds.Fragment(this, DOCUMENT_FRAGMENT_NODE);
  }

  adoptNode(node: unknown): Node {
    if (!isRealNode(node)) throw invalidType('node', 'a node', node);
    return Object.hasOwn(node, 'listedChildren') ? (node as unknown as Node) : this.#copy(node);
  }

  #copy(real: RealNode): Node {
    const { nodeType } = real;
    if (nodeType === COMMENT_NODE) return this.createComment(real.nodeValue ?? '');
    if (nodeType === TEXT_NODE || nodeType === CDATA_SECTION_NODE) {
      return this.createTextNode(real.nodeValue ?? '');
    }
    if (nodeType !== ELEMENT_NODE) return this.#copyChildren(real, this.createDocumentFragment());
    const { namespaceURI, localName, attributes } = real as RealElement;
    // A form's fields can hide its members behind their names.
    if (typeof localName !== 'string' || typeof attributes[Symbol.iterator] !== 'function') {
      return this.createDocumentFragment();
    }
    const copy = this.createElementNS(namespaceURI ?? '', localName);
    for (const { name, value } of attributes) copy.setAttribute(name, value);
    const content = copy.inert && memberOf(real as RealElement, 'content');
    if (copy.inert && content) this.#copyChildren(content, copy.inert);
    return this.#copyChildren(real, copy);
  }

  #copyChildren(from: RealNode, to: Node): Node {
    for (const child of from.childNodes) to.appendChild(this.#copy(child));
    return to;
  }

  /** Reads a whole document. */
  load(html: string): void {
    for (const noscript of this.#build(html, this)) noscript.innerHTML = noscript.textContent;
  }

  /** Returns each `noscript`, whose content our parser takes for text and the original's does not. */
  #build(html: string, root: Node): Element[] {
    const noscripts: Element[] = [];
    reader ??= compileCore({ document: true, dialect: { tokens: { tree: true } } }, undefined, {});
    const tokens = new token.Tokens(html, reader);
    const outer: Node[] = [];
    let parent = root;
    while (!tokens.isDone) {
      const kind = tokens.kind();
      const field = tokens.field();
      if (kind === token.END_TAG) parent = outer.pop() as Node;
      else if (kind === token.TEXT) {
        const last = parent.lastChild;
        if (last?.nodeType === TEXT_NODE) (last as CharacterData).data += field;
        else attach(parent, this.createTextNode(field));
      } else if (kind === token.COMMENT) attach(parent, this.createComment(field));
      else if (kind === token.DOCTYPE) this.hasDoctype ||= root === this;
      else {
        const element = this.createElementNS(NAMESPACES[kind] as string, field);
        while (tokens.entersAttribute()) {
          element.attributeList.push(new Attr(tokens.field(), tokens.field()));
        }
        if (field === 'noscript' && kind === token.START_TAG) noscripts.push(element);
        attach(parent, element);
        outer.push(parent);
        parent = element.inert ?? element;
      }
    }
    return noscripts;
  }

  parse(html: string, context: Node): Node {
    const { namespaceURI, localName } =
      context.nodeType === ELEMENT_NODE
        ? (context as Element)
        : { namespaceURI: HTML, localName: '' };
    const fragment = this.createDocumentFragment();
    if (namespaceURI === HTML && RAW_TEXT_TAGS.has(localName)) {
      fragment.textContent = html;
      return fragment;
    }
    const inHtml = TABLE_PARTS.test(localName) ? 'template' : '';
    const frame = namespaceURI === SVG ? 'svg' : namespaceURI === MATHML ? 'math' : inHtml;
    const whole = this.createDocumentFragment();
    this.#build(`<!DOCTYPE html><body>${frame && `<${frame}>`}${html}`, whole);
    const body = whole.lastElementChild?.lastChild as Element;
    const framing = frame ? (body.firstChild as Element) : undefined;
    // HTML ends a drawing or a formula, and then stands after it.
    const parents = framing ? [framing.inert ?? framing, body] : [body];
    framing?.remove();
    for (const parent of parents) while (parent.firstChild) fragment.append(parent.firstChild);
    return fragment;
  }
}
