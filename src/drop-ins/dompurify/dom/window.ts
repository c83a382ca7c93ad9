// What is used of a real DOM, since the package is compiled without its declarations.
import { memberOf } from '../../../inherited';

export interface RealNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: Iterable<RealNode>;
  readonly firstChild: RealNode | null;
  readonly ownerDocument: RealDocument;
  appendChild(node: RealNode): unknown;
}

export interface RealElement extends RealNode {
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly attributes: Iterable<{ name: string; value: string }>;
  readonly content?: RealNode;
  removeAttribute(name: string): void;
  setAttributeNode(attribute: unknown): void;
  replaceChildren(): void;
}

export interface RealDocument {
  readonly baseURI: string;
  readonly defaultView: unknown;
  readonly body: RealElement | null;
  readonly documentElement: RealElement;
  createElementNS(namespace: string, name: string): RealElement;
  createTextNode(text: string): RealNode;
  createComment(text: string): RealNode;
  createDocumentFragment(): RealNode;
}

export interface HtmlPolicy {
  createHTML(html: string): unknown;
}

export interface RealWindow {
  readonly document: RealDocument;
  readonly DOMParser: new () => { parseFromString(html: unknown, type: string): RealDocument };
  readonly trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy };
}

export function asWindow(value: unknown): RealWindow | undefined {
  if (!value) return undefined;
  const window = value as Partial<RealWindow>;
  return memberOf(window, 'document') && memberOf(window, 'DOMParser')
    ? (window as RealWindow)
    : undefined;
}

/** Data can have a `nodeType` too, but no methods. */
export function isRealNode(value: unknown): value is RealNode {
  const node = value as Partial<RealNode> | null | undefined;
  return (
    typeof memberOf(node, 'nodeType') === 'number' &&
    typeof memberOf(node, 'appendChild') === 'function'
  );
}
