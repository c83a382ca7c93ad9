// Code as it is written for the originals. It is compiled by types.test.ts, and never run.
import DOMPurify, { type Config, sanitize } from 'ferrule/dompurify';
import sanitizeHtml, { type IOptions } from 'ferrule/sanitize-html';
import type original from 'sanitize-html';

declare const theirOptions: original.IOptions;
const ourOptions: IOptions = theirOptions;
const toLink: sanitizeHtml.Transformer = (tagName, attribs) => ({ tagName, attribs, text: 'link' });

export const cleaned: string[] = [
  sanitizeHtml('', ourOptions),
  sanitizeHtml('', {
    allowedTags: sanitizeHtml.defaults.allowedTags.concat(['img']),
    transformTags: { a: toLink, ol: sanitizeHtml.simpleTransform('ul', { class: 'list' }) },
    exclusiveFilter: (frame) => frame.tag === 'a' && !frame.text.trim(),
  }),
  // @ts-expect-error: the types must be able to object.
  sanitizeHtml('', { allowedTags: 'b' }),
];

const config: Config = { ALLOWED_TAGS: ['b'], USE_PROFILES: { html: true }, RETURN_DOM: false };
export const purified: string[] = [
  DOMPurify.sanitize('', config),
  sanitize(''),
  DOMPurify(window).sanitize(''),
];

DOMPurify.addHook('afterSanitizeAttributes', (node) => {
  if ('target' in node) node.setAttribute('target', '_blank');
});
DOMPurify.addHook('afterSanitizeAttributes', (node: Element) => node.removeAttribute('id'));
DOMPurify.addHook('uponSanitizeAttribute', (_, data) => {
  data.keepAttr = data.attrName !== 'id';
});
DOMPurify.addHook('uponSanitizeElement', (node, { tagName }) => {
  if (tagName === 'iframe') node.parentNode?.removeChild(node);
});
