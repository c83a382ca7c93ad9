// The two ways from an input to clean HTML. Both end in the filter.
import { runInspect, runSanitize } from '../../html/run';
import type { Inspection, Removal } from '../../html/types';
import { Document } from './dom/document';
import type { Element } from './dom/element';
import { attach } from './dom/node';
import { innerHtml, outerHtml } from './dom/serialize';
import type { RealNode, RealWindow } from './dom/window';
import { type Removed, asTheOriginalLists } from './removed';
import type { Settings } from './settings';
import { asDocument, hasPrologue, leadingSpace } from './source';
import { scrub } from './templates';
import { type Translation, lenientPolicy } from './translate';
import type { Config } from './types';
import { type Call, Walk, noHooks } from './walk';

export interface Cleaned {
  html: string;
  /** A function if the list is costly, and so is made only for a caller who reads it. */
  removed: Removed[] | (() => Removed[]);
}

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

const isHead = ({ kind, name, reason }: Removal): boolean =>
  kind === 'element' && name === 'head' && reason === 'drop-content';

/** The tree is parsed a second time, where such an element may find another place. */
const isAstray = ({ name, reason }: Removal): boolean =>
  reason === 'misplaced' && name !== 'html' && name !== 'head' && name !== 'body';

/** The tree puts a prefixed name last, and writes a carriage return as a line feed. */
function isSpelledOtherwise(lead: string, output: string, config: Config): boolean {
  return Boolean(config.SANITIZE_NAMED_PROPS) || lead.includes('\r') || output.includes('\r');
}

/** The policy alone, which is many times quicker. It gives nothing where a tree must decide. */
export function byPolicy(html: string, translation: Translation): Cleaned | undefined {
  const { settings, policyFor, specialTags } = translation;
  const { config } = settings;
  const lead = leadingSpace(html, config);
  if (!policyFor || (config.WHOLE_DOCUMENT && lead !== '')) return undefined;
  const isDocument = Boolean(config.WHOLE_DOCUMENT) || hasPrologue(html, config);
  const source = isDocument ? asDocument(html, config) : html.slice(lead.length);
  const { html: output, removed } = runInspect(policyFor(isDocument), source) as Inspection;
  for (const start of specialTags) if (output.includes(start)) return undefined;
  // The original takes the body of a page, so the head goes even though it is an allowed tag.
  const head = isDocument && settings.tags.has('head') ? removed.find(isHead) : undefined;
  for (const one of removed) if (one !== head && isDoubtful(one, settings)) return undefined;
  if (head) {
    if (removed.some(isAstray) || isSpelledOtherwise(lead, output, config)) return undefined;
    // The report also covers what stands around the body, which the original does not list.
    return { html: lead + output, removed: () => removedByTree(html, settings) };
  }
  const listed: Removed[] = [];
  for (const removal of removed) {
    const isUnseen = removal.reason === 'misplaced' || (isDocument && removal.name === 'head');
    if (!isUnseen) listed.push(asTheOriginalLists(removal));
  }
  return { html: lead + output, removed: listed };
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

function walked(dirty: string | RealNode, call: Call, window?: RealWindow): Element {
  const root = rootOf(loaded(dirty, call, window), Boolean(call.settings.config.WHOLE_DOCUMENT));
  new Walk(call).run(root);
  return root;
}

function removedByTree(html: string, settings: Settings): Removed[] {
  const call: Call = { purifier: {}, settings, config: {}, hooks: noHooks(), removed: [] };
  walked(html, call);
  return call.removed;
}

export function byTree(dirty: string | RealNode, call: Call, window?: RealWindow): Cleaned {
  const { settings, removed } = call;
  const finish = settings.config.SAFE_FOR_TEMPLATES ? withoutTemplates : filtered;
  return { html: finish(walked(dirty, call, window), settings), removed };
}
