// Clean HTML in the forms that need a window: nodes, and Trusted Types.
import { memberOf } from '../../inherited';
import { refusal } from '../core-policy';
import { warnOnce } from '../warnings';
import type { HtmlPolicy, RealDocument, RealElement, RealNode, RealWindow } from './dom/window';
import type { Config } from './types';

/** Where a result goes: the window, and the caller's Trusted Types policy. */
interface Page {
  window: RealWindow | undefined;
  policy: Config['TRUSTED_TYPES_POLICY'];
}

const policies = new WeakMap<RealWindow, HtmlPolicy | undefined>();

function ownPolicy(window: RealWindow): HtmlPolicy | undefined {
  if (!policies.has(window)) {
    try {
      // Under the original's name, which a page's Content-Security-Policy may list.
      const policy = memberOf(window, 'trustedTypes')?.createPolicy('dompurify', {
        createHTML: (html) => html,
      });
      policies.set(window, policy);
    } catch {
      policies.set(window, undefined);
      warnOnce('RETURN_TRUSTED_TYPE', 'the page refused a policy named "dompurify"');
    }
  }
  return policies.get(window);
}

export function trusted(html: string, { window, policy: given }: Page): unknown {
  const policy = given === undefined && window ? ownPolicy(window) : given;
  return policy ? policy.createHTML(html) : html;
}

function parsed(html: string, option: string, page: Page): RealDocument {
  if (!page.window) {
    throw refusal(
      option,
      'nodes need a DOM; make an instance with DOMPurify(window), or take the string',
    );
  }
  return new page.window.DOMParser().parseFromString(trusted(html, page), 'text/html');
}

function moveChildren<T extends RealNode>(from: RealNode, to: T): T {
  while (from.firstChild) to.appendChild(from.firstChild);
  return to;
}

export function asNodes(html: string, config: Config, page: Page): RealNode {
  const option = config.RETURN_DOM_FRAGMENT ? 'RETURN_DOM_FRAGMENT' : 'RETURN_DOM';
  const source = config.WHOLE_DOCUMENT ? html : `<!DOCTYPE html><body>${html}`;
  const document = parsed(source, option, page);
  const root = (!config.WHOLE_DOCUMENT && document.body) || document.documentElement;
  return config.RETURN_DOM_FRAGMENT ? moveChildren(root, document.createDocumentFragment()) : root;
}

/** `html` is the element once cleaned, or its content if it is a body or a fragment. */
export function inPlace(node: RealNode, html: string, page: Page): RealNode {
  const element = node as RealElement;
  const { body } = parsed(`<!DOCTYPE html><body>${html}`, 'IN_PLACE', page);
  const isElement = node.nodeType === 1;
  element.replaceChildren();
  for (const { name } of isElement ? [...element.attributes] : []) element.removeAttribute(name);
  if (!isElement || element.localName === 'body') return moveChildren(body as RealNode, node);
  const clean = body?.firstChild as RealElement | null;
  if (clean?.localName !== element.localName) {
    throw refusal(
      'IN_PLACE',
      'the element is not allowed, or cannot stand by itself; it was emptied',
    );
  }
  for (const attribute of Array.from(clean.attributes)) {
    clean.removeAttribute(attribute.name);
    element.setAttributeNode(attribute);
  }
  return moveChildren(clean, node);
}
