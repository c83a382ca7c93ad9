// The most that each interface can be made to let through.

import { presets } from 'ferrule';
import createDomPurify from 'ferrule/dompurify';

const RAW_TEXT = ['style', 'title', 'textarea', 'xmp', 'iframe', 'noscript', 'noembed'];

export const widest = {
  preset: Object.keys(presets),
  tags: ['*', ...RAW_TEXT, 'template', 'base', 'link', 'meta'],
  addAttributes: { '*': ['*'] },
  comments: true,
  confineDrawings: false,
};

/** For `ferrule/standard`, which then removes only what is unsafe. */
export const widestStandard = { sanitizer: { comments: true } };

/** The same without the elements that decide how their content is parsed. */
export const unwrappingStandard = {
  sanitizer: {
    comments: true,
    replaceWithChildrenElements: [
      ...RAW_TEXT,
      ...'table select form'.split(' '),
      ...['foreignObject', 'desc', 'title', 'style'].map((name) => ({
        name,
        namespace: 'http://www.w3.org/2000/svg',
      })),
      ...['mtext', 'mi', 'annotation-xml'].map((name) => ({
        name,
        namespace: 'http://www.w3.org/1998/Math/MathML',
      })),
    ],
  },
};

const RISKY = ['form', 'input', 'button', 'select', 'option', 'template', 'object', 'embed'];
const FOREIGN = ['foreignObject', 'use', 'animate', 'set', 'mglyph', 'annotation-xml'];
const tags = [...RAW_TEXT, ...RISKY, ...FOREIGN];
const attributes = 'href xlink:href src srcset action attributeName to encoding style'.split(' ');

export const wideSanitizeHtml = {
  allowedTags: [...new Set([...Object.values(presets).flatMap((one) => one.tags), ...tags])],
  allowedAttributes: { '*': [...attributes, 'title', 'id', 'class', 'rel', 'data-*'] },
  allowVulnerableTags: true,
};

export const wideDomPurify = {
  ADD_TAGS: tags,
  ADD_ATTR: attributes,
  ALLOW_UNKNOWN_PROTOCOLS: true,
  SAFE_FOR_XML: false,
};

export const widestSanitizeHtml = {
  allowedTags: false,
  allowedAttributes: false,
  allowedSchemes: ['data', 'https'],
  allowedSchemesAppliedToAttributes: [],
  parseStyleAttributes: false,
  allowVulnerableTags: true,
};

/** The same through the pass in JavaScript, with everything left as it was typed. */
export const widestSanitizeHtmlAsTyped = {
  ...widestSanitizeHtml,
  parser: { decodeEntities: false, xmlMode: true },
  textFilter: (/** @type {string} */ text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>'),
};

/** An instance whose hooks insist on every node and every attribute. */
export function widestDomPurify() {
  const purifier = createDomPurify();
  purifier.setConfig({
    ALLOWED_URI_REGEXP: /^/,
    HTML_INTEGRATION_POINTS: { foreignobject: true },
    SAFE_FOR_XML: false,
    FORCE_BODY: true,
  });
  purifier.addHook('uponSanitizeElement', (_, { tagName, allowedTags }) => {
    allowedTags[tagName] = true;
  });
  purifier.addHook('uponSanitizeAttribute', (_, event) => {
    event.forceKeepAttr = true;
  });
  return purifier;
}
