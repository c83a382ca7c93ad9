// The two ways from an input to clean HTML. Both end in the filter.
import { runInspect, runSanitize } from '../../html/run';
import type { Inspection, Removal } from '../../html/types';
import { Document } from './dom/document';
import type { Element } from './dom/element';
import { attach } from './dom/node';
import { innerHtml, outerHtml } from './dom/serialize';
import type { RealNode, RealWindow } from './dom/window';
import { asTheOriginalLists } from './removed';
import type { Settings } from './settings';
import { asDocument, hasPrologue, leadingSpace } from './source';
import { scrub } from './templates';
import { type Translation, lenientPolicy } from './translate';
import { type Call, Walk } from './walk';

/** Whether the filter's own rules removed something where the original might do otherwise. */
function isDoubtful({ kind, name, reason }: Removal, settings: Settings): boolean {
  if (kind !== 'element') return kind === 'text' || name === 'is';
  if (reason === 'misplaced') return false;
  const tag = name.toLowerCase();
  if (reason === 'namespace') return true;
  // Its content was read as text.
  if (tag === 'noscript') return !settings.forbiddenContents.has(tag);
  const isDropped = reason === 'drop-content' && tag !== 'head';
  return isDropped ? !settings.forbiddenContents.has(tag) : settings.tags.has(tag);
}

/** The policy alone, which is many times quicker. It gives nothing where a tree must decide. */
export function byPolicy(
  html: string,
  { policyFor, specialTags }: Translation,
  call: Call,
): string | undefined {
  const { settings } = call;
  const { config } = settings;
  const lead = leadingSpace(html, config);
  if (!policyFor || (config.WHOLE_DOCUMENT && lead !== '')) return undefined;
  const isDocument = Boolean(config.WHOLE_DOCUMENT) || hasPrologue(html, config);
  const source = isDocument ? asDocument(html, config) : html.slice(lead.length);
  const { html: output, removed } = runInspect(policyFor(isDocument), source) as Inspection;
  for (const start of specialTags) if (output.includes(start)) return undefined;
  for (const removal of removed) if (isDoubtful(removal, settings)) return undefined;
  for (const removal of removed) {
    const isUnseen = removal.reason === 'misplaced' || (isDocument && removal.name === 'head');
    if (!isUnseen) call.removed.push(asTheOriginalLists(removal));
  }
  return lead + output;
}

function filtered(root: Element, settings: Settings): string {
  const isDocument = Boolean(settings.config.WHOLE_DOCUMENT);
  const doctype =
    isDocument && (root.ownerDocument as Document).hasDoctype ? '<!DOCTYPE html>' : '';
  const html = isDocument ? doctype + outerHtml(root, true) : innerHtml(root, true);
  return runSanitize(lenientPolicy(settings), html) as string;
}

function rootOf(document: Document, isDocument: boolean): Element {
  return (isDocument ? document.documentElement : document.body) ?? document.createElement('body');
}

function loaded(dirty: string | RealNode, call: Call, window: RealWindow | undefined): Document {
  const { config } = call.settings;
  const document = new Document(window);
  document.load(typeof dirty === 'string' ? asDocument(dirty, config) : '');
  const { body } = document;
  if (!body) return document;
  if (typeof dirty === 'string') {
    const lead = leadingSpace(dirty, config);
    if (lead !== '') attach(body, document.createTextNode(lead), body.firstChild);
    return document;
  }
  const copy = document.adoptNode(dirty);
  if (copy.nodeName === 'HTML') document.replaceChildren(copy);
  else if (copy.nodeName === 'BODY') body.replaceWith(copy);
  else body.append(copy);
  return document;
}

/** The filter can join texts too, so its output is read again until no delimiter is left. */
function withoutTemplates(root: Element, settings: Settings): string {
  const isDocument = Boolean(settings.config.WHOLE_DOCUMENT);
  scrub(root);
  let output = filtered(root, settings);
  for (let round = 0; round < 8; round++) {
    const document = new Document(undefined);
    document.load(isDocument ? output : `<!DOCTYPE html><body>${output}`);
    const again = rootOf(document, isDocument);
    if (!scrub(again)) return output;
    output = filtered(again, settings);
  }
  return '';
}

export function byTree(dirty: string | RealNode, call: Call, window?: RealWindow): string {
  const { config } = call.settings;
  const isDocument = Boolean(config.WHOLE_DOCUMENT);
  const root = rootOf(loaded(dirty, call, window), isDocument);
  new Walk(call).run(root);
  const finish = config.SAFE_FOR_TEMPLATES ? withoutTemplates : filtered;
  return finish(root, call.settings);
}
