import { isDeepStrictEqual } from 'node:util';
import { sanitize } from 'ferrule';
import { toHast } from 'ferrule/hast';
import { fromHtml } from 'hast-util-from-html';
import { expect } from 'vitest';

export function* nodesIn(root) {
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    yield node;
    for (const child of node.content ? [node.content] : (node.children ?? [])) pending.push(child);
  }
}

/** Holds the tree to the one that a parser makes of the string, but for positions and refused URLs. */
export function expectSameTree(html, policy) {
  const parsed = fromHtml(sanitize(html, policy), { fragment: !policy?.document });
  for (const node of nodesIn(parsed)) delete node.position;
  const tree = toHast(html, policy);
  for (const node of nodesIn(tree)) if (node.type === 'element') delete node.data;
  if (!isDeepStrictEqual(tree, parsed)) expect(tree, html.slice(0, 1000)).toStrictEqual(parsed);
}

const wide = {
  preset: ['markdown', 'media', 'svg', 'mathml'],
  addTags: ['template', 'textarea', 'form', 'select', 'option', 'button', 'xmp', 'title'],
  addAttributes: { '*': ['class', 'id', 'hidden', 'data-*', 'aria-*'] },
  comments: true,
};

export const POLICIES = Object.entries({
  default: {},
  none: { preset: 'none' },
  markdown: { preset: ['markdown', 'code'] },
  editor: { preset: 'editor' },
  email: { preset: 'email', styleScope: '#mail' },
  'email as a document': { preset: 'email', document: true },
  drawing: { preset: ['default', 'drawing'] },
  wide,
  'a wide document': { ...wide, document: true, verify: true },
  'few tags': { tags: ['b', 'a', 'br', 'pre', 'img', 'table', 'tr', 'td', 'col'] },
  'no kept meaning': { keepMeaning: false },
  escaping: { disallowed: 'escape' },
  finishing: { tidy: true, linkify: true, truncate: { length: 300 } },
  hooks: {
    onElement: { i: () => ({ tag: 'li' }), span: () => 'unwrap' },
    onText: (text) => text.toUpperCase(),
    onUrl: (url) => (url.length % 2 === 0 ? null : url),
  },
});
