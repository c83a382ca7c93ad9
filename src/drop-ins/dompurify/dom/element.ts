import { memberOf } from '../../../inherited';
import { listView } from './lists';
import { ELEMENT_NODE, type Node, type Owner, reserve } from './node';
import { Parent, copyChildren } from './parent';
import { type Matchable, matcherFor } from './selectors';
import { HTML, innerHtml, outerHtml } from './serialize';
import { dataset, style, tokenList } from './views';

export class Attr {
  constructor(
    readonly name: string,
    public value: string,
  ) {}

  get nodeName(): string {
    return this.name;
  }

  get localName(): string {
    return this.name.replace(/^(?:xlink|xml|xmlns):/, '');
  }

  get nodeValue(): string {
    return this.value;
  }

  set nodeValue(value: string) {
    this.value = value;
  }
}

const PREFIXES: Record<string, string> = {
  'http://www.w3.org/1999/xlink': 'xlink:',
  'http://www.w3.org/XML/1998/namespace': 'xml:',
};

const qualified = (namespace: string | null, name: string): string =>
  (memberOf(PREFIXES, namespace ?? '') ?? '') + name;

const spellingOn = ({ namespaceURI }: Element, name: string): string =>
  namespaceURI === HTML ? String(name).toLowerCase() : String(name);

export class Element extends Parent {
  declare readonly localName: string;
  declare readonly namespaceURI: string;
  declare readonly attributeList: Attr[];
  /** A template's content, which is not among its children. */
  declare inert: Parent | undefined;

  constructor(owner: Owner, localName: string, namespaceURI: string) {
    super(owner, ELEMENT_NODE);
    this.localName = localName;
    this.namespaceURI = namespaceURI;
    this.attributeList = [];
    this.inert = undefined;
  }

  get tagName(): string {
    return this.namespaceURI === HTML ? this.localName.toUpperCase() : this.localName;
  }

  override get nodeName(): string {
    return this.tagName;
  }

  get shadowRoot(): null {
    return null;
  }

  get attributes(): ArrayLike<Attr> & Iterable<Attr> {
    const methods: Record<string, unknown> = {
      getNamedItem: (name: string) => this.getAttributeNode(name),
      removeNamedItem: (name: string) => this.removeAttribute(name),
    };
    return listView(
      () => this.attributeList,
      (name) => memberOf(methods, name) ?? this.getAttributeNode(name) ?? undefined,
    );
  }

  getAttributeNode(name: string): Attr | null {
    const spelling = spellingOn(this, name);
    return this.attributeList.find((one) => one.name === spelling) ?? null;
  }

  getAttribute(name: string): string | null {
    return this.getAttributeNode(name)?.value ?? null;
  }

  getAttributeNames(): string[] {
    return this.attributeList.map((one) => one.name);
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  hasAttributes(): boolean {
    return this.attributeList.length > 0;
  }

  setAttribute(name: string, value: unknown): void {
    const attribute = this.getAttributeNode(name);
    if (attribute) attribute.value = String(value);
    else this.attributeList.push(new Attr(spellingOn(this, name), String(value)));
  }

  removeAttributeNode(attribute: Attr | null): void {
    const index = this.attributeList.lastIndexOf(attribute as Attr);
    if (index >= 0) this.attributeList.splice(index, 1);
  }

  removeAttribute(name: string): void {
    this.removeAttributeNode(this.getAttributeNode(name));
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): boolean {
    if (isOn) this.setAttribute(name, this.getAttribute(name) ?? '');
    else this.removeAttribute(name);
    return isOn;
  }

  getAttributeNS(namespace: string | null, name: string): string | null {
    return this.getAttribute(qualified(namespace, name));
  }

  hasAttributeNS(namespace: string | null, name: string): boolean {
    return this.hasAttribute(qualified(namespace, name));
  }

  setAttributeNS(namespace: string | null, name: string, value: unknown): void {
    this.setAttribute(name.includes(':') ? name : qualified(namespace, name), value);
  }

  removeAttributeNS(namespace: string | null, name: string): void {
    this.removeAttribute(qualified(namespace, name));
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(value: string) {
    this.setAttribute('id', value);
  }

  get className(): string {
    return this.getAttribute('class') ?? '';
  }

  set className(value: string) {
    this.setAttribute('class', value);
  }

  get classList(): object {
    return tokenList(this, 'class');
  }

  set classList(value: unknown) {
    this.setAttribute('class', value);
  }

  get dataset(): object {
    return dataset(this);
  }

  get style(): object {
    return style(this);
  }

  set style(text: unknown) {
    Reflect.set(this.style, 'cssText', text);
  }

  get innerHTML(): string {
    return innerHtml(this);
  }

  set innerHTML(html: string | null) {
    (this.inert ?? this).replaceChildren(this.ownerDocument.parse(String(html ?? ''), this));
  }

  get outerHTML(): string {
    return outerHtml(this);
  }

  set outerHTML(html: string) {
    if (this.parentNode) this.replaceWith(this.ownerDocument.parse(String(html), this.parentNode));
  }

  insertAdjacentElement(where: string, node: unknown): unknown {
    const ways = {
      beforebegin: this.before,
      afterbegin: this.prepend,
      beforeend: this.append,
      afterend: this.after,
    };
    ways[where.toLowerCase() as keyof typeof ways].call(this, node);
    return node;
  }

  insertAdjacentText(where: string, text: string): void {
    this.insertAdjacentElement(where, String(text));
  }

  insertAdjacentHTML(where: string, html: string): void {
    const context = /^(?:beforebegin|afterend)$/i.test(where) ? this.parentNode : this;
    this.insertAdjacentElement(where, this.ownerDocument.parse(String(html), context ?? this));
  }

  matches(selectors: string): boolean {
    return matcherFor(selectors)(this);
  }

  closest(selectors: string): Node | null {
    const test = matcherFor(selectors);
    if (test(this)) return this;
    let at = this.parentElement;
    while (at && !test(at as Matchable)) at = at.parentElement;
    return at;
  }

  override cloneNode(deep?: boolean): Element {
    const Kind = this.constructor as typeof Element;
    const copy = new Kind(this.ownerDocument, this.localName, this.namespaceURI);
    for (const { name, value } of this.attributeList)
      copy.attributeList.push(new Attr(name, value));
    copy.inert = this.inert?.cloneNode(deep);
    return deep ? copyChildren(this, copy) : copy;
  }
}

reserve(Element.prototype, 'localName namespaceURI attributeList inert');
