// Builds a tree from the records that `crates/filter/src/write/tree.rs` writes and describes.
import type { Element, Root, RootContent } from 'hast';
import { Properties } from './properties';
import type { RefusedUrl } from './types';

const ELEMENT = 0x3c; // <
const SVG_ELEMENT = 0x73; // s
const ATTRIBUTE = 0x3d; // =
const REFUSED_URL = 0x78; // x
const TEXT = 0x3e; // >
const END = 0x2f; // /
const COMMENT = 0x21; // !
const DOCTYPE = 0x64; // d
const QUIRKS = 0x71; // q

const emptyRoot = (): Root => ({ type: 'root', children: [], data: { quirksMode: false } });

/** It does not recurse, so no depth can overflow the stack. */
export function decode(records: string): Root {
  const root = emptyRoot();
  const [ofHtml, ofSvg] = [new Properties('html'), new Properties('svg')];
  const outer: RootContent[][] = [];
  let siblings = root.children;
  // Attributes and refusals follow the record of their element.
  let element!: Element;
  let properties = ofHtml;
  let refusedUrls: RefusedUrl[] | undefined;

  for (let at = 0, end = 0; at < records.length; at = end) {
    const kind = records.charCodeAt(at + 1);
    const start = at + 2;
    end = records.indexOf('\0', start);
    if (end < 0) end = records.length;

    switch (kind) {
      case ELEMENT:
      case SVG_ELEMENT: {
        const tagName = records.slice(start, end);
        element = { type: 'element', tagName, properties: {}, children: [] };
        properties = kind === ELEMENT ? ofHtml : ofSvg;
        refusedUrls = undefined;
        siblings.push(element);
        outer.push(siblings);
        const isTemplate = kind === ELEMENT && tagName === 'template';
        siblings = (isTemplate ? (element.content = emptyRoot()) : element).children;
        break;
      }
      case ATTRIBUTE: {
        const space = records.indexOf(' ', start);
        properties.set(element, records.slice(start, space), records.slice(space + 1, end));
        break;
      }
      case REFUSED_URL: {
        const [attribute, reason] = records.slice(start, end).split(' ');
        (refusedUrls ??= []).push({ attribute, reason } as RefusedUrl);
        element.data = { refusedUrls };
        break;
      }
      case END:
      case TEXT:
        if (kind === END) siblings = outer.pop() as RootContent[];
        if (end > start) siblings.push({ type: 'text', value: records.slice(start, end) });
        break;
      case COMMENT:
        siblings.push({ type: 'comment', value: records.slice(start, end) });
        break;
      case DOCTYPE:
        siblings.push({ type: 'doctype' });
        break;
      case QUIRKS:
        root.data = { quirksMode: true };
        break;
    }
  }
  return root;
}
