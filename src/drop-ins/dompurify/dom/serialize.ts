// A tree as HTML: for a hook as the DOM spells it, and for the filter so that no text reads as a tag.
import { aliasOf, withoutAlias } from '../../aliases';
import { words } from '../../core-policy';
import { ATTRIBUTE_NAME, TAG_NAME, VOID_TAGS, escapeText, escapeValue } from '../../markup';
import { warnOnce } from '../../warnings';
import { TAGS } from '../lists';
import { COMMENT_NODE, type CharacterData, ELEMENT_NODE, type Node } from './node';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const MATHML = 'http://www.w3.org/1998/Math/MathML';

export const RAW_TEXT_TAGS: ReadonlySet<string> = new Set(
  words('iframe noembed noframes plaintext script style xmp'),
);

const SKIPS_NEWLINE = new Set(words('listing pre textarea'));

interface Writable extends Node {
  localName: string;
  namespaceURI: string;
  attributeList: { name: string; value: string }[];
  inert: Node | undefined;
}

const withNbsp = (html: string): string => html.replaceAll('\u00a0', '&nbsp;');

function refuseName(): false {
  warnOnce('DOMPurify', 'names of other than letters, digits and "-_:." are removed');
  return false;
}

/** What an element's name says about how it is written. The last three hold in HTML alone. */
interface Traits {
  isAlias: boolean;
  isWritable: boolean;
  isVoid: boolean;
  isRaw: boolean;
  skipsNewline: boolean;
}

const traitsFor = (name: string): Traits => ({
  isAlias: withoutAlias(name) !== name,
  isWritable: TAG_NAME.test(name),
  isVoid: VOID_TAGS.has(name),
  isRaw: RAW_TEXT_TAGS.has(name),
  skipsNewline: SKIPS_NEWLINE.has(name),
});

let usualTraits: Map<string, Traits> | undefined;

/** One look-up in place of five. Only HTML's names are kept, so input cannot fill the table. */
function traitsOf(name: string): Traits {
  usualTraits ??= new Map(TAGS.html.map((tag) => [tag, traitsFor(tag)]));
  return usualTraits.get(name) ?? traitsFor(name);
}

export function holdsRawText(node: Node): boolean {
  if (node.nodeType !== ELEMENT_NODE) return false;
  const { namespaceURI, localName } = node as Writable;
  return namespaceURI === HTML && traitsOf(localName).isRaw;
}

function content(parent: Node, isRaw: boolean, isForFilter: boolean): string {
  let html = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const { nodeType } = node;
    if (nodeType === ELEMENT_NODE) {
      html += element(node as Writable, isForFilter);
      continue;
    }
    const data = String((node as CharacterData).data);
    if (nodeType === COMMENT_NODE) {
      html += `<!--${isForFilter ? data.replaceAll('<', '&lt;').replaceAll('>', '&gt;') : data}-->`;
    } else if (isRaw) html += data;
    else html += isForFilter ? escapeText(data) : withNbsp(escapeText(data));
  }
  return isForFilter && isRaw && /<[a-z/!?]/i.test(html) ? '' : html;
}

function element(node: Writable, isForFilter: boolean): string {
  const { localName } = node;
  const [traits, isHtml] = [traitsOf(localName), node.namespaceURI === HTML];
  const inner = content(node.inert ?? node, isHtml && traits.isRaw, isForFilter);
  if (isForFilter && (traits.isAlias || !(traits.isWritable || refuseName()))) return inner;
  // In the head, an unknown name would start the body.
  const needsAlias = localName === 'noscript' && node.parentNode?.nodeName !== 'HEAD';
  const written = isForFilter && needsAlias ? aliasOf(localName) : localName;
  let tag = `<${written}`;
  for (const { name, value } of node.attributeList) {
    const text = escapeValue(String(value));
    if (!isForFilter) tag += ` ${name}="${withNbsp(text)}"`;
    else if (ATTRIBUTE_NAME.test(name) || refuseName()) tag += ` ${name}="${text}"`;
  }
  if (isHtml && traits.isVoid) return `${tag}>`;
  // The filter's parser would take a first line feed for spelling.
  const spares = isForFilter && isHtml && traits.skipsNewline && inner[0] === '\n';
  return `${tag}>${spares ? '\n' : ''}${inner}</${written}>`;
}

export function innerHtml(node: Node, isForFilter = false): string {
  const inert = node.nodeType === ELEMENT_NODE ? (node as Writable).inert : undefined;
  return content(inert ?? node, holdsRawText(node), isForFilter);
}

export const outerHtml = (node: Node, isForFilter = false): string =>
  element(node as Writable, isForFilter);
